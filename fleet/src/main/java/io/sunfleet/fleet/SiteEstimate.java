package io.sunfleet.fleet;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import java.util.function.Supplier;

/**
 * The output of one site, with its own mounts and age, under the weather of its cell. The sites of an estimate add up
 * to its total. A cap binds a whole cell, and takes the same share from each of its sites. Immutable.
 */
public final class SiteEstimate {
    private final Site site;
    private final TimeGrid grid;
    /** Asked on every call, since the series of all of a fleet's sites need not fit in memory. */
    private final Supplier<CellOutput> output;

    SiteEstimate(Site site, TimeGrid grid, Supplier<CellOutput> output) {
        this.site = site;
        this.grid = grid;
        this.output = output;
    }

    /** Returns the site. */
    public Site site() {
        return site;
    }

    /** Returns its AC power in MW: NaN in a gap of the weather, unless nothing is installed. */
    public Series power() {
        return output.get().power(grid);
    }

    /** Returns its AC power in kW per installed kWp. A site with no capacity gives what modules there would. */
    public Series powerPerKwp() {
        return output.get().powerPerKwp(grid);
    }

    /** Returns its installed capacity in MW. */
    public Series capacity() {
        return output.get().capacity(grid);
    }

    /** Returns its energy over the whole grid. */
    public Energy energy() {
        return Energy.of(power());
    }

    @Override
    public String toString() {
        return "SiteEstimate[" + site.id() + ", " + energy() + "]";
    }
}
