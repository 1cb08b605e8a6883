package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.Mount;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says in sentences what a {@link Calibration} changed. */
public final class CalibrationChanges {
    /** A table that moves the output by less is not named. */
    private static final double NOTABLE_EFFECT = 0.005;

    /** A smaller share of a mount would be written as none. */
    private static final double LEAST_NAMED_SHARE = 0.0005;

    private CalibrationChanges() {}

    /** Returns the sentences, with or without that about the mounts. */
    public static List<String> of(Calibration calibration, boolean withMounts) {
        Calibration.Fit fit = calibration.fit();
        Calibration.Response response = calibration.response();
        Optional<Calibration.Learning> learning = calibration.learning();
        List<String> changes = new ArrayList<>();
        changes.add("Output is scaled by " + Text.rounded(calibration.scale(), 3) + " at " + fit.until()
                + drift(calibration));
        changes.add("Output changes by " + Text.percent(response.lowLight()) + " in the dimmest light, by "
                + Text.percent(response.overcast()) + " under the thickest cloud and by "
                + Text.percent(response.perTenDegrees()) + " for each 10 deg C of air temperature.");
        changes.add("Swings of the clear-sky index within three hours are damped with a weight of "
                + Text.rounded(response.smoothing(), 2) + ", where 0 leaves them as they are.");
        if (withMounts) {
            changes.add(mounts(calibration));
        }
        learning.ifPresent(learnt -> changes.addAll(traits(learnt, calibration.scale())));
        learning.ifPresent(learnt -> changes.addAll(tables(LearntTables.of(learnt.tables()))));
        changes.add("The fit used " + Text.count(fit.used(), "daylight interval") + " and set " + fit.setAside()
                + " aside as outages, curtailment or outliers.");
        changes.add("On those it used, the RMSE went from " + Text.significant(fit.nRmseBefore()) + " to "
                + Text.significant(fit.nRmseAfter()) + " kW/kWp"
                + learning.map(learnt -> ", or " + Text.significant(learnt.nRmseUnseen())
                                + " where they were held out of the fit")
                        .orElse("")
                + ".");
        return List.copyOf(changes);
    }

    private static String drift(Calibration calibration) {
        String rate = Text.percent(calibration.driftPerYear());
        if (calibration.learning().isEmpty()) {
            return ", drifting by " + rate + " a year.";
        }
        return calibration.driftPerYear() == 0
                ? "."
                : ". That scale drifted by " + rate + " a year until then, and stays as it is afterwards.";
    }

    private static String mounts(Calibration calibration) {
        double stated =
                calibration.learning().map(Calibration.Learning::statedShare).orElse(0.0);
        Map<Mount, Double> shares = stated == 1
                ? calibration.mounts()
                : Correction.mixOf(calibration.mounts()).shares();
        Map<String, Double> described = new LinkedHashMap<>();
        shares.forEach((mount, share) -> described.merge(describe(mount), share, Double::sum));
        String list = described.entrySet().stream()
                .filter(mount -> mount.getValue() >= LEAST_NAMED_SHARE)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(mount -> Text.rounded(100 * mount.getValue(), 1) + " % " + mount.getKey())
                .collect(Collectors.joining("; "));
        double others =
                1 - shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (stated == 1) {
            return "The mounts are those that the sites state: " + list
                    + (others > 1e-6 ? "; " + Text.percent(others) + " others." : ".");
        }
        return stated == 0
                ? "The mounts are " + list + "."
                : "Sites with " + Text.percent(stated)
                        + " of the capacity keep the mounts that they state. Those of the rest are " + list + ".";
    }

    private static String describe(Mount mount) {
        if (mount instanceof Mount.Bifacial both) {
            return describe(both.mount()) + ", bifacial";
        }
        if (mount instanceof Mount.Rows rows) {
            return describe(rows.plane()) + " in rows";
        }
        if (mount instanceof Mount.FacingEquator plane) {
            String turn = Text.number(Math.abs(plane.westwardDeg())) + (plane.westwardDeg() < 0 ? " east" : " west");
            return "tilted " + Text.number(plane.tiltDeg()) + (plane.westwardDeg() == 0 ? "" : " and turned " + turn);
        }
        return mount instanceof Mount.Fixed plane
                ? "tilted " + Text.number(plane.tiltDeg()) + " towards " + Text.number(plane.azimuthDeg())
                : "tracking";
    }

    private static List<String> traits(Calibration.Learning learnt, double scale) {
        List<String> traits = new ArrayList<>();
        if (!learnt.clipping().isEmpty()) {
            traits.add(learnt.clipping().entrySet().stream()
                    .map(level -> Text.percent(level.getValue()) + " of the capacity at "
                            + Text.rounded(scale * level.getKey(), 2) + " kW/kWp")
                    .collect(Collectors.joining(" and ", "Peaks are flattened as if inverters clipped ", ".")));
        }
        if (learnt.snowLoss() > 0) {
            traits.add("Snow, inferred from frost under thick cloud, takes up to " + Text.percent(learnt.snowLoss())
                    + " of the output.");
        }
        if (learnt.curtailed() > 0) {
            traits.add("The fleet looks curtailed in " + Text.count(learnt.curtailed(), "interval")
                    + ", in which it fell far short around noon on a day whose morning and evening were"
                    + " sound. They did not shape the scale or the mounts.");
        }
        return traits;
    }

    private static List<String> tables(LearntTables tables) {
        String notable = CorrectionTable.ALL.stream()
                .filter(table -> tables.effect(table) >= NOTABLE_EFFECT)
                .sorted(Comparator.comparingDouble(tables::effect).reversed())
                .map(table -> Text.percent(tables.effect(table)) + " goes with "
                        + table.rows().description() + " and " + table.columns().description())
                .collect(Collectors.joining("; "));
        double all = CorrectionTable.ALL.stream().mapToDouble(tables::effect).sum();
        String learnt = "Learnt tables then move the output by " + Text.percent(all) + " typically"
                + (notable.isEmpty() ? "." : ", of which " + notable + ".");
        return tables.seen().spansTheYear()
                ? List.of(learnt)
                : List.of(
                        learnt,
                        "The fit saw only part of the year, so it stays nearer to the uncalibrated fleet, and"
                                + " its tables fade to nothing in the other seasons.");
    }
}
