package io.sunfleet.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.ErrorMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0 W",
        "1e-17, 0 W",
        "2.5e-7, 0.25 W",
        "0.00099999, 1 kW",
        "0.00351249, 3.512 kW",
        "-0.0421, -42.1 kW",
        "1, 1 MW",
        "13079, 13.08 GW",
        "13284000, 13.28 TW",
        "NaN, NaN W"
    })
    void powerAndEnergyHaveFourFiguresInAUnitThatFits(double mega, String power) {
        assertThat(Text.power(mega)).isEqualTo(power);
        assertThat(Text.energy(mega)).isEqualTo(power + "h");
    }

    @ParameterizedTest
    @CsvSource({"0.000213449, 0.0002134", "-12.3456, -12.35", "241229.4, 241229", "Infinity, Infinity"})
    void aNumberKeepsFourFiguresAndAllItsWholeOnes(double value, String text) {
        assertThat(Text.significant(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1e-16, 0", "0.0003, 0.03", "-0.00002, -0.002", "0.1234, 12.3", "0.9999, 99.99", "1, 100"})
    void aShareReadsAsNoneOrAllOnlyIfItIs(double share, String percent) {
        assertThat(Text.percent(share)).isEqualTo(percent + " %");
    }

    @Test
    void theErrorsOfOneRoofAreNotZero() {
        assertThat(ErrorMetrics.of(
                                new double[] {0.0012, 0.0028}, new double[] {0.001, 0.003}, new double[] {0.004, 0.004})
                        .toString())
                .startsWith("RMSE 0.0002, nRMSE 0.05, MAE 0.0002,");
    }
}
