package io.sunfleet.io.internal.grid;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.io.internal.source.BinaryLimits;
import io.sunfleet.io.internal.source.InputLimits;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** One quantity of a grid, joined in time from the files that hold it. Where they overlap, the first is used. */
final class GridLayer {
    private final List<CfField> fields;
    private final CfField first;
    private final TimeGrid grid;

    private GridLayer(List<CfField> fields, TimeGrid grid) {
        this.fields = fields;
        this.first = fields.get(0);
        this.grid = grid;
    }

    /** Finds the time grid that spans some fields, and refuses those whose times do not fit on one. */
    static GridLayer join(List<CfField> fields) {
        CfField first = fields.get(0);
        long step = first.intervals().stepSeconds();
        LongSummaryStatistics starts = fields.stream()
                .flatMapToLong(field -> Arrays.stream(field.intervals().starts()))
                .summaryStatistics();
        for (CfField field : fields) {
            long[] own = field.intervals().starts();
            if (field.intervals().stepSeconds() != step
                    || Arrays.stream(own).anyMatch(start -> (start - starts.getMin()) % step != 0)) {
                throw field.data()
                        .refuse(
                                "has times that are not on one grid of " + step + " s",
                                "Give all times one step, and store them as integers or doubles");
            }
            if (Arrays.stream(own).distinct().count() < own.length) {
                throw field.data().refuse("has the same time twice", "Remove the duplicate");
            }
        }
        long count = (starts.getMax() - starts.getMin()) / step + 1;
        if (count > Math.min(BinaryLimits.AXIS_VALUES, starts.getCount() * InputLimits.SPARSENESS)) {
            throw first.data()
                    .refuse(
                            "spreads " + starts.getCount() + " times over " + count + " intervals",
                            "Check its times, or read the periods apart");
        }
        return new GridLayer(
                fields, new TimeGrid(Instant.ofEpochSecond(starts.getMin()), Duration.ofSeconds(step), (int) count));
    }

    TimeGrid grid() {
        return grid;
    }

    CfField first() {
        return first;
    }

    /** Returns each point's means over some intervals, with NaN where the files have none. */
    List<Series> read(GridAxes.Box box, TimeGrid target, Unit unit, RunningSums sums) {
        // Read beyond each end: one interval, which holdEnds may fill, or for a sum a whole day, which is needed
        // to notice values that are summed from midnight.
        int margin = first.isSum() ? RunningSums.DAY_HOURS : 1;
        int from = (int) Math.max(-1, Math.min(grid.count(), Math.floor(grid.positionOf(target.start())) - margin));
        int until =
                (int) Math.max(from + 1, Math.min(grid.count() + 1, Math.ceil(grid.positionOf(target.end())) + margin));
        TimeGrid stored = new TimeGrid(grid.startOf(from), grid.step(), until - from);
        double[][] values = new double[box.size()][stored.count()];
        Stream.of(values).forEach(point -> Arrays.fill(point, Double.NaN));
        fields.forEach(field -> field.readInto(values, stored, box));
        if (Stream.of(values).flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite)) {
            throw first.data().refuse("has an infinite value", "Mark it as missing");
        }
        if (first.isSum() && grid.stepHours() == 1) {
            sums.undo(first, values, stored, point -> first.axes().location(box, point));
        }
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            double[] point = values[i];
            values[i] = new double[0];
            if (first.intervals().instantaneous() && point.length > 1) {
                holdEnds(point, from, until, target);
            }
            series.add(Series.of(stored, unit, point).on(target));
        }
        return series;
    }

    /**
     * Repeats the first and last values outwards. Target intervals that are offset from the stored ones reach half a
     * step past the data, and would otherwise be gaps.
     */
    private void holdEnds(double[] values, int from, int until, TimeGrid target) {
        if (from < 0 && grid.positionOf(target.start()) % 1 != 0) {
            values[0] = values[1];
        }
        if (until > grid.count() && grid.positionOf(target.end()) % 1 != 0) {
            values[values.length - 1] = values[values.length - 2];
        }
    }
}
