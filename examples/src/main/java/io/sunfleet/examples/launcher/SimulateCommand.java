package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Preset;
import io.sunfleet.examples.launcher.results.Results;
import io.sunfleet.fleet.Plant;
import io.sunfleet.fleet.PortfolioResult;
import io.sunfleet.fleet.PortfolioSimulation;
import io.sunfleet.io.Plants;
import io.sunfleet.io.PortfolioFiles;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Turbidities;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherModels;
import io.sunfleet.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The launcher's {@code simulate}. */
@Command(name = "simulate", description = "Simulate years of a wind and solar portfolio at new locations.")
final class SimulateCommand implements Runnable {
    @Option(names = "--points", paramLabel = "FILE", description = "Table of the stations' id,latitude,longitude.")
    @Nullable
    Path points;

    @Option(names = "--weather", paramLabel = "FILE", description = "Measured weather at the stations.")
    @Nullable
    Path weather;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A model.json from an earlier run, in place of those.")
    @Nullable
    Path model;

    @Option(
            names = "--plants",
            required = true,
            paramLabel = "FILE",
            description = "Table of the wind and solar plants.")
    Path plants;

    @Option(
            names = "--turbidity",
            paramLabel = "FILE",
            description = "Table of latitude,longitude,linke_turbidity and optionally month, for stations and plants.")
    @Nullable
    Path turbidity;

    @Option(names = "--runs", paramLabel = "N", description = "Years to simulate (default: ${DEFAULT-VALUE}).")
    int runs = 100;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the runs (default: ${DEFAULT-VALUE}).")
    long seed;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "Year to date the runs in (default: ${DEFAULT-VALUE}).")
    int year = 2030;

    @Option(names = "--preset", paramLabel = "NAME", description = "default or published.")
    @Nullable
    Preset preset;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: ${DEFAULT-VALUE}).")
    Path out = Path.of("target", "simulate");

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        Results results = terminal.results(out, "summary.csv", "weather.csv", "power.csv");
        List<Plant> portfolio = Plants.read(plants, tables.options());
        terminal.require(HeapNeed.ofPortfolio(portfolio, runs, terminal.threads()));
        PortfolioSimulation.Builder builder = PortfolioSimulation.builder()
                .plants(portfolio)
                .runs(runs)
                .seed(seed)
                .year(year)
                .execution(terminal.execution());
        if (preset != null) {
            builder.preset(preset);
        }
        if (turbidity != null) {
            builder.clearSky(Turbidities.read(turbidity, tables.options()));
        }
        withWeather(builder);
        terminal.begin("preparing the plants");
        PortfolioSimulation simulation = builder.build();
        terminal.begin("simulating");
        PortfolioResult result = simulation.simulate();
        add(simulation, result, Map.of(), results);
        terminal.notes(result.notes());
        terminal.say(result);
        terminal.publish(results);
    }

    private PortfolioSimulation.Builder withWeather(PortfolioSimulation.Builder builder) {
        if (model != null && points == null && weather == null) {
            return builder.model(WeatherModels.read(model));
        }
        if (model != null || weather == null) {
            throw new InvalidInputException("give --weather, with --points if it has no positions, or else --model");
        }
        return builder.stations(WeatherFlags.read(weather, points, tables.options()));
    }

    static void add(
            PortfolioSimulation simulation,
            PortfolioResult result,
            Map<String, PortfolioResult> scenarios,
            Results results) {
        results.add("summary.csv", file -> PortfolioFiles.writeSummary(result, file));
        results.addUnlessRead("model.json", file -> WeatherModels.write(simulation.model(), file));
        results.add("weather.csv", file -> WeatherFiles.write(simulation.weather(0), file));
        results.add("power.csv", file -> PowerFiles.write(file, Map.of("power_mw", simulation.power(0))));
        results.add(
                "report.html", Report.of(result).withModel(simulation.model()).withScenarios(scenarios)::write);
    }
}
