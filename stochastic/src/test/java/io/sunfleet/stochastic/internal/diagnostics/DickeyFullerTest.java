package io.sunfleet.stochastic.internal.diagnostics;

import static io.sunfleet.stochastic.DiagnosticsReference.assertHoldsItsLevel;
import static io.sunfleet.stochastic.DiagnosticsReference.assertMatches;
import static io.sunfleet.stochastic.DiagnosticsReference.assertRejects;
import static io.sunfleet.stochastic.DiagnosticsReference.inDaylight;
import static io.sunfleet.stochastic.DiagnosticsReference.rows;
import static io.sunfleet.stochastic.DiagnosticsReference.series;
import static io.sunfleet.stochastic.DiagnosticsReference.whiteNoise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.stochastic.Diagnostics;
import io.sunfleet.stochastic.HypothesisTest;
import io.sunfleet.testing.Row;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class DickeyFullerTest {
    @Test
    void matchesStatsmodelsAtGivenLags() {
        assertMatches(
                "adf", (x, lags) -> Diagnostics.augmentedDickeyFuller(x, lags).statistic());
        assertMatches(
                "adf_p", (x, lags) -> Diagnostics.augmentedDickeyFuller(x, lags).pValue());
    }

    @Test
    void choosesTheSameLagsAsStatsmodels() {
        for (Row row : rows("adf_aic")) {
            HypothesisTest test = Diagnostics.augmentedDickeyFuller(series(row.text("series")));
            assertThat(test.lags()).isEqualTo((int) row.number("at"));
            assertMatches(row, test.statistic());
        }
        assertMatches(
                "adf_aic_p", (x, lags) -> Diagnostics.augmentedDickeyFuller(x).pValue());
    }

    @Test
    void matchesEveryBranchOfMacKinnonsPValue() {
        for (Row row : rows("mackinnon")) {
            assertMatches(row, DickeyFuller.pValue(row.number("at")));
        }
    }

    @Test
    void choosesLagsThatFitIntoADay() {
        HypothesisTest test = Diagnostics.augmentedDickeyFuller(inDaylight(whiteNoise(26_280, 1)));
        assertThat(test.lags()).isLessThanOrEqualTo(4);
        assertThat(test.observations()).isEqualTo(1095 * (9 - test.lags()));
        assertThat(test.pValue()).isLessThan(1e-6);
    }

    @Test
    void holdsItsLevelWithoutGaps() {
        assertHoldsItsLevel(
                noise -> Diagnostics.augmentedDickeyFuller(walk(noise), 1).pValue());
    }

    @Test
    void isConservativeInDaylight() {
        // With a share f of the rows, t tends to √f DF + √(1 - f) Z. DF is close to normal, with mean -1.53 and
        // standard deviation 0.84, and its 10 % point is -2.57.
        double kept = 8.0 / 24;
        double share = NormalDistribution.of(-1.53 * Math.sqrt(kept), Math.sqrt(0.84 * 0.84 * kept + 1 - kept))
                .cumulativeProbability(-2.57);
        assertRejects(
                share,
                noise -> Diagnostics.augmentedDickeyFuller(inDaylight(walk(noise)), 1)
                        .pValue());
    }

    @Test
    void refusesWhatCannotBeRegressed() {
        double[] line = IntStream.range(0, 50).asDoubleStream().toArray();
        assertThatThrownBy(() -> Diagnostics.augmentedDickeyFuller(line)).hasMessageContaining("no random part");
        assertThatThrownBy(() -> Diagnostics.augmentedDickeyFuller(series("daylight"), 13))
                .hasMessageContaining("0 rows");
        assertThatThrownBy(() -> Diagnostics.augmentedDickeyFuller(new double[] {1, 3, 2}))
                .hasMessageContaining("too short");
        assertThatThrownBy(() -> Diagnostics.augmentedDickeyFuller(line, -1)).hasMessageContaining("lags is -1");
    }

    private static double[] walk(double[] steps) {
        double[] walk = new double[steps.length];
        Arrays.setAll(walk, t -> (t == 0 ? 0 : walk[t - 1]) + steps[t]);
        return walk;
    }
}
