package io.sunfleet.fleet;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.pvmodel.CellLayout;
import io.sunfleet.pvmodel.PowerTracking;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.internal.cell.CellValues;
import io.sunfleet.pvmodel.internal.circuit.ArraySolver;
import io.sunfleet.pvmodel.internal.shadow.ShadowCaster;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A scene at one level of detail: from a step's conditions to the light on each cell, and on to power. One thread. */
final class ShadedArray {
    private final ShadingModel model;

    private final Exposure.Source exposures;
    private final ShadowCaster caster;
    private final ArraySolver solver;
    private final CellValues lit;
    private final CellValues irradiance;
    private final double[] submoduleMeans;
    private final int[] submoduleOfCell;
    private final int[] submoduleSizes;
    private final double[] modulePowers;

    ShadedArray(ShadingModel model) {
        this.model = model;
        PvArray array = model.scene().array();
        CellLayout layout = array.module().layout();
        exposures = new Exposure.Source(model.scene().plane(), model.albedo(), model.temperature());
        caster = new ShadowCaster(model.scene());
        solver = new ArraySolver(
                model.level() == ShadingLevel.MODULE ? array.withTracking(PowerTracking.PER_MODULE) : array);
        int cells = layout.rows() * layout.columns();
        lit = new CellValues(array.moduleCount(), cells);
        irradiance = new CellValues(array.moduleCount(), cells);
        modulePowers = new double[array.moduleCount()];
        submoduleMeans = new double[layout.submodules()];
        submoduleOfCell = IntStream.range(0, cells).map(layout::submoduleOf).toArray();
        submoduleSizes = new int[submoduleMeans.length];
        Arrays.stream(submoduleOfCell).forEach(submodule -> submoduleSizes[submodule]++);
    }

    Exposure exposure(double[] row) {
        return exposures.of(row);
    }

    /** Returns the solver, whose details describe the last power asked for. */
    ArraySolver solver() {
        return solver;
    }

    /** Returns each module's part of the last power asked for, in an array that the next call overwrites. */
    double[] modulePowersW() {
        solver.modulePowers(modulePowers);
        return modulePowers;
    }

    double unshadedPowerW(Exposure exposure) {
        irradiance.fill(exposure.total());
        return solver.solve(irradiance, exposure.cellTemperatureC());
    }

    /** Returns the share of the array's area that the beam does not reach. */
    double shadedShare(Exposure exposure) {
        if (!cast(exposure)) {
            return 0;
        }
        double shaded = 0;
        for (int module = 0; module < lit.modules(); module++) {
            shaded += 1 - lit.mean(module);
        }
        return shaded / lit.modules();
    }

    double powerW(Exposure exposure) {
        if (!cast(exposure)) {
            lit.fill(1);
        }
        for (int module = 0; module < lit.modules(); module++) {
            illuminate(module, exposure);
        }
        return solver.solve(irradiance, exposure.cellTemperatureC());
    }

    private boolean cast(Exposure exposure) {
        return model.level() != ShadingLevel.UNSHADED
                && exposure.beam() > 0
                && caster.cast(exposure.east(), exposure.north(), exposure.up(), lit);
    }

    private void illuminate(int module, Exposure exposure) {
        CellValues view = model.skyView();
        if (model.level() == ShadingLevel.MODULE || (lit.isUniform(module) && view.isUniform(module))) {
            irradiance.setUniform(
                    module,
                    exposure.beam() * lit.mean(module) + exposure.sky() * view.mean(module) + exposure.ground());
            return;
        }
        boolean evenSky = view.isUniform(module);
        irradiance.setUniform(module, exposure.ground() + (evenSky ? exposure.sky() * view.mean(module) : 0));
        double[] cells = irradiance.cells(module);
        if (!evenSky) {
            Kernels.addScaled(view.cells(module), exposure.sky(), cells, cells.length);
        }
        Kernels.addScaled(lit.cells(module), exposure.beam(), cells, cells.length);
        if (model.level() == ShadingLevel.SUBMODULE) {
            averageSubmodules(cells);
        }
    }

    private void averageSubmodules(double[] cells) {
        Arrays.fill(submoduleMeans, 0);
        for (int cell = 0; cell < cells.length; cell++) {
            submoduleMeans[submoduleOfCell[cell]] += cells[cell];
        }
        for (int submodule = 0; submodule < submoduleMeans.length; submodule++) {
            submoduleMeans[submodule] /= submoduleSizes[submodule];
        }
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = submoduleMeans[submoduleOfCell[cell]];
        }
    }
}
