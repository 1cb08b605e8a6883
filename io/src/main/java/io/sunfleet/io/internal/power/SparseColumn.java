package io.sunfleet.io.internal.power;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.series.TimeGridFitter;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;

/** A column that is filled only in every second, third or nth row, because its own step is longer than its table's. */
final class SparseColumn {
    /** So many evenly spaced values do not come of cells that are missing by chance. */
    static final int LEAST_VALUES = 12;

    private SparseColumn() {}

    /** Returns the series at its own step, if that is longer. An energy was so far spread over one row's interval. */
    static Optional<Series> atOwnStep(Series series, Label label, boolean energy) {
        if (series.coverage() > 0.6) {
            return Optional.empty();
        }
        int[] filled = IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.value(i)))
                .toArray();
        int rows = IntStream.range(1, filled.length)
                .map(i -> filled[i] - filled[i - 1])
                .min()
                .orElse(1);
        TimeGrid grid = series.grid();
        Duration step = grid.step().multipliedBy(rows);
        if (rows == 1
                || filled.length < LEAST_VALUES
                || step.compareTo(Duration.ofDays(1)) > 0
                || IntStream.of(filled).anyMatch(i -> (i - filled[0]) % rows != 0)) {
            return Optional.empty();
        }
        long earlier = TimeGridFitter.lag(label, step.toMillis())
                - TimeGridFitter.lag(label, grid.step().toMillis());
        TimeGrid own = new TimeGrid(
                grid.startOf(filled[0]).minusMillis(earlier), step, (filled[filled.length - 1] - filled[0]) / rows + 1);
        return Optional.of(
                Series.generate(own, series.unit(), i -> series.value(filled[0] + i * rows) / (energy ? rows : 1)));
    }
}
