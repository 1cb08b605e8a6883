package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Site;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.fleet.Finding;
import io.sunfleet.geometry.Region;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list of sites after screening. It keeps their groups, so that weather points cost little to take into account. */
public final class ScreenedSites {
    /** None if a region has settled which sites are misplaced. */
    private final List<SiteGroups.Group> groups;

    private final List<Finding> onPlaces;
    private final List<Finding> onMounts;

    private ScreenedSites(List<SiteGroups.Group> groups, List<Finding> onPlaces, List<Finding> onMounts) {
        this.groups = groups;
        this.onPlaces = onPlaces;
        this.onMounts = onMounts;
    }

    /** Screens one or more sites, against their region if there is one, and otherwise against each other. */
    public static ScreenedSites of(List<Site> sites, @Nullable Region region) {
        List<SiteGroups.Group> groups = region == null ? SiteGroups.of(sites) : List.of();
        return new ScreenedSites(
                groups,
                region == null ? MisplacedSites.apart(groups, List.of()) : MisplacedSites.outside(sites, region),
                PolewardMounts.find(sites).stream().toList());
    }

    /** Returns what was found. */
    public List<Finding> findings() {
        return withMounts(onPlaces);
    }

    /** Returns what is found if the sites should be near some weather points. */
    public List<Finding> findingsNear(List<WeatherPoint> points) {
        return groups.isEmpty()
                ? findings()
                : withMounts(MisplacedSites.apart(
                        groups, points.stream().map(WeatherPoint::location).toList()));
    }

    /** Returns whether the sites lie in several groups, of which weather points could show the right one. */
    public boolean isScattered() {
        return groups.size() > 1;
    }

    /** Does some work on the sites. If it refuses them, the refusal also names those that look misplaced. */
    public <T> T explaining(Supplier<T> work) {
        return FindingNotes.explaining(onPlaces, work);
    }

    private List<Finding> withMounts(List<Finding> places) {
        return Stream.concat(places.stream(), onMounts.stream()).toList();
    }
}
