package io.sunfleet.geometry.internal.region;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.Region;
import io.sunfleet.geometry.internal.projection.EqualAreaPlane;
import io.sunfleet.geometry.internal.projection.Longitudes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Repairs and unites polygons as people publish them, and lays them on a plane.
 *
 * <p>This is done in degrees where possible, because there neighbours meet exactly even if they have different corners
 * along their border. A ring round a pole does not close in degrees, so it is done on the plane.
 */
public final class Outlines {
    /** A square centimetre: less than this is rounding, not land. */
    private static final double LEAST_AREA_KM2 = 1e-10;

    private final List<Region.Polygon> given;
    private final EqualAreaPlane plane;
    private final Tracer tracer;
    private final List<String> faults = new ArrayList<>();

    private Outlines(List<Region.Polygon> given, EqualAreaPlane plane) {
        this.given = given;
        this.plane = plane;
        this.tracer = new Tracer(plane);
    }

    /**
     * Returns the region that one or more polygons cover, with a note of any that had to be repaired.
     *
     * @throws InvalidInputException if they cover no area, or are too far apart for one plane
     */
    public static PlaneRegion toRegion(List<Region.Polygon> polygons) {
        List<Location> corners = new ArrayList<>();
        for (Region.Polygon polygon : polygons) {
            corners.addAll(Checks.given("polygon", polygon).outline());
        }
        return new Outlines(polygons, EqualAreaPlane.around(corners)).repairAndUnite();
    }

    private PlaneRegion repairAndUnite() {
        if (given.stream().anyMatch(Outlines::circlesPole)) {
            List<Polygon> parts = given.stream()
                    .map(Outlines::withoutSlits)
                    .map(tracer::toPlane)
                    .toList();
            findFaults(parts, tracer::toDegrees);
            Geometry shape = requireArea(unite(parts));
            return PlaneRegion.of(plane, shape, notes());
        }
        List<Polygon> parts = given.stream().map(this::unroll).toList();
        findFaults(parts, Outlines::place);
        List<Region.Polygon> united = Shapes.toRegionPolygons(unite(parts), Outlines::places);
        // Rings that touch in degrees can overlap by a hair on the plane. That is no fault of the input.
        Geometry shape = requireArea(unite(united.stream().map(tracer::toPlane).toList()));
        return PlaneRegion.of(plane, shape, notes(), () -> united);
    }

    private void findFaults(List<Polygon> parts, Function<Coordinate, Location> locate) {
        for (int i = 0; i < parts.size(); i++) {
            TopologyValidationError error = new IsValidOp(parts.get(i)).getValidationError();
            if (error != null) {
                faults.add("polygon " + (i + 1) + " (" + error.getMessage().toLowerCase(Locale.ROOT) + " near "
                        + locate.apply(error.getCoordinate()) + ")");
            }
        }
    }

    private List<String> notes() {
        Notes notes = new Notes();
        if (!faults.isEmpty()) {
            notes.add("The region's outline was invalid and has been repaired: " + Text.some(faults) + ".");
        }
        return notes.toList();
    }

    private static Geometry unite(List<Polygon> parts) {
        Geometry whole = Shapes.multiPolygon(parts);
        if (whole.isValid()) {
            return whole;
        }
        List<Polygon> valid = new ArrayList<>();
        for (Polygon part : parts) {
            valid.addAll(Shapes.polygons(part.isValid() ? part : GeometryFixer.fix(part)));
        }
        Geometry repaired = Shapes.multiPolygon(valid);
        return repaired.isValid() ? repaired : OverlayNGRobust.union(repaired);
    }

    private static Geometry requireArea(Geometry shape) {
        if (shape.getArea() < LEAST_AREA_KM2) {
            throw new InvalidInputException("the region has no area: an outline needs three corners that are not in"
                    + " line, each less than 180 degrees of longitude from the last, and holes must not fill it");
        }
        return shape;
    }

    /** Returns a polygon in degrees, with longitudes that run on past the 180th meridian. */
    private Polygon unroll(Region.Polygon polygon) {
        List<LinearRing> rings = new ArrayList<>();
        rings.add(unroll(polygon.outline(), plane.centre().longitude()));
        double middle = rings.get(0).getEnvelopeInternal().centre().x;
        for (List<Location> hole : polygon.holes()) {
            rings.add(unroll(hole, middle));
        }
        return Shapes.polygon(rings);
    }

    private static LinearRing unroll(List<Location> ring, double startNear) {
        List<Coordinate> corners = new ArrayList<>();
        double longitude = startNear;
        for (Location corner : ring) {
            longitude = Longitudes.near(longitude, corner.longitude());
            corners.add(new Coordinate(longitude, corner.latitude()));
        }
        return Shapes.ring(corners);
    }

    private static boolean circlesPole(Region.Polygon polygon) {
        double start = polygon.outline().get(0).longitude();
        double longitude = start;
        for (Location corner : polygon.outline()) {
            longitude = Longitudes.near(longitude, corner.longitude());
        }
        return Math.abs(Longitudes.near(longitude, start) - start) > 180;
    }

    /** Drops the trip to the pole and back by which GeoJSON closes a polar cap, as it is no fault. */
    private static Region.Polygon withoutSlits(Region.Polygon polygon) {
        List<Location> outline = polygon.outline();
        List<Location> offPole = outline.stream()
                .filter(corner -> Math.abs(corner.latitude()) < 90)
                .toList();
        int size = outline.size();
        List<Location> besidePole = IntStream.range(0, size)
                .filter(i -> Math.abs(outline.get(i).latitude()) == 90)
                .boxed()
                .flatMap(i -> Stream.of(outline.get((i + 1) % size), outline.get((i + size - 1) % size)))
                .filter(corner -> Math.abs(corner.latitude()) < 90)
                .toList();
        boolean slit = besidePole.stream().map(Location::longitude).distinct().count() == 1;
        return slit ? new Region.Polygon(offPole, polygon.holes()) : polygon;
    }

    private static Location place(Coordinate degrees) {
        return Location.ofLatLon(degrees.y, Longitudes.wrap(degrees.x));
    }

    private static List<Location> places(Coordinate[] ring) {
        return Arrays.stream(ring).map(Outlines::place).toList();
    }
}
