package io.sunfleet.irradiance.internal.sun;

/**
 * The unit vector towards the sun.
 *
 * @param east its eastward part
 * @param north its northward part
 * @param up its upward part, the cosine of the zenith angle
 */
public record SunVector(double east, double north, double up) {
    /** Returns the vector to a zenith angle and an azimuth clockwise from north, in degrees. */
    public static SunVector of(double zenithDeg, double azimuthDeg) {
        double zenith = Math.toRadians(zenithDeg);
        double azimuth = Math.toRadians(azimuthDeg);
        double level = StrictMath.sin(zenith);
        return new SunVector(level * StrictMath.sin(azimuth), level * StrictMath.cos(azimuth), StrictMath.cos(zenith));
    }
}
