package io.sunfleet.io.internal.table;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the note about the columns that a reader passed over. */
final class UnreadColumns {
    private static final int MOST_LISTED = 60;
    private static final int SHORT_NAME = 8;

    /** Longer text is no misspelt heading, and would be slow to compare. */
    private static final int LONGEST_KEY = 60;

    /** A table that was read without these headings has given the same in another way. */
    private static final Set<Column> FOUND_OTHERWISE =
            EnumSet.of(Column.TIME, Column.DATE, Column.GENERATION, Column.LATITUDE, Column.LONGITUDE);

    private UnreadColumns() {}

    /** Returns the words that follow the file's name, given the columns that the reader looked for in vain. */
    static String describe(List<String> headings, Set<Column> absent) {
        StringJoiner text = new StringJoiner(", ", "has columns that were not read: ", "");
        List<Column> suggested = new ArrayList<>();
        for (String heading : headings.subList(0, Math.min(MOST_LISTED, headings.size()))) {
            Optional<Column> near = nearest(Spelling.key(heading), absent);
            text.add(heading
                    + near.map(known -> " (the nearest known heading is "
                                    + ColumnSpec.of(known).heading() + ")")
                            .orElse(""));
            near.ifPresent(suggested::add);
        }
        return text
                + (headings.size() > MOST_LISTED ? " and " + (headings.size() - MOST_LISTED) + " more" : "")
                + (suggested.isEmpty()
                        ? ""
                        : ". If that is what it holds, rename it or give its heading, as with "
                                + ColumnSpec.headingOption(suggested.get(0)));
    }

    /** Returns the column with the nearest name, unless three letters in ten differ. */
    private static Optional<Column> nearest(String key, Set<Column> absent) {
        return absent.stream()
                .filter(column -> !FOUND_OTHERWISE.contains(column))
                .filter(column -> key.length() <= LONGEST_KEY && difference(key, ColumnSpec.of(column)) < 0.3)
                .min(Comparator.comparingDouble(column -> difference(key, ColumnSpec.of(column))));
    }

    /** Returns the share of letters that differ from a sure name, or from a likely one that is not short. */
    private static double difference(String key, ColumnSpec spec) {
        List<String> names = spec.names();
        return Stream.concat(
                        Stream.of(Spelling.key(spec.heading())),
                        IntStream.range(0, names.size())
                                .filter(i ->
                                        i < spec.sureNames() || names.get(i).length() > SHORT_NAME)
                                .mapToObj(names::get))
                .mapToDouble(name -> (double) Spelling.distance(key, name) / Math.max(key.length(), name.length()))
                .min()
                .orElse(1);
    }
}
