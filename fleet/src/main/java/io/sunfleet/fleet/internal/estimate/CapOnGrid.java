package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.TimeGrid;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;

/**
 * A {@link CapSchedule} made ready for the intervals of one grid. Output is steady within an interval, but the cap need
 * not be: it binds at each moment, not by its mean. Immutable.
 */
public final class CapOnGrid {
    private final CapSchedule schedule;
    private final TimeGrid grid;
    /** The lowest cap in each interval; infinite outside the schedule. */
    private final double[] lowest;
    /** The intervals in which the cap moves, or the schedule begins or ends. */
    private final BitSet uneven = new BitSet();

    /** Prepares a schedule for a grid. */
    public CapOnGrid(CapSchedule schedule, TimeGrid grid) {
        this.schedule = schedule;
        this.grid = grid;
        lowest = new double[grid.count()];
        for (int i = 0; i < lowest.length; i++) {
            DoubleSummaryStatistics range = schedule.range(grid.startOf(i), grid.endOf(i));
            lowest[i] = range.getMin();
            uneven.set(i, range.getMin() < range.getMax());
        }
    }

    /** Returns the mean of what is left of a steady output in kW/kWp in an interval. A gap stays a gap. */
    public double limit(int interval, double kwPerKwp) {
        if (!(kwPerKwp > lowest[interval])) {
            return kwPerKwp;
        }
        return uneven.get(interval)
                ? Math.max(
                        lowest[interval],
                        kwPerKwp - schedule.meanExcess(kwPerKwp, grid.startOf(interval), grid.endOf(interval)))
                : lowest[interval];
    }

    /** Returns the share of the grid's time that the schedule covers. */
    double coverage() {
        TimeGrid steps = schedule.shares().grid();
        double from = Math.max(0, grid.positionOf(steps.start()));
        double until = Math.min(grid.count(), grid.positionOf(steps.end()));
        return Math.max(0, until - from) / grid.count();
    }
}
