package io.sunfleet.fleet.internal.screening;

import io.sunfleet.fleet.Finding;

/** Tells a counter of energy from power. Power falls as it rises; a counter falls only when it starts again. */
final class RunningTotals {
    /** Power, too, only rises for a morning. */
    private static final double LEAST_HOURS = 20;

    private static final int LEAST_RISES = 8;
    /** A counter that starts again every day still rises this many times for each fall. */
    private static final int LEAST_RISES_PER_FALL = 4;
    /** Daily output falls nearly to zero on a dull day, and a counter of days starts again once a month at most. */
    private static final int LEAST_DAYS_PER_FALL = 20;

    /** A fall to under this share of the reading is a new start. */
    private static final double RESTART_SHARE = 0.25;
    /** The share of all the rises that other falls, such as corrections, may take back. */
    private static final double MOST_SLIPPED = 0.02;

    private RunningTotals() {}

    /** Returns whether the readings are a running total, and reports it if so. */
    static boolean find(Readings readings, MeterContext context) {
        int rises = 0;
        int falls = 0;
        double risen = 0;
        double slipped = 0;
        double last = Double.NaN;
        int first = -1;
        int end = 0;
        for (int i = 0; i < readings.values.length; i++) {
            double value = readings.values[i];
            if (value > last) {
                rises++;
                risen += value - last;
            } else if (value < last) {
                falls++;
                slipped += value < RESTART_SHARE * last ? 0 : last - value;
            }
            if (!Double.isNaN(value)) {
                last = value;
                first = first < 0 ? i : first;
                end = i + 1;
            }
        }
        boolean onlyRises = rises
                        >= Math.max(
                                LEAST_RISES,
                                (readings.showsDays() ? LEAST_RISES_PER_FALL : LEAST_DAYS_PER_FALL) * falls)
                && slipped <= MOST_SLIPPED * risen;
        if (!onlyRises || end - first < readings.steps(LEAST_HOURS) || isSpring(readings, context)) {
            return false;
        }
        readings.report(
                Finding.Kind.RUNNING_TOTAL,
                readings.all(),
                risen,
                "is a running total of energy, not power: it only rises, or starts again. To read the column as"
                        + " energy, give its unit, such as kWh or MWh, with TableOptions.withUnit.");
        return true;
    }

    /** Daily means under a clear sky also rise for months, but stay within the capacity. */
    private static boolean isSpring(Readings readings, MeterContext context) {
        return !readings.showsDays() && readings.brightLevel() <= context.meanCapacity();
    }
}
