package io.sunfleet.fleet.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefinementTest {
    private static double[] level(int count) {
        return IntStream.range(0, count).mapToDouble(i -> 1).toArray();
    }

    @Test
    void oneClearHourInOvercastNeitherOvershootsNorDentsItsNeighbours() {
        assertThat(Refinement.of(new double[] {0.2, 0.2, 1, 0.2, 0.2}, level(10)))
                .containsExactly(new double[] {0.2, 0.2, 0.2, 0.2, 1, 1, 0.2, 0.2, 0.2, 0.2}, within(1e-12));
    }

    @Test
    void aSteadyClearingIsAStraightLine() {
        double[] parts = Refinement.of(new double[] {0.2, 0.4, 0.6, 0.8}, level(16));

        assertThat(Arrays.copyOfRange(parts, 4, 12))
                .containsExactly(new double[] {0.325, 0.375, 0.425, 0.475, 0.525, 0.575, 0.625, 0.675}, within(1e-12));
    }

    @Test
    void everyHourKeepsItsEnergyAndTheShareRunsOneWayFromOneHoursToTheNext() {
        SplittableRandom random = new SplittableRandom(1);
        double[] clear = random.doubles(2000, 0.01, 1).toArray();
        double[] shares = random.doubles(500).toArray();
        double[] power = new double[shares.length];
        Arrays.setAll(
                power, i -> shares[i] * Arrays.stream(clear, 4 * i, 4 * i + 4).sum() / 4);

        double[] parts = Refinement.of(power, clear);

        for (int i = 1; i < power.length - 1; i++) {
            assertThat(Arrays.stream(parts, 4 * i, 4 * i + 4).sum() / 4).isCloseTo(power[i], within(1e-12));
            for (int part = 4 * i; part < 4 * i + 4; part++) {
                double rise = parts[part + 1] / clear[part + 1] - parts[part] / clear[part];
                assertThat(rise * (shares[i + 1] - shares[i])).isGreaterThan(-1e-12);
            }
        }
    }
}
