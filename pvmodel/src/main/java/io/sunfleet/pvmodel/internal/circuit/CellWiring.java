package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.CellLayout;

/** A layout's cells listed chain by chain, and its chains submodule by submodule. */
final class CellWiring {
    final int submodules;
    final int chainsPerSubmodule;
    final int cellsPerChain;
    final int[] cells;

    CellWiring(CellLayout layout) {
        submodules = layout.submodules();
        chainsPerSubmodule = layout.isHalfCut() ? 2 : 1;
        cellsPerChain = layout.cellsInSeries() / submodules;
        cells = new int[layout.cells()];
        int[] listed = new int[submodules * chainsPerSubmodule];
        for (int cell = 0; cell < cells.length; cell++) {
            int half = cell < layout.cellsInSeries() ? 0 : 1;
            int chain = layout.submoduleOf(cell) * chainsPerSubmodule + half;
            cells[chain * cellsPerChain + listed[chain]++] = cell;
        }
    }
}
