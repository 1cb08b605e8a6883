package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.examples.launcher.input.TableFlags;
import io.sunfleet.examples.launcher.results.Results;
import io.sunfleet.fleet.PvPlane;
import io.sunfleet.fleet.PvSystem;
import io.sunfleet.fleet.SystemYield;
import io.sunfleet.io.PvSystems;
import io.sunfleet.io.YieldFiles;
import io.sunfleet.report.Report;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The launcher's {@code yield}. */
@Command(name = "yield", description = "Find what one PV system yields, and where the rest goes.")
final class YieldCommand implements Runnable {
    @Mixin
    WeatherFlags weatherFiles;

    @Option(names = "--system", paramLabel = "FILE", description = "A saved or hand-written system, in place of --kwp.")
    @Nullable
    Path systemFile;

    @Option(names = "--kwp", paramLabel = "KW", description = "The modules' rating.")
    @Nullable
    Double kwp;

    @Option(names = "--tilt", paramLabel = "DEG", description = "Their slope, from 0 (level) to 90.")
    @Nullable
    Double tilt;

    @Option(
            names = "--azimuth",
            paramLabel = "DEG",
            description = "The way they face, clockwise from north: 180 is south.")
    @Nullable
    Double azimuth;

    @Option(names = "--ac-kw", paramLabel = "KW", description = "The inverter's rating (default: --kwp over 1.2).")
    @Nullable
    Double acKw;

    @Option(
            names = "--commissioned",
            paramLabel = "DATE",
            description = "The day from which they age, such as 2020-05-31.")
    @Nullable
    LocalDate commissioned;

    @Option(
            names = "--temperature-coefficient",
            paramLabel = "PERCENT_PER_K",
            description = "Of their power (default: -0.37).")
    @Nullable
    Double temperatureCoefficient;

    @Mixin
    PlaceFlags place;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: ${DEFAULT-VALUE}).")
    Path out = Path.of("target", "yield");

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        Results results = terminal.results(out, "power.csv", "losses.csv", "months.csv");
        Reading reading = tables.reading(terminal::notes);
        PvSystem described = system(reading);
        Supplier<Weather> weatherFile = WeatherFlags.add(
                reading,
                weatherFiles.weather,
                weatherFiles.points,
                contents -> place.place(contents, described.location()));
        reading.settle();
        Weather weather = weatherFile.get();
        Location where = place.resolve(described.location(), weather);
        // A system that was given no place is saved with none, so that it follows the next weather too.
        SystemYield result = (place.areGiven() ? described.at(where) : described)
                .withExecution(terminal.execution())
                .simulate(weather);
        add(result, results);
        terminal.notes(result.notes());
        terminal.say(result);
        terminal.publish(results);
    }

    private PvSystem system(Reading reading) {
        if (systemFile != null) {
            if (Stream.of(kwp, tilt, azimuth, acKw, commissioned, temperatureCoefficient)
                    .anyMatch(Objects::nonNull)) {
                throw new InvalidInputException(
                        "--system describes the whole system, so leave out --kwp, --tilt, --azimuth,"
                                + " --ac-kw, --commissioned and --temperature-coefficient, or change the file");
            }
            return PvSystems.read(reading.input(List.of(systemFile)));
        }
        if (kwp == null || tilt == null || (azimuth == null && tilt != 0)) {
            throw new InvalidInputException("give --system, or all of --kwp, --tilt and --azimuth");
        }
        PvPlane plane = PvPlane.of(kwp, azimuth == null ? Mount.facingEquator(0) : Mount.fixed(tilt, azimuth));
        plane = temperatureCoefficient == null ? plane : plane.withTemperatureCoefficient(temperatureCoefficient);
        PvSystem.Builder system = acKw == null
                ? PvSystem.builder().inverter(plane)
                : PvSystem.builder().inverter(acKw, plane);
        return (commissioned == null ? system : system.commissioned(commissioned)).build();
    }

    static void add(SystemYield result, Results results) {
        results.add("power.csv", file -> YieldFiles.writePower(result, file));
        results.add("losses.csv", file -> YieldFiles.writeLosses(result, file));
        results.add(
                "months.csv",
                file -> YieldFiles.writeMonths(result, result.location().solarZone(), file));
        results.addUnlessRead("system.json", file -> PvSystems.write(result.system(), file));
        results.add("report.html", Report.of(result)::write);
    }
}
