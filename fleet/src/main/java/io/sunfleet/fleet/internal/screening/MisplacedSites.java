package io.sunfleet.fleet.internal.screening;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import io.sunfleet.geometry.Region;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Finds sites that are far from where they should be, and the slip of the pen that would explain each. */
final class MisplacedSites {
    /** Farther outside a region than a coarse coastline or an island would explain. */
    private static final double OUTSIDE_KM = 50;
    /** With no slip to explain it, a site must be this far from the others, and from any weather, to be named. */
    private static final double STRAY_KM = 500;
    /** A group in more boxes of a degree than this, or with more than a third of the sites, is a part of the fleet. */
    private static final int MOST_STRAY_PLACES = 2;

    /** What can have happened to a site's coordinates. The first that fits is named. */
    private enum Slip {
        ZEROS("Coordinates of 0 and 0 usually stand for missing ones."),
        SWAP("Latitude and longitude look swapped."),
        LONGITUDE_SIGN("The longitude may have the wrong sign, as after a lost minus; west is negative."),
        LATITUDE_SIGN("The latitude may have the wrong sign, as after a lost minus; south is negative."),
        BOTH_SIGNS("Latitude and longitude may both have the wrong sign; south and west are negative."),
        UNKNOWN("The coordinates may be wrong.");

        final String explanation;

        Slip(String explanation) {
            this.explanation = explanation;
        }
    }

    private final String reference;
    /** The distance to where sites should be: roughly, for the many, and exactly, for the one that a note quotes. */
    private final ToDoubleFunction<Location> distanceKm;

    private final ToDoubleFunction<Location> exactKm;
    private final Map<Slip, List<Site>> found = new EnumMap<>(Slip.class);

    private MisplacedSites(
            String reference, ToDoubleFunction<Location> distanceKm, ToDoubleFunction<Location> exactKm) {
        this.reference = reference;
        this.exactKm = exactKm;
        this.distanceKm = distanceKm;
    }

    /** Returns what is wrong with the sites that are far outside a region. */
    static List<Finding> outside(List<Site> sites, Region region) {
        // The distance to a long border is costly, and sites within a few km of each other share it.
        Map<Location, Double> known = new HashMap<>();
        MisplacedSites check = new MisplacedSites(
                "the region",
                place -> known.computeIfAbsent(
                        Location.ofLatLon(
                                Math.rint(10 * place.latitude()) / 10, Math.rint(10 * place.longitude()) / 10),
                        rounded -> region.distanceKm(place)),
                region::distanceKm);
        for (Site site : sites) {
            if (!region.contains(site.location()) && check.distanceKm.applyAsDouble(site.location()) > OUTSIDE_KM) {
                Slip slip = slipOf(site.location(), place -> region.contains(place) ? 0 : Double.POSITIVE_INFINITY, 0);
                // A site on the coast may be just outside even when it is right.
                check.add(slip == Slip.UNKNOWN ? check.slipOf(site.location(), OUTSIDE_KM) : slip, site);
            }
        }
        return check.findings();
    }

    /** Returns what is wrong with the groups that are not near any weather point or, if none are given, the largest. */
    static List<Finding> apart(List<SiteGroups.Group> groups, List<Location> points) {
        ToDoubleFunction<Location> toWeather =
                points.isEmpty() ? place -> Double.POSITIVE_INFINITY : distanceTo(points);
        Map<Boolean, List<SiteGroups.Group>> hasWeather = groups.stream()
                .collect(Collectors.partitioningBy(group -> group.places().stream()
                        .anyMatch(place -> toWeather.applyAsDouble(place) <= SiteGroups.NEAR_KM)));
        List<SiteGroups.Group> sound = requireNonNull(hasWeather.get(true));
        List<SiteGroups.Group> doubtful = requireNonNull(hasWeather.get(false));
        int total = groups.stream().mapToInt(group -> group.sites().size()).sum();
        if (!sound.isEmpty()) {
            return compare(doubtful, sound, total);
        }
        MisplacedSites check = new MisplacedSites("the nearest weather point", toWeather, toWeather);
        if (!points.isEmpty()) {
            groups.forEach(group -> check.addAll(group, false));
        }
        return check.found.isEmpty()
                ? compare(groups.subList(1, groups.size()), groups.subList(0, 1), total)
                : check.findings();
    }

