package io.sunfleet.fleet.internal.learning;

/**
 * A meter's errors as they stood at the end of one reading: the last two, and moving averages from an hour to a month.
 * The slowest average is the ratio of the meter to the weather's output, and all the others are of what that leaves.
 * Immutable.
 */
final class RecentErrors {
    /** What is known before the first reading. */
    static final RecentErrors NONE = new RecentErrors(new double[RecentErrors.LENGTH]);

    private static final int END = 0;
    private static final int CLEAR = 1;
    private static final int POWER = 2;
    private static final int ERROR = 3;

    /** The error of the reading before, as a share of its size. */
    private static final int ERROR_BEFORE = 4;

    /** What earlier days suggested for the last reading. */
    private static final int QUICK_HABIT = 5;

    private static final int SLOW_HABIT = 6;

    /** From here on, each average is a pair of sums. */
    private static final int AVERAGES = 7;

    private static final int HOUR = 0;
    private static final int HOURS = 1;
    private static final int DAY = 2;
    private static final int WEEK = 3;
    private static final int RATIO = 4;
    private static final int JUMPS = 5;
    private static final int DAY_SIZE = 6;
    private static final int WEEK_SIZE = 7;
    private static final int LENGTH = AVERAGES + 2 * (WEEK_SIZE + 1);

    /** The hours over which each average forgets. */
    private static final double[] MEMORY = {1, 4, 24, 120, 600, 2, 16, 240};

    /** The weight that each average gives to there being no error, which it fades to when no reading comes. */
    private static final double[] DOUBT = {0.002, 0.01, 0.05, 0.2, 0.5, 0.05, 0.3, 2};

    private final double[] values;

    private RecentErrors(double[] values) {
        this.values = values;
    }

    /** Returns the end of its last reading. */
    double end() {
        return values[END];
    }

    /** Returns the lasting factor between the meter and the weather's output. */
    double ratio() {
        return 1 + average(RATIO);
    }

    private double average(int which) {
        return values[AVERAGES + 2 * which] / (values[AVERAGES + 2 * which + 1] + DOUBT[which]);
    }

    /**
     * Returns these errors after one more reading, and adds its error to those by time of day.
     *
     * @param usualScale the size that errors were expected to have before any reading
     */
    RecentErrors after(double reading, Expectation raw, double stepSeconds, double usualScale, DayErrors days) {
        double[] next = new double[LENGTH];
        next[END] = raw.middle() + stepSeconds / 2;
        double elapsed = Math.max(0, next[END] - end()) / 3600;
        for (int which = 0; which < MEMORY.length; which++) {
            double kept = StrictMath.exp(-elapsed / MEMORY[which]);
            next[AVERAGES + 2 * which] = kept * values[AVERAGES + 2 * which];
            next[AVERAGES + 2 * which + 1] = kept * values[AVERAGES + 2 * which + 1];
        }
        if (!raw.isLit()) {
            return new RecentErrors(next);
        }
        Expectation expected = raw.scaled(ratio());
        double error = reading - expected.power();
        double size = expected.size();
        double hours = stepSeconds / 3600;
        boolean follows = next[END] - end() == stepSeconds;
        next[CLEAR] = expected.clear();
        next[POWER] = expected.power();
        next[ERROR] = error;
        next[ERROR_BEFORE] = follows ? relativeError() : shareOf(error, size);
        next[QUICK_HABIT] = days.quick(expected);
        next[SLOW_HABIT] = days.slow(expected);
        days.add(expected, error);
        for (int which = HOUR; which <= WEEK; which++) {
            add(next, which, hours * error * size, hours * size * size);
        }
        // Weights that grow with the output alone would leave the energy of dull days wrong.
        add(
                next,
                RATIO,
                hours * (reading - raw.power()) * Math.min(0.3, raw.size()),
                hours * raw.power() * Math.min(0.3, raw.size()));
        if (follows) {
            add(next, JUMPS, Math.sqrt(hours) * Math.abs(error - relativeError() * size), hours * usualScale);
        }
        add(next, DAY_SIZE, hours * (Math.abs(error) - usualScale), hours * usualScale);
        add(next, WEEK_SIZE, hours * (Math.abs(error) - usualScale), hours * usualScale);
        return new RecentErrors(next);
    }

