package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.screening.PolewardMounts;
import io.sunfleet.pvmodel.Losses;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Notes what an estimator assumes about a fleet, and how its sites and cells relate. */
public final class FleetAssumptions {

    private FleetAssumptions() {}

    /** Notes the age that capacity with no known commissioning was given, if any. */
    static void noteAge(Fleet fleet, Notes notes) {
        OptionalInt months = fleet.ageing().unknownAgeMonths();
        CapacityHistory whole = fleet.history();
        boolean anyUndated = whole != null
                ? startsUndated(whole)
                : fleet.sites()
                        .anyMatch(site -> site.history()
                                .map(FleetAssumptions::startsUndated)
                                .orElse(site.capacityMw() > 0));
        if (months.isPresent() && anyUndated) {
            int age = months.getAsInt();
            notes.carry(List.of("Capacity with no date of commissioning is taken to be "
                    + (age % 12 == 0 ? Text.count(age / 12, "year") : Text.count(age, "month")) + " old"
                    + (whole == null ? "" : " when its history begins") + "; ageing takes "
                    + Text.percent(1 - fleet.ageing().shareWithoutHistory()) + " of its DC power at that age."));
        }
    }

    private static boolean startsUndated(CapacityHistory history) {
        return !history.startsAtCommissioning() && history.levels().firstEntry().getValue() > 0;
    }

    /** Notes that the default preset's spread of mounts stands in for those that the sites do not state, if any. */
    static void noteMounts(Fleet fleet, Notes notes) {
        long unstated = fleet.sites().filter(site -> site.mounts().isEmpty()).count();
        if (unstated > 0) {
            notes.carry(List.of("For " + Text.count(unstated, "site") + " with no stated mount, modules are taken to"
                    + " face the equator, spread by " + FleetPreset.AZIMUTH_SIGMA_DEG + " degrees in azimuth and by "
                    + FleetPreset.TILT_SIGMA_DEG + " around a tilt of " + FleetPreset.MEAN_TILT_DEG + "."));
        }
    }

    /** Notes what a loss by sun position does to the flat losses of a fleet's sites. */
    public static void noteShading(Fleet fleet, ChainParts chain, Notes notes) {
        if (fleet.anyLacks(Site::lossPercent)) {
            noteShading(chain, notes);
        }
        if (fleet.sites().anyMatch(site -> site.lossPercent().isPresent())) {
            notes.carry(List.of("Sites that state their own loss keep all of it, beside the loss by sun position."));
        }
    }

    /** Notes that a loss by sun position takes the place of a chain's flat one, if it has one. */
    public static void noteShading(ChainParts chain, Notes notes) {
        double flat = chain.losses().percent(Losses.Kind.SHADING);
        if (flat > 0) {
            notes.carry(List.of("The loss by sun position replaces the flat shading loss of " + Text.number(flat)
                    + " %, so hours without shade give that much more than they would without it."));
        }
    }

    /** Notes the sites whose known yields a run passes over. */
    static void noteUnusedYields(Fleet fleet, Notes notes) {
        long stating =
                fleet.sites().filter(site -> site.annualKwhPerKwp().isPresent()).count();
        if (stating > 0 && fleet.yieldFactors().isEmpty()) {
            notes.add("The annual yield of " + Text.count(stating, "site") + " (annual_kwh_per_kwp) was not used: only"
                    + " upscaling from metered systems uses it.");
        }
    }

    /** Notes any cells that hold several sites, since a sum over the sites' cells would count them again. */
    static void noteSharedCells(Fleet fleet, Notes notes) {
        int[] sizes = fleet.cells().stream()
                .mapToInt(cell -> cell.sites().size())
                .filter(size -> size > 1)
                .toArray();
        if (sizes.length > 0) {
            notes.carry(List.of(Arrays.stream(sizes).sum() + " sites share " + Text.count(sizes.length, "cell")
                    + ". A cell's power is that of all its sites together,"
                    + " so sum the power by site, not each site's cell."));
        }
    }

    /** Notes the sites that have no mount of their own, if the fleet's faces the pole there. */
    static void notePoleward(Fleet fleet, Notes notes) {
        Set<Mount> mounts = fleet.mounts().shares().keySet();
        PolewardMounts.note(
                fleet.sites()
                        .filter(site -> site.mounts().isEmpty())
                        .filter(site ->
                                mounts.stream().anyMatch(mount -> PolewardMounts.facesThePole(mount, site.location())))
                        .map(Site::id)
                        .toList(),
                notes);
    }

    /** Notes for which sites a calibration's mounts stand. */
    static void noteCalibratedMounts(Fleet fleet, Notes notes) {
        long unstated = fleet.sites().filter(site -> site.mounts().isEmpty()).count();
        notes.carry(List.of(
                unstated == 0
                        ? "Every site keeps its own mount, so the calibration's mounts are not used."
                        : "The calibration's mounts replace the estimator's for the " + Text.count(unstated, "site")
                                + " with no stated mount."));
    }
}
