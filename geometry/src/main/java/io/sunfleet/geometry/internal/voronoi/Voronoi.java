package io.sunfleet.geometry.internal.voronoi;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.internal.region.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Divides a shape on a plane among points, giving each the part that is nearest to it.
 *
 * <p>Each cell is a frame cut by the bisectors between its point and its Delaunay neighbours. Joining the triangles'
 * circumcentres instead gives cells that cross themselves when points are nearly on one circle, as on a grid.
 */
public final class Voronoi {
    private static final double FRAME_MARGIN_KM = 1;
    private static final double AREA_TOLERANCE = 1e-6;

    private Voronoi() {}

    /** Returns the cell of each of some distinct points, which is empty if none of the shape is nearest to it. */
    public static List<Geometry> cells(List<Coordinate> points, Geometry shape) {
        Envelope box = shape.getEnvelopeInternal();
        box.expandBy(FRAME_MARGIN_KM);
        List<Coordinate> frame =
                List.of(Shapes.FACTORY.toGeometry(box).getCoordinates()).subList(0, 4);
        int[][] neighbours = Delaunay.neighbours(points);
        List<Geometry> convexCells = new ArrayList<>();
        for (int i = 0; i < neighbours.length; i++) {
            List<Coordinate> corners = frame;
            for (int neighbour : neighbours[i]) {
                corners = nearerPart(corners, points.get(i), points.get(neighbour));
            }
            // Taking the hull irons out corners that rounding has put a hair out of order.
            convexCells.add(Shapes.hull(corners));
        }
        List<Geometry> cells = Clipper.clip(convexCells, shape);
        requireSameArea(cells, shape);
        return cells;
    }

    /** Guards against a cell lost to rounding: the cells must add up to the shape. */
    static void requireSameArea(List<Geometry> cells, Geometry shape) {
        double total = 0;
        for (Geometry cell : cells) {
            total += cell.getArea();
        }
        double expected = shape.getArea();
        if (!(Math.abs(total - expected) <= AREA_TOLERANCE * expected)) {
            throw new SunfleetException("the cells add up to " + Text.number(total) + " km2 but the region has "
                    + Text.number(expected) + " km2; this is a fault in Sunfleet, so please report it with the input");
        }
    }

    /** Returns the part of a convex polygon that is no farther from one point than from another. */
    private static List<Coordinate> nearerPart(List<Coordinate> corners, Coordinate own, Coordinate other) {
        if (corners.isEmpty()) {
            return corners;
        }
        List<Coordinate> kept = new ArrayList<>(corners.size() + 1);
        Coordinate previous = corners.get(corners.size() - 1);
        double previousExcess = pastBisector(previous, own, other);
        for (Coordinate corner : corners) {
            double excess = pastBisector(corner, own, other);
            if ((excess > 0) != (previousExcess > 0)) {
                double share = previousExcess / (previousExcess - excess);
                kept.add(new Coordinate(
                        previous.x + share * (corner.x - previous.x), previous.y + share * (corner.y - previous.y)));
            }
            if (excess <= 0) {
                kept.add(corner);
            }
            previous = corner;
            previousExcess = excess;
        }
        return kept;
    }

    private static double pastBisector(Coordinate point, Coordinate own, Coordinate other) {
        return (point.x - (own.x + other.x) / 2) * (other.x - own.x)
                + (point.y - (own.y + other.y) / 2) * (other.y - own.y);
    }
}
