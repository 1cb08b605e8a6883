package io.sunfleet.fleet.internal.learning;

import java.util.Arrays;

/**
 * The quantiles of an error over its size. Each follows the gradient of its pinball loss, so that in the long run the
 * right share of errors lies below it under each kind of sky. Not thread-safe.
 */
public final class BandShape {
    static final double[] PROBABILITIES = {0.01, 0.04, 0.1, 0.25, 0.5, 0.75, 0.9, 0.96, 0.99};

    /** Those of a distribution with tails as heavy as Laplace's, whose mean absolute value is about 1. */
    static final double[] USUAL = {-3.9, -2.5, -1.55, -0.7, 0, 0.7, 1.55, 2.5, 3.9};

    private static final double[] LOGITS =
            Arrays.stream(PROBABILITIES).map(BandShape::logit).toArray();

    /** A quantile far out is passed seldom, and so must move further each time. */
    private static final double[] GAINS = {6, 3, 1.7, 1, 0.8, 1, 1.7, 3, 6};

    private static final double RATE_PER_HOUR = 0.03;

    /** Overcast, broken and clear skies, first under a low sun and then under a high one. */
    private static final int SKIES = 6;

    private static final double HIGH_SUN = 0.25;

    /** How far each quantile lies from the usual one, sky by sky. */
    private final double[] offsets = new double[SKIES * USUAL.length];

    /** Returns the shape of errors about which nothing is known. */
    public static double[] usual() {
        return USUAL.clone();
    }

    /** Returns where a probability lies among those of a shape: 0 at the first, and 1 more at each. */
    public static double positionOf(double probability) {
        double logit = logit(probability);
        int below = 0;
        while (below < LOGITS.length - 2 && LOGITS[below + 1] <= logit) {
            below++;
        }
        return below + (logit - LOGITS[below]) / (LOGITS[below + 1] - LOGITS[below]);
    }

    /** Returns a shape's value at a position. Beyond its ends the tails are exponential. */
    public static double valueAt(double[] shape, double position) {
        int below = Math.max(0, Math.min(shape.length - 2, (int) position));
        double value = shape[below] + (position - below) * (shape[below + 1] - shape[below]);
        // Rounding must not lift a value past the next quantile.
        return position < below + 1 ? Math.min(value, shape[below + 1]) : Math.max(value, shape[below + 1]);
    }

    /** Returns the shape that lies a share of the way from one to another. */
    public static double[] between(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        Arrays.setAll(mixed, i -> (1 - share) * from[i] + share * to[i]);
        return mixed;
    }

    private static double logit(double probability) {
        return StrictMath.log(probability / (1 - probability));
    }

    /** Returns how far an interval with some mean output belongs to each sky. The weights add up to 1. */
    static double[] skiesOf(Expectation target, double mean) {
        double clearness = Math.max(-1, Math.min(1, (target.shareOfClear(mean) - 0.6) / 0.35));
        double high = Math.min(1, target.clear() / HIGH_SUN);
        double overcast = Math.max(0, -clearness);
        double clear = Math.max(0, clearness);
        double broken = 1 - overcast - clear;
        double low = 1 - high;
        return new double[] {low * overcast, low * broken, low * clear, high * overcast, high * broken, high * clear};
    }

    /** Returns the quantiles under some skies, in rising order. */
    double[] quantiles(double[] skies) {
        double[] quantiles = unsorted(skies);
        Arrays.sort(quantiles);
        return quantiles;
    }

    private double[] unsorted(double[] skies) {
        double[] quantiles = USUAL.clone();
        for (int sky = 0; sky < SKIES; sky++) {
            for (int i = 0; skies[sky] > 0 && i < quantiles.length; i++) {
                quantiles[i] += skies[sky] * offsets[sky * quantiles.length + i];
            }
        }
        return quantiles;
    }

    /** Learns from an error over its size, which counts for some hours. */
    void learn(double[] skies, double error, double hours) {
        double[] quantiles = unsorted(skies);
        for (int i = 0; i < quantiles.length; i++) {
            double move = RATE_PER_HOUR * hours * GAINS[i] * (PROBABILITIES[i] - (error < quantiles[i] ? 1 : 0));
            for (int sky = 0; sky < SKIES; sky++) {
                offsets[sky * quantiles.length + i] += skies[sky] * move;
            }
        }
    }

    void copyFrom(BandShape other) {
        System.arraycopy(other.offsets, 0, offsets, 0, offsets.length);
    }

    void saveTo(StateTree tree) {
        tree.put("quantile_offsets", offsets);
    }

    void load(StateTree saved) {
        System.arraycopy(saved.finite("quantile_offsets", offsets.length), 0, offsets, 0, offsets.length);
    }
}
