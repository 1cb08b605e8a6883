package io.sunfleet.report.internal.layout;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.CellEstimate;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.Variability;
import io.sunfleet.report.internal.chart.MapFrame;
import io.sunfleet.report.internal.chart.TimeChart;
import io.sunfleet.report.internal.html.Page;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A few days that are worth a closer look, each with the range of the cells about the fleet's output. */
final class DaysOfInterest {
    private static final int MOST_POINTS = 1500;

    private final FleetEstimate estimate;
    private final ZoneId zone;

    /** Each day by the reason for showing it. */
    private final Map<String, LocalDate> days;

    private DaysOfInterest(FleetEstimate estimate, ZoneId zone, Map<String, LocalDate> days) {
        this.estimate = estimate;
        this.zone = zone;
        this.days = days;
    }

    /** Finds the days of the highest peak and the steepest ramp and, given variability, the most and least even. */
    static DaysOfInterest find(FleetEstimate estimate, ZoneId zone, @Nullable Variability variability) {
        Map<String, LocalDate> days = new LinkedHashMap<>();
        Series total = estimate.total();
        total.peak().ifPresent(peak -> days.put("Highest peak", dayOf(peak, zone)));
        Series.generate(
                        total.grid(),
                        Unit.MEGAWATTS,
                        i -> i == 0 ? Double.NaN : Math.abs(total.value(i) - total.value(i - 1)))
                .peak()
                .ifPresent(ramp -> days.put("Steepest ramp", dayOf(ramp, zone)));
        if (variability != null) {
            variability.mostUnevenDays(1).forEach(day -> days.put("Cells differ most in variability", day));
            variability.mostEvenDays(1).forEach(day -> days.put("Cells differ least in variability", day));
        }
        return new DaysOfInterest(estimate, zone, days);
    }

    /** Returns the whole-hour zone in which the fleet's days begin in the dark. */
    static ZoneId solarZone(FleetEstimate estimate) {
        double longitude = MapFrame.meanAngle(estimate.cells().stream()
                .mapToDouble(cell -> cell.cell().location().longitude())
                .toArray());
        return ZoneOffset.ofHours((int) Math.round(longitude / 15));
    }

    private static LocalDate dayOf(Series.Peak peak, ZoneId zone) {
        return LocalDate.ofInstant(peak.start(), zone);
    }

    void addTo(Page page) {
        Map<LocalDate, String> reasons = new LinkedHashMap<>();
        days.forEach((reason, day) ->
                reasons.merge(day, reason, (one, other) -> one + "; " + other.toLowerCase(Locale.ROOT)));
        reasons.forEach((day, reason) -> estimate.total()
                .grid()
                .within(
                        day.atStartOfDay(zone).toInstant(),
                        day.plusDays(1).atStartOfDay(zone).toInstant())
                .ifPresent(grid -> page.add(chart(grid).toPanel(reason, day.toString()))));
    }

    private TimeChart chart(TimeGrid day) {
        double[] least = new double[day.count()];
        double[] most = new double[day.count()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (CellEstimate cell : estimate.cells()) {
            Series perKwp = cell.powerPerKwp().between(day.start(), day.end());
            Arrays.setAll(least, i -> Math.min(least[i], perKwp.value(i)));
            Arrays.setAll(most, i -> Math.max(most[i], perKwp.value(i)));
        }
        return new TimeChart("Output (kW/kWp)", MOST_POINTS)
                .line("Fleet", TimeChart.Role.RESULT, estimate.totalPerKwp().between(day.start(), day.end()))
                .band(
                        "Range of cells",
                        Series.of(day, Unit.KILOWATTS_PER_KWP, least),
                        Series.of(day, Unit.KILOWATTS_PER_KWP, most));
    }
}
