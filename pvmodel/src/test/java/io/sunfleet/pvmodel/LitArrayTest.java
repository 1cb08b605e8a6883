package io.sunfleet.pvmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.testing.Row;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LitArrayTest {
    private static final SolarModule REFERENCE = SolarModule.reference();

    static List<Row> circuitSimulations() {
        return Row.ofReference("shaded_arrays.csv");
    }

    static Stream<SolarModule> extremeModules() {
        SingleDiode ideal = new SingleDiode(11.281, 1.157e-11, 0, Double.POSITIVE_INFINITY, 1.78958);
        return Stream.of(
                REFERENCE,
                REFERENCE.withShunt(SolarModule.Shunt.INVERSE_TO_IRRADIANCE),
                REFERENCE.withReverseBreakdown(-5.5),
                SolarModule.of(REFERENCE.layout(), 1, 2, ideal, 0.005),
                SolarModule.of(CellLayout.fullCells(12, 6, 0), 1, 2, ideal, 0.005));
    }

    @ParameterizedTest
    @MethodSource("circuitSimulations")
    void matchesCircuitSimulation(Row row) {
        LitArray lit = PvArray.of(REFERENCE, (int) row.number("strings"), (int) row.number("modules_per_string"))
                .inLight(1000 * row.number("suns"), 25);
        for (double[] p : row.groups("patches")) {
            lit = lit.withPatch((int) p[0], (int) p[1], (int) p[2], (int) p[3], (int) p[4], (int) p[5], 1000 * p[6]);
        }
        assertThat(lit.powerW() / row.number("pmp_w")).isCloseTo(1, within(1e-3));
        assertThat(lit.curve().maximumPower().voltageV() / row.number("vmp_v")).isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("extremeModules")
    void powerIsContinuousAsOneCellGoesDark(SolarModule module) {
        LitArray lit = PvArray.of(module, 2, 3).inLight(1000, 25);
        double dark = lit.withCell(0, 0, 0, 0, 0).powerW();
        assertThat(dark).isStrictlyBetween(0.45 * lit.powerW(), lit.powerW());
        for (double faint : new double[] {-0.0, Double.MIN_VALUE, 1e-17, 1e-9, 1e-4}) {
            assertThat(lit.withCell(0, 0, 0, 0, faint).powerW()).isCloseTo(dark, within(1e-6 * dark));
        }
    }

    @ParameterizedTest
    @MethodSource("extremeModules")
    void powerFadesToZeroWithTheLight(SolarModule module) {
        PvArray array = PvArray.of(module, 2, 3);
        for (double temperatureC : new double[] {-100, 25, 115, 200}) {
            for (double light = 1e3; light > 1e-18; light /= 10) {
                LitArray lit = array.inLight(light, temperatureC)
                        .withPatch(0, 0, 0, 5, 0, 2, 0)
                        .withCell(1, 2, 3, 4, light / 2);
                double unshaded = array.inLight(light, temperatureC).powerW();
                assertThat(lit.powerW()).isBetween(0.0, unshaded + 1e-12);
                assertThat(lit.curve().maximumPower().powerW()).isBetween(0.0, unshaded + 1e-12);
                assertThat(lit.worstCellDissipationW()).isBetween(0.0, unshaded + 1e-12);
                assertThat(Arrays.stream(lit.modulePowersW()).sum()).isCloseTo(lit.powerW(), within(1e-9));
            }
        }
        LitArray night = array.inLight(0, 25).withCell(0, 0, 0, 0, 0);
        assertThat(night.powerW()).isZero();
        assertThat(night.modulePowersW()).containsOnly(0);
        assertThat(night.worstCellDissipationW()).isZero();
        assertThat(night.curve().voltagesV()).containsExactly(0);
    }

    @Test
    void theVoltageOfAShadedArrayFallsSmoothlyWithHeat() {
        double[] voltages = IntStream.rangeClosed(50, 230)
                .mapToDouble(halves -> PvArray.of(REFERENCE, 2, 4)
                        .inLight(1000, halves / 2.0)
                        .withPatch(0, 0, 0, 23, 0, 1, 200)
                        .curve()
                        .maximumPower()
                        .voltageV())
                .toArray();
        for (int i = 2; i < voltages.length; i++) {
            double fall = voltages[i - 1] - voltages[i];
            assertThat(fall).isPositive().isCloseTo(voltages[i - 2] - voltages[i - 1], within(0.02 * fall));
        }
    }

    @Test
    void aDarkCellTakesTheVoltageOfItsChainAcrossItsShunt() {
        // The other 23 cells are near open circuit, and the diode adds 0.5 V; the shunt is that of one half-cell.
        double voltage = 23 * REFERENCE.at(1000, 25).openCircuitVoltageV() / 72 + 0.5;
        double expected = voltage * voltage / (3093.0 * 2 / 72);
        LitArray lit = PvArray.of(REFERENCE, 1, 8).inLight(1000, 25).withCell(0, 0, 0, 0, 0);
        assertThat(lit.worstCellDissipationW()).isCloseTo(expected, within(0.01 * expected));
    }

    @Test
    void breakdownRecoversPowerAndHeatsTheCell() {
        LitArray plain = PvArray.of(REFERENCE, 1, 8).inLight(1000, 25).withCell(0, 0, 0, 0, 0);
        LitArray breaking = PvArray.of(REFERENCE.withReverseBreakdown(-5.5), 1, 8)
                .inLight(1000, 25)
                .withCell(0, 0, 0, 0, 0);
        assertThat(breaking.powerW()).isGreaterThan(plain.powerW() + 50);
        assertThat(breaking.worstCellDissipationW()).isBetween(20.0, 5.5 * 11.281 / 2);
    }

    @Test
    void badInputIsNamed() {
        PvArray array = PvArray.of(REFERENCE, 2, 3);
        LitArray lit = array.inLight(1000, 25);
        assertThatThrownBy(() -> array.inLight(Double.NaN, 25)).hasMessageContaining("irradiance");
        assertThatThrownBy(() -> array.inLight(1000, 298.15)).hasMessageContaining("temperature in °C is 298.15");
        assertThatThrownBy(() -> lit.withCell(0, 3, 0, 0, 100)).hasMessageContaining("module within its string is 3");
        assertThatThrownBy(() -> lit.withPatch(0, 0, 5, 4, 0, 0, 100)).hasMessageContaining("last row is 4");
        assertThatThrownBy(() -> lit.withCell(0, 0, 0, 0, -1)).hasMessageContaining("irradiance");
        assertThatThrownBy(() -> PvArray.of(REFERENCE, 0, 3)).hasMessageContaining("strings is 0");
        assertThatThrownBy(() -> array.withModulesPerRow(7)).hasMessageContaining("per row is 7");
        assertThatThrownBy(() -> IvCurve.of(List.of(new OperatingPoint(2, 1), new OperatingPoint(1, 2))))
                .hasMessageContaining("voltages must rise");
    }

    @Test
    void describesItselfInALine() {
        assertThat(PvArray.of(REFERENCE, 2, 3).inLight(1000, 25))
                .hasToString("LitArray[2.641 kW from PvArray[2 strings of 3 modules, 2.641 kW, PER_ARRAY]]");
    }
}
