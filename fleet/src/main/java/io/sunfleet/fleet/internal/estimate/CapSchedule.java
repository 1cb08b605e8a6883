package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;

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
            cap = Math.abs(share - cap) <= rampPerStep() ? share : cap + Math.copySign(rampPerStep(), share - cap);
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
        return Series.generate(
                grid,
                Unit.RATIO,
                i -> covers(grid.startOf(i), grid.endOf(i))
                        ? mean(grid.startOf(i), grid.endOf(i), (first, last) -> (first + last) / 2)
                        : Double.NaN);
    }

    /** Returns the mean by which a steady output exceeds the cap between two instants. */
    double meanExcess(double output, Instant start, Instant end) {
        return mean(start, end, (first, last) -> {
            double most = output - Math.min(first, last);
            double least = output - Math.max(first, last);
            if (least >= 0) {
                return (most + least) / 2;
            }
            // The cap passes the output on its way, and the excess is a triangle.
            return most <= 0 ? 0 : most * most / (2 * (most - least));
        });
    }

    /** Returns the lowest and highest cap between two instants. Outside the schedule it is infinite. */
    DoubleSummaryStatistics range(Instant start, Instant end) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        forEachPiece(start, end, (share, first, last) -> {
            range.accept(first);
            range.accept(last);
        });
        if (!covers(start, end)) {
            range.accept(Double.POSITIVE_INFINITY);
        }
        return range;
    }

    private boolean covers(Instant start, Instant end) {
        return !start.isBefore(schedule.grid().start())
                && !end.isAfter(schedule.grid().end());
    }

    /** Averages a function of each piece's first and last cap between two instants, with 0 outside the schedule. */
    private double mean(Instant start, Instant end, DoubleBinaryOperator overPiece) {
        double[] sum = {0};
        forEachPiece(start, end, (share, first, last) -> sum[0] += share * overPiece.applyAsDouble(first, last));
        return sum[0];
    }

    /** Cuts the time between two instants into straight pieces: in each step a ramp, and then the step's share. */
    private void forEachPiece(Instant start, Instant end, PieceVisitor visitor) {
        double from = schedule.grid().positionOf(start);
        double until = schedule.grid().positionOf(end);
        for (int step = (int) Math.max(0, from); step < Math.min(schedule.size(), until); step++) {
            double first = Math.max(0, from - step);
            double last = Math.min(1, until - step);
            double target = schedule.value(step);
            double slope = Math.copySign(rampPerStep(), target - entering[step]);
            double rampEnd = Math.max(first, Math.min(last, (target - entering[step]) / slope));
            if (rampEnd > first) {
                // Rounding must not take a cap that falls to nothing below it.
                visitor.visit(
                        (rampEnd - first) / (until - from),
                        Math.max(0, entering[step] + slope * first),
                        Math.max(0, entering[step] + slope * rampEnd));
            }
            if (last > rampEnd) {
                visitor.visit((last - rampEnd) / (until - from), target, target);
            }
        }
    }

    private double rampPerStep() {
        return rampPerMinute * 60 * schedule.grid().stepHours();
    }

    private interface PieceVisitor {
        /** Takes a piece's share of the whole time, and the cap at its two ends. */
        void visit(double share, double firstCap, double lastCap);
    }
}
