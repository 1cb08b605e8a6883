package io.sunfleet.benchmarks;

import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Forecast;
import io.sunfleet.fleet.Forecaster;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A forecast of 48 hours for 338 sites and ten weather points, with P10, P50 and P90 for the total and every site,
 * beside an uncalibrated estimate of the same intervals. The forecaster has been running for two months.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class ForecastBenchmark {
    private static final Instant NOW = Instant.parse("2018-06-01T12:00:00Z");
    private static final Duration HORIZON = Duration.ofDays(2);
    private static final Duration HISTORY = Duration.ofDays(60);

    /** The step of the weather, the meter and the results. */
    @Param({"60", "15"})
    int minutes;

    /** Whether it has been freezing and snowing, so that an update must look back for snow. */
    @Param({"false", "true"})
    boolean frost;

    private FleetEstimator plain;
    private Weather issued;
    private Series reading;
    private Forecaster before;
    private Forecaster updated;

    @Setup
    public void prepare() {
        Duration step = Duration.ofMinutes(minutes);
        Instant start = NOW.minus(HISTORY);
        Instant last = NOW.minus(step);
        Weather weather = weather(TimeGrid.between(start, NOW.plus(HORIZON), step));
        plain = FleetEstimator.builder()
                .sites(Workloads.sitesOverBritain(338))
                .execution(Execution.onThreads(1))
                .build();
        Series total = plain.estimate(weather).total();
        Series meter = Series.generate(
                total.grid(), Unit.MEGAWATTS, i -> total.value(i) * (0.9 + 0.1 * Math.sin(i * minutes / 320.0)));
        Weather past = weather.between(start, last);
        Series known = meter.between(start, last);
        before = Forecaster.builder(plain.calibrate(past, known))
                .build()
                .withWeather(past)
                .withReadings(known)
                .withWeather(weather.between(last, last.plus(HORIZON)));
        issued = weather.between(NOW, NOW.plus(HORIZON));
        reading = meter.between(last, NOW);
        updated = before.withWeather(issued).withReadings(reading);
    }

    private Weather weather(TimeGrid grid) {
        Weather random = Workloads.gridOverBritain(5, 2, grid);
        Weather.Builder weather = Weather.builder();
        for (WeatherPoint point : random.points()) {
            LocalWeather local = random.at(point.id());
            Series air = local.series(WeatherVariable.AIR_TEMPERATURE);
            local = local.with(
                    WeatherVariable.AIR_TEMPERATURE,
                    Series.generate(grid, air.unit(), i -> air.value(i) / 2 + (frost ? -12 : 10)));
            weather.add(
                    point,
                    frost
                            ? local.with(
                                    WeatherVariable.PRECIPITATION,
                                    Series.constant(grid, Unit.MILLIMETRES_PER_HOUR, 0.01))
                            : local);
        }
        return weather.build();
    }

    /** The yardstick, which also gives every site's series. */
    @Benchmark
    public void plainEstimate(Blackhole sink) {
        FleetEstimate estimate = plain.estimate(issued);
        sink.consume(estimate.total());
        estimate.sites().forEach(site -> sink.consume(site.power()));
    }

    /** The forecast alone, from a forecaster that has its weather and readings. */
    @Benchmark
    public void forecast(Blackhole sink) {
        bands(updated, sink);
    }

    /** All that a service does when new weather and a new reading have come. */
    @Benchmark
    public void updateAndForecast(Blackhole sink) {
        bands(before.withWeather(issued).withReadings(reading), sink);
    }

    private static void bands(Forecaster forecaster, Blackhole sink) {
        Forecast forecast = forecaster.forecast();
        sink.consume(forecast.total().band());
        forecast.sites().values().forEach(site -> sink.consume(site.band()));
    }
}
