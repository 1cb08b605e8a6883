package io.sunfleet.geometry.internal.projection;

/**
 * The sphere with the area of the WGS 84 ellipsoid, and the latitudes on it that keep every zone's area.
 *
 * <p>The conversions are series in the third flattening. Unlike the closed form, they lose no digits near a pole.
 */
final class AuthalicSphere {
    static final double RADIUS_KM = 6371.007180918475;

    private static final double EQUATORIAL_RADIUS_KM = 6378.137;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double N = FLATTENING / (2 - FLATTENING);

    private static final double[] TO_SPHERE = {
        N * (-4 / 3.0 + N * (-4 / 45.0 + N * (88 / 315.0 + N * 538 / 4725.0))),
        N * N * (34 / 45.0 + N * (8 / 105.0 - N * 2482 / 14175.0)),
        N * N * N * (-1532 / 2835.0 - N * 898 / 14175.0),
        N * N * N * N * 6007 / 14175.0
    };
    private static final double[] TO_ELLIPSOID = {
        N * (4 / 3.0 + N * (4 / 45.0 + N * (-16 / 35.0 - N * 2582 / 14175.0))),
        N * N * (46 / 45.0 + N * (152 / 945.0 - N * 11966 / 14175.0)),
        N * N * N * (3044 / 2835.0 + N * 3802 / 14175.0),
        N * N * N * N * 6059 / 4725.0
    };

    private AuthalicSphere() {}

    /** Returns the authalic latitude of a geodetic one, both in radians. */
    static double toSphere(double geodetic) {
        return addSineSeries(geodetic, TO_SPHERE);
    }

    /** Returns the geodetic latitude of an authalic one, both in radians. */
    static double toEllipsoid(double authalic) {
        return addSineSeries(authalic, TO_ELLIPSOID);
    }

    /** Returns how much longer a parallel is on the ellipsoid than on the sphere. */
    static double parallelRatio(double geodetic) {
        double cosine = StrictMath.cos(geodetic);
        if (cosine < 1e-5) {
            return 1; // The limit of 0 / 0 at a pole.
        }
        double sine = StrictMath.sin(geodetic);
        double radius = EQUATORIAL_RADIUS_KM * cosine / Math.sqrt(1 - FLATTENING * (2 - FLATTENING) * sine * sine);
        return radius / (RADIUS_KM * StrictMath.cos(toSphere(geodetic)));
    }

    /** Adds the terms in sin 2x, sin 4x and so on to x, by Clenshaw's recurrence. */
    private static double addSineSeries(double x, double[] coefficients) {
        double twiceCosine = 2 * StrictMath.cos(2 * x);
        double sum = 0;
        double previous = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            double next = coefficients[k] + twiceCosine * sum - previous;
            previous = sum;
            sum = next;
        }
        return x + sum * StrictMath.sin(2 * x);
    }
}
