package io.sunfleet.stochastic.internal.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.junit.jupiter.api.Test;

class LayerFilterTest {
    /** Standardised errors of prediction are the known values times the inverse Cholesky factor of their covariance. */
    @Test
    void residualsAcrossGapsAreThoseOfTheWholeCovarianceMatrix() {
        double[] variances = {0.05, 0.1, 0, 0.2, 0.3, 0.25};
        double noise = 0.1;
        Random random = new Random(1);
        double[] series = IntStream.range(0, 100)
                .mapToDouble(t -> t % 24 < 9 ? Double.NaN : random.nextGaussian())
                .toArray();
        int[] known = IntStream.range(0, series.length).filter(t -> t % 24 >= 9).toArray();
        DMatrixRMaj covariance = new DMatrixRMaj(known.length, known.length);
        for (int a = 0; a < known.length; a++) {
            covariance.add(a, a, noise);
            for (int b = 0; b < known.length; b++) {
                for (int layer = 0; layer < variances.length; layer++) {
                    covariance.add(
                            a, b, variances[layer] * ScaleDependence.temporal(layer, Math.abs(known[a] - known[b])));
                }
            }
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(true);
        assertThat(cholesky.decompose(covariance)).isTrue();
        DMatrixRMaj expected = new DMatrixRMaj(known.length, 1);
        CommonOps_DDRM.solve(
                cholesky.getT(null),
                new DMatrixRMaj(Arrays.stream(known).mapToDouble(t -> series[t]).toArray()),
                expected);

        double[] residuals = LayerFilter.residuals(series, variances, noise);
        assertThat(Arrays.stream(known).mapToDouble(t -> residuals[t]).toArray())
                .containsExactly(expected.data, within(1e-9));
        assertThat(residuals[24]).isNaN();
    }
}
