package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.Text;
import java.time.Duration;
import java.util.Arrays;

/** Refuses a meter that is too short, or too unlike its fleet's plain estimate, to be fitted. */
final class MeterLikeness {
    private static final int LEAST_DAYS = 14;
    private static final double LEAST_CORRELATION = 0.7;

    private MeterLikeness() {}

    /** Returns the usual ratio of the meter to the estimate, if they are alike. */
    static double ratioOf(CalibrationData data) {
        int[] bright = Arrays.stream(data.usable)
                .filter(i -> data.available[i] > CalibrationData.BRIGHT_KW_PER_KWP)
                .toArray();
        requireEnoughDays(data, bright);
        double ratio = Quantiles.median(Arrays.stream(bright).mapToDouble(i -> data.metered[i] / data.available[i]));
        requireLikeness(data.errors(data.usable, data.available), ratio);
        return ratio;
    }

    private static void requireEnoughDays(CalibrationData data, int[] bright) {
        long days = Arrays.stream(bright)
                .mapToLong(i ->
                        Duration.between(data.grid.start(), data.middleOf(i)).toDays())
                .distinct()
                .count();
        if (days < LEAST_DAYS) {
            throw new InvalidInputException("cannot calibrate: the weather and a working meter overlap in daylight on "
                    + Text.count(days, "day") + ", but at least " + LEAST_DAYS + " are needed");
        }
    }

    private static void requireLikeness(ErrorMetrics errors, double ratio) {
        double correlation = Math.sqrt(errors.squaredCorrelation());
        if (!(correlation >= LEAST_CORRELATION)) {
            throw new InvalidInputException(
                    "cannot calibrate: in daylight the metered output has a correlation of only "
                            + Text.rounded(correlation, 2)
                            + " with the estimate; its stamps may be in another zone, or it may be another fleet's");
        }
        if (ratio < 0.4 || ratio > 1.8) {
            throw new InvalidInputException(
                    "cannot calibrate, as the best fit is not physical: the metered output is " + Text.rounded(ratio, 4)
                            + " times the estimate; the output or the capacity may be in"
                            + " another unit, or of another fleet");
        }
    }
}
