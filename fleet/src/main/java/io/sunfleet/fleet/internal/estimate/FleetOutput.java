package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FleetRun} found. The chain runs on steps of an hour or less, and caps bind on those. So what was
 * modelled is kept beside its means over the weather's own steps.
 *
 * @param reported the sums on the weather's grid
 * @param modelled the same on the grid that the chain ran on
 * @param cap the caps on that grid, if there was curtailment
 * @param cells each cell's output on that grid before curtailment, in the fleet's order; none if they were streamed
 */
public record FleetOutput(
        Sums reported, Sums modelled, @Nullable CapOnGrid cap, List<CellOutput> cells) {
    /** Returns the available total in MW under a schedule that binds it as a whole. */
    public Series cappedAsOnePlant(CapSchedule schedule) {
        CapOnGrid caps = new CapOnGrid(schedule, modelled.grid());
        return Series.generate(modelled.grid(), Unit.MEGAWATTS, i -> {
                    double available = modelled.available().value(i);
                    double capacity = modelled.capacity().value(i);
                    return capacity == 0
                            ? available
                            : Math.min(available, capacity * caps.limit(i, available / capacity));
                })
                .on(reported.grid());
    }

    /**
     * A whole fleet's series in MW.
     *
     * @param total the delivered power
     * @param available the power before curtailment
     * @param unbound the part of the available power that comes from cells which no cap binds at the time
     * @param capacity what is installed
     */
    public record Sums(Series total, Series available, Series unbound, Series capacity) {
        /** Returns their intervals. */
        public TimeGrid grid() {
            return total.grid();
        }

        /** Returns their means over another grid. */
        public Sums on(TimeGrid grid) {
            return new Sums(total.on(grid), available.on(grid), unbound.on(grid), capacity.on(grid));
        }
    }
}
