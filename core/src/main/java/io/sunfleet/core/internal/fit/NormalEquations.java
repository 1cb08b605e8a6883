package io.sunfleet.core.internal.fit;

import io.sunfleet.core.internal.Kernels;

/** The sums of a weighted least-squares fit, gathered row by row. Zeros in a row cost little. Not thread-safe. */
public final class NormalEquations {
    /** Only the part at and below the diagonal is summed. */
    private final double[][] lower;

    private final double[] descent;

    /** Starts the sums for a number of unknowns. */
    public NormalEquations(int size) {
        lower = new double[size][size];
        descent = new double[size];
    }

    /** Adds a row, which should give a target. A negative weight takes the row out again. */
    public void add(double[] row, double target, double weight) {
        for (int i = 0; weight != 0 && i < descent.length; i++) {
            if (row[i] != 0) {
                Kernels.addScaled(row, weight * row[i], lower[i], i + 1);
                descent[i] += weight * row[i] * target;
            }
        }
    }

    /** Adds all the rows of other sums of the same size. */
    public void add(NormalEquations other) {
        for (int i = 0; i < descent.length; i++) {
            Kernels.addScaled(other.lower[i], 1, lower[i], i + 1);
        }
        Kernels.addScaled(other.descent, 1, descent, descent.length);
    }

    /** Returns the weighted sum of each row's product with itself, as a new symmetric matrix. */
    public double[][] curvature() {
        double[][] whole = new double[descent.length][descent.length];
        for (int i = 0; i < whole.length; i++) {
            for (int j = 0; j <= i; j++) {
                whole[i][j] = lower[i][j];
                whole[j][i] = lower[i][j];
            }
        }
        return whole;
    }

    /** Returns the weighted sum of the rows times their targets, as a new array. */
    public double[] descent() {
        return descent.clone();
    }
}