    private static void add(double[] sums, int which, double numerator, double denominator) {
        sums[AVERAGES + 2 * which] += numerator;
        sums[AVERAGES + 2 * which + 1] += denominator;
    }

    private double relativeError() {
        return shareOf(values[ERROR], 0.75 * values[POWER] + 0.25 * values[CLEAR]);
    }

    private static final double DIM = 0.04;

    /** Returns a quotient that goes to 0 where the light is too dim to say anything. */
    private static double shareOf(double part, double whole) {
        return part * whole / (whole * whole + DIM * DIM);
    }

    /** Returns the terms of the correction to a target, whose power already has the ratio; the lasting ones first. */
    double[] meanFeatures(Expectation target, DayErrors days, boolean lastingOnly) {
        double size = target.size();
        double power = target.power();
        double clear = target.clear();
        double sky = target.shareOfClear(power);
        if (lastingOnly) {
            return new double[] {average(WEEK) * size, days.slow(target), power * (1 - sky), clear * (1 - sky)};
        }
        double error = values[ERROR];
        double byClear = shareOf(error, values[CLEAR]) * clear;
        double carried = shareOf(clear, values[CLEAR]);
        double trust = shareOf(values[CLEAR], values[CLEAR]);
        double skyBefore = Math.min(1.1, (values[POWER] + 0.005) / (values[CLEAR] + 0.01));
        double weatherChange = trust * (skyBefore - sky) * clear;
        double rising = (clear - values[CLEAR]) / (clear + values[CLEAR]);
        double turbulence = Math.min(2, average(JUMPS));
        return new double[] {
            average(WEEK) * size,
            days.slow(target),
            power * (1 - sky),
            clear * (1 - sky),
            relativeError() * size,
            byClear,
            error * Math.min(1, clear / (values[CLEAR] + DIM)),
            values[ERROR_BEFORE] * size,
            average(HOUR) * size,
            average(HOURS) * size,
            average(DAY) * size,
            weatherChange,
            days.quick(target),
            values[QUICK_HABIT] * carried,
            values[SLOW_HABIT] * carried,
            byClear * rising,
            byClear * (sky - 0.6),
            Math.abs(byClear) * (sky - skyBefore),
            Math.abs(byClear),
            byClear * (turbulence - 0.5),
            weatherChange * (turbulence - 0.5),
            (relativeError() - values[ERROR_BEFORE]) * size * (turbulence - 0.5),
        };
    }

    /** Returns the terms of the logarithm of an error's size that recent errors give. */
    void putSizeFeatures(double[] features, int from, boolean lastingOnly) {
        features[from] = StrictMath.log(1.05 + average(WEEK_SIZE));
        if (!lastingOnly) {
            double jumpsKnown = values[AVERAGES + 2 * JUMPS + 1] / (values[AVERAGES + 2 * JUMPS + 1] + DOUBT[JUMPS]);
            features[from + 1] = StrictMath.log(1.05 + average(DAY_SIZE));
            features[from + 2] = StrictMath.log(0.05 + average(JUMPS) + 0.45 * (1 - jumpsKnown)) + 0.7;
            features[from + 3] = 1 - shareOf(values[CLEAR], values[CLEAR]);
            features[from + 4] = Math.min(1, Math.abs(relativeError()));
            features[from + 5] = jumpsKnown;
        }
    }

    StateTree save() {
        return new StateTree().put("errors", values);
    }

    static RecentErrors load(StateTree saved) {
        return new RecentErrors(saved.finite("errors", LENGTH));
    }
}
