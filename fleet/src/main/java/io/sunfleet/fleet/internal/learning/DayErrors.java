package io.sunfleet.fleet.internal.learning;

/**
 * The errors at each time of day on earlier days, as a share of the size of the output. They hold what a shadow, an
 * unknown orientation or a habit of curtailing does. Not thread-safe.
 */
final class DayErrors {
    private static final int DAY_SECONDS = 86_400;

    /** The days over which a quick and a slow average forget. */
    private static final double[] DAYS = {3, 12};

    private final int slots;
    private final double slotSeconds;

    /** The middle of the first slot, which is that of one of the meter's intervals. */
    private final double origin;

    /** Slot by slot and for each average, the mean of error times size and that of size squared. */
    private final double[] sums;

    DayErrors(long stepSeconds, long anyEnd) {
        slots = (int) (DAY_SECONDS / stepSeconds);
        slotSeconds = (double) DAY_SECONDS / slots;
        origin = Math.floorMod(anyEnd, stepSeconds) + slotSeconds / 2;
        sums = new double[4 * slots];
    }

    void add(Expectation expected, double error) {
        int at = 4 * Math.floorMod(Math.round((expected.middle() - origin) / slotSeconds), slots);
        double size = expected.size();
        for (double days : DAYS) {
            double weight = 1 / days;
            sums[at] += weight * (error * size - sums[at]);
            sums[at + 1] += weight * (size * size - sums[at + 1]);
            at += 2;
        }
    }

    /** Returns the error that the last few days suggest for an interval. */
    double quick(Expectation target) {
        return suggested(target, 0);
    }

    /** Returns the error that the last few weeks suggest for an interval. */
    double slow(Expectation target) {
        return suggested(target, 2);
    }

    private double suggested(Expectation target, int offset) {
        double position = (target.middle() - origin) / slotSeconds;
        long below = (long) Math.floor(position);
        double beyond = position - below;
        int first = 4 * Math.floorMod(below, slots) + offset;
        int second = 4 * Math.floorMod(below + 1, slots) + offset;
        double size = target.size();
        // Days that were far duller than this one say little about it.
        double squares = (1 - beyond) * sums[first + 1] + beyond * sums[second + 1] + 0.25 * size * size;
        return size * ((1 - beyond) * sums[first] + beyond * sums[second]) / squares;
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
