package io.sunfleet.fleet;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.meters.MeterGrid;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An estimate against metered output. The two may have any steps: the finer is averaged onto the coarser, and
 * intervals that either lacks are left out. Errors are in MW, and the nRMSE in kW per installed kWp. Immutable.
 */
public final class Validation {
    private final Series estimated;
    private final Series metered;
    private final Series capacity;
    private final ErrorMetrics overall;

    Validation(Series total, Series installed, Series meter) {
        TimeGrid grid = MeterGrid.shared(total.grid(), meter);
        estimated = total.on(grid);
        metered = meter.on(grid);
        capacity = installed.on(grid);
        overall = ErrorMetrics.of(estimated.toArray(), metered.toArray(), capacity.toArray());
    }

    /** Returns the errors over all intervals, nights included. */
    public ErrorMetrics overall() {
        return overall;
    }

    /** Returns the errors of each month in a zone that has any; an interval counts where its middle falls. */
    public SortedMap<YearMonth, ErrorMetrics> byMonth(ZoneId zone) {
        Map<YearMonth, List<Integer>> months = IntStream.range(0, metered.size())
                .filter(i -> !Double.isNaN(estimated.value(i) - metered.value(i)))
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> YearMonth.from(metered.grid().middleOf(i).atZone(zone))));
        SortedMap<YearMonth, ErrorMetrics> errors = new TreeMap<>();
        months.forEach((month, intervals) -> errors.put(
                month,
                ErrorMetrics.of(pick(estimated, intervals), pick(metered, intervals), pick(capacity, intervals))));
        return Collections.unmodifiableSortedMap(errors);
    }

    private static double[] pick(Series series, List<Integer> intervals) {
        return intervals.stream().mapToDouble(series::value).toArray();
    }

    /** Returns the estimate in MW on the grid of the comparison. */
    public Series estimated() {
        return estimated;
    }

    /** Returns the metered output in MW on the grid of the comparison. */
    public Series metered() {
        return metered;
    }

    @Override
    public String toString() {
        return "Validation[RMSE " + Text.power(overall.rmse()) + " or " + Text.significant(overall.nRmse())
                + " kW/kWp, MAE " + Text.power(overall.mae()) + ", bias " + Text.percent(overall.relativeBias())
                + ", R2 " + Text.rounded(overall.rSquared(), 4) + " over " + Text.count(overall.count(), "interval")
                + "]";
    }
}
