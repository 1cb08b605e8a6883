package io.sunfleet.io.internal.time;

import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that give a time of day beside a date.
 *
 * @param time the time, or the hour
 * @param minute the minute that goes with an hour
 * @param halfOfDay AM or PM
 * @param packed whether a number is hours and minutes, as 1130 is
 */
record ClockColumns(TableField time, Optional<TableField> minute, Optional<TableField> halfOfDay, boolean packed) {
    static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}([.,]0+)?|\\d\\d?\\.(?:[0-4]5|[0-5]0)");
    private static final Pattern WITH_POINT = Pattern.compile("^(\\d{1,4})[.,]0+$");

    /** Only in a cell of its own does 12:00-13:00 have no offset. */
    private static final Pattern FROM_TO = Pattern.compile("^(\\d\\d?:\\d\\d)[-\u2013](\\d\\d?:\\d\\d)$");

    private static final List<String> HOURS = List.of(
            "hourending",
            "he",
            "hourbeginning",
            "hourstarting",
            "hour",
            "hr",
            "hh",
            "hhmm",
            "hrmn",
            "stunde",
            "hora",
            "ora",
            "heure");

    /** Takes a column of times or hours, and finds those that go with it. */
    static ClockColumns of(Table table, TableField time) {
        boolean numbers = NUMBER.matcher(table.firstCell(time)).matches();
        return new ClockColumns(
                time,
                table.header()
                        .findNamed(List.of("minute", "min", "mi"), Quantity.NONE)
                        .filter(unused -> numbers),
                table.fields().stream()
                        .filter(field -> table.firstCell(field).matches("(?i)[ap]m"))
                        .findFirst(),
                numbers && table.sample(time).anyMatch(cell -> cell.matches("\\d{3,4}")));
    }

    /** Finds a column of hours, or one of times of day under any heading that follows the date. */
    static Optional<ClockColumns> find(Table table, TableField date) {
        return table.header()
                .findNamed(HOURS, Quantity.CLOCK)
                .filter(field -> mayBeClock(table.firstCell(field)))
                .or(() -> table.fields().stream()
                        .filter(field -> field.index() == date.index() + 1)
                        .filter(field ->
                                TIME_OF_DAY.matcher(table.firstCell(field)).lookingAt())
                        .findFirst())
                .map(field -> of(table, field));
    }

    static boolean mayBeClock(String cell) {
        return TIME_OF_DAY.matcher(cell).lookingAt() || NUMBER.matcher(cell).matches();
    }

    Stream<TableField> all() {
        return Stream.of(Optional.of(time), minute, halfOfDay).flatMap(Optional::stream);
    }

    /**
     * Returns whether the hours are counted from 1 through each day, as markets do, and are not the clock's. A day of
     * 25 shows that, and so does one of 23 with none left out.
     */
    boolean countsHours(Table table, List<TableField> date) {
        if (packed || all().count() > 1 || !table.firstCell(time).matches("\\d\\d?")) {
            return false;
        }
        List<String> days = table.sample(date);
        List<String> hours = table.sample(List.of(time));
        return !hours.contains("0")
                && (hours.contains("25")
                        || IntStream.range(22, hours.size() - 1)
                                .anyMatch(i -> hours.get(i).equals("23")
                                        && hours.get(i + 1).equals("1")
                                        && days.get(i - 22).equals(days.get(i))));
    }

    /** Returns the current row's time of day with a colon, or both ends of its interval. */
    String text(Table table) {
        String text = whole(table, time);
        if (NUMBER.matcher(text).matches()) {
            String digits = packed ? "000" + text : "";
            text = packed
                    ? digits.substring(digits.length() - 4, digits.length() - 2) + ":"
                            + digits.substring(digits.length() - 2)
                    : text.contains(".") ? text.replace('.', ':') : text + ":" + minuteText(table);
        }

        return FROM_TO.matcher(text).replaceFirst("$1 - $2")
                + halfOfDay.map(field -> " " + table.text(field)).orElse("");
    }

    private String minuteText(Table table) {
        String text = minute.map(field -> whole(table, field)).orElse("0");
        return text.length() == 1 ? "0" + text : text;
    }

    /** Returns a cell's text. A data frame writes 11.0 for 11 in a column that has a gap. */
    static String whole(Table table, TableField field) {
        String text = table.text(field);
        return WITH_POINT.matcher(text).replaceFirst("$1");
    }
}
