package io.sunfleet.irradiance;

import io.sunfleet.core.internal.Checks;

/**
 * How much of one sensor's fluctuation at each frequency is left in an average over an area. It is the magnitude of
 * {@code (1 + j Tx f / sqrt(M)) / (1 + j Tx f)}, since an average has no delay.
 *
 * @param points M: how many independent sensors the area is worth, at least 1
 * @param coherentCycleSeconds Tx: the shortest cycle that they all still share, above 0
 */
public record Gain(double points, double coherentCycleSeconds) {
    private static final double CYCLE_SECONDS_PER_POINT = 32 * 60;

    /** Checks the ranges. */
    public Gain {
        Checks.inRange("the number of independent points", points, 1, 1e9);
        Checks.positive("the coherent cycle in seconds", coherentCycleSeconds);
    }

    /** Returns the published gain for an area in km², with its lattice of 5 km. */
    public static Gain ofArea(double areaKm2) {
        return ofArea(areaKm2, 5);
    }

    /**
     * Returns the gain for an area with independent sensors on a lattice of some km. Tx is M times 32 minutes, which is
     * inferred from the paper's one worked figure.
     */
    public static Gain ofArea(double areaKm2, double latticeKm) {
        double points = Math.max(
                1,
                Checks.nonNegative("the area in km2", areaKm2)
                        / Math.pow(Checks.positive("the lattice in km", latticeKm), 2));
        return new Gain(points, points * CYCLE_SECONDS_PER_POINT);
    }

    /**
     * Returns Ty in seconds, {@code Tx / sqrt(M)}: the cycle below which the sensors count as independent, by the
     * paper's equation 4.
     */
    public double independentCycleSeconds() {
        return coherentCycleSeconds / Math.sqrt(points);
    }

    /** Returns the gain at a frequency in Hz: 1 at zero, falling towards {@code 1 / sqrt(M)}. */
    public double at(double hertz) {
        double square = coherentCycleSeconds * hertz * coherentCycleSeconds * hertz;
        return Math.sqrt((1 + square / points) / (1 + square));
    }
}
