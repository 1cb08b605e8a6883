package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;

/**
 * The allowed output over time, as a share of capacity. From the start of each step, the cap moves to that step's share
 * no faster than a ramp limit. Immutable.
 */
public final class CapSchedule {
    private final Series schedule;
    private final double rampPerMinute;
    /** The cap as each step begins. */
    private final double[] entering;

    /** Takes shares from 0 to 1, with no gaps, and the most by which the cap may change in a minute. */
    public CapSchedule(Series schedule, double rampPerMinute) {
        this.schedule = schedule;
        this.rampPerMinute = rampPerMinute;
        entering = new double[schedule.size()];
        double cap = schedule.value(0);
        for (int step = 0; step < entering.length; step++) {
            double share = schedule.value(step);
            if (!(share >= 0 && share <= 1)) {
                throw new InvalidInputException("the allowed share from "
                        + schedule.grid().startOf(step) + " is " + Text.number(share) + " but must be from 0 to 1");
            }
            entering[step] = cap;
            cap += Math.copySign(Math.min(Math.abs(share - cap), rampPerStep()), share - cap);
        }
    }

    /** Returns the allowed share in each step, before the ramp limit. */
    public Series shares() {
        return schedule;
    }

    /** Returns the most by which the cap changes in a minute. */
    public double rampPerMinute() {
        return rampPerMinute;
    }

    /** Returns the mean ramp-limited cap in each interval of a grid; NaN in those not wholly inside the schedule. */
    public Series on(TimeGrid grid) {
        return Series.generate(grid, Unit.RATIO, i -> {
            double from = schedule.grid().positionOf(grid.startOf(i));
            double until = schedule.grid().positionOf(grid.endOf(i));
            if (from < 0 || until > schedule.size()) {
                return Double.NaN;
            }
            double sum = 0;
            for (int step = (int) from; step < until; step++) {
                sum += integral(step, Math.max(0, from - step), Math.min(1, until - step));
            }
            return sum / (until - from);
        });
    }

    /** Integrates the cap between two fractions of one step: a ramp, and then its share. */
    private double integral(int step, double from, double until) {
        double rise = schedule.value(step) - entering[step];
        double rampEnd = Math.max(from, Math.min(until, Math.abs(rise) / rampPerStep()));
        return (rampEnd - from) * (entering[step] + Math.copySign(rampPerStep(), rise) * (from + rampEnd) / 2)
                + (until - rampEnd) * schedule.value(step);
    }

    private double rampPerStep() {
        return rampPerMinute * 60 * schedule.grid().stepHours();
    }

    /** Returns an output under a cap. A gap in the output stays a gap, and a cap of NaN is no cap. */
    public static double limit(double output, double cap) {
        return output > cap ? cap : output;
    }
}
