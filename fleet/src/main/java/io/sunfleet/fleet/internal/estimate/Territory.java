package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.aggregation.Clusters;
import io.sunfleet.aggregation.SpatialMedian;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.LocalPlane;
import io.sunfleet.geometry.Region;
import io.sunfleet.geometry.Tessellation;
import io.sunfleet.geometry.internal.projection.Longitudes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's sites and land, and the ways of dividing them into cells. Each returns its cells from west to east.
 *
 * @param sites at least one, with distinct ids
 * @param region the land, if it was given
 * @param preset decides where in an area its weather is taken
 */
public record Territory(List<Site> sites, @Nullable Region region, Preset preset) {
    Region land() {
        return region == null ? Region.around(locations()) : region;
    }

    /** Gives each site the land that is nearest to it. */
    public List<SiteCell> voronoi(Notes notes) {
        Tessellation tessellation = Tessellation.voronoi(sites, land());
        notes.carry(tessellation.notes());
        return tessellation.cells().stream()
                .map(cell -> new SiteCell(
                        cell.number(),
                        null,
                        cell.sites(),
                        preset == Preset.PUBLISHED ? cell.centroid() : cell.interiorPoint(),
                        cell.areaKm2(),
                        cell::shape))
                .toList();
    }

    /** Makes one cell, at the site with the least summed distance to the others. */
    public List<SiteCell> spatialMedian() {
        Site median = sites.get(SpatialMedian.of(projected(LocalPlane.around(locations()))));
        return numbered(List.of(new Draft(null, sites, median.location(), null)));
    }

    /** Makes a cell of each cluster that a method finds, given the sites in km and their capacities. */
    public List<SiteCell> clusters(BiFunction<double[][], double[], Clusters> method) {
        LocalPlane plane = LocalPlane.around(locations());
        boolean hasCapacity = sites.stream().anyMatch(site -> site.capacityMw() > 0);
        Clusters clusters = method.apply(
                projected(plane),
                sites.stream()
                        .mapToDouble(site -> hasCapacity ? site.capacityMw() : 1)
                        .toArray());
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; i < clusters.count(); i++) {
            double[] centre = clusters.centre(i);
            List<Site> members =
                    Arrays.stream(clusters.members(i)).mapToObj(sites::get).toList();
            drafts.add(new Draft(null, members, plane.locate(new LocalPlane.Point(centre[0], centre[1])), null));
        }
        return numbered(drafts);
    }

    /** Makes a cell of each named area that has a site. A site in no area joins the nearest. */
    public List<SiteCell> polygons(SortedMap<String, Region> areas, Notes notes) {
        Map<String, List<Site>> members = new HashMap<>();
        List<String> strays = new ArrayList<>();
        for (Site site : sites) {
            Optional<Map.Entry<String, Region>> holder = areas.entrySet().stream()
                    .filter(area -> area.getValue().contains(site.location()))
                    .findFirst();
            if (holder.isEmpty()) {
                strays.add(site.id());
                holder = areas.entrySet().stream()
                        .min(Comparator.comparingDouble(area -> area.getValue().distanceKm(site.location())));
            }
            members.computeIfAbsent(holder.orElseThrow().getKey(), name -> new ArrayList<>())
                    .add(site);
        }
        if (!strays.isEmpty()) {
            notes.add("Sites that lie in no area joined the nearest: " + Text.some(strays) + ".");
        }
        if (members.size() < areas.size()) {
            notes.add("Areas with no site have no cell: "
                    + Text.some(areas.keySet().stream()
                            .filter(name -> !members.containsKey(name))
                            .toList()) + ".");
        }
        List<Draft> drafts = new ArrayList<>();
        areas.forEach((name, area) -> {
            List<Site> inside = members.get(name);
            if (inside != null) {
                notes.carry(area.notes());
                drafts.add(new Draft(
                        name, inside, preset == Preset.PUBLISHED ? area.centroid() : area.interiorPoint(), area));
            }
        });
        return numbered(drafts);
    }

    /** Makes a cell at each place to which a function sends sites. */
    public List<SiteCell> at(Function<Site, Location> place) {
        Map<Location, List<Site>> members = sites.stream()
                .collect(Collectors.groupingBy(
                        site -> Checks.given(
                                "the place that Grouping.at gives to site " + site.id(), place.apply(site)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return numbered(members.entrySet().stream()
                .map(cell -> new Draft(null, cell.getValue(), cell.getKey(), null))
                .toList());
    }

    /** Makes a cell of each site. */
    public List<SiteCell> ungrouped() {
        return numbered(sites.stream()
                .map(site -> new Draft(null, List.of(site), site.location(), null))
                .toList());
    }

    private List<Location> locations() {
        return sites.stream().map(Site::location).toList();
    }

    private double[][] projected(LocalPlane plane) {
        return sites.stream()
                .map(site -> plane.project(site.location()))
                .map(point -> new double[] {point.eastKm(), point.northKm()})
                .toArray(double[][]::new);
    }

    /** Longitudes count from one of the cells, so that the order holds across the 180th meridian. */
    private static List<SiteCell> numbered(List<Draft> drafts) {
        double origin = drafts.get(0).location().longitude();
        List<Draft> sorted = new ArrayList<>(drafts);
        sorted.sort(Comparator.comparingDouble(
                draft -> Longitudes.wrap(draft.location().longitude() - origin)));
        return IntStream.range(0, sorted.size())
                .mapToObj(i -> sorted.get(i).toCell(i + 1))
                .toList();
    }

    /** A cell that has no number yet. */
    private record Draft(
            @Nullable String name,
            List<Site> sites,
            Location location,
            @Nullable Region shape) {
        SiteCell toCell(int number) {
            Region area = shape;
            return area == null
                    ? new SiteCell(number, name, sites, location, 0, Optional::empty)
                    : new SiteCell(number, name, sites, location, area.areaKm2(), () -> Optional.of(area));
        }
    }
}
