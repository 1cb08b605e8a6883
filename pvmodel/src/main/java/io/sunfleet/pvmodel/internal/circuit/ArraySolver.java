package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.IvCurve;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.internal.cell.CellValues;
import org.jspecify.annotations.Nullable;

/**
 * Solves one array in any light. It is working space for one thread, and no result depends on an earlier solve. The
 * other methods describe the last solve, and cost nothing unless they are called.
 */
public final class ArraySolver {
    private final PvArray array;
    private final CellWiring wiring;
    private @Nullable ArraySolution solution;

    /** Prepares to solve an array. */
    public ArraySolver(PvArray array) {
        this.array = array;
        wiring = new CellWiring(array.module().layout());
    }

    /**
     * Returns the power in W with each tracker at its global maximum. The irradiances are read during this call only.
     */
    public double solve(CellValues irradianceWm2, double cellTemperatureC) {
        solution = null;
        solution = ArraySolution.solve(array, PartCensus.of(array, wiring, irradianceWm2), cellTemperatureC);
        return solution.powerW();
    }

    /** Writes each module's power in W. They add up to the total; one that is bypassed or fed by others is negative. */
    public void modulePowers(double[] out) {
        solved().modulePowers(out);
    }

    /** Returns the most electrical power, in W, that any one cell turns into heat. */
    public double worstCellDissipationW() {
        return solved().worstCellDissipationW();
    }

    /** Returns the curve of all the strings in parallel, whatever the tracking. */
    public IvCurve curve() {
        return solved().curve();
    }

    private ArraySolution solved() {
        if (solution == null) {
            throw new IllegalStateException("nothing has been solved");
        }
        return solution;
    }
}
