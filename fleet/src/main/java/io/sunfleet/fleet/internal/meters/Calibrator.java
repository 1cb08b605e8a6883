package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Preset;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.Text;
import io.sunfleet.core.internal.fit.RobustRegression;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.screening.FindingNotes;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Makes a {@link Calibration} from its data, or says why it cannot. */
public final class Calibrator {
    private static final int LEAST_DAYS = 14;
    private static final double LEAST_CORRELATION = 0.7;

    private Calibrator() {}

    /** Fits a calibration for an estimator of a preset, whose chain is in some version. */
    public static Calibration calibrate(CalibrationData data, Preset preset, int chainVersion) {
        return FindingNotes.explaining(data.findings(), () -> fit(data, preset, chainVersion));
    }

    private static Calibration fit(CalibrationData data, Preset preset, int chainVersion) {
        double[] before = new double[data.metered.length];
        for (int mount = 0; mount < data.mounts.size(); mount++) {
            Kernels.addScaled(
                    data.modelled[mount * CalibrationData.TERMS], data.priorShares[mount], before, before.length);
        }
        int[] samples =
                IntStream.range(0, before.length).filter(i -> !data.stuck[i]).toArray();
        int[] bright = Arrays.stream(samples)
                .filter(i -> before[i] > CalibrationData.BRIGHT_KW_PER_KWP)
                .toArray();
        requireEnoughDays(data, bright);
        double ratio = Quantiles.median(Arrays.stream(bright).mapToDouble(i -> data.metered[i] / before[i]));
        requireLikeness(errors(samples, before, data), ratio);

        Instant from = data.grid.startOf(data.intervals[samples[0]]);
        Instant until = data.grid.endOf(data.intervals[samples[samples.length - 1]]);
        CalibrationModel model = new CalibrationModel(data, from, until);
        RobustRegression.Result fit = RobustRegression.fit(model, data.metered, samples, model.start(ratio));
        double[] after = fit.predictions();
        int[] used = Arrays.stream(samples).filter(i -> fit.weights()[i] > 0).toArray();
        Calibration.Fit summary = new Calibration.Fit(
                from,
                until,
                data.grid.step(),
                used.length,
                before.length - used.length,
                errors(used, before, data).rmse(),
                errors(used, after, data).rmse(),
                chainVersion);
        try {
            return new Calibration(
                    preset,
                    model.scale(fit.parameters()),
                    model.driftPerYear(fit.parameters()),
                    model.response(fit.parameters()),
                    model.shares(fit.parameters()),
                    ErrorLevels.of(samples, after, data.metered),
                    summary);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("cannot calibrate, as the best fit is not physical: " + e.getMessage());
        }
    }

    private static void requireEnoughDays(CalibrationData data, int[] bright) {
        long days = Arrays.stream(bright)
                .mapToLong(i -> Duration.between(data.grid.start(), data.grid.middleOf(data.intervals[i]))
                        .toDays())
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

    private static ErrorMetrics errors(int[] samples, double[] predicted, CalibrationData data) {
        return ErrorMetrics.of(
                Arrays.stream(samples).mapToDouble(i -> predicted[i]).toArray(),
                Arrays.stream(samples).mapToDouble(i -> data.metered[i]).toArray(),
                Arrays.stream(samples).mapToDouble(i -> 1).toArray());
    }
}
