package io.sunfleet.core.internal.fit;

import io.sunfleet.core.internal.Quantiles;
import java.util.Arrays;

/**
 * Tukey's weights of some errors, each of which is judged against those at its own level of output.
 *
 * @param weights for every observation, from 1 down to 0 for an outlier or one that was not listed
 * @param sigma the standard deviation of the errors so weighted; never 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Biweights(double[] weights, double sigma) {
    /** Errors beyond this many standard deviations get no weight; it keeps 95 % efficiency on normal errors. */
    private static final double TUKEY_LIMIT = 4.685;

    /** The standard deviation of normal errors over their median absolute value. */
    private static final double SIGMA_PER_MAD = 1.4826;

    /** Keeps weights defined when a model fits exactly. */
    private static final double LEAST_SIGMA = 1e-4;

    /** Weighs the listed samples of some observations, which should be of the order of 1. */
    public static Biweights of(int[] samples, double[] predicted, double[] observed) {
        double[] weights = new double[observed.length];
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
        return new Biweights(
                weights,
                Math.max(LEAST_SIGMA, Math.sqrt(squares / Arrays.stream(weights).sum())));
    }
}
