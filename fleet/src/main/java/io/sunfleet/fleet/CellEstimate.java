package io.sunfleet.fleet;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.internal.estimate.CapOnGrid;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output of one cell: that of all its sites together. Immutable. */
public final class CellEstimate {
    private final FleetCell cell;
    private final TimeGrid grid;
    private final CellOutput output;

    private final @Nullable CapOnGrid cap;

    CellEstimate(FleetCell cell, TimeGrid grid, CellOutput output, @Nullable CapOnGrid cap) {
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
        return output.under(cap).power(grid);
    }

    /** Returns its AC power in kW per installed kWp. A cell with no capacity gives what modules there would. */
    public Series powerPerKwp() {
        return output.under(cap).powerPerKwp(grid);
    }

    /** Returns its installed capacity in MW. */
    public Series capacity() {
        return output.capacity(grid);
    }

    /** Returns its energy over the whole grid. */
    public Energy energy() {
        return Energy.of(power());
    }

    /** Returns the energy that curtailment took from it; 0 without curtailment. */
    public Energy curtailedEnergy() {
        Series available = output.power(grid);
        Series delivered = power();
        return Energy.of(Series.generate(grid, Unit.MEGAWATTS, i -> available.value(i) - delivered.value(i)));
    }

    Stream<SiteEstimate> sites() {
        return cell.sites().stream()
                .map(site ->
                        new SiteEstimate(site, grid, () -> output.under(cap).ofSite(site)));
    }

    @Override
    public String toString() {
        return "CellEstimate[" + cell.number() + ": " + cell.name() + ", " + energy() + "]";
    }
}
