package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.examples.launcher.input.TableFlags;
import io.sunfleet.examples.launcher.results.Results;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.FleetCell;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Forecast;
import io.sunfleet.fleet.Forecaster;
import io.sunfleet.fleet.Replay;
import io.sunfleet.fleet.Screening;
import io.sunfleet.io.Calibrations;
import io.sunfleet.io.FileFormatException;
import io.sunfleet.io.ForecastFiles;
import io.sunfleet.io.Forecasters;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.report.ForecastReport;
import io.sunfleet.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The launcher's {@code forecast}. */
@Command(name = "forecast", description = "Forecast a region's PV output from the weather and the latest readings.")
final class ForecastCommand implements Runnable {
    private static final String FORECAST = "forecast.csv";
    private static final String SITE_FORECAST = "site_forecast.csv";
    private static final String CALIBRATION = "calibration.json";
    private static final int SHORTEST_USUAL_STEP_SECONDS = 300;

    /** How a calibration says that it has too few readings, as against ones that cannot be right. */
    private static final Pattern TOO_FEW = Pattern.compile("overlap in daylight on|do not overlap");

    @Mixin
    FleetFlags fleetFiles;

    @Mixin
    WeatherFlags weatherFiles;

    @Option(
            names = "--ensemble",
            paramLabel = "FILE",
            arity = "1..*",
            description = "A file for each member, laid out as the weather, which they replace from their start.")
    List<Path> ensemble = new ArrayList<>();

    @Option(names = "--metered", paramLabel = "FILE", arity = "1..*", description = "The fleet's generation_mw so far.")
    List<Path> metered = new ArrayList<>();

    @Option(
            names = "--power",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Readings of some sites or systems by id, as a long or wide table; in MW unless stated.")
    List<Path> power = new ArrayList<>();

    @Option(
            names = "--systems",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Metered systems that are not sites, laid out as the sites.")
    List<Path> systems = new ArrayList<>();

    @Option(
            names = "--calibrate-until",
            paramLabel = "INSTANT",
            description = "Fit to the metered output before this (default: to all of it, if there is enough).")
    @Nullable
    Instant calibrateUntil;

    @Option(names = "--calibration", paramLabel = "FILE", description = "Use a calibration.json from an earlier run.")
    @Nullable
    Path calibration;

    @Option(
            names = "--leads",
            paramLabel = "HOURS",
            split = ",",
            description = "Replay and score all that follows the calibration at these leads, such as 0.25,1,24.")
    List<Double> leadHours = new ArrayList<>();

    @Option(
            names = "--forecast-step",
            paramLabel = "DURATION",
            description = "Length of the forecast's intervals, such as PT15M (default: the meter's).")
    @Nullable
    Duration step;

    @Option(names = "--site-power", description = "Also write each site's power and band to site_forecast.csv.")
    boolean sitePower;

    @Option(names = "--save-state", description = "Also write state.json, for a later run to go on from.")
    boolean saveState;

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description = "Go on from a state.json and the calibration.json beside it; implies --save-state.")
    @Nullable
    Path state;

    @Option(names = "--no-report", description = "Write no report.html.")
    boolean noReport;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: ${DEFAULT-VALUE}).")
    Path out = Path.of("target", "forecast");

