package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.Samples;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.Program;
import io.sunfleet.testing.Row;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The files of a small fleet with 30 days of weather, whose meters show 0.8 of its estimate with lasting errors. */
record ForecastFolder(Path path) {
    static final Instant START = Instant.parse("2023-05-01T00:00:00Z");
    static final Weather WEATHER = Samples.weather().between(START, at(30, 0));
    static final List<Site> SITES = Samples.sites().subList(0, 4);
    static final FleetEstimate PLAIN =
            FleetEstimator.builder().sites(SITES).build().estimate(WEATHER);
    static final Series METER = metered(PLAIN.total());

    private static final Program SUNFLEET = SunfleetCommand::run;

    static Instant at(int day, int hour) {
        return START.plus(Duration.ofHours(24L * day + hour));
    }

    static Series metered(Series estimate) {
        return Series.generate(
                estimate.grid(), Unit.MEGAWATTS, i -> estimate.value(i) * (0.8 + 0.1 * Math.sin(i / 5.3)));
    }

    /** Returns a series with a change to each value that ends after an instant. */
    static Series changedAfter(Series series, Instant last, DoubleUnaryOperator change) {
        return Series.generate(
                series.grid(),
                series.unit(),
                i -> series.grid().endOf(i).isAfter(last) ? change.applyAsDouble(series.value(i)) : series.value(i));
    }

    ForecastFolder filled() {
        Sites.write(SITES, file("sites.csv"));
        WeatherPoints.write(WEATHER.points(), file("points.csv"));
        WeatherFiles.write(WEATHER, file("weather.csv"));
        return this;
    }

    Path file(String name) {
        return path.resolve(name);
    }

    /** Writes the total's readings, and returns the option that names them. */
    List<Object> meter(Series readings) {
        PowerFiles.write(file("metered.csv"), Map.of("generation_mw", readings));
        return List.of("--metered", file("metered.csv"));
    }

    /** Does the same for those of sites or systems. */
    List<Object> power(Map<String, Series> readings) {
        PowerFiles.writeSystems(readings, file("power.csv"));
        return List.of("--power", file("power.csv"));
    }

    private Program.Run run(Object... options) {
        List<Object> words = new ArrayList<>(List.of("forecast", "--out", file("out")));
        Stream.of("sites", "points", "weather").forEach(name -> words.add(List.of("--" + name, file(name + ".csv"))));
        words.addAll(List.of(options));
        return SUNFLEET.run(words.toArray());
    }

    /** Runs the command, and returns its notes. */
    String notes(Object... options) {
        Program.Run run = run(options);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.err();
    }

    /** Runs the command, and returns its forecast. */
    List<Row> forecast(Object... options) {
        notes(options);
        return rows("forecast.csv");
    }

    String refusal(Object... options) {
        Program.Run run = run(options);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
        return run.err();
    }

    List<Row> rows(String result) {
        return Row.ofFile(file("out").resolve(result));
    }

    static Instant end(Row row) {
        return Instant.parse(row.text("time_end_utc"));
    }
}
