package io.sunfleet.io.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Destination;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Writes a table cell by cell, so that it reads back the same and is safe to open in a spreadsheet. */
public final class CsvOutput {
    private final CsvWriter writer;
    private final int width;
    private final List<String> row = new ArrayList<>();

    private CsvOutput(CsvWriter writer, int width) {
        this.writer = writer;
        this.width = width;
    }

    /** Writes a header and then whatever rows are given. */
    public static void write(Destination target, List<String> headings, Consumer<CsvOutput> rows) {
        target.write(text -> write(text, headings, rows));
    }

    /** Writes a table to a stream, which is flushed and left open. */
    public static void write(Writer text, List<String> headings, Consumer<CsvOutput> rows) throws IOException {
        CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
        CsvOutput csv = new CsvOutput(writer, headings.size());
        headings.forEach(csv::text);
        csv.endRow();
        rows.accept(csv);
        writer.flush();
    }

    /** Adds text, guarded if a spreadsheet would take it for a formula. */
    public CsvOutput text(String text) {
        row.add(FormulaGuard.add(text));
        return this;
    }

    /** Adds a number, or a blank for NaN. */
    public CsvOutput number(double value) {
        row.add(Double.isNaN(value) ? "" : DecimalText.of(value));
        return this;
    }

    /** Adds an ISO 8601 stamp in UTC. */
    public CsvOutput instant(Instant instant) {
        row.add(instant.toString());
        return this;
    }

    /** Adds two cells: latitude and longitude. */
    public CsvOutput location(Location location) {
        return number(location.latitude()).number(location.longitude());
    }

    /** Ends a row, which must be as wide as the header. */
    public void endRow() {
        if (row.size() != width) {
            throw new IllegalStateException("a row of " + row.size() + " cells under " + width + " headings");
        }
        writer.writeRecord(row);
        row.clear();
    }
}
