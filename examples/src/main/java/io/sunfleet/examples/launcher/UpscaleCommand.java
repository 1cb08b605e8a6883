package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.input.Advice;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.examples.launcher.input.TableFlags;
import io.sunfleet.examples.launcher.results.Results;
import io.sunfleet.fleet.FleetCell;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.MeteredSystem;
import io.sunfleet.io.FleetFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherContents;
import io.sunfleet.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The launcher's {@code upscale}. */
@Command(name = "upscale", description = "Estimate a region's PV output from a sample of metered systems.")
final class UpscaleCommand implements Runnable {
    @Mixin
    FleetFlags fleetFiles;

    @Option(
            names = "--systems",
            required = true,
            paramLabel = "FILE",
            arity = "1..*",
            description = "The metered systems, laid out as the sites. Both may state annual_kwh_per_kwp.")
    List<Path> systems = new ArrayList<>();

    @Option(
            names = "--power",
            required = true,
            paramLabel = "FILE",
            arity = "1..*",
            description = "Their output, as a long or wide table; in MW unless stated.")
    List<Path> power = new ArrayList<>();

    @Option(
            names = "--weather",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Weather for the meters to correct.")
    List<Path> weather = new ArrayList<>();

    @Option(
            names = "--points",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Where that weather is, if it does not say.")
    List<Path> points = new ArrayList<>();

    @Option(names = "--site-power", description = "Also write each site's power to site_power.csv.")
    boolean sitePower;

    @Option(names = "--no-report", description = "Leave out report.html.")
    boolean noReport;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: ${DEFAULT-VALUE}).")
    Path out = Path.of("target", "upscale");

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        if (weather.isEmpty() && !points.isEmpty()) {
            throw new InvalidInputException("--points gives the places of the weather, so it needs --weather");
        }
        Results results = terminal.results(out, "total.csv", "cells.geojson");
        Reading reading = tables.reading(terminal::notes);
        Supplier<FleetEstimator.Builder> fleet = fleetFiles.addTo(reading, fleetFiles.addSitesTo(reading), terminal);
        Supplier<List<Site>> register = reading.add("systems", systems, Sites::read);
        var meters = reading.add("power", power, (input, options) -> SampleFiles.readPower(input, options, reading));
        Optional<Supplier<Weather>> weatherFile = weather.isEmpty()
                ? Optional.empty()
                : Optional.of(WeatherFlags.add(reading, weather, points, WeatherContents::toWeather));
        reading.settle();
        FleetEstimator estimator = fleet.get().build();
        List<MeteredSystem> sample = SampleFiles.pair(register.get(), meters.get(), reading);
        FleetEstimate estimate = upscale(estimator, sample, weatherFile.map(Supplier::get));
        terminal.notes(estimate.notes());
        terminal.say(estimate);
        FleetCommand.add(estimate, results);
        if (sitePower) {
            results.add("site_power.csv", file -> FleetFiles.writeSitePower(estimate, file));
        }
        if (!noReport) {
            results.add("report.html", reading.addNotesTo(Report.of(estimate))::write);
        }
        terminal.publish(results);
    }

    private FleetEstimate upscale(FleetEstimator estimator, List<MeteredSystem> sample, Optional<Weather> given) {
        TimeGrid grid = given.map(Weather::grid).orElse(sample.get(0).power().grid());
        List<FleetCell> cells = estimator.cells();
        int columns =
                sitePower ? cells.stream().mapToInt(cell -> cell.sites().size()).sum() : 0;
        terminal.require(HeapNeed.ofFleet(cells, grid, 1, columns, false));
        try {
            return given.map(known -> estimator.upscale(sample, known)).orElseGet(() -> estimator.upscale(sample));
        } catch (InvalidInputException e) {
            // Any advice on reading is about the meters.
            throw new InvalidInputException(Advice.asFlags(String.valueOf(e.getMessage()), "power"));
        }
    }
}
