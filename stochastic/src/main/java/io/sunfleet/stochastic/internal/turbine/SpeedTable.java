package io.sunfleet.stochastic.internal.turbine;

import io.sunfleet.core.internal.Checks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A function of wind speed that is linear between knots, exact at them and zero outside them.
 *
 * <p>Random speeds defeat the branch predictor in a binary search, so narrow buckets of speed each point to their line.
 * Only the rare speed whose bucket is split by a knot is searched for.
 */
public final class SpeedTable {
    /** The highest speed that a knot may have, in m/s. */
    public static final double MAX_SPEED = 100;

    // A power of two, so that scaling is exact and no speed is rounded into the next bucket.
    private static final int BUCKETS_PER_UNIT = 128;
    private static final int BUCKETS = (int) (MAX_SPEED * BUCKETS_PER_UNIT);
    private static final Line ZERO = new Line(0, 0, 0);

    private final double[] knots;
    private final Line[] lineFromKnot;
    private final @Nullable Line[] lineOfBucket = new Line[BUCKETS];

    private record Line(double start, double level, double slope) {
        double at(double speed) {
            return level + slope * (speed - start);
        }
    }

    private SpeedTable(double[] knots, Line[] lineFromKnot) {
        this.knots = knots;
        this.lineFromKnot = lineFromKnot;
    }

    /** Tabulates speeds that increase within 0 to {@link #MAX_SPEED}, with a finite value for each. */
    public static SpeedTable of(double[] speeds, double[] values) {
        double[] knots = speeds.clone();
        Line[] lineFromKnot = new Line[knots.length];
        for (int k = 0; k < knots.length; k++) {
            double slope = k + 1 < knots.length ? (values[k + 1] - values[k]) / (knots[k + 1] - knots[k]) : 0;
            lineFromKnot[k] = new Line(knots[k], values[k], slope);
        }
        SpeedTable table = new SpeedTable(knots, lineFromKnot);
        table.fillBuckets();
        return table;
    }

    private void fillBuckets() {
        // Bucket 0 stays empty, because NaN and small negative speeds are cast to it too.
        for (int bucket = 1; bucket < BUCKETS; bucket++) {
            double lowest = (double) bucket / BUCKETS_PER_UNIT;
            double highest = Math.nextDown((bucket + 1.0) / BUCKETS_PER_UNIT);
            if (knotsUpTo(lowest) == knotsUpTo(highest) && search(lowest).equals(search(highest))) {
                lineOfBucket[bucket] = search(lowest);
            }
        }
    }

    /** Returns the value at a speed in m/s; NaN gives NaN. */
    public double at(double speed) {
        return at(lineOfBucket, speed);
    }

    /** Writes the value at each of the first {@code count} speeds. */
    public void at(double[] speeds, double[] out, int count) {
        Checks.inRange("count", count, 0, Math.min(speeds.length, out.length));
        // Read once: the JIT would load the field again for each value, because the loop holds a call.
        @Nullable Line[] buckets = lineOfBucket;
        for (int i = 0; i < count; i++) {
            out[i] = at(buckets, speeds[i]);
        }
    }

    private double at(@Nullable Line[] buckets, double speed) {
        int bucket = (int) (speed * BUCKETS_PER_UNIT);
        Line line = bucket >= 0 && bucket < buckets.length ? buckets[bucket] : null;
        if (line != null) {
            return line.at(speed);
        }
        return Double.isInfinite(speed) ? 0 : search(speed).at(speed);
    }

    private Line search(double speed) {
        boolean within = speed >= knots[0] && speed <= knots[knots.length - 1];
        return within ? lineFromKnot[knotsUpTo(speed) - 1] : ZERO;
    }

    private int knotsUpTo(double speed) {
        // Adding zero turns -0.0, which the search would put below 0.0, into 0.0.
        int found = Arrays.binarySearch(knots, speed + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
