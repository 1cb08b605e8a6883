package io.sunfleet.stochastic;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.stochastic.internal.distribution.TiedSample;
import io.sunfleet.stochastic.internal.distribution.WeibullFit;

/**
 * The Weibull distribution of wind speed: the chance of a speed above v is {@code exp(-(v / scale)^shape)}.
 *
 * @param shape from 0.5 to 10; about 2 in most places
 * @param scale in m/s, from 0.1 to 40
 */
public record Weibull(double shape, double scale) {
    /** Checks the ranges. */
    public Weibull {
        Checks.inRange("the Weibull shape", shape, 0.5, 10);
        Checks.inRange("the Weibull scale in m/s", scale, 0.1, 40);
    }

    /**
     * Returns the maximum-likelihood fit to speeds in m/s, leaving out NaN. Each counts as the interval that would be
     * rounded to it, so whole numbers and calms do not bias the fit.
     */
    public static Weibull fit(double... speeds) {
        return WeibullFit.of(TiedSample.of(speeds));
    }

    /** Returns the chance of a speed at or below the one given. */
    public double probabilityBelow(double speed) {
        return -StrictMath.expm1(-StrictMath.pow(Math.max(0, speed) / scale, shape));
    }

    /** Returns the speed below which lies a probability from 0 to 1. */
    public double quantile(double probability) {
        return scale
                * StrictMath.pow(-StrictMath.log1p(-Checks.inRange("the probability", probability, 0, 1)), 1 / shape);
    }

    /**
     * Returns the distribution at another height, by the power law.
     *
     * @param fromM the height that this one describes
     * @param toM the new height, such as a hub's
     * @param shearExponent from 0 to 1: about 0.1 at sea, 0.14 over open land and 0.25 over woods
     */
    public Weibull atHeight(double fromM, double toM, double shearExponent) {
        double ratio = Checks.positive("the new height in m", toM) / Checks.positive("the height in m", fromM);
        return new Weibull(
                shape, scale * StrictMath.pow(ratio, Checks.inRange("the shear exponent", shearExponent, 0, 1)));
    }
}
