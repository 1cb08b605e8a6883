package io.sunfleet.fleet.internal.learning;

import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;

/**
 * The quantiles of an error over its size. Each follows the gradient of its pinball loss, so that in the long run the
 * right share of errors lies below it under each kind of sky. Not thread-safe.
 */
public final class BandShape {
    static final double[] PROBABILITIES = {0.01, 0.04, 0.1, 0.25, 0.5, 0.75, 0.9, 0.96, 0.99};

    /** Those of a distribution with tails as heavy as Laplace's, whose mean absolute value is about 1. */
    static final double[] USUAL = {-4, -2.55, -1.65, -0.75, 0, 0.75, 1.65, 2.55, 4};

    static final int P10 = 2;
    static final int P90 = 6;

    private static final double[] LOGITS =
            Arrays.stream(PROBABILITIES).map(BandShape::logit).toArray();

    /** A quantile far out is passed seldom, and so must move further each time. */
    private static final double[] GAINS = {6, 3, 1.7, 1, 0.8, 1, 1.7, 3, 6};

    private static final double RATE_PER_HOUR = 0.025;

    /** Overcast, broken and clear skies, first under a low sun and then under a high one. */
    private static final int SKIES = 6;

    private static final double HIGH_SUN = 0.4;

    /** All quantiles also widen together, which is quicker, until those of each sky have caught up. */
    private static final double WIDENING_PER_HOUR = 0.02;

    private static final double WIDTH_KEPT_PER_DAY = 0.99;
    private static final double NARROWEST = 0.2;
    private static final int WIDTH = SKIES * USUAL.length;

    /** How far each quantile lies from the usual one, sky by sky, and last the share by which all are wider. */
    private final double[] offsets = new double[WIDTH + 1];

    /** Today's moves. They wait, or the quantiles would follow a spell of errors that no forecast could foresee. */
    private final double[] moves = new double[offsets.length];

    private final double rate;

    /** Starts from the usual shape. Errors at a lead of many hours come in spells, and so are learnt from slowly. */
    BandShape(double leadHours) {
        rate = RATE_PER_HOUR / Math.sqrt(Math.max(1, Math.min(24, leadHours) / 3));
    }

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
        Kernels.scale(quantiles, Math.max(NARROWEST, 1 + offsets[WIDTH]), quantiles.length);
        return quantiles;
    }

    /** Learns from an error over its size, which counts for some hours. */
    void learn(double[] skies, double error, double hours) {
        double[] quantiles = unsorted(skies);
        for (int i = 0; i < quantiles.length; i++) {
            double move = rate * hours * GAINS[i] * (PROBABILITIES[i] - (error < quantiles[i] ? 1 : 0));
            for (int sky = 0; sky < SKIES; sky++) {
                moves[sky * quantiles.length + i] += skies[sky] * move;
            }
        }
        boolean isHeld = error >= quantiles[P10] && error <= quantiles[P90];
        moves[WIDTH] += WIDENING_PER_HOUR * hours * (PROBABILITIES[P90] - PROBABILITIES[P10] - (isHeld ? 1 : 0));
    }

    /** Makes the moves that a day's errors call for. */
    void refit() {
        offsets[WIDTH] *= WIDTH_KEPT_PER_DAY;
        Kernels.addScaled(moves, 1, offsets, offsets.length);
        Arrays.fill(moves, 0);
    }

    void copyFrom(BandShape other) {
        System.arraycopy(other.offsets, 0, offsets, 0, offsets.length);
        System.arraycopy(other.moves, 0, moves, 0, moves.length);
    }

    StateTree save() {
        return new StateTree().put("offsets", offsets).put("moves", moves);
    }

    void load(StateTree saved) {
        saved.readInto("offsets", offsets);
        saved.readInto("moves", moves);
    }
}
