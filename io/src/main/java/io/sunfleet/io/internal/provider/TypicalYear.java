package io.sunfleet.io.internal.provider;

import io.sunfleet.core.internal.Text;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Gathers the rows of a format that may splice months from different years, and dates them in one year. */
final class TypicalYear {
    /** The year in which a typical year is dated unless the user chooses another. It has no leap day. */
    private static final int DEFAULT_YEAR = 2023;
    /** Some files date a typical year in the year 0 or 1, so a year before this is taken as a placeholder. */
    private static final int FIRST_REAL_YEAR = 1800;

    private final WeatherRecorder recorder;
    private final List<Entry> entries = new ArrayList<>();

    TypicalYear(WeatherRecorder recorder) {
        this.recorder = recorder;
    }

    /** Adds a row. Its stamp must lie in the day that the row belongs to, so never at 24:00. */
    void add(long line, LocalDateTime stamp, ToDoubleFunction<String> byHeading) {
        entries.add(new Entry(line, stamp, recorder.values(byHeading)));
    }

    /** Returns whether the rows run from February into March of a leap year without the leap day. */
    boolean skipsLeapDay() {
        return anyNeighbours(
                (one, next) -> one.toLocalDate().isLeapYear() && one.getDayOfYear() == 59 && next.getDayOfYear() == 61);
    }

    /** Returns whether the rows pass through the months at most once. */
    boolean isOneCalendar() {
        return !anyNeighbours((one, next) -> next.getMonthValue() < one.getMonthValue());
    }

    /**
     * Records the rows, moved to one year if their months are spliced, the file is known to be typical or a year is
     * chosen.
     *
     * @param toUtc what to add to a stamp
     */
    void record(String id, Duration toUtc, boolean knownTypical) {
        boolean moved = knownTypical || isMovable();
        int year = recorder.typicalYear().orElse(DEFAULT_YEAR);
        int leapRows = 0;
        for (Entry entry : entries) {
            boolean leapDay =
                    entry.stamp().getMonthValue() == 2 && entry.stamp().getDayOfMonth() == 29;
            leapRows += leapDay ? 1 : 0;
            if (!moved || !leapDay || Year.isLeap(year)) {
                LocalDateTime stamp = moved ? entry.stamp().withYear(year) : entry.stamp();
                recorder.add(id, entry.line(), stamp.plus(toUtc).toInstant(ZoneOffset.UTC), entry.values());
            }
        }
        noteDates(moved, year, leapRows);
    }

    private void noteDates(boolean moved, int year, int leapRows) {
        if (moved) {
            recorder.noteMove(year);
            if (leapRows > 0 && !Year.isLeap(year)) {
                recorder.note("has " + Text.count(leapRows, "row") + " for 29 February, left out");
            } else if (leapRows == 0 && Year.isLeap(year)) {
                recorder.note("has no 29 February, so that day is a gap");
            }
        } else if (skipsLeapDay()) {
            recorder.note("has no 29 February, so that day is a gap"
                    + (isOneCalendar()
                            ? "; if it is a typical year, TableOptions.withTypicalYear dates it in another"
                            : ""));
        }
    }

    private boolean isMovable() {
        boolean spliced =
                anyNeighbours((one, next) -> one.getYear() != next.getYear() || one.getYear() < FIRST_REAL_YEAR);
        return isOneCalendar() && (spliced || recorder.typicalYear().isPresent());
    }

    private boolean anyNeighbours(BiPredicate<LocalDateTime, LocalDateTime> test) {
        return IntStream.range(1, entries.size())
                .anyMatch(i ->
                        test.test(entries.get(i - 1).stamp(), entries.get(i).stamp()));
    }

    private record Entry(long line, LocalDateTime stamp, List<Double> values) {}
}
