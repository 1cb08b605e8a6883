package io.sunfleet.core.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BoundedQuadraticTest {
    @Test
    void onlyTheBoundedUnknownsStopAtZero() {
        // 2x + y = -1 and x + 2y = 4 meet at (-2, 3). With x held at 0, the second gives y = 2.
        assertThat(minimum(0, -1, 4)).containsExactly(new double[] {-2, 3}, within(1e-14));
        assertThat(minimum(1, -1, 4)).containsExactly(new double[] {0, 2}, within(1e-14));
        assertThat(minimum(1, 4, -1)).containsExactly(new double[] {3, -2}, within(1e-14));
        assertThat(minimum(2, -1, -1)).containsExactly(0, 0);
    }

    @Test
    void anUnknownStopsAtItsCeiling() {
        // 2x + y = 4 and x + 2y = -1 meet at (3, -2). With x held at 1, the second gives y = -1.
        double[] point = new double[2];

        BoundedQuadratic.minimise(new double[][] {{2, 1}, {1, 2}}, new double[] {4, -1}, point, new double[] {1});

        assertThat(point).containsExactly(new double[] {1, -1}, within(1e-14));
    }

    @Test
    void aDivergedFitGivesNaN() {
        assertThat(minimum(1, Double.NaN, 1)[0]).isNaN();
    }

    private static double[] minimum(int bounded, double... descent) {
        double[] point = new double[2];
        BoundedQuadratic.minimise(new double[][] {{2, 1}, {1, 2}}, descent, point, bounded);
        return point;
    }
}
