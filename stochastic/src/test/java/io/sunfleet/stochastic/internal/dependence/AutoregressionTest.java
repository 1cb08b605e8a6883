package io.sunfleet.stochastic.internal.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AutoregressionTest {
    @Test
    void yuleWalkerMeetsTheClosedFormOfOrderTwo() {
        assertThat(Autoregression.autocorrelations(new double[] {0.9, -0.2}))
                .containsExactly(new double[] {1, 0.75, 0.9 * 0.75 - 0.2}, within(1e-12));
    }

    @Test
    void findsWhereTheLargestRootLies() {
        double[] rootsAtPoint9AndMinusPoint5 = {0.4, 0.45};
        assertThat(Autoregression.hasRootsWithin(rootsAtPoint9AndMinusPoint5, 0.901))
                .isTrue();
        assertThat(Autoregression.hasRootsWithin(rootsAtPoint9AndMinusPoint5, 0.899))
                .isFalse();
    }
}
