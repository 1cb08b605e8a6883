package io.sunfleet.io;

import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.io.internal.json.JsonObject;
import io.sunfleet.io.internal.json.SavedFormat;
import io.sunfleet.io.internal.output.JsonOutput;
import io.sunfleet.io.internal.system.MountJson;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Saves a {@link Calibration} as versioned JSON, and loads it again to the same bits. */
public final class Calibrations {
    private static final SavedFormat FIRST = new SavedFormat("sunfleet-calibration", 1);

    /** Version 2 adds the version of the chain, and mounts in rows, with a sloping axis or with bifacial modules. */
    private static final SavedFormat SECOND = new SavedFormat(FIRST.name(), 2);

    /** Version 3 adds what was learnt, and with it smooths light instead of power. */
    private static final SavedFormat FORMAT = new SavedFormat(FIRST.name(), 3);

    private Calibrations() {}

    /** Writes the file whole or not at all, in the oldest version that holds the calibration. */
    public static void write(Calibration calibration, Path file) {
        write(calibration, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void write(Calibration calibration, OutputStream stream) {
        write(calibration, Destination.of(stream));
    }

    private static void write(Calibration calibration, Destination target) {
        Calibration.Response response = calibration.response();
        Calibration.Fit fit = calibration.fit();
        Map<String, Object> content = JsonOutput.object(
                "preset", calibration.preset().name().toLowerCase(Locale.ROOT),
                "scale", calibration.scale(),
                "drift_per_year", calibration.driftPerYear(),
                "response",
                        JsonOutput.object(
                                "low_light",
                                response.lowLight(),
                                "overcast",
                                response.overcast(),
                                "per_ten_degrees",
                                response.perTenDegrees(),
                                "smoothing",
                                response.smoothing()),
                "mounts",
                        calibration.mounts().entrySet().stream()
                                .map(mount ->
                                        JsonOutput.with(MountJson.describe(mount.getKey()), "weight", mount.getValue()))
                                .toList(),
                "fit",
                        JsonOutput.object(
                                "from",
                                fit.from().toString(),
                                "until",
                                fit.until().toString(),
                                "step",
                                fit.step().toString(),
                                "used",
                                fit.used(),
                                "set_aside",
                                fit.setAside(),
                                "nrmse_before",
                                fit.nRmseBefore(),
                                "nrmse_after",
                                fit.nRmseAfter()),
                "errors",
                        calibration.errors().stream()
                                .map(level -> JsonOutput.object(
                                        "kw_per_kwp", level.kwPerKwp(), "quantiles", level.quantiles()))
                                .toList());
        SavedFormat format = oldestThatHolds(calibration);
        if (!format.equals(FIRST)) {
            content.put("chain_version", fit.chainVersion());
        }
        calibration.learning().ifPresent(learning -> content.put("learning", describe(learning)));
        format.write(target, content);
    }

    private static SavedFormat oldestThatHolds(Calibration calibration) {
        boolean fitsFirst = calibration.fit().chainVersion() == 1
                && calibration.mounts().keySet().stream()
                        .allMatch(mount -> mount instanceof Mount.Fixed
                                || mount instanceof Mount.FacingEquator
                                || mount instanceof Mount.Tracker);
        return calibration.learning().isPresent() ? FORMAT : fitsFirst ? FIRST : SECOND;
    }

    private static Map<String, Object> describe(Calibration.Learning learning) {
        return JsonOutput.object(
                "stated_share", learning.statedShare(),
                "clipping",
                        learning.clipping().entrySet().stream()
                                .map(level ->
                                        JsonOutput.object("kw_per_kwp", level.getKey(), "share", level.getValue()))
                                .toList(),
                "snow_loss", learning.snowLoss(),
                "curtailed", learning.curtailed(),
                "nrmse_unseen", learning.nRmseUnseen(),
                "tables", learning.tables());
    }

    /** Reads a file of this or any earlier version; one from a newer Sunfleet is refused. */
    public static Calibration read(Path file) {
        return read(Input.of(file));
    }

    /** Does the same with a stream. */
    public static Calibration read(Input input) {
        return Input.readOne(
                input, TableOptions.defaults(), (file, settings) -> FORMAT.read(file, Calibrations::calibration));
    }

    private static Calibration calibration(JsonObject json) {
        JsonObject response = json.child("response");
        JsonObject fit = json.child("fit");
        Map<Mount, Double> mounts = new LinkedHashMap<>();
        json.children("mounts")
                .forEach(mount -> mounts.merge(MountJson.read(mount), mount.number("weight"), Double::sum));
        return new Calibration(
                json.choice("preset", Preset.class),
                json.number("scale"),
                json.number("drift_per_year"),
                new Calibration.Response(
                        response.number("low_light"),
                        response.number("overcast"),
                        response.number("per_ten_degrees"),
                        response.number("smoothing")),
                mounts,
                json.children("errors").stream()
                        .map(level ->
                                new Calibration.ErrorLevel(level.number("kw_per_kwp"), level.numbers("quantiles")))
                        .toList(),
                new Calibration.Fit(
                        Instant.parse(fit.string("from")),
                        Instant.parse(fit.string("until")),
                        Duration.parse(fit.string("step")),
                        fit.integer("used"),
                        fit.integer("set_aside"),
                        fit.number("nrmse_before"),
                        fit.number("nrmse_after"),
                        json.integer("version") == FIRST.version() ? 1 : json.integer("chain_version")),
                json.integer("version") <= SECOND.version()
                        ? Optional.empty()
                        : Optional.of(learning(json.child("learning"))));
    }

    private static Calibration.Learning learning(JsonObject json) {
        Map<Double, Double> clipping = new LinkedHashMap<>();
        json.children("clipping")
                .forEach(level -> clipping.merge(level.number("kw_per_kwp"), level.number("share"), Double::sum));
        JsonObject tables = json.child("tables");
        return new Calibration.Learning(
                json.number("stated_share"),
                clipping,
                json.number("snow_loss"),
                json.integer("curtailed"),
                json.number("nrmse_unseen"),
                tables.names().stream().collect(Collectors.toMap(name -> name, tables::numbers)));
    }
}
