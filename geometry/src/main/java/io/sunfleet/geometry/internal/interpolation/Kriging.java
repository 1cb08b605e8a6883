package io.sunfleet.geometry.internal.interpolation;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.core.internal.algebra.Cholesky;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The kriging system of some stations, factored once to serve any number of targets. It knows only covariances, and so
 * suits any model of them. Immutable and thread-safe.
 *
 * <p>Ordinary kriging is simple kriging whose leftover weight, 1 less the sum, goes to the best estimate of the mean.
 * So both need only the positive definite matrix of covariances, and no Lagrange multiplier.
 */
public final class Kriging {
    private final Cholesky system;

    /** The weights that best estimate the field's mean; null if the mean is known. */
    private final double @Nullable [] meanWeights;

    /** The variance of that estimate. */
    private final double meanVariance;

    private Kriging(Cholesky system, double @Nullable [] meanWeights, double meanVariance) {
        this.system = system;
        this.meanWeights = meanWeights;
        this.meanVariance = meanVariance;
    }

    /** Prepares for a field whose mean is known, given the stations' covariances with each other. */
    public static Kriging simple(double[][] covariances) {
        return new Kriging(factor(covariances), null, 0);
    }

    /** Prepares for a field whose mean is uniform but unknown, given the stations' covariances with each other. */
    public static Kriging ordinary(double[][] covariances) {
        Cholesky system = factor(covariances);
        double[] ones = new double[covariances.length];
        Arrays.fill(ones, 1);
        double[] meanWeights = system.solve(ones);
        double meanVariance = 1 / sum(meanWeights);
        Kernels.scale(meanWeights, meanVariance, meanWeights.length);
        return new Kriging(system, meanWeights, meanVariance);
    }

    private static Cholesky factor(double[][] covariances) {
        Cholesky system = Cholesky.of(covariances);
        if (system.jitter() > 0) {
            Notes.warn("The stations are too alike for kriging to tell apart, so " + Text.number(system.jitter())
                    + " has been added to the variance of each.");
        }
        return system;
    }

    /** Returns each station's weight, given the target's covariance with each. */
    public double[] weights(double[] toStations) {
        double[] weights = system.solve(toStations);
        if (meanWeights != null) {
            Kernels.addScaled(meanWeights, 1 - sum(weights), weights, weights.length);
        }
        return weights;
    }

    /** Returns the variance of the error at a target, given its covariance with each station and its own variance. */
    public double variance(double[] toStations, double ownVariance) {
        double[] whitened = system.whiten(toStations);
        double simple = Math.max(0, ownVariance - dot(whitened, whitened));
        if (meanWeights == null) {
            return simple;
        }
        double leftover = 1 - dot(meanWeights, toStations) / meanVariance;
        return simple + leftover * leftover * meanVariance;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
