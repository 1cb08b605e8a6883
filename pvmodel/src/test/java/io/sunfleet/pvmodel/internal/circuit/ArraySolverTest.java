package io.sunfleet.pvmodel.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.SolarModule;
import io.sunfleet.pvmodel.internal.cell.CellValues;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ArraySolverTest {
    private static final PvArray ARRAY = PvArray.of(SolarModule.reference(), 3, 4);

    private static CellValues dappled(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CellValues light = new CellValues(12, 144);
        light.fill(900);
        for (int i = 0; i < 60; i++) {
            light.cells(random.nextInt(10))[random.nextInt(144)] = random.nextDouble(900);
        }
        return light;
    }

    @Test
    void noResultDependsOnEarlierCalls() {
        ArraySolver fresh = new ArraySolver(ARRAY);
        ArraySolver used = new ArraySolver(ARRAY);
        used.solve(dappled(1), 60);
        assertThat(used.worstCellDissipationW()).isPositive();
        assertThat(used.solve(dappled(2), 40)).isEqualTo(fresh.solve(dappled(2), 40));

        double[] expected = new double[12];
        fresh.modulePowers(expected);
        double[] currents = used.curve().currentsA();
        assertThat(used.worstCellDissipationW()).isEqualTo(fresh.worstCellDissipationW());
        double[] actual = new double[12];
        used.modulePowers(actual);
        assertThat(actual).containsExactly(expected);
        assertThat(currents).containsExactly(fresh.curve().currentsA());
    }

    @Test
    void likePartsAreOneKindWhereverTheyLieAndDespiteRoundingNoise() {
        CellValues light = new CellValues(12, 144);
        light.fill(900);
        light.cells(1)[0] = 300;
        light.cells(6)[143] = Math.nextDown(300.0);
        light.cells(9)[7] = Math.nextUp(900.0);
        PartCensus census = PartCensus.of(ARRAY, new CellWiring(ARRAY.module().layout()), light);
        assertThat(census.chains.size()).isEqualTo(2);
        assertThat(census.submodules.size()).isEqualTo(2);
        assertThat(census.strings[0]).isEqualTo(census.strings[1]);
        assertThat(census.evenLightWm2(census.strings[2])).isEqualTo(900);
    }

    @Test
    void aMissingIrradianceIsRefused() {
        CellValues light = dappled(1);
        light.cells(3)[17] = Double.NaN;
        assertThatThrownBy(() -> new ArraySolver(ARRAY).solve(light, 25))
                .hasMessageContaining("irradiance in W/m² is NaN");
    }

    @Test
    void theTableOfLogOmegaInvertsItsDefinition() {
        for (double u = -100; u < Math.log(0x1p38) - 0.01; u += 0.003) {
            double z = u + Math.exp(u);
            int piece = LogOmega.piece(z);
            assertThat(LogOmega.value(piece, z)).isCloseTo(u, within(1e-9));
            assertThat(LogOmega.slope(piece, z) * (1 + Math.exp(u))).isCloseTo(1, within(1e-7));
        }
    }
}
