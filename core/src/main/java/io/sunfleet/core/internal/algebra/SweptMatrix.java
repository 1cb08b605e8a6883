package io.sunfleet.core.internal.algebra;

import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;

/**
 * A symmetric positive definite matrix under the sweep operator: Gauss-Jordan elimination, one variable at a time, in
 * any order, and reversible. Not thread-safe.
 *
 * <p>Read the matrix as a covariance. Sweeping a variable then means that it has been observed. In the row of a
 * variable that is not swept, the entries for the swept ones are its weights on them, which is simple kriging. The
 * other entries are the covariances that those observations leave unexplained. Among themselves, the swept variables
 * hold the negative inverse of their covariance.
 *
 * <p>EJML's factors cannot gain or lose a variable. Among 1,500 variables, a sweep takes about 1 ms, whereas working
 * out afresh with EJML what 64 of them leave unexplained takes 70 ms.
 */
public final class SweptMatrix {
    private final double[][] entries;
    private final boolean[] swept;

    /** Takes over a matrix, with no variable swept, and changes it in place. It is not checked; NaN spreads. */
    public SweptMatrix(double[][] symmetric) {
        this.entries = symmetric;
        this.swept = new boolean[symmetric.length];
    }

    /** Returns whether a variable is swept. */
    public boolean isSwept(int variable) {
        return swept[variable];
    }

    /** Sweeps a variable that is not swept. */
    public void sweep(int variable) {
        eliminate(variable, 1);
        swept[variable] = true;
    }

    /** Undoes the sweep of a variable, whichever others have been swept since. */
    public void unsweep(int variable) {
        eliminate(variable, -1);
        swept[variable] = false;
    }

    /** Returns the variance that the swept variables leave to one that is not swept. */
    public double unexplained(int variable) {
        return entries[variable][variable];
    }

    /** Returns the weights of the swept variables that best predict one that is not swept, and 0 for all others. */
    public double[] weights(int variable) {
        double[] weights = new double[swept.length];
        Arrays.setAll(weights, other -> swept[other] ? entries[variable][other] : 0);
        return weights;
    }

    /** Returns a variable's row itself, which the caller must not change. */
    public double[] row(int variable) {
        return entries[variable];
    }

    /** A sweep and its reverse differ only in the sign that they give to the variable's own row and column. */
    private void eliminate(int variable, int sign) {
        double[] pivotRow = entries[variable];
        double pivot = pivotRow[variable];
        for (int row = 0; row < entries.length; row++) {
            if (row != variable) {
                double factor = pivotRow[row] / pivot;
                Kernels.addScaled(pivotRow, -factor, entries[row], entries.length);
                entries[row][variable] = sign * factor;
            }
        }
        Kernels.scale(pivotRow, sign / pivot, pivotRow.length);
        pivotRow[variable] = -1 / pivot;
    }
}