    @Mixin
    OperationFlags operation;

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        checkFlags();
        checkLeads();
        ReplayLeads leads = ReplayLeads.ofHours(leadHours);
        Results results = terminal.results(out, FORECAST);
        Reading reading = tables.reading(terminal::notes);
        Supplier<List<Site>> register = fleetFiles.addSitesTo(reading);
        Supplier<FleetEstimator.Builder> fleet = fleetFiles.addTo(reading, register, terminal);
        var smoothing = operation.smoothing(reading, fleetFiles.preset);
        Optional<Calibration> saved = savedCalibration(reading);
        Instant from = calibrateUntil != null
                ? calibrateUntil
                : saved.map(fitted -> fitted.fit().until().plus(leads.longest()))
                        .orElse(Instant.MAX);
        var files = addInputs(reading, register, leadHours.isEmpty() ? Instant.MAX : leads.knownToAll(from));
        reading.settle();
        FleetEstimator plain = smoothing.apply(fleet.get()).build();
        ForecastInputs inputs = files.get();
        List<String> siteIds = sitePower ? register.get().stream().map(Site::id).toList() : List.of();
        checkSpan(inputs, from);
        terminal.require(heapNeed(plain, inputs, from, siteIds.size()));
        FleetEstimator estimator = saved.map(plain::withCalibration).orElseGet(() -> calibrate(plain, inputs, reading));
        noteFaults(
                inputs.meters().between(Instant.MIN, leadHours.isEmpty() ? Instant.MAX : from),
                register.get(),
                reading);
        ForecastReport report = leadHours.isEmpty()
                ? forecast(estimator, inputs, reading, results)
                : replay(
                        leads.replays(inputs, estimator, from, siteIds, isFittedHere() ? plain : null, reading),
                        results);
        estimator
                .calibration()
                .ifPresent(fitted -> results.addUnlessRead(CALIBRATION, file -> Calibrations.write(fitted, file)));
        if (!noReport) {
            Report page = inputs.meters().total().map(report::withMetered).orElse(report);
            results.add("report.html", reading.addNotesTo(page)::write);
        }
        terminal.publish(results);
    }

    private void checkFlags() {
        if (metered.isEmpty() && power.isEmpty() && state == null) {
            throw new InvalidInputException("a forecast needs readings: give the fleet's total as --metered, or those"
                    + " of some sites as --power. The command 'fleet' needs weather alone");
        }
        if (!systems.isEmpty() && power.isEmpty() && state == null) {
            throw new InvalidInputException("--systems lists metered systems, so it needs their --power");
        }
        if (calibrateUntil != null && calibration != null) {
            throw new InvalidInputException("give --calibrate-until or --calibration, not both");
        }
    }

    private void checkLeads() {
        if (leadHours.isEmpty()) {
            return;
        }
        if (state != null || saveState) {
            throw new InvalidInputException(
                    "--leads replays from the first reading, so it cannot go with --state or" + " --save-state");
        }
        if (calibrateUntil == null && calibration == null) {
            throw new InvalidInputException("--leads replays what follows an instant; give it with --calibrate-until,"
                    + " as in --calibrate-until 2023-01-01T00:00:00Z");
        }
    }

    private boolean isFittedHere() {
        return calibrateUntil != null && !metered.isEmpty();
    }

    private Optional<Calibration> savedCalibration(Reading reading) {
        return Optional.ofNullable(calibration)
                .or(() -> Optional.ofNullable(calibrateUntil == null ? state : null)
                        .map(file -> file.resolveSibling(CALIBRATION))
                        .filter(Files::exists))
                .map(file -> Calibrations.read(reading.input(List.of(file))));
    }

    /** Lists the weather, the meters and any caps, and returns what reads them. */
    private Supplier<ForecastInputs> addInputs(Reading reading, Supplier<List<Site>> register, Instant judgedUntil) {
        Supplier<Weather> weather = weatherFiles.addTo(reading);
        List<Supplier<Weather>> members = ensemble.stream()
                .map(file -> reading.add(
                        "ensemble",
                        List.of(file),
                        (input, options) ->
                                WeatherFiles.read(input, weather.get().points(), options)))
                .toList();
        var total = reading.addIfGiven(
                "metered",
                metered,
                (input, options) -> unlessEmpty(() -> FleetMeter.read(input, options, register, reading), reading));
        var byId = reading.addIfGiven(
                "power",
                power,
                (input, options) -> unlessEmpty(() -> SampleFiles.readPower(input, options, reading), reading));
        var listed = reading.addIfGiven("systems", systems, Sites::read);
        var curtailment = operation.curtailment(reading);
        return () -> {
            Set<String> siteIds = register.get().stream().map(Site::id).collect(Collectors.toSet());
            List<Site> sample = listed.get().orElse(List.of()).stream()
                    .filter(system -> !siteIds.contains(system.id()))
                    .toList();
            if (sample.size() < listed.get().map(List::size).orElse(0)) {
                reading.note("Systems with the id of a site were taken as that site, as --sites describes it.");
            }
            List<Site> places =
                    Stream.concat(register.get().stream(), sample.stream()).toList();
            return new ForecastInputs(
                    weather.get(),
                    members.stream().map(Supplier::get).toList(),
                    ForecastMeters.of(
                            total.get().flatMap(read -> read),
                            byId.get().flatMap(read -> read).orElse(Map.of()),
                            places,
                            judgedUntil,
                            reading),
                    sample,
                    step,
                    curtailment);
        };
    }

    /** A job that goes on from a state must outlast a feed that sends only its header. */
    private <T> Optional<T> unlessEmpty(Supplier<T> readings, Reading reading) {
        try {
            return Optional.of(readings.get());
        } catch (FileFormatException e) {
            if (state == null || !String.valueOf(e.getMessage()).contains("no rows under the header")) {
                throw e;
            }
            reading.note("A file of readings has no rows, so the forecast goes on without them.");
            return Optional.empty();
        }
    }

    /** Refuses weather that leaves nothing to forecast, before a calibration has taken its time. */
    private void checkSpan(ForecastInputs inputs, Instant from) {
        String words = "there is nothing to forecast, since the weather ends at " + inputs.end() + " and ";
        if (!leadHours.isEmpty() && !from.isBefore(inputs.end())) {
            throw new InvalidInputException(words + "the replay would begin at " + from);
        }
        Instant last = inputs.meters().last().orElse(Instant.MIN);
        if (leadHours.isEmpty() && !last.isBefore(inputs.end())) {
            throw new InvalidInputException(words + "the last reading at " + last + "; give weather that goes on"
                    + " for longer, or replay the past with --calibrate-until INSTANT --leads 1,3,24");
        }
    }

    private HeapNeed heapNeed(FleetEstimator plain, ForecastInputs inputs, Instant from, int sitesWritten) {
        TimeGrid weather = inputs.weather().grid();
        Instant first = leadHours.isEmpty() ? inputs.meters().last().orElse(inputs.end()) : from;
        Duration length = step != null ? step : inputs.meters().shortestStep().orElse(weather.step());
        long rows = Duration.between(first.isAfter(weather.start()) ? first : weather.start(), inputs.end())
                        .toSeconds()
                / Math.max(SHORTEST_USUAL_STEP_SECONDS, length.toSeconds());
        List<FleetCell> cells = plain.cells();
        long forecasts = leadHours.isEmpty()
                ? sitesWritten + 1L
                : leadHours.stream().distinct().count()
                        * (1L + Math.max(sitesWritten, inputs.meters().byId().size()));
        return HeapNeed.ofForecast(
                cells, weather, inputs.members().stream().map(Weather::grid).toList(), forecasts, rows);
    }

    private FleetEstimator calibrate(FleetEstimator plain, ForecastInputs inputs, Reading reading) {
        if (calibrateUntil == null && state != null) {
            return plain;
        }
        if (metered.isEmpty()) {
            reading.note("The fleet is not calibrated, since that takes its total as --metered.");
            return plain;
        }
        return calibrateUntil != null
                ? inputs.calibrate(plain, calibrateUntil)
                : calibrateIfEnough(plain, inputs, inputs.meters().last().orElse(inputs.end()), reading);
    }

    private static FleetEstimator calibrateIfEnough(
            FleetEstimator plain, ForecastInputs inputs, Instant until, Reading reading) {
        try {
            return inputs.calibrate(plain, until);
        } catch (InvalidInputException e) {
            if (!TOO_FEW.matcher(String.valueOf(e.getMessage())).find()) {
                throw e;
            }
            reading.note(
                    "The fleet is not calibrated, since it has too few readings for that (" + e.getMessage() + ").");
            return plain;
        }
    }

    /** A calibration mends a meter's clock for itself, but a forecast has to trust the stamps. */
    private static void noteFaults(ForecastMeters meters, List<Site> sites, Reading reading) {
        meters.total().stream()
                .flatMap(total -> Screening.ofMeter(total, sites).findings().stream())
                .filter(finding -> finding.kind() == Finding.Kind.CLOCK_SHIFT)
                .findFirst()
                .ifPresent(shift -> reading.note(shift.note() + " The forecast takes the stamps as they are, so put"
                        + " them right with --zone metered=ZONE or --label metered=start|middle|end."));
    }

    private ForecastReport forecast(FleetEstimator estimator, ForecastInputs inputs, Reading reading, Results results) {
        Forecaster built = inputs.forecaster(estimator);
        Forecaster forecaster =
                inputs.giveTo(state == null ? built : Forecasters.read(reading.input(List.of(state)), built));
        Forecast forecast = forecaster.forecast();
        terminal.notes(forecast.notes());
        terminal.say(forecast);
        add(forecast, sitePower, results);
        if (saveState || state != null) {
            results.addOverInput("state.json", file -> Forecasters.write(forecaster, file));
        }
        return Report.of(forecast);
    }

    static void add(Forecast forecast, boolean withSites, Results results) {
        results.add(FORECAST, file -> ForecastFiles.writeTotal(forecast, file));
        if (withSites) {
            results.add(SITE_FORECAST, file -> ForecastFiles.writeSites(forecast, file));
        }
    }

    private ForecastReport replay(NavigableMap<Instant, Replay> replays, Results results) {
        Replay replay = replays.lastEntry().getValue();
        terminal.notes(replay.notes());
        terminal.say(replay);
        replay.scores().forEach(terminal::say);
        if (replay.scores().isEmpty()) {
            terminal.notes(List.of("The total has no score, since --metered gives no reading of it in the replay."));
        }
        add(replays, sitePower, results);
        return Report.of(replay);
    }

    static void add(NavigableMap<Instant, Replay> replays, boolean withSites, Results results) {
        results.add(FORECAST, file -> ForecastFiles.writeReplay(replays, file));
        results.add(
                "scores.csv",
                file -> ForecastFiles.writeScores(replays.lastEntry().getValue(), file));
        if (withSites) {
            results.add(SITE_FORECAST, file -> ForecastFiles.writeSiteReplay(replays, file));
        }
    }
}
