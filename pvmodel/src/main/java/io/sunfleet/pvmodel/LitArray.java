package io.sunfleet.pvmodel;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.pvmodel.internal.cell.CellValues;
import io.sunfleet.pvmodel.internal.circuit.ArraySolver;
import io.sunfleet.pvmodel.internal.diode.DeSoto;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * An array at one moment: even light, and patches of other light on some of its cells. Strings, modules within a
 * string, and rows and columns of cells are numbered from zero, cells as in {@link CellLayout}. A later patch covers an
 * earlier one. Each result is solved when it is asked for. Immutable.
 *
 * <pre>{@code
 * LitArray shaded = array.inLight(800, 45).withPatch(0, 2, 0, 5, 0, 1, 120);
 * shaded.powerW();
 * shaded.curve().maximumPower();
 * }</pre>
 */
public final class LitArray {
    private final PvArray array;
    private final double irradianceWm2;
    private final double cellTemperatureC;
    private final @Nullable Patch lastPatch;

    LitArray(PvArray array, double irradianceWm2, double cellTemperatureC) {
        this.array = array;
        this.irradianceWm2 = Checks.nonNegative("the irradiance in W/m²", irradianceWm2);
        this.cellTemperatureC = DeSoto.checkTemperature(cellTemperatureC);
        lastPatch = null;
    }

    private LitArray(LitArray under, Patch patch) {
        array = under.array;
        irradianceWm2 = under.irradianceWm2;
        cellTemperatureC = under.cellTemperatureC;
        lastPatch = patch;
    }

    /** Returns this light with one cell at another irradiance. */
    public LitArray withCell(int string, int module, int row, int column, double irradianceWm2) {
        return withPatch(string, module, row, row, column, column, irradianceWm2);
    }

    /** Returns this light with a rectangle of one module's cells, both ends included, at another irradiance. */
    public LitArray withPatch(
            int string, int module, int firstRow, int lastRow, int firstColumn, int lastColumn, double irradianceWm2) {
        CellLayout layout = array.module().layout();
        Checks.inRange("the string", string, 0, array.strings() - 1);
        Checks.inRange("the module within its string", module, 0, array.modulesPerString() - 1);
        Checks.inRange("the first row", firstRow, 0, layout.rows() - 1);
        Checks.inRange("the last row", lastRow, firstRow, layout.rows() - 1);
        Checks.inRange("the first column", firstColumn, 0, layout.columns() - 1);
        Checks.inRange("the last column", lastColumn, firstColumn, layout.columns() - 1);
        Checks.nonNegative("the irradiance in W/m²", irradianceWm2);
        int number = string * array.modulesPerString() + module;
        return new LitArray(
                this, new Patch(number, firstRow, lastRow, firstColumn, lastColumn, irradianceWm2, lastPatch));
    }

    /** Returns the DC power with each of the array's trackers at its global maximum. */
    public double powerW() {
        return new ArraySolver(array).solve(irradiances(), cellTemperatureC);
    }

    /** Returns each module's part of {@link #powerW()}. One that is bypassed, or fed by other strings, is negative. */
    public double[] modulePowersW() {
        double[] powers = new double[array.moduleCount()];
        solved().modulePowers(powers);
        return powers;
    }

    /** Returns the most electrical power that any one cell turns into heat while the array gives {@link #powerW()}. */
    public double worstCellDissipationW() {
        return solved().worstCellDissipationW();
    }

    /**
     * Returns the curve of all the strings in parallel, whatever the tracking, from short circuit to open circuit. Its
     * points include every kink and the global maximum, and lie close enough for straight lines to stay within about
     * 0.01 % of the short-circuit current. In the dark it is a single point.
     */
    public IvCurve curve() {
        return solved().curve();
    }

    @Override
    public String toString() {
        return "LitArray[" + Text.power(powerW() / 1e6) + " from " + array + "]";
    }

    private ArraySolver solved() {
        ArraySolver solver = new ArraySolver(array);
        solver.solve(irradiances(), cellTemperatureC);
        return solver;
    }

    private CellValues irradiances() {
        CellLayout layout = array.module().layout();
        CellValues values = new CellValues(array.moduleCount(), layout.cells());
        values.fill(irradianceWm2);
        Deque<Patch> oldestFirst = new ArrayDeque<>();
        for (Patch patch = lastPatch; patch != null; patch = patch.earlier) {
            oldestFirst.push(patch);
        }
        for (Patch patch : oldestFirst) {
            double[] cells = values.cells(patch.module);
            for (int row = patch.firstRow; row <= patch.lastRow; row++) {
                int start = row * layout.columns();
                Arrays.fill(cells, start + patch.firstColumn, start + patch.lastColumn + 1, patch.irradianceWm2);
            }
        }
        return values;
    }

    private record Patch(
            int module,
            int firstRow,
            int lastRow,
            int firstColumn,
            int lastColumn,
            double irradianceWm2,
            @Nullable Patch earlier) {}
}
