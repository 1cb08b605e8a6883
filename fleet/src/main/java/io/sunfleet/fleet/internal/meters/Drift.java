package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.TimeGrid;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;

/** The slow change of a calibration's scale over the years. */
public final class Drift {
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    private Drift() {}

    /** Returns the years from one instant to another; negative if the second is earlier. */
    public static double yearsBetween(Instant first, Instant second) {
        return Duration.between(first, second).toSeconds() / SECONDS_PER_YEAR;
    }

    /**
     * Returns a scale in each interval, which drifts from its value at an instant between two years counted from it.
     */
    static double[] scales(TimeGrid grid, double scale, double perYear, Instant at, double earliest, double latest) {
        return IntStream.range(0, grid.count())
                .mapToDouble(i -> Math.max(earliest, Math.min(latest, yearsBetween(at, grid.middleOf(i)))))
                .map(years -> scale * Math.max(0, 1 + perYear * years))
                .toArray();
    }
}
