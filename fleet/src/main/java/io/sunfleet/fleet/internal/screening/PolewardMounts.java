package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.MountGeometry;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds modules that face away from the sun. If most do, their azimuths were probably measured from south. */
public final class PolewardMounts {
    /** A flatter plane loses little whichever way it faces. */
    private static final double LEAST_TILT_DEG = 10;
    /** Nearer the equator, the sun is on the pole's side for much of the year. */
    private static final double LEAST_LATITUDE_DEG = 10;

    private static final double POLEWARD_WITHIN_DEG = 60;
    private static final String CONVENTION =
            " Azimuth runs clockwise from north in both hemispheres: 0 is north and 180 is south.";

    private PolewardMounts() {}

    /** Returns what is wrong with the mounts that sites state, if anything. */
    static Optional<Finding> find(List<Site> sites) {
        List<String> ids = new ArrayList<>();
        double poleward = 0;
        double sloping = 0;
        for (Site site : sites) {
            boolean isNamed = false;
            for (Map.Entry<Mount, Double> share :
                    site.mounts().map(MountMix::shares).orElse(Map.of()).entrySet()) {
                double fromPole = degreesFromPole(share.getKey(), site.location());
                double mw = share.getValue() * site.capacityMw();
                isNamed |= fromPole <= POLEWARD_WITHIN_DEG;
                poleward += fromPole <= POLEWARD_WITHIN_DEG ? mw : 0;
                // East and west are each other's mistakes, so they say nothing either way.
                sloping += Math.abs(fromPole - 90) >= 90 - POLEWARD_WITHIN_DEG ? mw : 0;
            }
            if (isNamed) {
                ids.add(site.id());
            }
        }
        return ids.isEmpty() ? Optional.empty() : Optional.of(finding(ids, sloping == 0 ? 0 : poleward / sloping));
    }

    private static Finding finding(List<String> ids, double share) {
        if (share <= 0.5) {
            return new Finding(Finding.Kind.FACES_THE_POLE, Optional.empty(), ids, share, note(ids));
        }
        return new Finding(
                Finding.Kind.AZIMUTH_FROM_SOUTH,
                Optional.empty(),
                ids,
                share,
                note(ids) + " Of the capacity that is stated to face north or south, "
                        + (share == 1 ? "all" : Text.percent(share))
                        + " faces the pole, so the azimuths may be measured from south;"
                        + " if so, add 180 degrees to each.");
    }

    /** Notes that modules face the pole at some named places, if there are any. */
    public static void note(List<String> places, Notes notes) {
        if (!places.isEmpty()) {
            notes.add(note(places));
        }
    }

    private static String note(List<String> places) {
        return "Modules face the pole, away from the sun, at " + Text.some(places) + "." + CONVENTION;
    }

    /** Returns whether a mount at a place is turned so far from the sun that its azimuth is probably a slip. */
    public static boolean facesThePole(Mount mount, Location location) {
        return degreesFromPole(mount, location) <= POLEWARD_WITHIN_DEG;
    }

    /** Returns NaN where it matters little which way a mount faces. */
    private static double degreesFromPole(Mount mount, Location location) {
        MountGeometry plane = MountGeometry.of(mount, location);
        double fromSouth = Math.abs(plane.azimuthDeg() - 180);
        if (plane.tiltDeg() < LEAST_TILT_DEG || Math.abs(location.latitude()) < LEAST_LATITUDE_DEG) {
            return Double.NaN;
        }
        return location.latitude() > 0 ? 180 - fromSouth : fromSouth;
    }
}
