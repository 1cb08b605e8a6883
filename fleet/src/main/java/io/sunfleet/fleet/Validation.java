package io.sunfleet.fleet;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.meters.MeterGrid;
import io.sunfleet.fleet.internal.screening.FindingNotes;
import io.sunfleet.fleet.internal.screening.MeterContext;
import io.sunfleet.fleet.internal.screening.ScreenedMeter;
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
 * An estimate against metered output. The two may have any steps: the finer is averaged onto the coarser, and intervals
 * that either lacks are left out. The meter is {@linkplain Screening screened}: its sign and its clock are put right,
 * and faulty readings are left out too. Errors are in MW, and the nRMSE in kW per installed kWp. Immutable.
 */
public final class Validation {
    private final Series estimated;
    private final Series metered;
    private final Series capacity;
    private final ErrorMetrics overall;
    private final List<Finding> findings;
    private final List<String> notes;

    Validation(Series total, Series installed, Series meter, MeterContext context) {
        TimeGrid grid = MeterGrid.shared(total.grid(), meter);
        estimated = total.on(grid);
        ScreenedMeter screened = ScreenedMeter.during(grid, meter, context).requirePower();
        findings = screened.findings();
        metered = screened.mended().on(grid);
        capacity = installed.on(grid);
        overall = FindingNotes.explaining(
                findings, () -> ErrorMetrics.of(estimated.toArray(), metered.toArray(), capacity.toArray()));
        Notes found = new Notes();
        FindingNotes.asTreatedBy("the validation", findings).forEach(found::add);
        notes = found.toList();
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

    /** Returns the metered output in MW on the grid of the comparison, as it was scored. */
    public Series metered() {
        return metered;
    }

    /** Returns what looks wrong with the meter during the comparison. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the findings, and what was done about them, as sentences. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return "Validation[RMSE " + Text.power(overall.rmse()) + " or " + Text.significant(overall.nRmse())
                + " kW/kWp, MAE " + Text.power(overall.mae()) + ", bias " + Text.percent(overall.relativeBias())
                + ", R2 " + Text.rounded(overall.rSquared(), 4) + " over " + Text.count(overall.count(), "interval")
                + (findings.isEmpty() ? "" : ", " + Text.count(findings.size(), "finding")) + "]";
    }
}
