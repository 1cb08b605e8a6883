package io.sunfleet.geometry.internal.projection;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.geometry.LocalPlane.Point;
import io.sunfleet.geometry.internal.nearest.UnitVector;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/**
 * Lambert's azimuthal equal-area projection of the WGS 84 ellipsoid, in kilometres. It holds the hemisphere about its
 * centre, and refuses what lies beyond. Immutable.
 */
public final class EqualAreaPlane {
    /** The cosine of the widest angle from the centre: a quarter turn, and a little for rounding. */
    private static final double RIM = -1e-12;

    private final Location centre;
    private final double sinCentre;
    private final double cosCentre;

    /** Stretches east and shrinks north alike, which keeps areas and makes shapes true at the centre. */
    private final double stretch;

    private EqualAreaPlane(Location centre) {
        double latitude = Math.toRadians(centre.latitude());
        double authalic = AuthalicSphere.toSphere(latitude);
        this.centre = centre;
        this.sinCentre = StrictMath.sin(authalic);
        this.cosCentre = cosLatitude(authalic);
        this.stretch = AuthalicSphere.parallelRatio(latitude);
    }

    /** Returns the plane whose origin is the given place. */
    public static EqualAreaPlane centredOn(Location centre) {
        return new EqualAreaPlane(Checks.given("centre", centre));
    }

    /**
     * Returns a plane centred on the middle of the extent of some places, however they crowd within it.
     *
     * @throws InvalidInputException if there are none, or one is over a quarter of the way round the globe from there
     */
    public static EqualAreaPlane around(Collection<Location> locations) {
        Checks.atLeast(
                "the number of locations", Checks.given("locations", locations).size(), 1);
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        DoubleSummaryStatistics z = new DoubleSummaryStatistics();
        for (Location location : locations) {
            UnitVector vector = UnitVector.of(Checks.given("location", location));
            x.accept(vector.x());
            y.accept(vector.y());
            z.accept(vector.z());
        }
        EqualAreaPlane plane = new EqualAreaPlane(
                UnitVector.placeTowards(x.getMin() + x.getMax(), y.getMin() + y.getMax(), z.getMin() + z.getMax()));
        for (Location location : locations) {
            if (!plane.holds(location)) {
                throw plane.tooFar(location.toString());
            }
        }
        return plane;
    }

    /**
     * Returns where a place is on this plane.
     *
     * @throws InvalidInputException if it is over a quarter of the way round the globe from the centre
     */
    public Point project(Location location) {
        UnitVector seen = fromCentre(Checks.given("location", location));
        if (seen.x() < RIM) {
            throw tooFar(location.toString());
        }
        double scale = AuthalicSphere.RADIUS_KM * Math.sqrt(2 / (1 + seen.x()));
        return new Point(scale * seen.y() * stretch + 0.0, scale * seen.z() / stretch + 0.0);
    }

    /**
     * Returns the place at a point of this plane. It undoes {@link #project} to well under a millimetre.
     *
     * @throws InvalidInputException if the point is beyond the plane's hemisphere, about 9,010 km from the origin
     */
    public Location locate(Point point) {
        if (!holds(Checks.given("point", point))) {
            throw tooFar(point.toString());
        }
        double up = cosineFromCentre(point);
        double scale = Math.sqrt((1 + up) / 2) / AuthalicSphere.RADIUS_KM;
        double north = scale * point.northKm() * stretch;
        double x = up * cosCentre - north * sinCentre;
        double y = scale * point.eastKm() / stretch;
        double z = up * sinCentre + north * cosCentre;
        double latitude = AuthalicSphere.toEllipsoid(StrictMath.atan2(z, Math.sqrt(x * x + y * y)));
        double longitude = centre.longitude() + Math.toDegrees(StrictMath.atan2(y, x));
        return Location.ofLatLon(Math.toDegrees(latitude), Longitudes.wrap(longitude));
    }

    /** Returns the place at the origin. */
    public Location centre() {
        return centre;
    }

    /** Returns whether a place is near enough to be projected. */
    public boolean holds(Location location) {
        return fromCentre(location).x() >= RIM;
    }

    /** Returns whether a point is near enough to be located. */
    public boolean holds(Point point) {
        return cosineFromCentre(point) >= 2 * RIM;
    }

    /** Returns the refusal of something, named in words, that the plane does not hold. */
    public InvalidInputException tooFar(String what) {
        return new InvalidInputException(what + " is too far round the globe for one plane: everything must be within"
                + " 10,000 km of the centre, " + centre + "; check the coordinates, or split the study into parts");
    }

    /** Returns a place on the authalic sphere, turned so that the centre is at 0 N 0 E. */
    private UnitVector fromCentre(Location location) {
        double latitude = AuthalicSphere.toSphere(Math.toRadians(location.latitude()));
        double longitude = Math.toRadians(location.longitude() - centre.longitude());
        double cosine = cosLatitude(latitude);
        double x = cosine * StrictMath.cos(longitude);
        double z = StrictMath.sin(latitude);
        return new UnitVector(
                x * cosCentre + z * sinCentre, cosine * StrictMath.sin(longitude), z * cosCentre - x * sinCentre);
    }

    private double cosineFromCentre(Point point) {
        double east = point.eastKm() / (stretch * AuthalicSphere.RADIUS_KM);
        double north = point.northKm() * stretch / AuthalicSphere.RADIUS_KM;
        return 1 - (east * east + north * north) / 2;
    }

    /** Returns a cosine that is exactly zero at a pole, so that a pole is one point whatever its longitude. */
    private static double cosLatitude(double latitude) {
        return StrictMath.sin(Math.PI / 2 - Math.abs(latitude));
    }
}
