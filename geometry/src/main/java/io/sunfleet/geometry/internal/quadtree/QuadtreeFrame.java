package io.sunfleet.geometry.internal.quadtree;

import io.sunfleet.core.Location;
import io.sunfleet.geometry.Region;
import io.sunfleet.geometry.internal.projection.EqualAreaPlane;
import io.sunfleet.geometry.internal.projection.Longitudes;
import io.sunfleet.geometry.internal.quadtree.FrameAxis.Span;
import io.sunfleet.geometry.internal.region.BufferedHull;
import io.sunfleet.geometry.internal.region.Outlines;
import io.sunfleet.geometry.internal.region.PlaneRegion;
import io.sunfleet.geometry.internal.region.Shapes;
import io.sunfleet.geometry.internal.region.Tracer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The rectangular coordinates in which a quadtree divides some points. */
sealed interface QuadtreeFrame {
    /** Returns degrees for a grid that is regular in them, and otherwise a plane turned to fit the points. */
    static QuadtreeFrame around(List<Location> points) {
        return Degrees.ofGrid(points).orElseGet(() -> Plane.around(points));
    }

    FrameAxis east();

    FrameAxis north();

    /** Returns the ground length of a unit east over that of a unit north, at a position north. */
    double aspect(double northing);

    /** Returns the ground that a rectangle covers. */
    PlaneRegion region(Span across, Span up);

    /** Latitudes, and longitudes that run on past the 180th meridian. */
    record Degrees(FrameAxis east, FrameAxis north) implements QuadtreeFrame {
        /**
         * Points count as a grid only if they fill at least one in this many nodes of their lattice. A grid may lack
         * pixels, such as those at sea, but any rounded coordinates lie on some very fine lattice.
         */
        private static final int MOST_NODES_PER_POINT = 20;

        /** The side in degrees of a grid that has only one position. */
        private static final double LONE_PIXEL = 0.01;

        static Optional<QuadtreeFrame> ofGrid(List<Location> points) {
            double[] latitudes = points.stream().mapToDouble(Location::latitude).toArray();
            double[] wrapped = points.stream().mapToDouble(Location::longitude).toArray();
            double west = Longitudes.westernmost(wrapped);
            double[] longitudes =
                    Arrays.stream(wrapped).map(x -> x < west ? x + 360 : x).toArray();
            double eastStep = FrameAxis.latticeStep(longitudes);
            double northStep = FrameAxis.latticeStep(latitudes);
            if (Double.isNaN(eastStep + northStep)) {
                return Optional.empty();
            }
            double fallback = eastStep + northStep > 0 ? eastStep + northStep : LONE_PIXEL;
            FrameAxis east = new FrameAxis(longitudes, eastStep > 0 ? eastStep : fallback);
            FrameAxis north = new FrameAxis(latitudes, northStep > 0 ? northStep : fallback);
            double nodes =
                    east.whole().length() / east.spacing() * north.whole().length() / north.spacing();
            return nodes <= (double) MOST_NODES_PER_POINT * points.size()
                    ? Optional.of(new Degrees(east, north))
                    : Optional.empty();
        }

        @Override
        public double aspect(double northing) {
            return StrictMath.cos(Math.toRadians(northing));
        }

        @Override
        public PlaneRegion region(Span across, Span up) {
            // Edges go the short way round, so the middle corners keep a wide rectangle the right way out.
            List<Location> outline = List.of(
                    place(across.low(), up.low()),
                    place(across.middle(), up.low()),
                    place(across.high(), up.low()),
                    place(across.high(), up.high()),
                    place(across.middle(), up.high()),
                    place(across.low(), up.high()));
            return Outlines.toRegion(List.of(new Region.Polygon(outline, List.of())));
        }

        private static Location place(double longitude, double latitude) {
            return Location.ofLatLon(Math.max(-90, Math.min(90, latitude)), Longitudes.wrap(longitude));
        }
    }

    /** Kilometres along the sides of the smallest rectangle round the points, which follow the rows of any grid. */
    record Plane(FrameAxis east, FrameAxis north, EqualAreaPlane plane, double turn) implements QuadtreeFrame {
        private static final double LEAST_SPACING_KM = 0.001;

        static QuadtreeFrame around(List<Location> points) {
            EqualAreaPlane plane = EqualAreaPlane.around(points);
            List<Coordinate> projected =
                    points.stream().map(new Tracer(plane)::toPlane).toList();
            double turn = turnOf(MinimumAreaRectangle.getMinimumRectangle(Shapes.hull(projected)));
            List<Coordinate> turned = projected.stream()
                    .map(point -> turned(point.x, point.y, -turn))
                    .toList();
            double[] x = turned.stream().mapToDouble(Coordinate::getX).toArray();
            double[] y = turned.stream().mapToDouble(Coordinate::getY).toArray();
            double spacing = Math.max(LEAST_SPACING_KM, BufferedHull.of(points).spacingKm());
            return new Plane(new FrameAxis(x, spacing), new FrameAxis(y, spacing), plane, turn);
        }

        @Override
        public double aspect(double northing) {
            return 1;
        }

        @Override
        public PlaneRegion region(Span across, Span up) {
            List<Coordinate> corners = List.of(
                    turned(across.low(), up.low(), turn),
                    turned(across.high(), up.low(), turn),
                    turned(across.high(), up.high(), turn),
                    turned(across.low(), up.high(), turn));
            return PlaneRegion.of(plane, Shapes.polygon(List.of(Shapes.ring(corners))), List.of());
        }

        /** Returns the least angle, in radians anticlockwise, that lines the axes up with a rectangle or a line. */
        private static double turnOf(Geometry rectangle) {
            Coordinate[] corners = rectangle.getCoordinates();
            Coordinate next = corners[Math.min(1, corners.length - 1)];
            return Math.IEEEremainder(StrictMath.atan2(next.y - corners[0].y, next.x - corners[0].x), Math.PI / 2);
        }

        private static Coordinate turned(double x, double y, double angle) {
            double cosine = StrictMath.cos(angle);
            double sine = StrictMath.sin(angle);
            return new Coordinate(x * cosine - y * sine, x * sine + y * cosine);
        }
    }
}
