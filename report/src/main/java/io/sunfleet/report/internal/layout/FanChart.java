package io.sunfleet.report.internal.layout;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.PowerForecast;
import io.sunfleet.report.internal.chart.TimeChart;
import io.sunfleet.report.internal.html.PageNode;
import java.time.Instant;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** A forecast's median within two bands, beside the readings. */
final class FanChart {
    private FanChart() {}

    /** Returns the chart of some of a forecast's intervals, with the readings from an instant to their end. */
    static PageNode of(
            String title,
            String caption,
            PowerForecast power,
            TimeGrid shown,
            Optional<Series> metered,
            Instant since) {
        DoubleFunction<Series> quantile =
                probability -> power.quantile(probability).on(shown);
        TimeChart chart = new TimeChart("Power (MW)", TimeChart.MOST_POINTS)
                .line("Median", TimeChart.Role.RESULT, quantile.apply(0.5))
                .band("P10 to P90", quantile.apply(0.1), quantile.apply(0.9))
                .band("P25 to P75", quantile.apply(0.25), quantile.apply(0.75));
        metered.flatMap(series -> series.grid().within(since, shown.end()).map(series::on))
                .filter(series -> series.coverage() > 0)
                .ifPresent(series -> chart.line("Metered", TimeChart.Role.REFERENCE, series));
        return chart.toPanel(title, caption).put("zoom", true).put("wide", true);
    }
}
