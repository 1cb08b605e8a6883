package io.sunfleet.fleet.internal.learning;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Judges each reading by the weather and the readings before it, and never by a later one. Not thread-safe. */
final class ReadingScreen {
    private static final double MOST_KW_PER_KWP = 1.6;
    private static final double MOST_DRAWN = 0.03;
    private static final double HIGH_SUN = 0.1;
    private static final double DEAD_SHARE = 0.005;

    /** How far the weather's output must move for a steady reading to be suspect. */
    private static final double MARKED_CHANGE = 0.03;

    private static final double PEAK_KEPT_PER_DAY = 0.997;

    private final Map<ReadingFault, Tally> tallies = new EnumMap<>(ReadingFault.class);

    private double previous;
    private double repeats;
    private double expectedAtFirst;
    /** The highest reading of today, that of earlier days, and the highest that two days have reached. */
    private double highestToday;

    private double highestBefore;
    private double peak;
    private boolean dead;
    private boolean stuck;

    /** The fault of the latest readings, and the end of the first of them. */
    private @Nullable ReadingFault ongoing;

    private double ongoingSince;

    /** Returns whether a reading can be learnt from, and counts it if not. */
    boolean accepts(double reading, Expectation expected, double end) {
        ReadingFault fault = faultOf(reading, expected);
        if (fault == null) {
            highestToday = Math.max(highestToday, reading);
            peak = Math.max(peak, Math.min(highestToday, highestBefore));
            // The zeros of a night do not show that a meter has mended.
            ongoing = expected.isLit() ? null : ongoing;
            return true;
        }
        ongoingSince = fault == ongoing ? ongoingSince : end;
        ongoing = fault;
        tallies.put(fault, new Tally(count(fault) + 1, end));
        return false;
    }

    private @Nullable ReadingFault faultOf(double reading, Expectation expected) {
        if (Double.isNaN(expected.power())) {
            return ReadingFault.NO_WEATHER;
        }
        followRepeats(reading, expected);
        // A dead meter stays dead through dusk and dawn, when nothing else would show it.
        dead = reading <= DEAD_SHARE * expected.power() + 1e-4 && (dead || expected.power() > HIGH_SUN);
        double brightest = Math.max(expected.clear(), expected.power());
        if (reading > Math.min(MOST_KW_PER_KWP, (expected.isLit() ? 0.25 : 0.1) + 1.5 * brightest)) {
            return ReadingFault.TOO_HIGH;
        }
        if (reading < -MOST_DRAWN) {
            return ReadingFault.NEGATIVE;
        }
        if (dead && expected.isLit()) {
            return ReadingFault.DEAD;
        }
        return stuck ? ReadingFault.STUCK : null;
    }

    private void followRepeats(double reading, Expectation expected) {
        if (reading != previous) {
            previous = reading;
            repeats = 0;
            expectedAtFirst = expected.power();
            stuck = false;
            return;
        }
        repeats++;
        // Inverters at their limit are steady too, but only at the meter's peak and under enough sun.
        boolean clips = reading >= 0.98 * peak && reading <= 1.2 * expected.clear();
        stuck |= repeats >= 2
                && reading > 0.01
                && !clips
                && Math.abs(expected.power() - expectedAtFirst) > MARKED_CHANGE;
    }

    /** Lets the peak fade, so that a lower limit on the meter's output comes to be known as one. */
    void endDay() {
        highestBefore = PEAK_KEPT_PER_DAY * Math.max(highestBefore, highestToday);
        highestToday = 0;
        peak *= PEAK_KEPT_PER_DAY;
    }

    double peak() {
        return peak;
    }

    @Nullable
    ReadingFault ongoing() {
        return ongoing;
    }

    double ongoingSince() {
        return ongoingSince;
    }

    long count(ReadingFault fault) {
        return tallies.getOrDefault(fault, Tally.NONE).count();
    }

    double lastEnd(ReadingFault fault) {
        return tallies.getOrDefault(fault, Tally.NONE).lastEnd();
    }

    void copyFrom(ReadingScreen other) {
        tallies.putAll(other.tallies);
        setRun(other.run());
        ongoing = other.ongoing;
        ongoingSince = other.ongoingSince;
    }

    StateTree save() {
        StateTree tree = new StateTree().put("run", run());
        tallies.forEach((fault, tally) -> tree.put(nameOf(fault), (double) tally.count(), tally.lastEnd()));
        return ongoing == null ? tree : tree.put(nameOf(ongoing) + "_since", ongoingSince);
    }

    void load(StateTree saved) {
        setRun(saved.finite("run", run().length));
        for (ReadingFault fault : ReadingFault.values()) {
            if (saved.has(nameOf(fault))) {
                double[] tally = saved.finite(nameOf(fault), 2);
                tallies.put(fault, new Tally((long) tally[0], tally[1]));
            }
            if (saved.has(nameOf(fault) + "_since")) {
                ongoing = fault;
                ongoingSince = saved.finite(nameOf(fault) + "_since", 1)[0];
            }
        }
    }

    private static String nameOf(ReadingFault fault) {
        return fault.name().toLowerCase(Locale.ROOT);
    }

    private double[] run() {
        return new double[] {
            previous, repeats, expectedAtFirst, peak, dead ? 1 : 0, stuck ? 1 : 0, highestToday, highestBefore
        };
    }

    private void setRun(double[] run) {
        previous = run[0];
        repeats = run[1];
        expectedAtFirst = run[2];
        peak = run[3];
        dead = run[4] != 0;
        stuck = run[5] != 0;
        highestToday = run[6];
        highestBefore = run[7];
    }

    /** How many readings had a fault, and when the last of them ended. */
    private record Tally(long count, double lastEnd) {
        static final Tally NONE = new Tally(0, 0);
    }
}
