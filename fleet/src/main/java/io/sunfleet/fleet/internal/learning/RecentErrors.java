package io.sunfleet.fleet.internal.learning;

/**
 * A meter's errors as they stood at the end of one reading: the last two, and moving averages from an hour to a month.
 * The slowest average is the ratio of the meter to the weather's output, and all the others are of what that leaves.
 * They are kept in one array, so that a day of them is cheap to hold and to save. Immutable.
 */
final class RecentErrors {
    /** Of the last reading: its end, a clear day's output, the weather's, the error and the relative error before. */
    private static final int END = 0;

    private static final int CLEAR = 1;
    private static final int POWER = 2;
    private static final int ERROR = 3;
    private static final int ERROR_BEFORE = 4;

    /** The errors that earlier days suggested for it. */
    private static final int QUICK_HABIT = 5;

    private static final int SLOW_HABIT = 6;

    /** The course of the weather around it. */
    private static final int TREND = 7;

    private static final int BEND = 8;

    private static final Average HOUR = new Average(9, 1, 0.0005);
    private static final Average HOURS = new Average(11, 6, 0.01);
    private static final Average DAY = new Average(13, 24, 0.05);
    private static final Average WEEK = new Average(15, 120, 0.2);
    private static final Average RATIO = new Average(17, 720, 1.5);
    private static final Average JUMPS = new Average(19, 1.5, 0.05);
    private static final Average DAY_SIZE = new Average(21, 16, 0.3);
    private static final Average WEEK_SIZE = new Average(23, 240, 2);
    private static final Average EARLINESS = new Average(25, 12, 0.01);
    private static final Average METERED_SKY = new Average(27, 12, 0.05);
    /**
     * The week's errors are of the weather's own output, and with its share of their size can be set against any ratio.
     */
    private static final Average WEEK_POWER = new Average(29, WEEK.hours, WEEK.doubt);

    private static final Average[] CLOUD = {
        new Average(31, RATIO.hours, 0.01), new Average(33, RATIO.hours, 0.01), new Average(35, RATIO.hours, 0.01)
    };
    private static final Average[] AVERAGES = {
        HOUR,
        HOURS,
        DAY,
        WEEK,
        RATIO,
        JUMPS,
        DAY_SIZE,
        WEEK_SIZE,
        EARLINESS,
        METERED_SKY,
        WEEK_POWER,
        CLOUD[0],
        CLOUD[1],
        CLOUD[2]
    };
    private static final int LENGTH = 37;

    /** What is known before the first reading. */
    static final RecentErrors NONE = new RecentErrors(new double[LENGTH]);

    /** The kW/kWp below which light is too dim for a share of it to mean much. */
    private static final double DIM = 0.035;

    /** Above this size all output counts alike for the ratio, which would otherwise be that of clear noons alone. */
    private static final double BRIGHT = 0.3;

    private static final double LEAST_RATIO = 0.02;
    private static final double USUAL_JUMPS = 0.5;

    /** Keeps the logarithm of an error that is always 0 finite. */
    private static final double LEAST_SHARE = 0.05;

    private final double[] values;
    private final double logWeekSize;
    private final double logDaySize;
    private final double logJumps;

    private RecentErrors(double[] values) {
        this.values = values;
        logWeekSize = StrictMath.log(LEAST_SHARE + Math.max(0, 1 + WEEK_SIZE.in(values)));
        logDaySize = StrictMath.log(LEAST_SHARE + Math.max(0, 1 + DAY_SIZE.in(values)));
        logJumps = StrictMath.log(LEAST_SHARE + Math.max(0, jumps() / USUAL_JUMPS));
    }

    /**
     * Returns these errors after one more reading, and adds its error to those by time of day.
     *
     * @param usualSize the size that errors were expected to have before any reading
     */
    RecentErrors after(double reading, Expectation raw, long stepSeconds, double usualSize, DayErrors days) {
        double[] next = new double[LENGTH];
        next[END] = raw.middle() + stepSeconds / 2.0;
        for (Average average : AVERAGES) {
            average.fade(values, Math.max(0, next[END] - end()) / 3600, next);
        }
        if (!raw.isLit()) {
            return new RecentErrors(next);
        }
        Expectation expected = raw.scaled(ratio());
        double error = reading - expected.power();
        double size = expected.size();
        double hours = stepSeconds / 3600.0;
        boolean follows = next[END] - end() == stepSeconds;
        next[CLEAR] = expected.clear();
        next[POWER] = expected.power();
        next[ERROR] = error;
        next[ERROR_BEFORE] = follows ? relativeError() : shareOf(error, size);
        next[TREND] = raw.trend();
        next[BEND] = raw.bend();
        next[QUICK_HABIT] = days.quick(expected, ratio());
        next[SLOW_HABIT] = days.slow(expected, ratio());
        days.add(reading, raw);
        for (Average average : new Average[] {HOUR, HOURS, DAY}) {
            average.add(next, error, size, hours * size);
        }
        addLasting(next, reading, raw, hours);
        double change = raw.trend() * expected.clear();
        EARLINESS.add(next, error, change, hours * change);
        METERED_SKY.add(next, reading - Terms.USUAL_SKY * expected.clear(), expected.clear(), hours);
        if (follows) {
            // A random walk moves as the root of time, so meters with any step have about the same jumps.
            double jump = Math.abs(error - relativeError() * size) / Math.sqrt(hours);
            JUMPS.add(next, jump - USUAL_JUMPS * usualSize, usualSize, hours);
        }
        DAY_SIZE.add(next, Math.abs(error) - usualSize, usualSize, hours);
        WEEK_SIZE.add(next, Math.abs(error) - usualSize, usualSize, hours);
        return new RecentErrors(next);
    }

