package io.sunfleet.geometry.internal.region;

import io.sunfleet.core.Location;
import io.sunfleet.geometry.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Builds and takes apart JTS shapes. */
public final class Shapes {
    /** Makes every shape, in full floating-point precision. */
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** Closes an open ring. One with too few corners is padded, for the validity check to find. */
    public static LinearRing ring(List<Coordinate> corners) {
        Coordinate[] closed = new Coordinate[Math.max(4, corners.size() + 1)];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = corners.get(i < corners.size() ? i : 0);
        }
        return FACTORY.createLinearRing(closed);
    }

    /** Returns the polygon whose outline is the first ring and whose holes are the rest. */
    public static Polygon polygon(List<LinearRing> rings) {
        return FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0]));
    }

    /** Returns some polygons as one shape, without uniting them. */
    public static Geometry multiPolygon(List<Polygon> polygons) {
        return FACTORY.createMultiPolygon(polygons.toArray(new Polygon[0]));
    }

    /** Returns the convex hull, which is a line or a point if the points span no area. */
    public static Geometry hull(List<Coordinate> points) {
        return new ConvexHull(points.toArray(new Coordinate[0]), FACTORY).getConvexHull();
    }

    /** Returns the polygons of a shape, without the empty ones and the lines and points that an overlay can leave. */
    public static List<Polygon> polygons(Geometry shape) {
        List<Polygon> polygons = new ArrayList<>();
        for (Object part : PolygonExtracter.getPolygons(shape)) {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }

    /** Returns a shape's polygons with every ring converted. Outlines run anticlockwise and holes clockwise. */
    static List<Region.Polygon> toRegionPolygons(Geometry shape, Function<Coordinate[], List<Location>> convert) {
        List<Region.Polygon> converted = new ArrayList<>();
        for (Polygon polygon : polygons(shape)) {
            List<List<Location>> holes = new ArrayList<>();
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                holes.add(convert.apply(oriented(polygon.getInteriorRingN(i), false)));
            }
            converted.add(new Region.Polygon(convert.apply(oriented(polygon.getExteriorRing(), true)), holes));
        }
        return List.copyOf(converted);
    }

    private static Coordinate[] oriented(LinearRing ring, boolean anticlockwise) {
        return (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse()).getCoordinates();
    }
}
