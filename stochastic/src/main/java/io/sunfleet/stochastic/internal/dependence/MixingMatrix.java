package io.sunfleet.stochastic.internal.dependence;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.core.internal.algebra.Cholesky;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A lower triangular matrix that turns independent normals into correlated ones. */
final class MixingMatrix {
    private final double[][] lower;

    private MixingMatrix(double[][] lower) {
        this.lower = lower;
    }

    /** The covariance may be singular, as it is when two places coincide. */
    static MixingMatrix ofCovariance(double[][] covariance) {
        // Rows are padded, since sources go four to a pass.
        return new MixingMatrix(Arrays.stream(Cholesky.lowerOfSemidefinite(covariance))
                .map(row -> Arrays.copyOf(row, row.length + 3))
                .toArray(double[][]::new));
    }

    /** First repairs a matrix that is not positive definite: negative eigenvalues go, and the diagonal returns to 1. */
    static MixingMatrix ofCorrelation(double[][] correlation, Notes notes) {
        int count = correlation.length;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        if (!eigen.decompose(new DMatrixRMaj(correlation))) {
            throw new SunfleetException("the covariance of the innovations has no eigendecomposition");
        }
        double[][] repaired = Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new);
        double least = 0;
        for (int k = 0; k < count; k++) {
            double value = eigen.getEigenvalue(k).real;
            least = Math.min(least, value);
            for (int row = 0; value < 0 && row < count; row++) {
                double[] vector = requireNonNull(eigen.getEigenVector(k)).data;
                Kernels.addScaled(vector, -value * vector[row], repaired[row], count);
            }
        }
        double[] sigmas = IntStream.range(0, count)
                .mapToDouble(i -> Math.sqrt(repaired[i][i]))
                .toArray();
        double change = 0;
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < count; column++) {
                repaired[row][column] /= sigmas[row] * sigmas[column];
                change = Math.max(change, Math.abs(repaired[row][column] - correlation[row][column]));
            }
        }
        if (least < -1e-9) {
            notes.add(
                    "The innovations' correlation was not positive definite (least eigenvalue " + Text.rounded(least, 4)
                            + "), and was repaired by changes of up to " + Text.rounded(change, 4) + ".");
        }
        return ofCovariance(repaired);
    }

    int size() {
        return lower.length;
    }

    /** Writes one place's variates. Sources go four to a pass, so there must be three spare rows of normals. */
    void mix(int place, double[][] normals, double[] out, int count) {
        Arrays.fill(out, 0, count, 0);
        double[] row = lower[place];
        for (int source = 0; source <= place; source += 4) {
            addFour(row, normals, source, out, count);
        }
    }

    private static void addFour(double[] row, double[][] normals, int first, double[] out, int count) {
        double a = row[first];
        double b = row[first + 1];
        double c = row[first + 2];
        double d = row[first + 3];
        double[] w = normals[first];
        double[] x = normals[first + 1];
        double[] y = normals[first + 2];
        double[] z = normals[first + 3];
        for (int i = 0; i < count; i++) {
            out[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
        }
    }
}
