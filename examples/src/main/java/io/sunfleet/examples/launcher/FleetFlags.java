package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Site;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Grouping;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Regions;
import io.sunfleet.io.Sites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The options that describe a fleet: its sites, their land and cells, its capacity over time and the preset. */
final class FleetFlags {
    @Option(
            names = "--sites",
            required = true,
            paramLabel = "FILE",
            arity = "1..*",
            description = "Table of id,latitude,longitude,capacity_mw.")
    List<Path> sites = new ArrayList<>();

    @Option(
            names = "--region",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Outline of the region (default: around the sites).")
    List<Path> region = new ArrayList<>();

    @Option(
            names = "--capacity",
            paramLabel = "FILE",
            arity = "1..*",
            description = "The whole fleet's capacity_mw over time.")
    List<Path> capacity = new ArrayList<>();

    @Option(names = "--preset", paramLabel = "NAME", description = "default or published.")
    Preset preset = Preset.DEFAULT;

    @Option(
            names = "--grouping",
            paramLabel = "NAME",
            description = "voronoi, median, radius:KM, kmeans:N, polygons:FILE or none.")
    String grouping = "voronoi";

    /** Lists the sites. */
    Supplier<List<Site>> addSitesTo(Reading reading) {
        return reading.add("sites", sites, Sites::read);
    }

    /** Lists the other files that describe the fleet, and returns what reads them into a builder. */
    Supplier<FleetEstimator.Builder> addTo(Reading reading, Supplier<List<Site>> register, Terminal terminal) {
        var outline = reading.addIfGiven("region", region, Regions::read);
        var levels = reading.addIfGiven("capacity", capacity, PowerFiles::readCapacity);
        Supplier<Grouping> cells = grouping(reading);
        return () -> {
            FleetEstimator.Builder builder = FleetEstimator.builder()
                    .preset(preset)
                    .grouping(cells.get())
                    .sites(register.get())
                    .execution(terminal.execution());
            outline.get().ifPresent(builder::region);
            levels.get().ifPresent(builder::capacity);
            return builder;
        };
    }

    private Supplier<Grouping> grouping(Reading reading) {
        String argument = grouping.substring(grouping.indexOf(':') + 1);
        return grouping.startsWith("polygons:")
                ? reading.add(
                        "grouping",
                        List.of(Path.of(argument)),
                        (input, options) -> Grouping.polygons(Regions.readEach(input, options)))
                : () -> grouping(argument);
    }

    private Grouping grouping(String argument) {
        if (grouping.matches("radius:\\d+(\\.\\d+)?")) {
            return Grouping.radius(Double.parseDouble(argument));
        }
        if (grouping.matches("kmeans:\\d{1,9}")) {
            return Grouping.kMeans(Integer.parseInt(argument), 0);
        }

        return switch (grouping) {
            case "voronoi" -> Grouping.voronoi();
            case "median" -> Grouping.spatialMedian();
            case "none" -> Grouping.none();
            default ->
                throw new InvalidInputException("--grouping is '" + grouping
                        + "' but must be voronoi, median, radius:KM, kmeans:N, polygons:FILE or none");
        };
    }
}