    private static List<Finding> compare(List<SiteGroups.Group> doubtful, List<SiteGroups.Group> sound, int total) {
        if (doubtful.isEmpty()) {
            return List.of();
        }
        List<Location> places =
                sound.stream().flatMap(group -> group.places().stream()).toList();
        MisplacedSites check = new MisplacedSites(
                "the other sites",
                distanceTo(places),
                place -> sound.stream()
                        .flatMap(group -> group.sites().stream())
                        .mapToDouble(site -> site.location().distanceKm(place))
                        .min()
                        .orElseThrow());
        int inSound = sound.stream().mapToInt(group -> group.sites().size()).sum();
        ToDoubleFunction<Location> toSound = check.distanceKm;
        double widthKm =
                places.stream().mapToDouble(places.get(0)::distanceKm).max().orElseThrow();
        for (SiteGroups.Group group : doubtful) {
            boolean isMinor = 3 * group.sites().size() <= total && 3 * inSound >= 2 * total;
            boolean isStray = isMinor
                    && group.places().size() <= MOST_STRAY_PLACES
                    && toSound.applyAsDouble(group.places().get(0)) > Math.max(STRAY_KM, widthKm);
            check.addAll(group, isStray);
        }
        return check.findings();
    }

    private static ToDoubleFunction<Location> distanceTo(List<Location> places) {
        NearestPoints index = NearestPoints.of(places);
        return place -> place.distanceKm(places.get(index.nearest(place, 1)[0]));
    }

    /** Adds the sites of a group if a slip explains most of its places, or if it is stray in any case. */
    private void addAll(SiteGroups.Group group, boolean isStray) {
        long explained = group.places().stream()
                .filter(place -> slipOf(place, SiteGroups.NEAR_KM) != Slip.UNKNOWN)
                .count();
        if (isStray || 2 * explained > group.places().size()) {
            group.sites().forEach(site -> add(slipOf(site.location(), SiteGroups.NEAR_KM), site));
        }
    }

    private void add(Slip slip, Site site) {
        found.computeIfAbsent(slip, none -> new ArrayList<>()).add(site);
    }

    /** Near the equator or Greenwich, a change of sign moves a place too little to explain anything. */
    private Slip slipOf(Location place, double withinKm) {
        return slipOf(place, distanceKm, Math.min(withinKm, distanceKm.applyAsDouble(place) / 2));
    }

    /** Returns the first slip that, undone, brings a place within some km of where it should be. */
    private static Slip slipOf(Location place, ToDoubleFunction<Location> distanceKm, double withinKm) {
        double latitude = place.latitude();
        double longitude = place.longitude();
        if (latitude == 0 && longitude == 0) {
            return Slip.ZEROS;
        }
        Map<Slip, Location> undone = new EnumMap<>(Map.of(
                Slip.LONGITUDE_SIGN, Location.ofLatLon(latitude, -longitude),
                Slip.LATITUDE_SIGN, Location.ofLatLon(-latitude, longitude),
                Slip.BOTH_SIGNS, Location.ofLatLon(-latitude, -longitude)));
        if (Math.abs(longitude) <= 90) {
            undone.put(Slip.SWAP, Location.ofLatLon(longitude, latitude));
        }
        return undone.entrySet().stream()
                .filter(slip -> distanceKm.applyAsDouble(slip.getValue()) <= withinKm)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Slip.UNKNOWN);
    }

    private List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        found.forEach((slip, sites) -> {
            List<String> ids = sites.stream().map(Site::id).toList();
            double km = exactKm.applyAsDouble(Collections.min(
                            sites, Comparator.comparingDouble(site -> distanceKm.applyAsDouble(site.location())))
                    .location());
            int unit = km < 500 ? 10 : 100;
            String which = ids.size() == 1
                    ? "Site " + ids.get(0) + ", at " + sites.get(0).location() + ", is over "
                    : "Sites " + Text.some(ids) + " are over ";
            findings.add(new Finding(
                    slip == Slip.SWAP ? Finding.Kind.SWAPPED_COORDINATES : Finding.Kind.STRAY_COORDINATES,
                    Optional.empty(),
                    ids,
                    km,
                    which + ((int) (km / unit)) * unit + " km from " + reference + ". " + slip.explanation));
        });
        return findings;
    }
}
