package io.sunfleet.irradiance.internal.smoothing;

import java.util.Arrays;

/**
 * The slow course of a day's GHI, which a whole area shares and smoothing therefore leaves alone. It is the clear sky
 * times a running mean of the clear-sky index, so it follows both the sun and a change of weather that lasts hours.
 */
final class DayProfile {
    /** The standard deviation of the mean's bell. It takes half of a cycle of 4 h, and under 1 % of a cycle of 1 h. */
    private static final double WIDTH_SECONDS = 45 * 60;

    /** Exponential means, taken forwards and backwards in turn, soon add up to a bell. */
    private static final int SWEEPS = 8;

    private DayProfile() {}

    /** Returns the profile in W/m², given GHI and the clear sky. A gap in GHI has no weight, and stays a gap. */
    static double[] of(double[] ghi, double[] clear, double stepSeconds) {
        int count = ghi.length;
        double[] seen = new double[count];
        double[] possible = new double[count];
        Arrays.setAll(seen, i -> Double.isNaN(ghi[i]) ? 0 : ghi[i]);
        Arrays.setAll(possible, i -> Double.isNaN(ghi[i]) ? 0 : clear[i]);
        // One sweep spreads a value with a variance of memory / (1 - memory)^2 steps squared.
        double variance = WIDTH_SECONDS * WIDTH_SECONDS / (stepSeconds * stepSeconds * SWEEPS);
        double memory = 2 * variance / (1 + 2 * variance + Math.sqrt(1 + 4 * variance));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double seenSum = 0;
            double possibleSum = 0;
            for (int done = 0; done < count; done++) {
                int i = sweep % 2 == 0 ? done : count - 1 - done;
                seenSum = seen[i] + memory * seenSum;
                possibleSum = possible[i] + memory * possibleSum;
                seen[i] = seenSum;
                possible[i] = possibleSum;
            }
        }
        double[] profile = new double[count];
        Arrays.setAll(profile, i -> Double.isNaN(ghi[i]) ? Double.NaN : clear[i] * seen[i] / possible[i]);
        return profile;
    }
}
