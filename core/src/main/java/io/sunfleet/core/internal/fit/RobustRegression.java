package io.sunfleet.core.internal.fit;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.algebra.BoundedQuadratic;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fits a smooth model by Gauss-Newton steps, and discounts outliers by Tukey's biweight. Each error is judged against
 * those at its own level of output. A normal prior holds in place whatever the data cannot tell apart.
 */
public final class RobustRegression {
    private static final int ITERATIONS = 25;
    /** Errors beyond this many standard deviations get no weight; it keeps 95 % efficiency on normal errors. */
    private static final double TUKEY_LIMIT = 4.685;
    /** The standard deviation of normal errors over their median absolute value. */
    private static final double SIGMA_PER_MAD = 1.4826;
    /** Keeps weights defined when the model fits exactly. */
    private static final double LEAST_SIGMA = 1e-4;

    private final Model model;
    private final double[] observed;
    private final int[] samples;
    private final double[] parameters;
    private final double[] weights;

    private RobustRegression(Model model, double[] observed, int[] samples, double[] start) {
        this.model = model;
        this.observed = observed;
        this.samples = samples;
        parameters = start.clone();
        weights = new double[observed.length];
    }

    /** Fits a model to the listed samples of some observations, which should be of the order of 1, from a start. */
    public static Result fit(Model model, double[] observed, int[] samples, double[] start) {
        RobustRegression regression = new RobustRegression(model, observed, samples, start);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            regression.step(regression.reweigh());
        }
        return new Result(regression.parameters, regression.predictions(), regression.weights);
    }

    private double[] predictions() {
        double[] gradient = new double[parameters.length];
        return IntStream.range(0, observed.length)
                .mapToDouble(sample -> model.predict(parameters, sample, gradient))
                .toArray();
    }

    /** Weighs each sample by its error, and returns the variance of the errors so weighted. */
    private double reweigh() {
        double[] predicted = predictions();
        double squares = 0;
        for (int[] level : OutputLevels.split(samples, predicted)) {
            double sigma = LEAST_SIGMA
                    + SIGMA_PER_MAD
                            * Quantiles.median(
                                    Arrays.stream(level).mapToDouble(i -> Math.abs(observed[i] - predicted[i])));
            for (int i : level) {
                double error = observed[i] - predicted[i];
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
            double error = observed[sample] - model.predict(parameters, sample, gradient);
            Kernels.addScaled(gradient, weights[sample] * error, slope, size);
            for (int row = 0; row < size; row++) {
                Kernels.addScaled(gradient, weights[sample] * gradient[row], curvature[row], size);
            }
        }
        double priorWeight = variance * model.samplesPerIndependentError();
        for (int i = 0; i < size; i++) {
            Prior prior = model.prior(parameters, i);
            double precision = priorWeight / (prior.sigma() * prior.sigma());
            curvature[i][i] += precision;
            slope[i] += precision * (prior.mean() - parameters[i]);
        }
        BoundedQuadratic.minimise(curvature, slope, parameters, model.nonNegativeCount());
    }

    /** What is fitted. */
    public interface Model {
        /** Returns the prediction for a sample, and fills in its derivative by each parameter. */
        double predict(double[] parameters, int sample, double[] gradient);

        /** Returns what is believed of one parameter without data, which may depend on the others. */
        Prior prior(double[] parameters, int index);

        /** Returns how many parameters, from the first, may not be negative. */
        int nonNegativeCount();

        /** Returns how many samples in a row share one error, at least 1. The prior counts that much more. */
        double samplesPerIndependentError();
    }

    /**
     * A normal belief about a parameter.
     *
     * @param mean its likeliest value
     * @param sigma its standard deviation
     */
    public record Prior(double mean, double sigma) {}

    /**
     * A finished fit.
     *
     * @param parameters the best ones
     * @param predictions for every observation, listed or not
     * @param weights for every observation, from 1 down to 0 for an outlier or one that was not listed
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Result(double[] parameters, double[] predictions, double[] weights) {}
}
