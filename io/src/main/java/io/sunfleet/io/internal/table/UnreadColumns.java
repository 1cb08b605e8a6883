package io.sunfleet.io.internal.table;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Spelling;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Words the note about the columns that a reader passed over. */
final class UnreadColumns {
    private static final int MOST_LISTED = 60;

    /** Longer text is no misspelt heading, and would be slow to compare. */
    private static final int LONGEST_KEY = 60;

    /** A table that was read without these headings has given the same in another way. */
    private static final Set<Column> FOUND_OTHERWISE =
            EnumSet.of(Column.TIME, Column.DATE, Column.GENERATION, Column.LATITUDE, Column.LONGITUDE);

    private UnreadColumns() {}

    /** Returns the words that follow the file's name, given the columns that the reader looked for in vain. */
    static String describe(List<String> headings, Set<Column> absent) {
        StringJoiner text = new StringJoiner(", ", "has columns that were not read: ", "");
        boolean anyNear = false;
        for (String heading : headings.subList(0, Math.min(MOST_LISTED, headings.size()))) {
            Optional<String> near = nearest(Spelling.key(heading), absent);
            text.add(heading
                    + near.map(known -> " (the nearest known heading is " + known + ")")
                            .orElse(""));
            anyNear |= near.isPresent();
        }
        return text
                + (headings.size() > MOST_LISTED ? " and " + (headings.size() - MOST_LISTED) + " more" : "")
                + (anyNear ? ". To read one, rename it or give its heading with TableOptions.withColumn" : "");
    }

    /** Returns the heading of the column with the nearest name, unless most of its letters differ. */
    private static Optional<String> nearest(String key, Set<Column> absent) {
        return absent.stream()
                .filter(column -> !FOUND_OTHERWISE.contains(column))
                .map(ColumnSpec::of)
                .filter(spec -> key.length() <= LONGEST_KEY && difference(key, spec) < 0.4)
                .min(Comparator.comparingDouble(spec -> difference(key, spec)))
                .map(ColumnSpec::heading);
    }

    /** Returns the share of letters that differ. A heading that holds a whole name among other words is fairly near. */
    private static double difference(String key, ColumnSpec spec) {
        return Stream.concat(Stream.of(Spelling.key(spec.heading())), spec.names().stream())
                .mapToDouble(name -> Math.min(
                        (double) Spelling.distance(key, name) / Math.max(key.length(), name.length()),
                        name.length() > 3 && key.contains(name) ? 0.35 : 1))
                .min()
                .orElse(1);
    }
}
