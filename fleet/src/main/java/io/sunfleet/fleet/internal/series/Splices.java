package io.sunfleet.fleet.internal.series;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import java.time.Duration;
import java.time.Instant;
import java.util.function.IntToDoubleFunction;

/** Joins series whose grids run on in step with each other. */
public final class Splices {
    private Splices() {}

    /** Returns the intervals of a grid, run on each way as far as need be, that reach between two instants. */
    public static TimeGrid covering(TimeGrid grid, Instant from, Instant until) {
        long first = (long) Math.floor(grid.positionOf(from));
        long end = Math.max(first + 1, (long) Math.ceil(grid.positionOf(until)));
        return TimeGrid.between(boundary(grid, first), boundary(grid, end), grid.step());
    }

    /** Returns the last end of an interval that is not after an instant, on a grid that runs on each way. */
    public static Instant floor(TimeGrid grid, Instant instant) {
        return boundary(grid, (long) Math.floor(grid.positionOf(instant)));
    }

    /** Returns the first end of an interval that is not before an instant, on a grid that runs on each way. */
    public static Instant ceiling(TimeGrid grid, Instant instant) {
        return boundary(grid, (long) Math.ceil(grid.positionOf(instant)));
    }

    private static Instant boundary(TimeGrid grid, long index) {
        return grid.start().plusSeconds(index * grid.step().toSeconds());
    }

    /** Returns whether each interval of a grid is made of whole intervals of another that runs on each way. */
    public static boolean isMadeOf(TimeGrid grid, TimeGrid parts) {
        return grid.step().toSeconds() % parts.step().toSeconds() == 0
                && floor(parts, grid.start()).equals(grid.start());
    }

    /** Returns a newer series on a grid from some instant on, and an older one before that and in its gaps. */
    public static Series overlay(Series older, Series newer, Instant from, TimeGrid grid) {
        double[] values = valuesOn(older, grid);
        double[] over = valuesOn(newer, grid);
        for (int i = (int) Math.max(0, Math.ceil(grid.positionOf(from))); i < values.length; i++) {
            values[i] = Double.isNaN(over[i]) ? values[i] : over[i];
        }
        return Series.of(grid, newer.unit(), values);
    }

    /** Does as {@link Series#on}, but an interval's bits do not depend on where either grid starts. */
    public static double[] valuesOn(Series series, TimeGrid grid) {
        return valuesOn(series.grid(), series::value, grid);
    }

    /** Does the same with the values of another grid, by their index. */
    public static double[] valuesOn(TimeGrid own, IntToDoubleFunction value, TimeGrid grid) {
        long step = own.step().toMillis();
        long length = grid.step().toMillis();
        long offset = Duration.between(own.start(), grid.start()).toMillis();
        double[] means = new double[grid.count()];
        boolean inStep = step == length && offset % step == 0;
        for (int i = 0; i < means.length; i++) {
            long from = offset + i * length;
            if (from < 0 || from + length > step * own.count()) {
                means[i] = Double.NaN;
            } else if (inStep) {
                means[i] = value.applyAsDouble((int) (offset / step) + i);
            } else {
                for (long at = from / step; at * step < from + length; at++) {
                    long shared = Math.min(from + length, (at + 1) * step) - Math.max(from, at * step);
                    means[i] += (double) shared / length * value.applyAsDouble((int) at);
                }
            }
        }
        return means;
    }

    /** Returns the earlier of two instants. */
    public static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    /** Returns the later of two instants. */
    public static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
