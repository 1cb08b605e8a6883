package io.sunfleet.io.internal.series;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Puts values that hold over spans of any length on a grid. Times are milliseconds since 1970. */
public final class SpanMeans {
    private final TimeGrid grid;
    private final long start;
    private final long step;
    private final double[] whole;

    /** For intervals that no one span covers: the sum of values times their milliseconds there, and of those. */
    private double[] sums = {};

    private double[] covered = {};

    /** Begins with every interval a gap. */
    public SpanMeans(TimeGrid grid) {
        this.grid = grid;
        this.start = grid.start().toEpochMilli();
        this.step = grid.step().toMillis();
        this.whole = new double[grid.count()];
        Arrays.fill(whole, Double.NaN);
    }

    /**
     * Adds a value. An interval that it covers gets what an operator makes of that interval's earlier value and this.
     */
    public void add(long from, long until, double value, DoubleBinaryOperator merge) {
        if (Double.isNaN(value)) {
            return;
        }
        for (int i = (int) Math.max(0, (from - start) / step); i < whole.length && start + i * step < until; i++) {
            long overlap = Math.min(until, start + (i + 1) * step) - Math.max(from, start + i * step);
            if (overlap == step) {
                whole[i] = merge.applyAsDouble(whole[i], value);
            } else {
                if (sums.length == 0) {
                    sums = new double[whole.length];
                    covered = new double[whole.length];
                }
                sums[i] += value * overlap;
                covered[i] += overlap;
            }
        }
    }

    /** Returns the means. An interval of which less than half is covered is a gap. */
    public Series toSeries(Unit unit) {
        for (int i = 0; i < sums.length; i++) {
            if (Double.isNaN(whole[i]) && 2 * covered[i] >= step) {
                whole[i] = sums[i] / covered[i];
            }
        }
        return Series.of(grid, unit, whole);
    }
}
