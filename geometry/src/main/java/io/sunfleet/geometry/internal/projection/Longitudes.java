package io.sunfleet.geometry.internal.projection;

import java.util.Arrays;

/** Arithmetic on longitudes in degrees, which repeat every 360. */
public final class Longitudes {
    private Longitudes() {}

    /** Returns the same meridian as a number from -180 to 180. */
    public static double wrap(double longitude) {
        return near(0, longitude);
    }

    /** Returns the same meridian as the number that is within 180 of a reference. */
    public static double near(double reference, double longitude) {
        return longitude - 360 * Math.rint((longitude - reference) / 360);
    }

    /** Returns the western end of the shortest arc that holds some longitudes: the one after the widest gap. */
    public static double westernmost(double[] longitudes) {
        double[] sorted = longitudes.clone();
        Arrays.sort(sorted);
        double west = sorted[0];
        double widestGap = sorted[0] + 360 - sorted[sorted.length - 1];
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > widestGap) {
                widestGap = sorted[i] - sorted[i - 1];
                west = sorted[i];
            }
        }
        return west;
    }
}
