package io.sunfleet.fleet;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import org.jspecify.annotations.Nullable;

/** The output of one cell. Immutable. */
public final class CellEstimate {
    private final FleetCell cell;
    private final TimeGrid grid;
    private final CellOutput output;

    private final @Nullable Series cap;

    CellEstimate(FleetCell cell, TimeGrid grid, CellOutput output, @Nullable Series cap) {
        this.cap = cap;
        this.cell = cell;
        this.grid = grid;
        this.output = output;
    }

    /** Returns the cell: its sites, capacity and polygon. */
    public FleetCell cell() {
        return cell;
    }

    /** Returns its AC power in MW: NaN in a gap of the weather, unless nothing is installed. */
    public Series power() {
        return Series.generate(grid, Unit.MEGAWATTS, delivered()::powerMw);
    }

    /** Returns its AC power in kW per installed kWp. A cell with no capacity gives what modules there would. */
    public Series powerPerKwp() {
        return Series.of(grid, Unit.KILOWATTS_PER_KWP, delivered().perKwp());
    }

    /** Returns its installed capacity in MW. */
    public Series capacity() {
        return Series.generate(grid, Unit.MEGAWATTS, output::installedMw);
    }

    /** Returns its energy over the whole grid. */
    public Energy energy() {
        return Energy.of(power());
    }

    /** Returns the energy that curtailment took from it; 0 without curtailment. */
    public Energy curtailedEnergy() {
        CellOutput delivered = delivered();
        return Energy.of(Series.generate(grid, Unit.MEGAWATTS, i -> output.powerMw(i) - delivered.powerMw(i)));
    }

    private CellOutput delivered() {
        return output.under(cap);
    }

    double coveredMw(int interval) {
        return Double.isNaN(output.perKwp()[interval]) ? 0 : output.installedMw(interval);
    }

    @Override
    public String toString() {
        return "CellEstimate[" + cell.number() + ": " + cell.name() + ", " + energy() + "]";
    }
}
