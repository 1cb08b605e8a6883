package io.sunfleet.fleet.internal.screening;

import java.util.Optional;

/**
 * The time from a day's first light to its last. Both come from the sky, not from the sun's beam, so they hardly
 * depend on which way modules face. The peak of the output does, by up to three hours.
 *
 * @param dawn when output begins, in hours since the start of the grid
 * @param dusk when it ends
 */
record LitSpan(double dawn, double dusk) {
    /** The share of the day's peak at which output counts as begun. */
    private static final double LIT_SHARE = 0.015;
    /** With more than this share of the peak at its darkest, a day has no night. */
    private static final double MOST_FLOOR = 0.3;
    /** In a shorter night the sun only grazes the horizon, and the mount decides when output ends. */
    private static final double SHORTEST_NIGHT_HOURS = 5;

    double middle() {
        return (dawn + dusk) / 2;
    }

    double hours() {
        return dusk - dawn;
    }

    /** Returns the span in the 24 hours around a position, or nothing if they do not show it, or peak too low. */
    static Optional<LitSpan> around(Readings readings, double position, double leastPeak) {
        int from = (int) Math.round(position) - readings.steps(12);
        Readings.Stretch day = new Readings.Stretch(from, from + readings.steps(24));
        double peak = Double.NEGATIVE_INFINITY;
        double floor = Double.POSITIVE_INFINITY;
        for (int i = day.from(); i < day.until(); i++) {
            peak = Math.max(peak, readings.orZero(i));
            floor = Math.min(floor, Math.max(0, readings.orZero(i)));
        }
        if (peak <= leastPeak || floor > MOST_FLOOR * peak) {
            return Optional.empty();
        }
        double dawn = edge(readings, day.from(), 1, floor, peak);
        double dusk = edge(readings, day.until() - 1, -1, floor, peak);
        LitSpan span = new LitSpan(dawn * readings.grid.stepHours(), dusk * readings.grid.stepHours());
        boolean isClear = dusk - dawn >= 4 && span.hours() <= 24 - SHORTEST_NIGHT_HOURS;
        return isClear ? Optional.of(span) : Optional.empty();
    }

    /** Walks from the night into the day, and returns the position at which output begins; NaN if a gap hides it. */
    private static double edge(Readings readings, int night, int direction, double floor, double peak) {
        int i = night;
        while (readings.orZero(i) - floor <= LIT_SHARE * (peak - floor)) {
            i += direction;
        }
        double first = readings.values[i] - floor;
        // Hourly means may have been repeated over shorter steps.
        int width = 1;
        while (width < readings.steps(1) && readings.at(i + width * direction) == readings.values[i]) {
            width++;
        }
        double second = readings.at(i + width * direction) - floor;
        boolean followsGap = Double.isNaN(readings.at(i - direction));
        if (i == night || (followsGap && first > (0.05 + 0.25 * width * readings.grid.stepHours()) * peak)) {
            return Double.NaN;
        }
        // If output rises in a straight line, the ratio of its first two means tells how long before the end of the
        // first interval it began, whatever its slope.
        double ratio = Math.min(0.5, first / Math.max(first, second));
        double lit = ratio < 1 / 3.0 ? ratio + Math.sqrt(ratio * ratio + ratio) : (1 + ratio) / (2 - 2 * ratio);
        return i + 0.5 + direction * (width * (1 - lit) - 0.5);
    }
}
