package io.sunfleet.fleet.internal.screening;

import io.sunfleet.fleet.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds short bursts far above both the readings beside them and what other days give then, or far below zero. */
final class Spikes {
    /** The edge of a cloud can add almost a half to the light of a clear sky. */
    private static final double LEAST_FACTOR = 1.5;
    /** A share of a bright noon, by which one sunny hour may also exceed weeks of dull ones. */
    private static final double MARGIN = 0.25;
    /** A burst of this many times a bright noon is a fault, however long it lasts. */
    private static final double ABSURD = 3;

    private Spikes() {}

    static void mend(Readings readings, MeterContext context, double level) {
        List<Readings.Stretch> spikes = new ArrayList<>(readings.stretches(i -> readings.values[i] < -MARGIN * level));
        int longest = Math.max(2, readings.steps(1));
        int next = 0;
        while (next < readings.values.length) {
            int from = next++;
            double before = Math.max(0, readings.orZero(from - 1));
            if (readings.values[from] > LEAST_FACTOR * before && isHigh(readings, context, from, level)) {
                while (isHigh(readings, context, next, level)) {
                    next++;
                }
                Readings.Stretch burst = new Readings.Stretch(from, next);
                double lowest = readings.known(burst).min().orElseThrow();
                if (lowest > ABSURD * level
                        || (burst.length() <= longest && lowest > LEAST_FACTOR * readings.orZero(next))) {
                    spikes.add(burst);
                }
            }
        }
        spikes.sort(Comparator.comparingInt(Readings.Stretch::from));
        for (Readings.Stretch spike : spikes) {
            double furthest = readings.known(spike).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
            readings.setAside(
                    Finding.Kind.SPIKE,
                    spike,
                    furthest,
                    "has a spike of " + readings.amount(furthest) + " " + readings.when(spike) + ".");
        }
    }

    private static boolean isHigh(Readings readings, MeterContext context, int index, double level) {
        double rest = (readings.at(index) - MARGIN * level) / LEAST_FACTOR;
        return rest > 0
                && rest > Math.min(level, readings.usualMost(index, level))
                && !(rest <= MeterContext.during(context.estimate(), readings.grid, index));
    }
}
