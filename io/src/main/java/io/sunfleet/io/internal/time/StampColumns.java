package io.sunfleet.io.internal.time;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.table.TableHeader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns that together give a row's time.
 *
 * @param date a whole stamp or a date; or else a year, a month and perhaps a day
 * @param clock nothing, a time of day, or an hour and perhaps a minute
 * @param period the number of the interval in its day, from 1, in place of a clock
 * @param end the stamp or time of day at which the interval ends, if the others give its start
 */
record StampColumns(
        List<TableField> date, List<TableField> clock, Optional<TableField> period, Optional<TableField> end) {
    static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d");

    /** What stands between the two stamps of a cell that gives a whole interval. */
    static final Pattern FROM_TO = Pattern.compile("(?i) (?:-|\u2013|to|bis) |(?<=:\\d\\dZ?)/(?=\\d{4}-)");

    private static final Pattern DAY_AT_MIDNIGHT = Pattern.compile("[^:]*?(?:[T ]0?0:00(?::00(?:\\.0+)?)?Z?)?");
    private static final List<String> HOURS =
            List.of("hourending", "he", "hourbeginning", "hourstarting", "hour", "hr", "hh", "stunde", "hora", "heure");
    private static final List<String> PERIODS =
            List.of("settlementperiod", "sp", "tradingperiod", "period", "periodid");
    private static final List<String> CLOCKS = List.of("timeofday", "mst", "pst", "cst", "est", "hst", "cet", "lst");

    /** Takes one column of whole stamps. */
    static StampColumns of(TableField stamp) {
        return new StampColumns(List.of(stamp), List.of(), Optional.empty(), Optional.empty());
    }

    /** Finds the columns by their headings, or else by their cells. */
    static StampColumns find(Table table) {
        TableHeader header = table.header();
        Optional<TableField> named = header.find(Column.TIME).filter(field -> holdsTimes(table, field));
        Optional<TableField> start = named(table, ColumnSpec.START_NAMES, Column.TIME);
        Optional<TableField> end = named(table, ColumnSpec.END_NAMES, Column.TIME)
                .filter(unused ->
                        start.isPresent() && named.filter(header::isChosen).isEmpty());
        Optional<TableField> time = end.isPresent() ? start : named.or(() -> named(table, CLOCKS, Column.TIME));
        boolean ownDate = time.filter(field -> !isClock(table.firstCell(field))).isPresent();
        List<TableField> date = ownDate ? List.of(time.get()) : dateFields(table, time);
        if (ownDate || !isDayAlone(table, date)) {
            // Beside a time of day, a date is only that, whatever else its cells hold.
            return new StampColumns(date, ownDate ? List.of() : time.stream().toList(), Optional.empty(), end);
        }
        List<TableField> clock = time.map(List::of).orElseGet(() -> clockFields(table, date));
        Optional<TableField> period = header.findNamed(PERIODS, Quantity.NONE).filter(unused -> clock.isEmpty());
        return new StampColumns(date, clock, period, end);
    }

    private static Optional<TableField> named(Table table, List<String> names, Column column) {
        return table.header()
                .findNamed(names, Quantity.CLOCK)
                .filter(field -> looksLikeTime(table.firstCell(field)))
                .map(field -> new TableField(column, field.index(), field.heading()));
    }

    private static boolean holdsTimes(Table table, TableField field) {
        return table.header().isSure(field) || looksLikeTime(table.firstCell(field));
    }

    private static boolean looksLikeTime(String cell) {
        return TIME_OF_DAY.matcher(cell).lookingAt() || WrittenTime.isOne(FROM_TO.split(cell, 2)[0]);
    }

    private static boolean isClock(String cell) {
        return TIME_OF_DAY.matcher(cell).lookingAt() || cell.matches("\\d\\d?");
    }

    private static List<TableField> dateFields(Table table, Optional<TableField> clock) {
        TableHeader header = table.header();
        Optional<TableField> date = header.find(Column.DATE).filter(field -> holdsTimes(table, field));
        Optional<TableField> year = header.findNamed(List.of("year", "yyyy", "yr", "jahr"), Quantity.NONE);
        Optional<TableField> month = header.findNamed(List.of("month", "mo", "mm", "monat"), Quantity.NONE);
        if (year.isPresent()
                && month.isPresent()
                && date.filter(field -> table.firstCell(field).matches(".*\\d.{4,}|.{3,}\\d.*"))
                        .isEmpty()) {
            Optional<TableField> day = header.findNamed(List.of("day", "dy", "dd", "tag"), Quantity.NONE);
            return Stream.of(year, month, day).flatMap(Optional::stream).toList();
        }
        return List.of(date.or(() -> byCells(table)).or(() -> clock).orElseThrow(() -> header.missing(Column.TIME)));
    }

    /** Takes the first column, whatever its heading, if it holds stamps. A data frame's index has no heading. */
    private static Optional<TableField> byCells(Table table) {
        TableField first = table.fields().get(0);
        if (!WrittenTime.isClearlyOne(FROM_TO.split(table.firstCell(first), 2)[0])) {
            return Optional.empty();
        }
        table.note("has no known heading for the time, which was taken from its first column");
        return Optional.of(new TableField(Column.TIME, 0, first.heading()));
    }

    private static boolean isDayAlone(Table table, List<TableField> date) {
        return date.size() > 1
                || (DAY_AT_MIDNIGHT.matcher(table.firstCell(date.get(0))).matches()
                        && table.sample(date.get(0)).allMatch(DAY_AT_MIDNIGHT.asMatchPredicate()));
    }

    private static List<TableField> clockFields(Table table, List<TableField> date) {
        Optional<TableField> hour =
                table.header().findNamed(HOURS, Quantity.CLOCK).filter(field -> isClock(table.firstCell(field)));
        if (hour.isPresent()) {
            Optional<TableField> minute = table.header().findNamed(List.of("minute", "min", "mi"), Quantity.NONE);
            return Stream.concat(hour.stream(), minute.stream()).toList();
        }
        return table.fields().stream()
                .filter(field -> field.index() == date.get(date.size() - 1).index() + 1)
                .filter(field -> TIME_OF_DAY.matcher(table.firstCell(field)).lookingAt())
                .toList();
    }

    /** Returns the column whose heading may say what a stamp marks and in which zone. */
    TableField timed() {
        return clock.isEmpty() ? date.get(0) : clock.get(0);
    }

    /** Returns whether one column holds all there is to know. */
    boolean isSingle() {
        return all().count() == 1;
    }

    Stream<TableField> all() {
        return Stream.of(date.stream(), clock.stream(), period.stream(), end.stream())
                .flatMap(fields -> fields);
    }

    /** Returns the current row's date or whole stamp. */
    String dateText(Table table) {
        String first = table.text(date.get(0));
        if (date.size() > 1) {
            String month = table.text(date.get(1));
            if (date.size() == 2 || first.isEmpty()) {
                return (first + " " + month).strip();
            }
            String day = table.text(date.get(2));
            return month.matches("\\d+") ? first + "-" + month + "-" + day : day + "-" + month + "-" + first;
        }
        return clock.isEmpty() && period.isEmpty() ? first : withoutClock(first);
    }

    /** Returns the current row's stamp, or both of its stamps if one cell gives the whole interval. */
    String text(Table table) {
        if (clock.isEmpty()) {
            return dateText(table);
        }
        String time = table.text(clock.get(0));
        if (time.matches("\\d\\d?")) {
            String minute = clock.size() > 1 ? table.text(clock.get(1)) : "0";
            time += (minute.length() == 1 ? ":0" : ":") + minute;
        }
        // Only in a cell of its own does 12:00-13:00 have no offset.
        return (dateText(table) + " " + time.replaceFirst("^(\\d\\d?:\\d\\d)[-\u2013](\\d\\d?:\\d\\d)$", "$1 - $2"))
                .strip();
    }

    /** Returns a stamp's date. */
    static String withoutClock(String stamp) {
        return stamp.indexOf(':') < 0 ? stamp : stamp.replaceFirst("(?:T|,? )\\d\\d?:\\d\\d.*", "");
    }
}
