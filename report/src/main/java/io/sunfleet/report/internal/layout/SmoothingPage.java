package io.sunfleet.report.internal.layout;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.Fluctuations;
import io.sunfleet.report.internal.chart.Captions;
import io.sunfleet.report.internal.chart.Panels;
import io.sunfleet.report.internal.chart.TimeChart;
import io.sunfleet.report.internal.chart.TimeChart.Role;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.html.PageNode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The page of one sensor, raw and smoothed, against the mean of its network.
 *
 * @param sensors the measured GHI
 * @param smoothed the same points and grid after smoothing
 */
public record SmoothingPage(Weather sensors, Weather smoothed) {
    private static final int MOST_LAG_STEPS = 512;

    /** Refuses smoothed weather that is not of the sensors. */
    public SmoothingPage {
        if (!sensors.points().equals(smoothed.points()) || !sensors.grid().equals(smoothed.grid())) {
            throw new InvalidInputException("the smoothed weather must have the sensors' points and grid, but they are "
                    + smoothed + " and " + sensors);
        }
    }

    /** Lays out a new page. */
    public Page layOut() {
        TimeGrid grid = sensors.grid();
        List<Series> raw = ghi(sensors);
        List<Series> smooth = ghi(smoothed);
        Series mean = Series.generate(
                grid,
                Unit.WATTS_PER_SQUARE_METRE,
                i -> raw.stream().mapToDouble(sensor -> sensor.value(i)).sum() / raw.size());
        int shown = IntStream.range(0, raw.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> raw.get(i).coverage()))
                .orElseThrow();
        PageNode timeline = new TimeChart("GHI (W/m²)", TimeChart.MOST_POINTS)
                .line("Raw", Role.BACKGROUND, raw.get(shown))
                .line("Network mean", Role.REFERENCE, mean)
                .line("Smoothed", Role.RESULT, smooth.get(shown))
                .toPanel("Sensor " + sensors.points().get(shown).id() + " against the network", Captions.HOW_TO_ZOOM);
        List<Duration> lags = IntStream.iterate(
                        1, lag -> lag <= Math.min(MOST_LAG_STEPS, grid.count() / 4), lag -> 2 * lag)
                .mapToObj(lag -> grid.step().multipliedBy(lag))
                .toList();
        PageNode ramps = Panels.curves(
                "Ramps by time scale",
                "The sensors' curves are means over all sensors.",
                "Lag (s)",
                "σ of ramps (W/m²)",
                List.of(
                        ramps("Smoothed", smooth, lags),
                        ramps("Network mean", List.of(mean), lags),
                        ramps("Raw", raw, lags)));
        return new Page("Smoothed irradiance", Text.count(raw.size(), "sensor") + " · " + Captions.period(grid))
                .figure("Network mean", mean.mean(), "W/m²")
                .figure("Intervals with every sensor", 100 * mean.coverage(), "%")
                .add(timeline.put("zoom", true).put("wide", true))
                .add(ramps.put("logarithmic", true).put("wide", true))
                .notes(sensors.notes())
                .notes(smoothed.notes());
    }

    private static List<Series> ghi(Weather weather) {
        return weather.points().stream()
                .map(point -> weather.at(point.id()).series(WeatherVariable.GHI))
                .toList();
    }

    private static PageNode ramps(String name, List<Series> all, List<Duration> lags) {
        return Panels.curve(
                name,
                lags.stream().mapToDouble(Duration::toSeconds).toArray(),
                lags.stream()
                        .mapToDouble(lag -> all.stream()
                                .mapToDouble(series -> Fluctuations.rampSigma(series, lag))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN))
                        .toArray());
    }
}
