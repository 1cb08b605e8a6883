package io.sunfleet.examples.launcher;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.examples.launcher.input.TableFlags;
import io.sunfleet.examples.launcher.results.Results;
import io.sunfleet.fleet.ClearnessField;
import io.sunfleet.fleet.Network;
import io.sunfleet.fleet.NetworkDesign;
import io.sunfleet.fleet.Predictor;
import io.sunfleet.io.NetworkFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.report.Report;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The launcher's {@code network}. */
@Command(name = "network", description = "Place irradiance sensors on a field of GHI, such as a satellite's.")
final class NetworkCommand implements Runnable {
    private static final int LEAST_DAYS_TO_JUDGE = 28;

    @Mixin
    WeatherFlags weatherFiles;

    @Option(names = "--stations", paramLabel = "N", description = "How many stations, existing ones included.")
    @Nullable
    Integer stations;

    @Option(
            names = "--max-error",
            paramLabel = "SHARE",
            description = "Or: the fewest that reach this error, such as 0.05.")
    @Nullable
    Double maxError;

    @Option(
            names = "--existing",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Stations that stay: id,latitude,longitude.")
    List<Path> existing = new ArrayList<>();

    @Option(
            names = "--candidates",
            paramLabel = "FILE",
            arity = "1..*",
            description = "The only places for new stations.")
    List<Path> candidates = new ArrayList<>();

    @Option(names = "--sites", paramLabel = "FILE", arity = "1..*", description = "PV capacity to weight the error by.")
    List<Path> sites = new ArrayList<>();

    @Option(names = "--preset", paramLabel = "NAME", description = "default or published.")
    Preset preset = Preset.DEFAULT;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: ${DEFAULT-VALUE}).")
    Path out = Path.of("target", "network");

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        if ((stations == null) == (maxError == null)) {
            throw new InvalidInputException("give either --stations or --max-error");
        }
        Results results = terminal.results(out, "stations.csv", "variance.csv");
        Reading reading = tables.reading(terminal::notes);
        Supplier<Weather> weather = weatherFiles.addTo(reading);
        NetworkDesign.Builder builder = builder(reading);
        ClearnessField field = ClearnessField.of(weather.get()).withoutEmptyDays();
        // A count is placed with every day; a bound on the error needs half of them kept back.
        NetworkDesign design =
                builder.field(maxError == null ? field : field.evenWeeks()).build();
        Network network = maxError == null
                ? design.place(requireNonNull(stations))
                : design.smallestWithin(maxError, field.oddWeeks());
        SortedMap<Integer, Double> curve = new TreeMap<>();
        if (canBeHalved(field)) {
            Predictor predictor = preset == Preset.PUBLISHED ? Predictor.SIMPLE_KRIGING : Predictor.LEARNED_KRIGING;
            curve.putAll(builder.field(field.evenWeeks())
                    .build()
                    .errorCurve(2 * network.stations().size(), field.oddWeeks(), predictor));
        } else {
            terminal.notes(List.of("There are too few days in even and odd weeks to judge networks on unseen ones."));
        }
        add(design, network, curve, results);
        terminal.notes(network.notes());
        terminal.say(network);
        terminal.publish(results);
    }

    private static boolean canBeHalved(ClearnessField field) {
        long odd = field.days().stream()
                .filter(day -> ChronoUnit.WEEKS.between(field.days().get(0), day) % 2 == 1)
                .count();
        return Math.min(odd, field.days().size() - odd) >= LEAST_DAYS_TO_JUDGE / 2;
    }

    /** Lists the remaining files, and reads them. */
    private NetworkDesign.Builder builder(Reading reading) {
        var standing = reading.addIfGiven("existing", existing, WeatherPoints::read);
        var allowed = reading.addIfGiven("candidates", candidates, WeatherPoints::read);
        var weights = reading.addIfGiven("sites", sites, Sites::read);
        reading.settle();
        NetworkDesign.Builder builder = NetworkDesign.builder().preset(preset).execution(terminal.execution());
        standing.get().ifPresent(builder::existing);
        allowed.get().ifPresent(builder::candidates);
        weights.get().ifPresent(builder::weightBy);
        return builder;
    }

    static void add(NetworkDesign design, Network network, SortedMap<Integer, Double> curve, Results results) {
        results.add("stations.csv", file -> WeatherPoints.write(network.stations(), file));
        results.add("variance.csv", file -> NetworkFiles.writeVarianceMap(design, network, file));
        if (!curve.isEmpty()) {
            results.add("errors.csv", file -> NetworkFiles.writeErrorCurve(curve, file));
        }
        if (!network.strata().isEmpty()) {
            results.add("strata.geojson", file -> NetworkFiles.writeStrata(network, file));
        }
        results.add("report.html", Report.of(design, network).withErrorCurve("On unseen days", curve)::write);
    }
}
