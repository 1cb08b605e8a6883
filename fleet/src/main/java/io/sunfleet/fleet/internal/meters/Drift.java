package io.sunfleet.fleet.internal.meters;

import io.sunfleet.fleet.Calibration;
import java.time.Duration;
import java.time.Instant;

/** The slow change of a calibration's scale over the years. */
public final class Drift {
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;
    /** A straight line is not trusted further than these spans outside the fit. */
    private static final double YEARS_BEFORE = 1;

    private static final double YEARS_AFTER = 2;

    private Drift() {}

    /** Returns the years from one instant to another; negative if the second is earlier. */
    public static double yearsBetween(Instant first, Instant second) {
        return Duration.between(first, second).toSeconds() / SECONDS_PER_YEAR;
    }

    static double scaleAt(Calibration calibration, Instant instant) {
        Calibration.Fit fit = calibration.fit();
        double earliest = -YEARS_BEFORE - yearsBetween(fit.from(), fit.until());
        double years = Math.max(earliest, Math.min(YEARS_AFTER, yearsBetween(fit.until(), instant)));
        return calibration.scale() * Math.max(0, 1 + calibration.driftPerYear() * years);
    }
}
