package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.examples.launcher.input.Advice;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.examples.launcher.input.TableFlags;
import io.sunfleet.fleet.Screening;
import io.sunfleet.io.Input;
import io.sunfleet.io.PowerCurves;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.TableOptions;
import io.sunfleet.io.WeatherContents;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.stochastic.PowerCurve;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The launcher's {@code read}. */
@Command(name = "read", description = "Print what is understood of a file, with notes on what looks wrong.")
final class ReadCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "One or more files to join, or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--as", paramLabel = "KIND", description = "weather (the default), metered, sites or curve.")
    Kind kind = Kind.WEATHER;

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "Where the meters are and their capacity, so that more can be checked.")
    List<Path> sites = new ArrayList<>();

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    /** What a file holds. Options call the file by this name. */
    enum Kind {
        WEATHER,
        METERED,
        SITES,
        CURVE
    }

    @Override
    public void run() {
        if (kind != Kind.METERED && !sites.isEmpty()) {
            throw new InvalidInputException("--sites is for checking meters, so it needs --as metered");
        }
        Reading reading = tables.reading(terminal::notes);
        terminal.print(
                switch (kind) {
                    case WEATHER -> weather(read(reading, WeatherFiles::contents));
                    case METERED -> meters(reading);
                    case SITES -> sites(read(reading, Sites::read));
                    case CURVE -> curve(read(reading, PowerCurves::read));
                });
    }

    private <T> T read(Reading reading, BiFunction<Input, TableOptions, T> reader) {
        Supplier<T> file = reading.add(name(), files, reader);
        reading.settle();
        return file.get();
    }

    private String name() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private void tell(List<String> notes) {
        terminal.notes(notes.stream().map(note -> Advice.asFlags(note, name())).toList());
    }

    private Terminal.Printout weather(WeatherContents contents) {
        tell(contents.notes());
        return stream -> contents.writeTo(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }

    private Terminal.Printout meters(Reading reading) {
        var register = reading.addIfGiven("sites", sites, Sites::read);
        Map<String, Series> systems = read(reading, PowerFiles::readSystems);
        List<Site> all = register.get().orElse(List.of());
        Map<String, Site> byId = all.stream().collect(Collectors.toMap(Site::id, site -> site));
        systems.forEach((id, series) -> {
            // A meter is its namesake's, or if it is the only one, the whole register's.
            List<Site> own = byId.containsKey(id) ? List.of(byId.get(id)) : systems.size() == 1 ? all : List.of();
            if (own.isEmpty() && !all.isEmpty()) {
                tell(List.of(id + " is not among the sites, so it was checked by itself."));
            }
            Screening screening = own.isEmpty() ? Screening.ofMeter(series) : Screening.ofMeter(series, own);
            tell(screening.notes().stream()
                    .map(note -> systems.size() > 1 ? id + ": " + note : note)
                    .toList());
        });
        return stream -> PowerFiles.writeSystems(systems, stream);
    }

    private Terminal.Printout sites(List<Site> register) {
        tell(Screening.ofSites(register).notes());
        return stream -> Sites.write(register, stream);
    }

    private static Terminal.Printout curve(PowerCurve curve) {
        return stream -> PowerCurves.write(curve, stream);
    }
}
