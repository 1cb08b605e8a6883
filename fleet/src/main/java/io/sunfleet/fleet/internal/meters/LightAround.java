package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;

/**
 * One irradiance of a place in the three hours before and after each interval, beside a reference such as the clear
 * sky. Weights halve every hour and a half, so an interval always counts for more than any of its neighbours.
 */
final class LightAround {
    /** How far before and after an interval the weather counts. */
    static final int REACH_HOURS = 3;

    private static final double HALVING_HOURS = 1.5;

    /** Keeps ratios of irradiance tame in the faintest light. */
    static final double FAINT_W_M2 = 5;

    private final double[] given;
    private final double[] reference;
    private final double[] lightBefore;
    private final double[] lightAfter;
    private final double[] referenceBefore;
    private final double[] referenceAfter;

    /** Takes an irradiance, with NaN in gaps, and its reference, which is 0 at night. */
    LightAround(double[] given, double[] reference, double stepHours) {
        this.given = given;
        this.reference = reference;
        double[] light = new double[given.length];
        double[] known = new double[given.length];
        for (int i = 0; i < given.length; i++) {
            light[i] = given[i] > 0 && reference[i] > 0 ? given[i] : 0;
            known[i] = Double.isNaN(given[i]) ? 0 : reference[i];
        }
        lightBefore = new double[given.length];
        lightAfter = new double[given.length];
        referenceBefore = new double[given.length];
        referenceAfter = new double[given.length];
        sumEachWay(light, known, stepHours);
    }

    /** Each running sum waits on its last value, so four in one loop take no longer than one. */
    private void sumEachWay(double[] light, double[] known, double stepHours) {
        int reach = (int) (REACH_HOURS / stepHours + 1e-9);
        double decay = StrictMath.pow(0.5, stepHours / HALVING_HOURS);
        double last = StrictMath.pow(decay, reach);
        int end = light.length - 1;
        for (int i = 0; i < end; i++) {
            int back = end - i;
            boolean isFull = i >= reach;
            lightBefore[i + 1] = decay * (lightBefore[i] + (light[i] - (isFull ? last * light[i - reach] : 0)));
            referenceBefore[i + 1] = decay * (referenceBefore[i] + (known[i] - (isFull ? last * known[i - reach] : 0)));
            lightAfter[back - 1] =
                    decay * (lightAfter[back] + (light[back] - (isFull ? last * light[back + reach] : 0)));
            referenceAfter[back - 1] =
                    decay * (referenceAfter[back] + (known[back] - (isFull ? last * known[back + reach] : 0)));
        }
    }

    /** Returns the irradiance moved by a weight from 0 to 1 towards its smoothed share of the reference. */
    double[] smoothed(double weight, WeatherReach[] reach, WeatherVariable variable) {
        double[] smoothed = given.clone();
        for (int i = 0; i < smoothed.length; i++) {
            if (reference[i] > 0 && reach[i] != WeatherReach.ALONE) {
                boolean later = reach[i] == WeatherReach.WHOLE;
                double own = Math.max(0, given[i]);
                double share = (own + lightBefore[i] + (later ? lightAfter[i] : 0))
                        / (reference[i] + referenceBefore[i] + (later ? referenceAfter[i] : 0));
                smoothed[i] = variable.limit(Math.max(0, own + weight * (share * reference[i] - own)));
            }
        }
        return smoothed;
    }

    /** Returns by how much the share of the reference rises from before each lit interval to after it, or to itself. */
    double[] clearing(int[] lit, WeatherReach[] reach) {
        double[] rises = new double[given.length];
        for (int i : lit) {
            // At dawn and dusk one side is dark, and the interval's own share stands in for it.
            double own = shareOf(given[i], reference[i]);
            double floor = reference[i] / 4 + FAINT_W_M2;
            double before = (lightBefore[i] + floor * own) / (referenceBefore[i] + floor);
            double after = (lightAfter[i] + floor * own) / (referenceAfter[i] + floor);
            rises[i] = reach[i] == WeatherReach.ALONE
                    ? Double.NaN
                    : (reach[i] == WeatherReach.WHOLE ? after : own) - before;
        }
        return rises;
    }

    /** Returns some light's share of its reference, which nears 1 in the faintest; NaN for a gap. */
    static double shareOf(double light, double reference) {
        return (Kernels.positivePart(light) + FAINT_W_M2) / (reference + FAINT_W_M2);
    }
}
