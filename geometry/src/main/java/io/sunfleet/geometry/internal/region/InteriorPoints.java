package io.sunfleet.geometry.internal.region;

import static org.locationtech.jts.geom.Location.INTERIOR;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Finds a point to stand for a shape whose centroid is outside it. */
final class InteriorPoints {
    private static final int GRID_SIZE = 24;

    private InteriorPoints() {}

    /** Returns the candidate nearest a target, among those at least half as far from the edge as the farthest. */
    static Coordinate near(Coordinate target, Geometry shape, PointOnGeometryLocator locator) {
        List<Coordinate> candidates = candidates(shape, locator);
        IndexedFacetDistance edge = new IndexedFacetDistance(shape);
        double[] depths = new double[candidates.size()];
        int best = 0;
        for (int i = 0; i < depths.length; i++) {
            depths[i] = edge.distance(Shapes.FACTORY.createPoint(candidates.get(i)));
            best = depths[i] > depths[best] ? i : best;
        }
        double deepEnough = depths[best] / 2;
        for (int i = 0; i < depths.length; i++) {
            if (depths[i] >= deepEnough
                    && candidates.get(i).distance(target) < candidates.get(best).distance(target)) {
                best = i;
            }
        }
        return candidates.get(best);
    }

    /** Returns the points of a grid that are inside, and one in each polygon in case the grid misses it. */
    private static List<Coordinate> candidates(Geometry shape, PointOnGeometryLocator locator) {
        List<Coordinate> candidates = new ArrayList<>();
        for (Polygon polygon : Shapes.polygons(shape)) {
            candidates.add(InteriorPointArea.getInteriorPoint(polygon));
        }
        Envelope box = shape.getEnvelopeInternal();
        for (int row = 0; row < GRID_SIZE; row++) {
            for (int column = 0; column < GRID_SIZE; column++) {
                Coordinate point = new Coordinate(
                        box.getMinX() + box.getWidth() * (column + 0.5) / GRID_SIZE,
                        box.getMinY() + box.getHeight() * (row + 0.5) / GRID_SIZE);
                if (locator.locate(point) == INTERIOR) {
                    candidates.add(point);
                }
            }
        }
        return candidates;
    }
}
