package io.sunfleet.io.internal.power;

import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.series.ColumnReadings.Timeline;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * How a column of energy moves from row to row, which shows whether it is a running total.
 *
 * @param rises how often it goes up
 * @param falls how often it goes down, but not nearly to zero
 * @param restarts how often it falls nearly to zero
 * @param longestMillis the longest time that one meter's readings span
 * @param high whether each meter's readings are a hundred times larger than all their change
 */
record EnergyCourse(long rises, long falls, long restarts, long longestMillis, boolean high) {
    private static final long DAY_MILLIS = 86_400_000;
    private static final Pattern COUNTS =
            Pattern.compile("total|cumul|lifetime|counter|reading|register|gesamt|zahler|stand");
    private static final Pattern COUNTS_EACH_DAY = Pattern.compile("today|day|daily|tages");

    static EnergyCourse of(Timeline readings) {
        double[] values = readings.values();
        long rises = 0;
        long falls = 0;
        long restarts = 0;
        for (int i = 1; i < values.length; i++) {
            double before = Math.abs(values[i - 1]);
            double now = Math.abs(values[i]);
            rises += now > before ? 1 : 0;
            falls += now < before && now >= before / 10 ? 1 : 0;
            restarts += now < before / 10 ? 1 : 0;
        }
        DoubleSummaryStatistics sizes = DoubleStream.of(values).map(Math::abs).summaryStatistics();
        long span = values.length == 0 ? 0 : readings.ends()[values.length - 1] - readings.ends()[0];
        return new EnergyCourse(
                rises, falls, restarts, span, !(100 * (sizes.getMax() - sizes.getMin()) > sizes.getMin()));
    }

    EnergyCourse plus(EnergyCourse other) {
        return new EnergyCourse(
                rises + other.rises,
                falls + other.falls,
                restarts + other.restarts,
                Math.max(longestMillis, other.longestMillis),
                high && other.high);
    }

    /**
     * Returns whether the column is a counter. Energy by interval falls about as often as it rises, so a day of
     * readings settles it. Fewer need the heading's word, or the high level of a counter that has run for years.
     */
    boolean isCounter(String heading, Duration step) {
        boolean byDays = step.toMillis() == DAY_MILLIS;
        String key = Spelling.key(heading);
        boolean named = COUNTS.matcher(key).find()
                || (!byDays && COUNTS_EACH_DAY.matcher(key).find());
        // A dull day takes daily energy nearly to zero, and a run of brighter ones is common.
        if (20 * (falls + (byDays ? restarts : 0)) > rises) {
            return false;
        }
        boolean longEnough = longestMillis >= DAY_MILLIS - DAY_MILLIS / 6 && rises >= (byDays ? 20 : 4);
        return (named && restarts <= Math.max(1, rises))
                || (high && rises > 0)
                || (longEnough && 2 * restarts <= rises);
    }

    /** Returns whether it only ever rises, as a short stretch of either kind may. */
    boolean onlyRises() {
        return rises > 0 && falls + restarts == 0;
    }
}
