package io.sunfleet.stochastic.internal.diagnostics;

import static io.sunfleet.stochastic.DiagnosticsReference.LAGS;
import static io.sunfleet.stochastic.DiagnosticsReference.assertHoldsItsLevel;
import static io.sunfleet.stochastic.DiagnosticsReference.assertMatches;
import static io.sunfleet.stochastic.DiagnosticsReference.inDaylight;
import static io.sunfleet.stochastic.DiagnosticsReference.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.stochastic.Diagnostics;
import io.sunfleet.stochastic.HypothesisTest;
import org.junit.jupiter.api.Test;

class LjungBoxTest {
    @Test
    void matchesStatsmodels() {
        assertMatches(
                "ljung_box",
                (x, fitted) -> Diagnostics.ljungBox(x, LAGS, fitted).statistic());
        assertMatches(
                "ljung_box_p",
                (x, fitted) -> Diagnostics.ljungBox(x, LAGS, fitted).pValue());
    }

    @Test
    void holdsItsLevelInDaylight() {
        assertHoldsItsLevel(
                noise -> Diagnostics.ljungBox(inDaylight(noise), 24, 0).pValue());
    }

    @Test
    void leavesOutLagsThatAlwaysSpanANight() {
        HypothesisTest test = Diagnostics.ljungBox(inDaylight(series("arma")), 24, 0);
        assertThat(test.lags()).as("all but 10 to 14").isEqualTo(19);
        assertThat(test.observations()).isEqualTo(90);
        assertThat(test.pValue()).isLessThan(0.001);
    }

    @Test
    void needsADegreeOfFreedom() {
        assertThatThrownBy(() -> Diagnostics.ljungBox(series("white"), 3, 3))
                .hasMessageContaining("no degree of freedom");
    }
}
