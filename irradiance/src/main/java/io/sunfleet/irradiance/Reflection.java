package io.sunfleet.irradiance;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.internal.sky.UnitIntervalTable;

/** The light that a module's glass reflects at oblique angles, beyond what it does head-on. Immutable. */
public final class Reflection {
    private static final int TILT_KNOTS = 512;

    /** Zero stands for no reflection. */
    private final double angularLoss;

    private final UnitIntervalTable sky;
    private final UnitIntervalTable ground;

    private Reflection(double angularLoss) {
        this.angularLoss = angularLoss;
        int knots = angularLoss == 0 ? 1 : TILT_KNOTS;
        sky = UnitIntervalTable.of(knots, halfTangent -> diffuse(Math.PI - 2 * StrictMath.atan(halfTangent)));
        ground = UnitIntervalTable.of(knots, halfTangent -> diffuse(2 * StrictMath.atan(halfTangent)));
    }

    /** Returns glass that lets all light in, at every angle. */
    public static Reflection none() {
        return new Reflection(0);
    }

    /** Returns the model of Martin and Ruiz (2001) for clean glass, whose angular loss coefficient is 0.16. */
    public static Reflection martinRuiz() {
        return martinRuiz(0.16);
    }

    /**
     * Returns the model of Martin and Ruiz (2001), with their approximations for light from the sky and the ground.
     *
     * @param angularLoss from 0.08 to 0.5; dust raises it
     */
    public static Reflection martinRuiz(double angularLoss) {
        return new Reflection(Checks.inRange("the angular loss coefficient", angularLoss, 0.08, 0.5));
    }

    /** Returns the share of sky light that enters a plane with a tilt from 0 to 90 degrees. */
    public double skyTransmission(double tiltDeg) {
        return skyTransmissionAt(StrictMath.tan(Math.toRadians(Checks.inRange("tilt in degrees", tiltDeg, 0, 90)) / 2));
    }

    double skyTransmissionAt(double tangentOfHalfTilt) {
        return sky.at(tangentOfHalfTilt);
    }

    double groundTransmissionAt(double tangentOfHalfTilt) {
        return ground.at(tangentOfHalfTilt);
    }

    /** Multiplies each non-negative cosine of incidence by the share of a beam that enters at that angle. */
    void attenuate(double[] cosIncidence, double[] scratch, int count) {
        if (angularLoss == 0) {
            return;
        }
        Kernels.exp(cosIncidence, -1 / angularLoss, scratch, count);
        double headOn = 1 / (1 - Math.exp(-1 / angularLoss));
        for (int i = 0; i < count; i++) {
            cosIncidence[i] *= headOn * (1 - scratch[i]);
        }
    }

    /** The share that enters from an even source that fills a wedge of the given angle from the plane's edge. */
    private double diffuse(double wedge) {
        if (angularLoss == 0) {
            return 1;
        }
        double sin = StrictMath.sin(wedge);
        double x = wedge == 0 ? 0 : sin + (wedge - sin) / (1 - StrictMath.cos(wedge));
        return 1 - StrictMath.exp(-(4 / (3 * Math.PI) + (0.5 * angularLoss - 0.154) * x) * x / angularLoss);
    }

    @Override
    public String toString() {
        return angularLoss == 0 ? "no reflection" : "Martin-Ruiz " + Text.number(angularLoss);
    }
}