    private static void addLasting(double[] next, double reading, Expectation raw, double hours) {
        WEEK.add(next, reading - raw.power(), raw.size(), hours * raw.size());
        WEEK_POWER.add(next, raw.power(), raw.size(), hours * raw.size());
        double weight = hours * Math.min(BRIGHT, raw.size());
        RATIO.add(next, reading - raw.power(), raw.power(), weight);
        double[] cloud = Terms.ofCloud(raw);
        for (int term = 0; term < cloud.length; term++) {
            CLOUD[term].add(next, cloud[term], raw.power(), weight);
        }
    }

    /** Returns a quotient that goes to 0 where the light is too dim to say anything. */
    static double shareOf(double part, double whole) {
        return part * whole / (whole * whole + DIM * DIM);
    }

    /** Returns the end of the last reading. */
    double end() {
        return values[END];
    }

    /** Returns the lasting factor between the meter and the weather's output. */
    double ratio() {
        return Math.max(LEAST_RATIO, 1 + RATIO.in(values));
    }

    double clear() {
        return values[CLEAR];
    }

    /** Returns 0 if the last reading was in the dark, and about 1 if it was in good light. */
    double brightness() {
        return shareOf(clear(), clear());
    }

    /** Returns the weather's share of a clear day at the last reading. */
    double sky() {
        return Expectation.shareOfClear(values[POWER], clear());
    }

    double trend() {
        return values[TREND];
    }

    double bend() {
        return values[BEND];
    }

    /** Returns the error as a share of the weather's trend, which is positive while changes come before their time. */
    double earliness() {
        return EARLINESS.in(values);
    }

    /** Returns the meter's own share of a clear day over the last daylight. */
    double meteredSky() {
        return Terms.USUAL_SKY + METERED_SKY.in(values);
    }

    double error() {
        return values[ERROR];
    }

    /** Returns the last error as a share of the size of the output, as the averages are too. */
    double relativeError() {
        return shareOf(error(), Expectation.sizeOf(values[POWER], clear()));
    }

    double relativeErrorBefore() {
        return values[ERROR_BEFORE];
    }

    double quickHabit() {
        return values[QUICK_HABIT];
    }

    double slowHabit() {
        return values[SLOW_HABIT];
    }

    double ofHour() {
        return HOUR.in(values);
    }

    double ofHours() {
        return HOURS.in(values);
    }

    double ofDay() {
        return DAY.in(values);
    }

    double ofWeek() {
        return (WEEK.in(values) - (ratio() - 1) * WEEK_POWER.in(values)) / ratio();
    }

    /**
     * Returns the share of the weather's output that one of the {@linkplain Terms#ofCloud terms of cloud} usually is.
     */
    double usualCloud(int term) {
        return CLOUD[term].in(values);
    }

    /** Returns how much the error has changed in an hour of late, over the usual size of an error. */
    double jumps() {
        return USUAL_JUMPS + JUMPS.in(values);
    }

    double logJumps() {
        return logJumps;
    }

    double logDaySize() {
        return logDaySize;
    }

    double logWeekSize() {
        return logWeekSize;
    }

    StateTree save() {
        return new StateTree().put("errors", values);
    }

    static RecentErrors load(StateTree saved) {
        return new RecentErrors(saved.finite("errors", LENGTH));
    }

    /**
     * A moving ratio of two sums.
     *
     * @param at where the two lie in the array
     * @param hours the time over which it forgets
     * @param doubt the weight that it gives to being 0, which it fades to when no reading comes
     */
    private record Average(int at, double hours, double doubt) {
        double in(double[] values) {
            return values[at] / (values[at + 1] + doubt);
        }

        void fade(double[] values, double elapsedHours, double[] faded) {
            double kept = StrictMath.exp(-elapsedHours / hours);
            faded[at] = kept * values[at];
            faded[at + 1] = kept * values[at + 1];
        }

        void add(double[] values, double part, double whole, double weight) {
            values[at] += weight * part;
            values[at + 1] += weight * whole;
        }
    }
}
