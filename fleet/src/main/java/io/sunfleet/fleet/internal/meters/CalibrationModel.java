package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.Mount;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.fit.RobustRegression;
import io.sunfleet.fleet.Calibration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The form of a {@link Calibration}, as a model that can be fitted. Its parameters are, in order: the weight of each
 * mount, whose sum is the scale; the response to each weather feature; and the drift.
 */
final class CalibrationModel implements RobustRegression.Model {
    /** How far a mount's share is expected to lie from the preset's. */
    private static final double SHARE_SIGMA = 0.15;
    /** How far from 0 the low-light, overcast, temperature and smoothing responses, and the drift, are expected. */
    private static final double[] OTHER_SIGMAS = {0.2, 0.2, 0.03, 0.5, 0.02};
    /** Over a shorter span a drift cannot be told from the seasons. */
    private static final double LEAST_YEARS_FOR_DRIFT = 1.5;
    /** Errors of the weather last for hours, so a day's daylight counts as about one independent observation. */
    private static final double HOURS_PER_ERROR = 12;

    private final CalibrationData data;
    private final int mounts;
    private final int drift;
    /** For each sample, the years since the end of the fit; all 0 if no drift is fitted. */
    private final double[] years;

    /** Prepares to fit the data between two instants. */
    CalibrationModel(CalibrationData data, Instant from, Instant until) {
        this.data = data;
        mounts = data.mounts.size();
        drift = mounts + WeatherFeatures.COUNT;
        boolean drifts = Drift.yearsBetween(from, until) >= LEAST_YEARS_FOR_DRIFT;
        years = Arrays.stream(data.intervals)
                .mapToDouble(i -> drifts ? Drift.yearsBetween(until, data.grid.middleOf(i)) : 0)
                .toArray();
    }

    /** Returns the parameters of the uncalibrated fleet at a scale. */
    double[] start(double scale) {
        double[] parameters = new double[drift + 1];
        Kernels.addScaled(data.priorShares, scale, parameters, mounts);
        return parameters;
    }

    double scale(double[] parameters) {
        return Arrays.stream(parameters, 0, mounts).sum();
    }

    double driftPerYear(double[] parameters) {
        return parameters[drift];
    }

    Calibration.Response response(double[] parameters) {
        return new Calibration.Response(
                parameters[mounts], parameters[mounts + 1], parameters[mounts + 2], parameters[mounts + 3]);
    }

    Map<Mount, Double> shares(double[] parameters) {
        Map<Mount, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, mounts)
                .filter(i -> parameters[i] > 0)
                .forEach(i -> shares.put(data.mounts.get(i), parameters[i] / scale(parameters)));
        return shares;
    }

    @Override
    public double predict(double[] parameters, int sample, double[] gradient) {
        Arrays.fill(gradient, 0);
        double drifted = 1 + parameters[drift] * years[sample];
        double sum = 0;
        for (int mount = 0; mount < mounts; mount++) {
            double output = data.modelled[mount * CalibrationData.TERMS][sample];
            for (int feature = 0; feature < WeatherFeatures.COUNT; feature++) {
                double term = data.modelled[mount * CalibrationData.TERMS + 1 + feature][sample];
                output += parameters[mounts + feature] * term;
                gradient[mounts + feature] += drifted * parameters[mount] * term;
            }
            gradient[mount] = drifted * output;
            sum += parameters[mount] * output;
        }
        if (drifted * sum > data.ceilings[sample]) {
            // An estimate stops at the inverters' rating or the cap, where no parameter moves it.
            Arrays.fill(gradient, 0);
            return data.ceilings[sample];
        }
        gradient[drift] = sum * years[sample];
        return drifted * sum;
    }

    @Override
    public RobustRegression.Prior prior(double[] parameters, int index) {
        double scale = scale(parameters);
        return index < mounts
                ? new RobustRegression.Prior(data.priorShares[index] * scale, SHARE_SIGMA * scale)
                : new RobustRegression.Prior(0, OTHER_SIGMAS[index - mounts]);
    }

    @Override
    public int nonNegativeCount() {
        return mounts;
    }

    @Override
    public double samplesPerIndependentError() {
        return Math.max(1, HOURS_PER_ERROR / data.grid.stepHours());
    }
}
