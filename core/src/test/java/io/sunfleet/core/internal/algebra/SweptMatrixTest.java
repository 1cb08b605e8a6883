package io.sunfleet.core.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SweptMatrixTest {
    @Property(seed = "1", tries = 50)
    void afterAnySweepsAndReversalsItKrigesAsAFreshFactorDoes(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int size) {
        Random random = new Random(seed);
        double[] places = random.doubles(size, 0, 5).toArray();
        int[] all = IntStream.range(0, size).toArray();
        SweptMatrix matrix = new SweptMatrix(covariances(places, all, all));
        // Variable 0 is the target, and is never swept.
        for (int variable : random.ints(60, 1, size).toArray()) {
            if (matrix.isSwept(variable)) {
                matrix.unsweep(variable);
            } else {
                matrix.sweep(variable);
            }
            int[] stations = Arrays.stream(all).filter(matrix::isSwept).toArray();
            Cholesky fresh = Cholesky.of(covariances(places, stations, stations));
            double[] toStations = covariances(places, new int[] {0}, stations)[0];
            double[] weights = fresh.solve(toStations);
            double[] expected = new double[size];
            IntStream.range(0, stations.length).forEach(i -> expected[stations[i]] = weights[i]);

            assertThat(matrix.weights(0)).containsExactly(expected, within(1e-11));
            assertThat(matrix.unexplained(0))
                    .isCloseTo(
                            1.1
                                    - Arrays.stream(fresh.whiten(toStations))
                                            .map(y -> y * y)
                                            .sum(),
                            within(1e-11));
        }
    }

    private static double[][] covariances(double[] places, int[] rows, int[] columns) {
        return Arrays.stream(rows)
                .mapToObj(i -> Arrays.stream(columns)
                        .mapToDouble(j -> i == j ? 1.1 : Math.exp(-Math.abs(places[i] - places[j])))
                        .toArray())
                .toArray(double[][]::new);
    }
}
