package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.SiteCell;
import java.util.ArrayList;
import java.util.List;

/**
 * The cells that stand for a fleet in a fit: all of a small one, and of a large one some that are drawn evenly through
 * its capacity from west to east. A fit then costs little more than one plain estimate, however large the fleet.
 */
final class SampledCells {
    private static final int MOST = 32;

    private SampledCells() {}

    /** Returns the cells, in the fleet's order. */
    static List<Weighted> of(Fleet fleet) {
        List<SiteCell> cells = fleet.cells();
        if (cells.size() <= MOST || fleet.listedMw() == 0) {
            return cells.stream().map(cell -> new Weighted(cell, 1)).toList();
        }
        List<Weighted> drawn = new ArrayList<>();
        double stepMw = fleet.listedMw() / MOST;
        double passedMw = 0;
        for (SiteCell cell : cells) {
            long draws = Math.round((passedMw + cell.capacityMw()) / stepMw) - Math.round(passedMw / stepMw);
            passedMw += cell.capacityMw();
            if (draws > 0) {
                drawn.add(new Weighted(cell, draws * stepMw / cell.capacityMw()));
            }
        }
        return drawn;
    }

    /**
     * A cell that stands for others.
     *
     * @param cell the cell
     * @param weight the factor on its power
     */
    record Weighted(SiteCell cell, double weight) {}
}
