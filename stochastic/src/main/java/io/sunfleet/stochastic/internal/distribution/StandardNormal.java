package io.sunfleet.stochastic.internal.distribution;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution. */
public final class StandardNormal {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private StandardNormal() {}

    /** Returns the chance of a score at or below {@code z}. */
    public static double probability(double z) {
        return STANDARD.cumulativeProbability(z);
    }

    /** Returns the score below which lies a probability from 0 to 1. */
    public static double quantile(double probability) {
        return STANDARD.inverseCumulativeProbability(probability);
    }
}
