package io.sunfleet.irradiance.internal.sun;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.irradiance.SkyBlock;

/** The east, north and up axes of one place, and the sun's rising and setting there. */
public final class HorizonFrame {
    /** Where the sun's centre is when refraction shows its upper edge on the horizon. */
    public static final double SUNRISE_ELEVATION_DEG = -0.83337;

    private static final double SUNRISE_UP = StrictMath.sin(Math.toRadians(SUNRISE_ELEVATION_DEG));
    /** The Earth's radius over its mean distance from the sun; the yearly change is worth 0.00004°. */
    private static final double PARALLAX = Math.toRadians(8.794 / 3600);

    private final double sinLatitude;
    private final double cosLatitude;
    private final double sinLongitude;
    private final double cosLongitude;

    /** Creates the axes at a place. */
    public HorizonFrame(Location location) {
        sinLatitude = Math.sin(Math.toRadians(location.latitude()));
        cosLatitude = Math.cos(Math.toRadians(location.latitude()));
        sinLongitude = Math.sin(Math.toRadians(location.longitude()));
        cosLongitude = Math.cos(Math.toRadians(location.longitude()));
    }

    /** Turns unit vectors that are fixed to the Earth to these axes, and writes them into a block. */
    public void toLocal(double[] x, double[] y, double[] z, SkyBlock sky) {
        int count = sky.size();
        double[] up = sky.up();
        double upX = cosLatitude * cosLongitude;
        double upY = cosLatitude * sinLongitude;
        double upZ = sinLatitude;
        for (int i = 0; i < count; i++) {
            double geocentric = upX * x[i] + upY * y[i] + upZ * z[i];
            up[i] = (geocentric - PARALLAX) * (1 + PARALLAX * geocentric);
        }
        level(x, y, z, new double[] {-sinLongitude, cosLongitude, 0}, up, sky.east(), count);
        level(
                x,
                y,
                z,
                new double[] {-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude},
                up,
                sky.north(),
                count);
    }

    /** Projects on a horizontal axis, and restores the length that parallax took from the vector. */
    private static void level(double[] x, double[] y, double[] z, double[] axis, double[] up, double[] out, int count) {
        double alongX = axis[0];
        double alongY = axis[1];
        double alongZ = axis[2];
        for (int i = 0; i < count; i++) {
            out[i] = (alongX * x[i] + alongY * y[i] + alongZ * z[i]) * (1 + PARALLAX * up[i]);
        }
    }

    /**
     * Finds how much of each interval is lit, and moves the sun to the middle of that part. If it is not to be moved,
     * an interval that may be partly lit simply counts as lit.
     *
     * @param reach the tangent of a quarter of the angle that the Earth turns in an interval
     */
    public void findLitParts(SkyBlock sky, double reach, boolean moveSun) {
        double[] up = sky.up();
        double[] litShare = sky.litShare();
        double greatestClimb = 2 * reach * cosLatitude;
        int count = sky.size();
        double lowest = moveSun ? SUNRISE_UP : SUNRISE_UP - greatestClimb;
        markAbove(lowest, up, litShare, count);
        if (!moveSun) {
            return;
        }
        for (int i = 0; i < count; i++) {
            if (Math.abs(up[i] - SUNRISE_UP) < greatestClimb) {
                splitAtHorizon(sky, i, reach);
            }
        }
    }

    private static void markAbove(double lowest, double[] up, double[] marks, int count) {
        for (int i = 0; i < count; i++) {
            marks[i] = Kernels.step(up[i] - lowest);
        }
    }

    private static double clamp(double t, double reach) {
        return t < -reach ? -reach : t > reach ? reach : t;
    }

    /**
     * Finds the lit share of an interval in which the sun may rise or set, and moves the sun to the middle of the lit
     * part. Let t be the tangent of half the angle that the Earth has turned since the interval's middle. The sun is
     * then on the horizon at the roots of {@code a t² + 2 halfB t + c}.
     */
    private void splitAtHorizon(SkyBlock sky, int i, double reach) {
        double east = sky.east()[i];
        double towardsMeridian = cosLatitude * sky.up()[i] - sinLatitude * sky.north()[i];
        double c = sky.up()[i] - SUNRISE_UP;
        double halfB = cosLatitude * east;
        double a = c - 2 * cosLatitude * towardsMeridian;
        double discriminant = halfB * halfB - a * c;
        if (discriminant <= 0) {
            return;
        }
        double q = -(halfB + Math.copySign(Math.sqrt(discriminant), halfB));
        double oneRoot = clamp(q / a, reach);
        double otherRoot = clamp(c / q, reach);
        double first = oneRoot < otherRoot ? oneRoot : otherRoot;
        double second = oneRoot < otherRoot ? otherRoot : oneRoot;
        double between = (second - first) / (2 * reach);
        // The sun is up between the roots if the parabola opens downwards, and outside them otherwise.
        sky.litShare()[i] = a < 0 ? between : 1 - between;
        if (sky.litShare()[i] > 0 && sky.litShare()[i] < 1) {
            double outside = first + second > 0 ? first - reach : second + reach;
            double t = (a < 0 ? first + second : outside) / 2;
            double sin = 2 * t / (1 + t * t);
            double versine = t * sin;
            double advance = east * sin - towardsMeridian * versine;
            sky.east()[i] -= east * versine + towardsMeridian * sin;
            sky.north()[i] -= sinLatitude * advance;
            sky.up()[i] += cosLatitude * advance;
        }
    }
}
