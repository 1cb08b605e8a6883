package io.sunfleet.io;

import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.io.internal.json.JsonObject;
import io.sunfleet.io.internal.json.SavedFormat;
import io.sunfleet.io.internal.output.JsonOutput;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Saves a {@link Calibration} as versioned JSON, and loads it again to the same bits. */
public final class Calibrations {
    private static final SavedFormat FORMAT = new SavedFormat("sunfleet-calibration", 1);

    private Calibrations() {}

    /** Writes the file whole or not at all. */
    public static void write(Calibration calibration, Path file) {
        Calibration.Response response = calibration.response();
        Calibration.Fit fit = calibration.fit();
        FORMAT.write(
                file,
                JsonOutput.object(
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
                                        .map(mount -> describe(mount.getKey(), mount.getValue()))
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
                                        .toList()));
    }

    /** Reads a file of this or any earlier version; one from a newer Sunfleet is refused. */
    public static Calibration read(Path file) {
        return FileFormatException.reporting(() -> FORMAT.read(file, Calibrations::calibration));
    }

    private static Calibration calibration(JsonObject json) {
        JsonObject response = json.child("response");
        JsonObject fit = json.child("fit");
        Map<Mount, Double> mounts = new LinkedHashMap<>();
        json.children("mounts").forEach(mount -> mounts.merge(mount(mount), mount.number("weight"), Double::sum));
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
                        fit.number("nrmse_after")));
    }

    private static Map<String, Object> describe(Mount mount, double weight) {
        if (mount instanceof Mount.FacingEquator plane) {
            return JsonOutput.object(
                    "kind",
                    "facing_equator",
                    "tilt_deg",
                    plane.tiltDeg(),
                    "westward_deg",
                    plane.westwardDeg(),
                    "weight",
                    weight);
        }
        if (mount instanceof Mount.Fixed plane) {
            return JsonOutput.object(
                    "kind", "fixed", "tilt_deg", plane.tiltDeg(), "azimuth_deg", plane.azimuthDeg(), "weight", weight);
        }
        Mount.Tracker tracker = (Mount.Tracker) mount;
        return JsonOutput.object(
                "kind",
                "tracker",
                "axis_azimuth_deg",
                tracker.axisAzimuthDeg(),
                "max_rotation_deg",
                tracker.maxRotationDeg(),
                "ground_cover_ratio",
                tracker.groundCoverRatio(),
                "weight",
                weight);
    }

    private static Mount mount(JsonObject json) {
        return switch (json.string("kind")) {
            case "facing_equator" -> new Mount.FacingEquator(json.number("tilt_deg"), json.number("westward_deg"));
            case "fixed" -> new Mount.Fixed(json.number("tilt_deg"), json.number("azimuth_deg"));
            case "tracker" ->
                new Mount.Tracker(
                        json.number("axis_azimuth_deg"),
                        json.number("max_rotation_deg"),
                        json.number("ground_cover_ratio"));
            default ->
                throw json.refuse("the kind of mount must be facing_equator, fixed or tracker", SavedFormat.REMEDY);
        };
    }
}
