package io.sunfleet.geometry.internal.voronoi;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.internal.region.PlaneRegion;
import java.util.List;

/** Checks that sites lie where a region is, and notes those that do not. */
public final class StraySites {
    /** Farther outside than a coarse coastline or an offshore site would explain. */
    private static final double FAR_KM = 50;

    private StraySites() {}

    /**
     * Notes the sites outside a region. It refuses them if their latitudes and longitudes seem to be swapped, or if one
     * is too far round the globe for the region's plane.
     */
    public static void check(List<Site> sites, PlaneRegion region, Notes notes) {
        List<Site> outside =
                sites.stream().filter(site -> !region.contains(site.location())).toList();
        if (outside.isEmpty()) {
            return;
        }
        refuseIfSwapped(outside, sites.size(), region);
        for (Site site : outside) {
            if (!region.plane().holds(site.location())) {
                throw region.plane().tooFar("site " + site.id() + " at " + site.location());
            }
        }
        notes.add("The capacity of " + Text.count(outside.size(), "site") + " outside the region is kept: "
                + Text.some(outside.stream().map(Site::id).toList()) + ".");
    }

    private static void refuseIfSwapped(List<Site> outside, int total, PlaneRegion region) {
        List<Site> swapped = outside.stream()
                .filter(site -> fitsSwapped(site.location(), region))
                .toList();
        if (2 * swapped.size() > total) {
            Site example = swapped.get(0);
            throw new InvalidInputException("latitude and longitude seem to be swapped, in the sites or in the region: "
                    + swapped.size() + " of " + Text.count(total, "site") + " would be inside the region the other way"
                    + " round but are far outside it, such as " + example.id() + " at " + example.location());
        }
    }

    private static boolean fitsSwapped(Location location, PlaneRegion region) {
        return Math.abs(location.longitude()) <= 90
                && region.contains(Location.ofLatLon(location.longitude(), location.latitude()))
                && region.distanceKm(location) > FAR_KM;
    }
}
