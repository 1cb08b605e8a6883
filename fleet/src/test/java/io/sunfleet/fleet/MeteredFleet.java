package io.sunfleet.fleet;

import io.sunfleet.core.Execution;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Four sites whose meters depart from the weather's output by an error that lasts for some hours. */
final class MeteredFleet {
    static final Duration HOUR = Duration.ofHours(1);
    static final Duration QUARTER = Duration.ofMinutes(15);
    static final Instant START = Instant.parse("2023-04-01T00:00:00Z");

    /** Two that lie side by side, one in between and one far away. */
    static final List<Site> SITES = List.of(
            Site.of("west", Location.ofLatLon(45, 0), 10),
            Site.of("beside", Location.ofLatLon(45, 0.05), 10),
            Site.of("middle", Location.ofLatLon(45.5, 3), 20),
            Site.of("east", Location.ofLatLon(45, 9), 10));

    final FleetEstimator estimator;
    final Weather weather;
    final FleetEstimate estimate;

    MeteredFleet(int days) {
        this(FleetEstimator.builder().sites(SITES), days);
    }

    MeteredFleet(FleetEstimator.Builder fleet, int days) {
        estimator = fleet.grouping(Grouping.none())
                .execution(Execution.onThreads(1))
                .build();
        weather = sky(1, new TimeGrid(START, HOUR, 24 * days), 1);
        estimate = estimator.estimate(weather);
    }

    /** Returns weather at each site whose share of a clear sky wanders from 0.3 to 0.7, times a factor. */
    static Weather sky(long seed, TimeGrid grid, double factor) {
        double[] wander = wander(seed, grid.count(), 0.95);
        Weather.Builder weather = Weather.builder();
        for (Site site : SITES) {
            double[] ghi = Fixtures.clearGhi(site.location(), grid);
            for (int i = 0; i < ghi.length; i++) {
                ghi[i] *= factor * (0.5 + 0.2 * Math.tanh(wander[i]));
            }
            weather.add(new WeatherPoint(site.id(), site.location()), Fixtures.mild(grid, ghi));
        }
        return weather.build();
    }

    /** Returns a normal series with a variance of 1, of which each value keeps a share of the one before. */
    static double[] wander(long seed, int count, double kept) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[count];
        for (int i = 1; i < count; i++) {
            values[i] = kept * values[i - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return values;
    }

    /** Returns some power with a relative error of 15 %, of which 0.8 is left after each interval. */
    static Series erring(Series power, long seed) {
        double[] error = wander(seed, power.size(), 0.8);
        return times(power, i -> 1 + 0.15 * error[i]);
    }

    static Series times(Series power, IntToDoubleFunction factor) {
        return Series.generate(power.grid(), Unit.MEGAWATTS, i -> power.value(i) * factor.applyAsDouble(i));
    }

    static Instant at(int day, int hour) {
        return START.plus(Duration.ofDays(day).plusHours(hour));
    }

    static Series until(Series readings, Instant end) {
        return readings.between(readings.grid().start(), end);
    }

    /** Returns the mean and some quantiles of a forecast. */
    static List<Series> seriesOf(PowerForecast forecast) {
        return List.of(forecast.mean(), forecast.quantile(0.1), forecast.quantile(0.5), forecast.quantile(0.9));
    }

    /** Returns those of the total and of every site. */
    static List<Series> seriesOf(Forecaster forecaster) {
        Forecast forecast = forecaster.forecast();
        List<Series> all = new ArrayList<>(seriesOf(forecast.total()));
        forecast.sites().values().forEach(site -> all.addAll(seriesOf(site)));
        return all;
    }

    /** Returns the mean width from P10 to P90 in kW/kWp. */
    static double width(PowerForecast forecast) {
        return (forecast.quantile(0.9).mean() - forecast.quantile(0.1).mean())
                / forecast.capacity().mean();
    }

    /** Returns the share of readings above 1 MW that lie from P10 to P90. */
    static double coverage(PowerForecast forecast, Series readings) {
        PredictionBand band = forecast.band();
        Series metered = readings.on(band.p10().grid());
        return IntStream.range(0, metered.size())
                .filter(i -> metered.value(i) > 1)
                .map(i -> metered.value(i) >= band.p10().value(i)
                                && metered.value(i) <= band.p90().value(i)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    /** Returns how many values a saved state holds. */
    static int sizeOf(Object state) {
        if (state instanceof Map<?, ?> members) {
            return members.values().stream().mapToInt(MeteredFleet::sizeOf).sum();
        }
        return state instanceof List<?> items
                ? items.stream().mapToInt(MeteredFleet::sizeOf).sum()
                : 1;
    }

    Series total() {
        return erring(estimate.total(), 2);
    }

    Series site(String id) {
        return erring(estimate.site(id).power(), id.hashCode());
    }

    Forecaster.Builder builder() {
        return Forecaster.builder(estimator);
    }

    /** Returns a forecaster that has all the weather and no readings. */
    Forecaster forecaster() {
        return builder().build().withWeather(weather);
    }
}
