package io.sunfleet.core.internal.algebra;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.Arrays;

/**
 * A symmetric matrix, factored once as {@code L L'} to solve many systems. Immutable and thread-safe.
 *
 * <p>It is written here because it is faster than EJML's, whose solver also cannot be shared between threads. Every
 * inner loop subtracts a multiple of one row from another, which the JIT vectorises as it cannot a dot product. A solve
 * takes 0.5 µs to EJML's 0.8 with 24 unknowns, and 0.26 ms to its 2.2 with 1,000; factoring takes from a third of
 * EJML's time to about the same. Sweeping every variable of a {@link SweptMatrix} would take up to five times as long
 * as factoring.
 */
public final class Cholesky {
    /** A pivot below this share of its diagonal entry is rounding noise. */
    private static final double LEAST_PIVOT = 1e-13;

    /** A variable that adds less than this share of its variance to those before it is taken to add none. */
    private static final double LEAST_NEW_VARIANCE = 1e-10;

    private static final double FIRST_JITTER = 1e-12;
    private static final double ASYMMETRY = 1e-9;

    /** Holds L below the diagonal and its transpose above, so that both halves of a solve run along rows. */
    private final double[][] factor;

    private final double jitter;

    private Cholesky(double[][] factor, double jitter) {
        this.factor = factor;
        this.jitter = jitter;
    }

    /**
     * Factors a matrix, which is left unchanged. If it is not positive definite, the least of 1e-12, 1e-11 ... times
     * its largest entry that makes it so is added to the diagonal.
     *
     * @throws InvalidInputException if it is not square, symmetric and finite
     */
    public static Cholesky of(double[][] symmetric) {
        double scale = scaleOf(symmetric);
        double[][] factor = new double[symmetric.length][];
        double jitter = 0;
        while (!tryFactor(symmetric, jitter, factor)) {
            jitter = Checks.positive("the jitter of a matrix", jitter == 0 ? FIRST_JITTER * scale : 10 * jitter);
        }
        return new Cholesky(factor, jitter);
    }

    /** Returns what was added to each diagonal entry: 0 if the matrix was positive definite. */
    public double jitter() {
        return jitter;
    }

    /** Returns the x of {@code A x = b}, and leaves b unchanged. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            subtract(factor[i], x[i], x, 0, i);
        }
        return x;
    }

    /** Returns the y of {@code L y = b}, whose squared length is {@code b' inverse(A) b}. It is half of a solve. */
    public double[] whiten(double[] b) {
        requireEquations(b.length);
        double[] y = b.clone();
        for (int i = 0; i < y.length; i++) {
            y[i] /= factor[i][i];
            subtract(factor[i], y[i], y, i + 1, y.length);
        }
        return y;
    }

    /**
     * Returns the L of a matrix that may be singular, as a covariance is when two places coincide. EJML fails on such
     * a matrix; here a variable that adds nothing to those before it gets a column of zeros. Each row of the result
     * ends at the diagonal.
     */
    public static double[][] lowerOfSemidefinite(double[][] symmetric) {
        double[][] factor = new double[symmetric.length][];
        for (int i = 0; i < factor.length; i++) {
            if (!factorRow(symmetric[i].clone(), i, LEAST_NEW_VARIANCE, factor)) {
                Arrays.fill(factor[i], i, factor.length, 0);
            }
        }
        Arrays.setAll(factor, i -> Arrays.copyOf(factor[i], i + 1));
        return factor;
    }

    private static boolean tryFactor(double[][] matrix, double jitter, double[][] factor) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i].clone();
            row[i] += jitter;
            if (!factorRow(row, i, LEAST_PIVOT, factor)) {
                return false;
            }
        }
        return true;
    }

    /** Turns row i of a matrix into that of the factor, unless its pivot is below a share of its diagonal entry. */
    private static boolean factorRow(double[] row, int i, double leastShare, double[][] factor) {
        double leastPivot = leastShare * Math.abs(row[i]);
        factor[i] = row;
        for (int k = 0; k < i; k++) {
            row[k] = factor[k][i];
            subtract(factor[k], row[k], row, i, row.length);
        }
        if (!(row[i] > leastPivot)) {
            return false;
        }
        divide(row, Math.sqrt(row[i]), i, row.length);
        return true;
    }

    private static void subtract(double[] source, double multiple, double[] row, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] -= multiple * source[j];
        }
    }

    private static void divide(double[] row, double divisor, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] /= divisor;
        }
    }

    /** Checks a matrix and returns the size of its largest entry, or 1 if all are zero. */
    private static double scaleOf(double[][] matrix) {
        double largest = 0;
        for (double[] row : Checks.given("the matrix", matrix)) {
            if (row.length != matrix.length) {
                throw new InvalidInputException("the matrix must be square, but has " + Text.count(matrix.length, "row")
                        + " and a row of " + row.length);
            }
            for (double entry : row) {
                largest = Math.max(largest, Math.abs(Checks.finite("an entry of the matrix", entry)));
            }
        }
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(matrix[i][j] - matrix[j][i]) > ASYMMETRY * largest) {
                    throw new InvalidInputException("the matrix is not symmetric at row " + i + ", column " + j);
                }
            }
        }
        return largest > 0 ? largest : 1;
    }

    private void requireEquations(int count) {
        if (count != factor.length) {
            throw new InvalidInputException(
                    "the right-hand side has " + Text.count(count, "row") + " but the matrix has " + factor.length);
        }
    }
}
