package io.sunfleet.fleet;

import io.sunfleet.core.Mount;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.geometry.internal.algebra.BoundedQuadratic;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fits the parameters of a {@link Calibration} by Gauss-Newton steps. Tukey's biweight discounts outages and curtailed
 * hours, and a normal prior keeps at the preset's value whatever the data cannot tell apart.
 */
final class CalibrationFit {
    private static final int ITERATIONS = 25;

    private static final double TUKEY_LIMIT = 4.685;
    private static final double SIGMA_PER_MAD = 1.4826;
    private static final double LEAST_SIGMA = 1e-4;
    private static final double SHARE_SIGMA = 0.15;
    /** Of the low-light, overcast, temperature and smoothing responses, and of the drift. */
    private static final double[] OTHER_SIGMAS = {0.2, 0.2, 0.03, 0.5, 0.02};
    /** Over a shorter span a drift cannot be told from the seasons. */
    private static final double LEAST_YEARS_FOR_DRIFT = 1.5;

    private final CalibrationData data;
    private final int[] samples;
    private final int mounts;
    private final int drift;
    private final double[] years;
    /** The weight of each mount, the responses and the drift. */
    private final double[] parameters;

    private final double[] weights;

    /** Starts from the preset at the given scale, and uses the listed samples. */
    CalibrationFit(CalibrationData data, int[] samples, double scale) {
        this.data = data;
        this.samples = samples;
        mounts = data.mounts.size();
        drift = mounts + WeatherFeatures.COUNT;
        parameters = new double[drift + 1];
        Kernels.addScaled(data.priorShares, scale, parameters, mounts);
        weights = new double[data.metered.length];
        boolean drifts = Calibration.yearsBetween(from(), until()) >= LEAST_YEARS_FOR_DRIFT;
        years = Arrays.stream(data.intervals)
                .mapToDouble(i -> drifts ? Calibration.yearsBetween(until(), data.grid.middleOf(i)) : 0)
                .toArray();
    }

    Instant from() {
        return data.grid.startOf(data.intervals[samples[0]]);
    }

    Instant until() {
        return data.grid.endOf(data.intervals[samples[samples.length - 1]]);
    }

    void converge() {
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            step(reweigh());
        }
    }

    double scale() {
        return Arrays.stream(parameters, 0, mounts).sum();
    }

    double driftPerYear() {
        return parameters[drift];
    }

    Calibration.Response response() {
        return new Calibration.Response(
                parameters[mounts], parameters[mounts + 1], parameters[mounts + 2], parameters[mounts + 3]);
    }

    Map<Mount, Double> shares() {
        Map<Mount, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, mounts)
                .filter(i -> parameters[i] > 0)
                .forEach(i -> shares.put(data.mounts.get(i), parameters[i] / scale()));
        return shares;
    }

    boolean isOutlier(int sample) {
        return weights[sample] == 0;
    }

    double[] predictions() {
        double[] gradient = new double[parameters.length];
        return IntStream.range(0, weights.length)
                .mapToDouble(sample -> predict(sample, gradient))
                .toArray();
    }

    private double predict(int sample, double[] gradient) {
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
        gradient[drift] = sum * years[sample];
        return drifted * sum;
    }

    /** Judges each error against those at its own level of output, and returns the variance of the errors kept. */
    private double reweigh() {
        double[] predicted = predictions();
        double squares = 0;
        for (int[] level : ErrorLevels.split(samples, predicted)) {
            double sigma = LEAST_SIGMA
                    + SIGMA_PER_MAD
                            * Quantiles.median(
                                    Arrays.stream(level).mapToDouble(i -> Math.abs(data.metered[i] - predicted[i])));
            for (int i : level) {
                double error = data.metered[i] - predicted[i];
                double remoteness = error / (TUKEY_LIMIT * sigma);
                double nearness = Math.max(0, 1 - remoteness * remoteness);
                weights[i] = nearness * nearness;
                squares += weights[i] * error * error;
            }
        }
        return Math.max(
                LEAST_SIGMA * LEAST_SIGMA, squares / Arrays.stream(weights).sum());
    }

    private void step(double variance) {
        int size = parameters.length;
        double[][] curvature = new double[size][size];
        double[] slope = new double[size];
        double[] gradient = new double[size];
        for (int sample : samples) {
            double error = data.metered[sample] - predict(sample, gradient);
            Kernels.addScaled(gradient, weights[sample] * error, slope, size);
            for (int row = 0; row < size; row++) {
                Kernels.addScaled(gradient, weights[sample] * gradient[row], curvature[row], size);
            }
        }
        // Errors of the weather last for hours, so a day's daylight counts as about one independent observation.
        double priorWeight = variance * Math.max(1, 12 / data.grid.stepHours());
        double scale = scale();
        for (int i = 0; i < size; i++) {
            double sigma = i < mounts ? SHARE_SIGMA * scale : OTHER_SIGMAS[i - mounts];
            double expected = i < mounts ? data.priorShares[i] * scale : 0;
            curvature[i][i] += priorWeight / (sigma * sigma);
            slope[i] += priorWeight / (sigma * sigma) * (expected - parameters[i]);
        }
        BoundedQuadratic.minimise(curvature, slope, parameters, mounts);
    }
}
