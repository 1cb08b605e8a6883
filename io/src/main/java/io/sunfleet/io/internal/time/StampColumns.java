package io.sunfleet.io.internal.time;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Spelling;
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
 * @param date a whole stamp or a date; or else a year with a month and perhaps a day, or with a day of the year
 * @param clock the time of day, if it stands apart from the date
 * @param period the number of the interval in its day, from 1, in place of a clock
 * @param end the stamp or time of day at which the interval ends, if the others give its start
 */
record StampColumns(
        List<TableField> date, Optional<ClockColumns> clock, Optional<TableField> period, Optional<TableField> end) {

    /** What stands between the two stamps of a cell that gives a whole interval. */
    static final Pattern FROM_TO = Pattern.compile("(?i) (?:-|\u2013|to|bis) |(?<=:\\d\\dZ?)/(?=\\d{4}-)");

    private static final Pattern DAY_AT_MIDNIGHT = Pattern.compile("[^:]*?(?:[T ]0?0:00(?::00(?:\\.0+)?)?Z?)?");
    private static final List<String> PERIODS =
            List.of("settlementperiod", "sp", "tradingperiod", "period", "periodid");
    private static final List<String> DAYS_OF_YEAR = List.of("doy", "dayofyear", "julianday");

    /** The heading of a column that holds one interval of each day. */
    private static final Pattern SLOT =
            Pattern.compile("(?i)\\d\\d?:\\d\\d.*|(hh?|sp|period|hour|interval)[ _]?\\d\\d?");

    private static final List<String> CLOCKS = List.of("timeofday", "mst", "pst", "cst", "est", "hst", "cet", "lst");

    /** Takes one column of whole stamps. */
    static StampColumns of(TableField stamp) {
        return new StampColumns(List.of(stamp), Optional.empty(), Optional.empty(), Optional.empty());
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
        boolean hasDate = header.find(Column.DATE)
                .filter(day -> time.filter(own -> own.index() == day.index()).isEmpty())
                .isPresent();
        if (time.isPresent() && !(hasDate && ClockColumns.mayBeClock(table.firstCell(time.get())))) {
            return new StampColumns(List.of(time.get()), Optional.empty(), Optional.empty(), end);
        }
        List<TableField> date = dateFields(table);
        if (time.isPresent() || !isDayAlone(table, date)) {
            return new StampColumns(date, time.map(field -> ClockColumns.of(table, field)), Optional.empty(), end);
        }
        return besideDay(table, date);
    }

    private static StampColumns besideDay(Table table, List<TableField> date) {
        Optional<ClockColumns> clock = ClockColumns.find(table, date.get(date.size() - 1));
        Optional<TableField> period = clock.isEmpty()
                ? table.header().findNamed(PERIODS, Quantity.NONE)
                : clock.filter(hours -> hours.countsHours(table, date)).map(ClockColumns::time);
        if (clock.isEmpty()
                && table.header().headings().stream()
                                .filter(SLOT.asMatchPredicate())
                                .count()
                        >= 24) {
            throw table.header()
                    .refuse(
                            "",
                            "it has a row for each day and a column for each interval",
                            "Give each interval a row of its own, with its time");
        }
        return new StampColumns(date, clock.filter(unused -> period.isEmpty()), period, Optional.empty());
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
        return ClockColumns.TIME_OF_DAY.matcher(cell).lookingAt() || WrittenTime.isOne(FROM_TO.split(cell, 2)[0]);
    }

    private static List<TableField> dateFields(Table table) {
        TableHeader header = table.header();
        Optional<TableField> date = header.find(Column.DATE).filter(field -> holdsTimes(table, field));
        Optional<TableField> year = header.findNamed(List.of("year", "yyyy", "yr", "jahr"), Quantity.NONE);
        Optional<TableField> month = header.findNamed(List.of("month", "mo", "mm", "monat"), Quantity.NONE);
        Optional<TableField> dayOfYear = header.findNamed(DAYS_OF_YEAR, Quantity.NONE);
        boolean whole = date.map(table::firstCell)
                .filter(cell -> cell.matches(".*\\d.*") && !cell.matches("\\d{1,4}(\\.0+)?"))
                .isPresent();
        if (year.isPresent() && month.isEmpty() && dayOfYear.isPresent() && !whole) {
            return List.of(year.get(), dayOfYear.get());
        }
        if (year.isPresent() && month.isPresent() && !whole) {
            Optional<TableField> day = header.findNamed(List.of("day", "dy", "dd", "tag"), Quantity.NONE);
            return Stream.of(year, month, day).flatMap(Optional::stream).toList();
        }
        return List.of(date.or(() -> byCells(table)).orElseThrow(() -> header.missing(Column.TIME)));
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

    /** Returns the column whose heading may say what a stamp marks and in which zone. */
    TableField timed() {
        return clock.map(ClockColumns::time).orElse(date.get(0));
    }

    /** Returns whether one column holds all there is to know. */
    boolean isSingle() {
        return all().count() == 1;
    }

    Stream<TableField> all() {
        return Stream.of(date.stream(), clock.stream().flatMap(ClockColumns::all), period.stream(), end.stream())
                .flatMap(fields -> fields);
    }

    /** Returns the current row's date or whole stamp. */
    String dateText(Table table) {
        String first = date.size() > 1 ? ClockColumns.whole(table, date.get(0)) : table.text(date.get(0));
        if (date.size() > 1) {
            String month = ClockColumns.whole(table, date.get(1));
            if (DAYS_OF_YEAR.contains(Spelling.key(date.get(1).heading())) && !first.isEmpty()) {
                return first + "-" + "0".repeat(Math.max(0, 3 - month.length())) + month;
            }
            if (date.size() == 2 || first.isEmpty()) {
                return (first + " " + month).strip();
            }
            String day = ClockColumns.whole(table, date.get(2));
            return month.matches("\\d+") ? first + "-" + month + "-" + day : day + "-" + month + "-" + first;
        }
        return clock.isEmpty() && period.isEmpty() ? first : withoutClock(first);
    }

    /** Returns the current row's stamp, or both of its stamps if one cell gives the whole interval. */
    String text(Table table) {
        return clock.isEmpty()
                ? dateText(table)
                : (dateText(table) + " " + clock.get().text(table)).strip();
    }

    /** Returns a stamp's date. */
    static String withoutClock(String stamp) {
        return stamp.indexOf(':') < 0 ? stamp : stamp.replaceFirst("(?:T|,? )\\d\\d?:\\d\\d.*", "");
    }
}
