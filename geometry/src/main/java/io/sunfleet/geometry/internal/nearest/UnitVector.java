package io.sunfleet.geometry.internal.nearest;

import io.sunfleet.core.Location;

/** A direction from the centre of a sphere: x towards 0 N 0 E, y towards 0 N 90 E, z towards the North Pole. */
public record UnitVector(double x, double y, double z) {
    /** Returns the direction of a place. */
    public static UnitVector of(Location location) {
        double latitude = Math.toRadians(location.latitude());
        double longitude = Math.toRadians(location.longitude());
        double cosine = StrictMath.cos(latitude);
        return new UnitVector(
                cosine * StrictMath.cos(longitude), cosine * StrictMath.sin(longitude), StrictMath.sin(latitude));
    }

    /** Returns the place that a vector of any length points to. */
    public static Location placeTowards(double x, double y, double z) {
        return Location.ofLatLon(
                Math.toDegrees(StrictMath.atan2(z, Math.sqrt(x * x + y * y))), Math.toDegrees(StrictMath.atan2(y, x)));
    }

    /** Returns the square of the straight distance to another point of the unit sphere. */
    public double squaredChord(UnitVector other) {
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) + (z - other.z) * (z - other.z);
    }
}
