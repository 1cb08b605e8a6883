package io.sunfleet.geometry;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.internal.projection.Longitudes;
import io.sunfleet.geometry.internal.region.PlaneRegion;
import io.sunfleet.geometry.internal.region.Tracer;
import io.sunfleet.geometry.internal.voronoi.StraySites;
import io.sunfleet.geometry.internal.voronoi.Voronoi;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A region divided into cells, each standing for the sites at one position. Immutable and thread-safe. */
public final class Tessellation {
    private final List<Cell> cells;
    private final List<String> notes;

    private Tessellation(List<Cell> cells, List<String> notes) {
        this.cells = List.copyOf(cells);
        this.notes = notes;
    }

    /**
     * Gives each site the part of a region that is nearer to it than to any other, as measured on the region's {@link
     * LocalPlane}. The cells' areas are checked to add up to the region's, to one part in a million.
     *
     * <p>Sites at one position share a cell. A site outside the region keeps its capacity and is listed in the notes;
     * if no part of the region is nearest to it, its cell has no shape.
     *
     * @param sites one or more, with distinct ids
     * @throws InvalidInputException if most sites are over 50 km outside the region but would be inside with latitude
     *     and longitude swapped, or if one is too far round the globe for the region's plane
     */
    public static Tessellation voronoi(List<Site> sites, Region region) {
        List<Site> checked = Checks.distinctIds("site", sites, Site::id);
        Notes notes = new Notes();
        notes.carry(Checks.given("region", region).notes());
        PlaneRegion whole = region.onPlane();
        StraySites.check(checked, whole, notes);

        Tracer tracer = new Tracer(whole.plane());
        Map<Coordinate, List<Site>> sitesAt = new LinkedHashMap<>();
        for (Site site : westToEast(checked)) {
            sitesAt.computeIfAbsent(tracer.toPlane(site.location()), point -> new ArrayList<>())
                    .add(site);
        }
        List<Geometry> shapes = Voronoi.cells(List.copyOf(sitesAt.keySet()), whole.shape());

        List<Cell> cells = new ArrayList<>();
        List<String> shapeless = new ArrayList<>();
        for (List<Site> together : sitesAt.values()) {
            Geometry shape = shapes.get(cells.size());
            Region part = shape.getArea() > 0 ? new Region(PlaneRegion.of(whole.plane(), shape, List.of())) : null;
            Cell cell = new Cell(cells.size() + 1, together, part);
            cells.add(cell);
            if (part == null) {
                shapeless.addAll(cell.ids());
            }
        }
        if (!shapeless.isEmpty()) {
            notes.add("No part of the region is nearest to " + Text.count(shapeless.size(), "site")
                    + "; each has a cell with no area at its own place: " + Text.some(shapeless) + ".");
        }
        return new Tessellation(cells, notes.toList());
    }

    private static List<Site> westToEast(List<Site> sites) {
        double west = Longitudes.westernmost(
                sites.stream().mapToDouble(site -> site.location().longitude()).toArray());
        Comparator<Location> order = Comparator.comparing((Location place) -> place.longitude() < west)
                .thenComparingDouble(Location::longitude)
                .thenComparingDouble(Location::latitude);
        return sites.stream()
                .sorted(Comparator.comparing(Site::location, order))
                .toList();
    }

    /**
     * Returns the cells from west to east by their sites' longitude, and from south to north on one meridian. The order
     * runs on across the 180th meridian.
     */
    public List<Cell> cells() {
        return cells;
    }

    /** Returns what was repaired or assumed, a sentence each, beginning with the region's own notes. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return "Tessellation[" + Text.count(cells.size(), "cell") + ", "
                + Text.significant(cells.stream().mapToDouble(Cell::areaKm2).sum()) + " km2]";
    }

    /** The sites at one position and the part of the region that they stand for. Immutable. */
    public static final class Cell {
        private final int number;
        private final List<Site> sites;
        private final @Nullable Region shape;

        private Cell(int number, List<Site> sites, @Nullable Region shape) {
            this.number = number;
            this.sites = List.copyOf(sites);
            this.shape = shape;
        }

        /** Returns its place in the order from west to east, from 1. */
        public int number() {
            return number;
        }

        /** Returns its one or more sites, in the order they were given. */
        public List<Site> sites() {
            return sites;
        }

        /** Returns the ids of its sites, in the same order. */
        public List<String> ids() {
            return sites.stream().map(Site::id).toList();
        }

        /** Returns the sum of its sites' capacities. */
        public double capacityMw() {
            return sites.stream().mapToDouble(Site::capacityMw).sum();
        }

        /** Returns its part of the region, or nothing if all of the region is nearer to other sites. */
        public Optional<Region> shape() {
            return Optional.ofNullable(shape);
        }

        /** Returns its area on the WGS 84 ellipsoid; 0 if it has no shape. */
        public double areaKm2() {
            return shape == null ? 0 : shape.areaKm2();
        }

        /** Returns the {@linkplain Region#centroid centroid} of its shape, or its sites' place if it has none. */
        public Location centroid() {
            return shape == null ? sites.get(0).location() : shape.centroid();
        }

        /** Returns a {@linkplain Region#interiorPoint place inside} its shape, or its sites' place if it has none. */
        public Location interiorPoint() {
            return shape == null ? sites.get(0).location() : shape.interiorPoint();
        }

        @Override
        public String toString() {
            return "Cell[" + number + ": " + Text.some(ids()) + ", " + Text.power(capacityMw()) + ", "
                    + Text.significant(areaKm2()) + " km2]";
        }
    }
}
