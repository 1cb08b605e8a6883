package io.sunfleet.fleet.internal.chain;

import io.sunfleet.core.internal.Kernels;
import java.util.Map;

/** The shares of a fleet whose inverters clip below the chain's own, each at a level in kW/kWp. Immutable. */
public final class TighterInverters {
    /** No share clips early. */
    public static final TighterInverters NONE = new TighterInverters(Map.of());

    private final double[] levels;
    private final double[] shares;

    /** Takes the share that clips at each level. The shares add up to 1 at most. */
    public TighterInverters(Map<Double, Double> shareByLevel) {
        levels = shareByLevel.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        shares = shareByLevel.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns what is left of one plane's AC power in kW/kWp. */
    double clip(double power) {
        double left = power;
        for (int i = 0; i < levels.length; i++) {
            left -= shares[i] * Kernels.positivePart(power - levels[i]);
        }
        return left;
    }
}
