package io.sunfleet.fleet.internal.learning;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.algebra.Cholesky;

/** A weighted linear regression that forgets, and is drawn towards prior coefficients. Not thread-safe. */
final class OnlineRidge {
    private final double[] prior;
    private final double penalty;

    /** The lower triangle of the features' weighted products row by row, and then their products with the target. */
    private final double[] sums;

    private double[] coefficients;

    /** Takes the coefficients to start from, and how many units of weight it takes to move each. */
    OnlineRidge(double[] prior, double penalty) {
        this.prior = prior;
        this.penalty = penalty;
        sums = new double[prior.length * (prior.length + 3) / 2];
        coefficients = prior;
    }

    void add(double[] features, double target, double weight) {
        int at = 0;
        for (int row = 0; row <= features.length; row++) {
            double factor = weight * (row < features.length ? features[row] : target);
            int length = Math.min(row + 1, features.length);
            for (int column = 0; column < length; column++) {
                sums[at + column] += factor * features[column];
            }
            at += length;
        }
    }

    /** Keeps a share of the weight of all samples so far, and fits the coefficients anew. */
    void refit(double keptShare) {
        Kernels.scale(sums, keptShare, sums.length);
        int size = prior.length;
        double[][] matrix = new double[size][size];
        double[] right = new double[size];
        int at = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                matrix[row][column] = sums[at];
                matrix[column][row] = sums[at++];
            }
            matrix[row][row] += penalty;
            right[row] = sums[sums.length - size + row] + penalty * prior[row];
        }
        coefficients = Cholesky.of(matrix).solve(right);
    }

    double predict(double[] features) {
        return Kernels.dot(coefficients, features, features.length);
    }

    void copyFrom(OnlineRidge other) {
        System.arraycopy(other.sums, 0, sums, 0, sums.length);
        coefficients = other.coefficients;
    }

    StateTree save() {
        return new StateTree().put("coefficients", coefficients).put("sums", sums);
    }

    void load(StateTree saved) {
        coefficients = saved.finite("coefficients", prior.length);
        saved.readInto("sums", sums);
    }
}
