package io.sunfleet.fleet.internal.learning;

/**
 * The errors at each time of day on earlier days, as a share of the size of the output. They hold what a shadow, an
 * unknown orientation or a habit of curtailing does. Not thread-safe.
 */
final class DayErrors {
    private static final int DAY_SECONDS = 86_400;
    private static final int SUMS = 3;

    /** The days over which a quick and a slow average forget. */
    private static final double[] DAYS = {3, 12};

    private final int slots;
    private final double slotSeconds;

    /** The middle of the first slot, which is that of one of the meter's intervals. */
    private final double origin;

    /** Slot by slot and for each average, the means of reading, weather's output and size, each times that size. */
    private final double[] sums;

    DayErrors(long stepSeconds, long anyEnd) {
        slots = (int) (DAY_SECONDS / stepSeconds);
        slotSeconds = (double) DAY_SECONDS / slots;
        origin = Math.floorMod(anyEnd, stepSeconds) + slotSeconds / 2;
        sums = new double[SUMS * DAYS.length * slots];
    }

    /** Adds a reading and what the weather suggested for it, without the meter's ratio. */
    void add(double reading, Expectation raw) {
        int at = startOf(Math.round((raw.middle() - origin) / slotSeconds), 0);
        double size = raw.size();
        for (double days : DAYS) {
            sums[at] += (reading * size - sums[at]) / days;
            sums[at + 1] += (raw.power() * size - sums[at + 1]) / days;
            sums[at + 2] += (size * size - sums[at + 2]) / days;
            at += SUMS;
        }
    }

    private int startOf(long slot, int average) {
        return SUMS * (DAYS.length * Math.floorMod(slot, slots) + average);
    }

    /** Returns the error that the last few days suggest for an interval, whose power has been given a ratio. */
    double quick(Expectation target, double ratio) {
        return suggested(target, ratio, 0);
    }

    /** Returns the error that the last few weeks suggest likewise. */
    double slow(Expectation target, double ratio) {
        return suggested(target, ratio, 1);
    }

    private double suggested(Expectation target, double ratio, int average) {
        double position = (target.middle() - origin) / slotSeconds;
        long below = (long) Math.floor(position);
        double beyond = position - below;
        int first = startOf(below, average);
        int second = startOf(below + 1, average);
        double errors = (1 - beyond) * (sums[first] - ratio * sums[first + 1])
                + beyond * (sums[second] - ratio * sums[second + 1]);
        double size = target.size() / ratio;
        // Days that were far duller than this one say little about it.
        return size * errors / ((1 - beyond) * sums[first + 2] + beyond * sums[second + 2] + 0.25 * size * size);
    }

    void copyFrom(DayErrors other) {
        System.arraycopy(other.sums, 0, sums, 0, sums.length);
    }

    void saveTo(StateTree tree) {
        tree.put("errors_by_time_of_day", sums);
    }

    void load(StateTree saved) {
        saved.readInto("errors_by_time_of_day", sums);
    }
}
