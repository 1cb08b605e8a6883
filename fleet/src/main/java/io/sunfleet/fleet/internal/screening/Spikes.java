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
    /** It takes this many days to be fairly sure of some sun at each hour. */
    private static final int LEAST_DAYS = 9;
    /** A burst of this many times a bright noon is a fault, however long it lasts and however few days there are. */
    private static final double ABSURD = 4;

    private final Readings readings;
    private final MeterContext context;
    private final double level;
    private final double capacity;
    /** A dull month says little about what a system can give, so its capacity counts too. */
    private final double margin;

    Spikes(Readings readings, MeterContext context, double level) {
        this.readings = readings;
        this.context = context;
        this.level = level;
        capacity = context.meanCapacity();
        margin = MARGIN * Math.max(level, capacity);
    }

    void mend() {
        List<Readings.Stretch> spikes = new ArrayList<>(readings.stretches(i -> readings.values[i] < -margin));
        int next = 0;
        while (next < readings.values.length) {
            int from = next++;
            if (readings.values[from] > margin
                    && readings.values[from] > LEAST_FACTOR * beside(from, -1)
                    && isHigh(from)) {
                while (isHigh(next)) {
                    next++;
                }
                Readings.Stretch burst = new Readings.Stretch(from, next);
                if (standsOut(burst)) {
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

    /** Returns the nearest reading on one side of an interval, or 0 if there is none within an hour. */
    private double beside(int index, int direction) {
        int away = 1;
        while (away < readings.steps(1) && Double.isNaN(readings.at(index + away * direction))) {
            away++;
        }
        return readings.orZero(index + away * direction);
    }

    private boolean isHigh(int index) {
        double rest = (readings.at(index) - margin) / LEAST_FACTOR;
        return isAbsurd(readings.at(index))
                || (readings.showsHours()
                        && rest > 0
                        && rest > readings.usualMost(index, LEAST_DAYS, Double.POSITIVE_INFINITY)
                        && !(rest <= MeterContext.during(context.estimate(), readings.grid, index)));
    }

    private boolean isAbsurd(double value) {
        return value > Math.max(ABSURD * level, capacity);
    }

    private boolean standsOut(Readings.Stretch burst) {
        double lowest = readings.known(burst).min().orElseThrow();
        boolean isBrief = burst.length() <= Math.max(2, readings.steps(1));
        return isAbsurd(lowest) || (isBrief && lowest > LEAST_FACTOR * beside(burst.until() - 1, 1));
    }
}
