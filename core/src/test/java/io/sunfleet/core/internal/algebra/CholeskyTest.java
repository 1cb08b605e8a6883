package io.sunfleet.core.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CholeskyTest {
    @Property(seed = "1", tries = 30)
    void solutionsSatisfyTheSystem(@ForAll @IntRange(min = 1, max = 14) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = new double[size][size];
        double[][] given = new double[size][];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = i == j ? size : random.nextDouble();
                matrix[j][i] = matrix[i][j];
            }
            given[i] = random.doubles(600).toArray();
        }
        Cholesky cholesky = Cholesky.of(matrix);

        assertThat(cholesky.jitter()).isZero();
        for (int column : new int[] {0, 511, 512, 599}) {
            double[] b = column(given, column);

            assertThat(times(matrix, cholesky.solve(b))).containsExactly(b, within(1e-12));
        }
    }

    @Test
    void addsLittleMoreThanTheMostNegativeEigenvalue() {
        assertThat(Cholesky.of(new double[][] {{1, 1}, {1, 1}}).jitter()).isEqualTo(1e-12);
        assertThat(Cholesky.of(new double[][] {{1, 1.005}, {1.005, 1}}).jitter())
                .isBetween(0.005, 0.05);
        assertThat(Cholesky.of(new double[][] {{0}}).jitter()).isEqualTo(1e-12);
    }

    @Test
    void refusesBadShapesAndEntries() {
        assertThatThrownBy(() -> Cholesky.of(new double[][] {{1, 0}})).hasMessageContaining("square");
        assertThatThrownBy(() -> Cholesky.of(new double[][] {{1, 0}, {0.5, 1}})).hasMessageContaining("symmetric");
        assertThatThrownBy(() -> Cholesky.of(new double[][] {{Double.NaN}})).hasMessageContaining("finite");
        assertThatThrownBy(() -> Cholesky.of(new double[][] {{1}}).solve(new double[2]))
                .hasMessageContaining("2 rows");
    }

    private static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }

    private static double[] times(double[][] matrix, double[] x) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> IntStream.range(0, x.length)
                        .mapToDouble(i -> row[i] * x[i])
                        .sum())
                .toArray();
    }

    @Test
    void aVariableThatRepeatsAnotherGetsAColumnOfZeros() {
        double[][] lower = Cholesky.lowerOfSemidefinite(new double[][] {{4, 4, 2}, {4, 4, 2}, {2, 2, 10}});
        assertThat(lower).isDeepEqualTo(new double[][] {{2}, {2, 0}, {1, 0, 3}});
    }
}
