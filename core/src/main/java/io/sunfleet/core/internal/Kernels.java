package io.sunfleet.core.internal;

/**
 * Arithmetic for hot loops. The JIT turns a loop into vector instructions only if it is short, stores to one array, has
 * no branch and calls no library function but {@code abs}, {@code rint} and {@code sqrt}, so these use nothing else.
 * They pass NaN through, and give the same bits on every JVM whether or not they are vectorised.
 */
public final class Kernels {
    private static final double LOG_OF_EIGHT = 2.0794415416798357;
    private static final double STEEP = 1e30;

    private Kernels() {}

    /** Returns {@code max(x, 0)} exactly. */
    public static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** Returns {@code max(x, floor)} to rounding. */
    public static double atLeast(double x, double floor) {
        return floor + positivePart(x - floor);
    }

    /** Returns {@code min(x, ceiling)} to rounding, and never more than the ceiling. */
    public static double atMost(double x, double ceiling) {
        return ceiling - positivePart(ceiling - x);
    }

    /** Returns 1 for {@code x >= 1e-30} and 0 for {@code x <= 0}. */
    public static double step(double x) {
        return 1 - positivePart(1 - positivePart(STEEP * x));
    }

    /**
     * Writes {@code ln(scale * x)}. The error is below 3e-9 for products from 0.004 to 4, and below 2e-5 from 1e-4
     * to 100. Zero gives about -32, not infinity.
     */
    public static void log(double[] x, double scale, double[] out, int count) {
        // Three roots bring the argument near 1, where ln y = 2 atanh((y - 1) / (y + 1)) converges fast.
        double centring = 8 * scale;
        for (int i = 0; i < count; i++) {
            double y = Math.sqrt(Math.sqrt(Math.sqrt(centring * x[i])));
            out[i] = (y - 1) / (y + 1);
        }
        for (int i = 0; i < count; i++) {
            double z = out[i];
            double s = z * z;
            out[i] = z * (16 + s * (16.0 / 3 + s * (16.0 / 5 + s * (16.0 / 7 + s * (16.0 / 9 + s * (16.0 / 11))))))
                    - LOG_OF_EIGHT;
        }
    }

    /** Writes {@code exp(scale * x)}. The error is below 1e-10 for products from -32 to 0. */
    public static void exp(double[] x, double scale, double[] out, int count) {
        // A short series for the 64th root, then six squarings.
        double root = scale / 64;
        for (int i = 0; i < count; i++) {
            double r = root * x[i];
            out[i] = 1 + r * (1 + r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720))))));
        }
        for (int i = 0; i < count; i++) {
            double square = out[i] * out[i];
            double fourth = square * square;
            double eighth = fourth * fourth;
            double sixteenth = eighth * eighth;
            double thirtySecond = sixteenth * sixteenth;
            out[i] = thirtySecond * thirtySecond;
        }
    }

    /** Returns the cosine of an angle in radians. The error is below 1e-13 plus 3e-16 of the angle. */
    public static double cos(double angle) {
        // A short series for a quarter of the angle, which is then doubled twice.
        double turns = angle * (0.5 / Math.PI);
        double quarter = (turns - Math.rint(turns)) * (Math.PI / 2);
        double s = quarter * quarter;
        double tail = 1.0 / 40_320 + s * (-1.0 / 3_628_800 + s * (1.0 / 479_001_600 - s * (1.0 / 87_178_291_200.0)));
        double ofQuarter = 1 + s * (-0.5 + s * (1.0 / 24 + s * (-1.0 / 720 + s * tail)));
        double ofHalf = 2 * ofQuarter * ofQuarter - 1;
        return 2 * ofHalf * ofHalf - 1;
    }

    /** Returns the sine of an angle in radians, with the error of {@link #cos}. */
    public static double sin(double angle) {
        return cos(angle - Math.PI / 2);
    }

    /** Multiplies values in place. */
    public static void scale(double[] values, double factor, int count) {
        for (int i = 0; i < count; i++) {
            values[i] *= factor;
        }
    }

    /** Multiplies values in place, each by its own factor. */
    public static void multiply(double[] values, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            values[i] *= factors[i];
        }
    }

    /** Adds {@code factor * values} to a sum. */
    public static void addScaled(double[] values, double factor, double[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** Adds the products of two arrays to a sum. */
    public static void addProducts(double[] left, double[] right, double[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += left[i] * right[i];
        }
    }

    /** Returns the sum of the products of the first values of two arrays. */
    public static double dot(double[] left, double[] right, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
