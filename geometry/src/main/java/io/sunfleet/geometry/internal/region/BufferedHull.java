package io.sunfleet.geometry.internal.region;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.LocalPlane;
import io.sunfleet.geometry.internal.projection.EqualAreaPlane;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The convex hull of some places, to be widened into a region. */
public final class BufferedHull {
    private static final double LEAST_DEFAULT_BUFFER_KM = 1;
    private static final int SEGMENTS_PER_QUARTER_CIRCLE = 16;

    private final EqualAreaPlane plane;
    private final Geometry hull;
    private final int places;

    private BufferedHull(EqualAreaPlane plane, Geometry hull, int places) {
        this.plane = plane;
        this.hull = hull;
        this.places = places;
    }

    /** Finds the hull of one or more places, on a plane centred among them. */
    public static BufferedHull of(Collection<Location> locations) {
        EqualAreaPlane plane = EqualAreaPlane.around(locations);
        Tracer tracer = new Tracer(plane);
        List<Coordinate> points =
                locations.stream().map(tracer::toPlane).distinct().toList();
        return new BufferedHull(plane, Shapes.hull(points), points.size());
    }

    /** Widens the hull by half the spacing of its places and by at least 1 km, and notes the distance. */
    public PlaneRegion widenedByHalfTheSpacing() {
        double bufferKm = Math.max(LEAST_DEFAULT_BUFFER_KM, spacingKm() / 2);
        Notes notes = new Notes();
        notes.add("The region is taken to be the convex hull of " + Text.count(places, "place") + ", widened by "
                + Text.significant(bufferKm) + " km.");
        return widenedBy(bufferKm, notes.toList());
    }

    /** Widens the hull all round by a distance above zero. */
    public PlaneRegion widenedBy(double bufferKm) {
        return widenedBy(bufferKm, List.of());
    }

    private PlaneRegion widenedBy(double bufferKm, List<String> notes) {
        Geometry shape = hull.buffer(bufferKm, SEGMENTS_PER_QUARTER_CIRCLE);
        for (Coordinate corner : shape.getCoordinates()) {
            if (!plane.holds(new LocalPlane.Point(corner.x, corner.y))) {
                throw plane.tooFar("a buffer of " + Text.significant(bufferKm) + " km");
            }
        }
        return PlaneRegion.of(plane, shape, notes);
    }

    /**
     * Returns the usual distance between neighbouring places. It is the s at which n squares of side s, one for each
     * place, fill the hull and its margin: {@code n s^2 = area + s perimeter / 2 + s^2}. That is the exact step of a
     * square grid and of an even row, and close pairs do not shrink it.
     */
    public double spacingKm() {
        if (places == 1) {
            return 0;
        }
        double halfPerimeter = hull instanceof Polygon ? hull.getLength() / 2 : hull.getLength();
        double root = Math.sqrt(halfPerimeter * halfPerimeter + 4.0 * (places - 1) * hull.getArea());
        return (halfPerimeter + root) / (2.0 * (places - 1));
    }
}
