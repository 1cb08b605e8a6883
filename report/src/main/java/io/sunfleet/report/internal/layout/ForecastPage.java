package io.sunfleet.report.internal.layout;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Forecast;
import io.sunfleet.fleet.PowerForecast;
import io.sunfleet.fleet.PredictionBand;
import io.sunfleet.report.internal.chart.Captions;
import io.sunfleet.report.internal.chart.Panels;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.html.PageNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The page of one forecast: its first day in figures, a fan chart, and the sites that will give most.
 *
 * @param forecast what the fleet will produce
 */
public record ForecastPage(Forecast forecast) {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration RECENT = Duration.ofDays(2);
    private static final Duration FIRST_VIEW = Duration.ofDays(10);
    private static final int MOST_SITES = 50;

    /** The table of sites takes each one's whole band, which is not worth it for months of a large fleet. */
    private static final int MOST_SITE_VALUES = 1_000_000;

    /** Lays out a new page, with the total's readings in MW if there are any. */
    public Page layOut(Optional<Series> metered) {
        TimeGrid grid = forecast.grid();
        TimeGrid first = grid.within(grid.start(), grid.start().plus(DAY)).orElse(grid);
        String span = "next " + Text.duration(Duration.between(first.start(), first.end()));
        Page page =
                new Page("Fleet forecast", Text.count(forecast.sites().size(), "site") + " · " + Captions.period(grid));
        Summary total = Summary.of(forecast.total(), first);
        page.figure("Energy, " + span, total.mwh(), "MWh")
                .figure("Peak" + total.peakTime(), total.p50(), "MW")
                .figure("P10 at the peak", total.p10(), "MW")
                .figure("P90 at the peak", total.p90(), "MW")
                .figure("Capacity", forecast.total().capacity().value(0), "MW");
        Instant since = grid.start().minus(RECENT);
        PageNode fan = FanChart.of(
                "Total output",
                "Output should lie in the wide band eight times in ten, and in the narrow one five times. "
                        + Captions.HOW_TO_ZOOM,
                forecast.total(),
                grid,
                metered,
                since);
        Instant viewEnd = grid.start().plus(FIRST_VIEW);
        if (viewEnd.isBefore(grid.end())) {
            fan.put("view", List.of(since.toEpochMilli(), viewEnd.toEpochMilli()));
        }
        page.add(fan);
        if ((long) forecast.sites().size() * grid.count() <= MOST_SITE_VALUES) {
            page.add(sites(first, span));
        }
        return page.notes(forecast.notes());
    }

    private PageNode sites(TimeGrid first, String span) {
        List<List<Object>> rows = forecast.sites().entrySet().stream()
                .map(site -> Map.entry(site.getKey(), Summary.of(site.getValue(), first)))
                .sorted(Comparator.comparingDouble(site -> -site.getValue().mwh()))
                .limit(MOST_SITES)
                .map(site -> site.getValue().toRow(site.getKey()))
                .toList();
        return Panels.table(
                "Sites in the " + span,
                (rows.size() < forecast.sites().size() ? "The " + rows.size() + " that will give most. " : "")
                        + "The quantiles are those at each site's own peak, and do not add up to the total's.",
                List.of("Site", "Energy (MWh)", "P10 (MW)", "Peak (MW)", "P90 (MW)"),
                rows);
    }

    /** One place over some intervals: its expected energy, and its quantiles where its median is greatest. */
    private record Summary(double mwh, String peakTime, double p10, double p50, double p90) {
        private static final DateTimeFormatter TIME =
                DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

        static Summary of(PowerForecast power, TimeGrid grid) {
            PredictionBand band = power.band();
            Energy energy = Energy.of(power.mean().on(grid));
            Optional<Series.Peak> peak = band.p50().on(grid).peak();
            // A gap may hide the peak, and part of the energy.
            if (peak.isEmpty() || energy.coverage() < 1) {
                return new Summary(Double.NaN, "", Double.NaN, Double.NaN, Double.NaN);
            }
            int i = (int) grid.positionOf(peak.get().start());
            return new Summary(
                    energy.mwh(),
                    ", " + TIME.format(peak.get().start()) + " to "
                            + TIME.format(peak.get().end()) + " UTC",
                    band.p10().value(i),
                    band.p50().value(i),
                    band.p90().value(i));
        }

        List<Object> toRow(String id) {
            return List.of(id, mwh, p10, p50, p90);
        }
    }
}
