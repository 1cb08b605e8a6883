package io.sunfleet.examples;

import io.sunfleet.core.Series;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Forecast;
import io.sunfleet.fleet.Forecaster;
import io.sunfleet.fleet.PowerForecast;
import io.sunfleet.fleet.PredictionBand;
import io.sunfleet.io.Calibrations;
import io.sunfleet.io.Forecasters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * A service that runs every quarter of an hour: new weather and readings go in, and JSON by substation comes out. All
 * that it knows is in its folder, so it can be stopped at any time and go on with the same bits.
 */
public final class ForecastService {
    private static final Duration STEP = Duration.ofMinutes(15);
    private static final String CALIBRATION = "calibration.json";
    private static final String STATE = "state.json";

    private final Path folder;
    private Forecaster forecaster;

    private ForecastService(FleetEstimator fleet, Path folder) {
        this.folder = folder;
        FleetEstimator calibrated = fleet.withCalibration(Calibrations.read(folder.resolve(CALIBRATION)));
        forecaster = Forecaster.builder(calibrated).step(STEP).build();
    }

    /** Sets a new service up in a folder: it calibrates on the past, and learns its bands from it. */
    static ForecastService install(FleetEstimator fleet, Weather past, Series metered, Path folder) {
        Calibrations.write(fleet.calibrate(past, metered).calibration().orElseThrow(), folder.resolve(CALIBRATION));
        ForecastService service = new ForecastService(fleet, folder);
        service.keep(service.forecaster.withWeather(past).withReadings(metered));
        return service;
    }

    /** Starts a service again where it was stopped. */
    static ForecastService restart(FleetEstimator fleet, Path folder) {
        ForecastService service = new ForecastService(fleet, folder);
        service.forecaster = Forecasters.read(folder.resolve(STATE), service.forecaster);
        return service;
    }

    /** Takes what has come since the last call, which may be nothing, and returns the forecast as JSON. */
    String update(Optional<Weather> weather, Optional<Series> readings) {
        // The weather goes first, since a reading is only of use where there is weather to compare it with.
        Forecaster next = weather.map(forecaster::withWeather).orElse(forecaster);
        keep(readings.map(next::withReadings).orElse(next));
        return json(forecaster.forecast());
    }

    /** Saves before it goes on, so that the file is never behind what was published. */
    private void keep(Forecaster next) {
        Forecasters.write(next, folder.resolve(STATE));
        forecaster = next;
    }

    private static String json(Forecast forecast) {
        return "{\"start\": \"" + forecast.grid().start() + "\", \"step_minutes\": " + STEP.toMinutes()
                + ",\n\"total\": " + json(forecast.total())
                + forecast.sites().entrySet().stream()
                        .map(site -> quoted(site.getKey()) + ": " + json(site.getValue()))
                        .collect(Collectors.joining(",\n", ",\n\"substations\": {\n", "},\n"))
                + forecast.notes().stream()
                        .map(ForecastService::quoted)
                        .collect(Collectors.joining(",\n", "\"notes\": [\n", "]}\n"));
    }

    private static String json(PowerForecast power) {
        PredictionBand band = power.band();
        return "{\"power_mw\": " + json(power.mean()) + ", \"p10_mw\": " + json(band.p10()) + ", \"p50_mw\": "
                + json(band.p50()) + ", \"p90_mw\": " + json(band.p90()) + "}";
    }

    private static String json(Series series) {
        return Arrays.stream(series.toArray())
                .mapToObj(value -> Double.isNaN(value) ? "null" : Double.toString(value))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(code -> code < ' ' || code == '"' || code == '\\'
                        ? String.format(Locale.ROOT, "\\u%04x", code)
                        : String.valueOf((char) code))
                .collect(Collectors.joining("", "\"", "\""));
    }

    /**
     * Runs three hours of a June morning on made-up feeds, and returns each quarter hour's JSON. Weather for two days
     * comes on the hour, and every fifth reading comes a quarter of an hour late.
     *
     * @param restartsAt whether the service is stopped and started again before a quarter hour, counted from 0
     */
    static List<String> runMorning(Path folder, IntPredicate restartsAt) {
        Weather weather = Samples.weather();
        Series meter = Samples.metered();
        FleetEstimator.Builder fleet =
                FleetEstimator.builder().region(Samples.region()).sites(Samples.sites());
        Instant past = meter.grid().start();
        Instant start = Instant.parse("2023-06-01T08:00:00Z");
        ForecastService service =
                install(fleet.build(), weather.between(past, start), meter.between(past, start), folder);
        List<String> published = new ArrayList<>();
        Instant sent = start;
        for (int quarter = 0; quarter < 12; quarter++) {
            if (restartsAt.test(quarter)) {
                service = restart(fleet.build(), folder);
            }
            Instant now = start.plus(STEP.multipliedBy(quarter));
            Optional<Weather> issued = quarter % 4 == 0
                    ? Optional.of(weather.between(now, now.plus(Duration.ofDays(2))))
                    : Optional.empty();
            Optional<Series> readings = quarter % 5 == 0 ? Optional.empty() : Optional.of(meter.between(sent, now));
            sent = readings.isPresent() ? now : sent;
            published.add(service.update(issued, readings));
        }
        return published;
    }

    /** Runs that morning with a restart in the middle, in the folder that is given or in target/service. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(args.length > 0 ? Path.of(args[0]) : Path.of("target", "service"));
        List<String> published = runMorning(folder, quarter -> quarter == 6);
        for (int quarter = 0; quarter < published.size(); quarter++) {
            Files.writeString(folder.resolve("forecast-" + quarter + ".json"), published.get(quarter));
        }
        System.out.println("On synthetic inputs: " + published.size() + " forecasts by substation are in " + folder);
    }
}
