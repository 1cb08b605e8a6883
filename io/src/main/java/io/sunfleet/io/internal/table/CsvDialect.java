package io.sunfleet.io.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * How a table's rows are split into cells.
 *
 * @param separator what stands between cells
 * @param paddedQuotes whether spaces may stand between a separator and a quoted cell, which takes a slower parser
 */
record CsvDialect(char separator, boolean paddedQuotes) {
    /** Returns the dialects that some text could be in, the likeliest first. */
    static List<CsvDialect> candidates(String text) {
        List<CsvDialect> candidates = new ArrayList<>();
        for (char separator : List.of(',', ';', '\t', '|')) {
            if (text.contains(separator + " \"") || text.contains("\" " + separator)) {
                candidates.add(new CsvDialect(separator, true));
            }
            if (separator == ',' || text.indexOf(separator) >= 0) {
                candidates.add(new CsvDialect(separator, false));
            }
        }
        return candidates;
    }
}
