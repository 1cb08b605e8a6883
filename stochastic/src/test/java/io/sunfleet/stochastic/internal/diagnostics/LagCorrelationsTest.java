package io.sunfleet.stochastic.internal.diagnostics;

import static io.sunfleet.stochastic.DiagnosticsReference.LAGS;
import static io.sunfleet.stochastic.DiagnosticsReference.assertMatches;
import static io.sunfleet.stochastic.DiagnosticsReference.inDaylight;
import static io.sunfleet.stochastic.DiagnosticsReference.series;
import static io.sunfleet.stochastic.DiagnosticsReference.whiteNoise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.stochastic.Diagnostics;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LagCorrelationsTest {
    @Test
    void matchesStatsmodels() {
        assertMatches("acf", (x, lag) -> Diagnostics.acf(x, LAGS)[lag]);
        assertMatches("pacf", (x, lag) -> Diagnostics.pacf(x, LAGS)[lag]);
        assertMatches("ccf", (y, lag) -> Diagnostics.crossCorrelation(series("arma"), y, LAGS)[LAGS + lag]);
    }

    @Test
    void nightsDoNotShrinkTheAutocorrelation() {
        double[] x = whiteNoise(240_000, 1);
        Arrays.setAll(x, t -> t == 0 ? x[0] : 0.8 * x[t - 1] + x[t]);
        double[] acf = Diagnostics.acf(inDaylight(x), 24);
        // About four standard errors; nights taken as zeros would give 0.72 and 0.36.
        assertThat(acf[1]).isCloseTo(0.8, within(0.01));
        assertThat(acf[3]).isCloseTo(0.512, within(0.02));
        assertThat(acf[12]).isNaN();
        assertThat(acf[24]).isFinite();
    }

    @Test
    void partialAutocorrelationEndsWhereItIsUndefined() {
        double[] pacf = Diagnostics.pacf(inDaylight(whiteNoise(2400, 1)), 24);
        assertThat(pacf[9]).isFinite();
        assertThat(pacf[10]).isNaN();
        assertThat(pacf[24]).isNaN();
        assertThat(LagCorrelations.partial(new double[] {1, 0.9, -0.9})[2]).isNaN();
    }

    @Test
    void crossCorrelationUsesThePairsPresentInBoth() {
        double[] x = {1, -1, Double.NaN, 1, -1};
        double[] y = {Double.NaN, 7, 7, 3, 3};
        assertThat(Diagnostics.crossCorrelation(x, y, 1))
                .containsExactly(new double[] {0.8, -1.0 / 3, -0.8 / 3}, within(1e-15));
    }

    @Test
    void refusesSeriesThatSayNothing() {
        assertThatThrownBy(() -> Diagnostics.acf(new double[] {0.1, 0.1, 0.1}, 1))
                .hasMessageContaining("does not vary");
        assertThatThrownBy(() -> Diagnostics.acf(new double[] {Double.NaN}, 0)).hasMessageContaining("0 values");
        assertThatThrownBy(() -> Diagnostics.acf(new double[] {1, Double.POSITIVE_INFINITY}, 1))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> Diagnostics.acf(new double[] {1, 2}, 2)).hasMessageContaining("maxLag is 2");
        assertThatThrownBy(() -> Diagnostics.crossCorrelation(new double[] {1, 2}, new double[] {1, 2, 3}, 1))
                .hasMessageContaining("y has 3");
    }
}
