package io.sunfleet.examples.launcher;

import io.sunfleet.aggregation.TimeAggregation;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Preset;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.examples.launcher.input.TableFlags;
import io.sunfleet.examples.launcher.results.Results;
import io.sunfleet.fleet.Conditions;
import io.sunfleet.fleet.ShadingLevel;
import io.sunfleet.fleet.ShadingResult;
import io.sunfleet.fleet.ShadingStudy;
import io.sunfleet.io.ConditionFiles;
import io.sunfleet.io.FileFormatException;
import io.sunfleet.io.Input;
import io.sunfleet.io.ModuleLibrary;
import io.sunfleet.io.Scenes;
import io.sunfleet.io.ShadingFiles;
import io.sunfleet.io.TableOptions;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.pvmodel.SolarModule;
import io.sunfleet.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The launcher's {@code shade}. */
@Command(name = "shade", description = "Find what partial shading costs arrays, cell by cell.")
final class ShadeCommand implements Runnable {
    @Option(
            names = "--scenarios",
            required = true,
            paramLabel = "FILE",
            description = "Table of arrays and the boxes around them.")
    Path scenarios;

    @Option(
            names = "--conditions",
            paramLabel = "FILE",
            description = "Table of sun positions and weather, in place of --weather.")
    @Nullable
    Path conditions;

    @Option(
            names = "--weather",
            paramLabel = "FILE",
            arity = "1..*",
            description = "A provider's file, or a long or wide table.")
    List<Path> weather = new ArrayList<>();

    @Option(
            names = "--points",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Table of id,latitude,longitude, if the weather has none.")
    List<Path> points = new ArrayList<>();

    @Mixin
    PlaceFlags place;

    @Option(names = "--module", paramLabel = "FILE[:NAME]", description = "A module of a CEC library.")
    @Nullable
    String module;

    @Option(names = "--level", paramLabel = "LEVEL", description = "cell, submodule, module or unshaded.")
    @Nullable
    ShadingLevel level;

    @Option(names = "--preset", paramLabel = "NAME", description = "default or published.")
    Preset preset = Preset.DEFAULT;

    @Option(
            names = "--reduce",
            paramLabel = "SHARE",
            description = "Leave this share of the lit steps unsolved, such as 0.8. Those without shade count.")
    @Nullable
    Double reduce;

    @Option(
            names = "--hha",
            paramLabel = "SHARE",
            description = "Aggregate each hour of the day (HHA) to explain this share of its variance, such as 0.996.")
    @Nullable
    Double hha;

    @Option(names = "--max-error", paramLabel = "SHARE", description = "Aggregate within this error, such as 0.005.")
    @Nullable
    Double maxError;

    @Option(names = "--block-sky", description = "Let obstacles block sky light too.")
    boolean blockSky;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: ${DEFAULT-VALUE}).")
    Path out = Path.of("target", "shade");

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        ShadingStudy.Builder study = study();
        Results files = terminal.results(out, "power.csv", "summary.csv", "modules.csv");
        Reading reading = tables.reading(terminal::notes);
        Supplier<Conditions> conditionsFile = conditions(reading);
        SolarModule modules = module();
        var scenes =
                reading.add("scenarios", List.of(scenarios), (input, options) -> Scenes.read(input, modules, options));
        reading.settle();
        Conditions year = conditionsFile.get();
        Map<String, ShadingResult> results = new LinkedHashMap<>();
        scenes.get()
                .forEach((name, scene) ->
                        results.put(name, study.scene(scene).build().simulate(year)));
        add(results, files);
        // A note that does not hold for every scenario says to which it belongs.
        terminal.notes(results.entrySet().stream()
                .flatMap(result -> result.getValue().notes().stream()
                        .map(note -> results.values().stream()
                                        .allMatch(other -> other.notes().contains(note))
                                ? note
                                : result.getKey() + ": " + note))
                .distinct()
                .toList());
        results.forEach((name, result) -> terminal.say(name + ": " + result));
        terminal.publish(files);
    }

    private Supplier<Conditions> conditions(Reading reading) {
        if (weather.isEmpty() == (conditions == null)) {
            throw new InvalidInputException("give either --weather or --conditions");
        }
        var places = reading.addIfGiven("points", points, WeatherPoints::read);
        BiFunction<Input, TableOptions, Conditions> fromWeather = (input, options) -> {
            Weather found = WeatherFlags.read(
                    input, places.get(), options, contents -> place.place(contents, Optional.empty()));
            return Conditions.at(place.resolve(Optional.empty(), found), found);
        };
        return conditions == null
                ? reading.add("weather", weather, fromWeather)
                : reading.add(
                        "conditions",
                        List.of(conditions),
                        (input, options) -> tableOrWeather(input, options, fromWeather));
    }

    /**
     * A file that is no table of sun positions may be weather. If it is neither, the first fault is the one to mend.
     */
    private Conditions tableOrWeather(
            Input file, TableOptions options, BiFunction<Input, TableOptions, Conditions> fromWeather) {
        Conditions table;
        try {
            table = ConditionFiles.read(file, options);
        } catch (FileFormatException notConditions) {
            try {
                return fromWeather.apply(file, options);
            } catch (SunfleetException notWeather) {
                throw new InvalidInputException(
                        notConditions.getMessage() + " If it is weather, give it as --weather.");
            }
        }
        if (!points.isEmpty() || place.areGiven()) {
            throw new InvalidInputException("a table of sun positions has no place, "
                    + "so leave out --points, --latitude, --longitude and --altitude");
        }
        return table;
    }

    private SolarModule module() {
        if (module == null) {
            return SolarModule.reference();
        }
        // The search starts past a drive letter's colon.
        int colon = module.indexOf(':', 2);
        return ModuleLibrary.read(Path.of(colon < 0 ? module : module.substring(0, colon)))
                .module(colon < 0 ? "" : module.substring(colon + 1));
    }

    private ShadingStudy.Builder study() {
        if (Stream.of(reduce, hha, maxError).filter(Objects::nonNull).count() > 1) {
            throw new InvalidInputException("give only one of --reduce, --hha and --max-error");
        }
        ShadingStudy.Builder study =
                ShadingStudy.builder().preset(preset).blockSky(blockSky).execution(terminal.execution());
        if (level != null) {
            study.level(level);
        }
        if (reduce != null) {
            study.reduce(reduce);
        }
        if (hha != null) {
            study.aggregation(TimeAggregation.hierarchical(hha));
        }
        if (maxError != null) {
            study.aggregation(TimeAggregation.withinError(maxError));
        }
        return study;
    }

    static void add(Map<String, ShadingResult> results, Results files) {
        files.add(
                "power.csv",
                file -> results.values().stream()
                        .findFirst()
                        .flatMap(result -> result.conditions().grid())
                        .ifPresentOrElse(
                                grid -> ShadingFiles.writePower(results, grid, file),
                                () -> ShadingFiles.writePower(results, file)));
        files.add("summary.csv", file -> ShadingFiles.writeSummary(results, file));
        files.add("modules.csv", file -> ShadingFiles.writeModules(results, file));
        files.add("report.html", Report.ofShading(results)::write);
    }
}
