package io.sunfleet.irradiance.internal.sky;

/** The relative optical air mass of Kasten and Young (1989): the length of the sun's path through the atmosphere. */
public final class AirMass {
    private AirMass() {}

    /** Returns the air mass at a zenith angle from 0 to 90 degrees. */
    public static double atZenith(double zenithDeg) {
        return 1
                / (StrictMath.cos(Math.toRadians(zenithDeg)) + 0.50572 * StrictMath.pow(96.07995 - zenithDeg, -1.6364));
    }

    /** Returns the air mass at a cosine of the zenith angle, from 0 to 1. */
    public static double atCosine(double cosZenith) {
        return atZenith(Math.toDegrees(StrictMath.acos(cosZenith)));
    }
}
