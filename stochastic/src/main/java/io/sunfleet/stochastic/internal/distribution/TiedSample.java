package io.sunfleet.stochastic.internal.distribution;

import io.sunfleet.core.internal.Quantiles;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A sample as its distinct values in rising order, with how often each occurs. NaN is left out. */
public final class TiedSample {
    /** Smaller gaps between speeds come of arithmetic, not of an anemometer. */
    private static final double FINEST_ROUNDING = 1e-3;

    final double[] values;
    final int[] counts;
    final int total;

    private TiedSample(double[] values, int[] counts, int total) {
        this.values = values;
        this.counts = counts;
        this.total = total;
    }

    /** Sorts a sample and counts its ties. */
    public static TiedSample of(double[] sample) {
        double[] sorted = Arrays.stream(sample)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .sorted()
                .toArray();
        int[] firsts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
                .toArray();
        double[] values = IntStream.range(1, firsts.length)
                .mapToDouble(i -> sorted[firsts[i - 1]])
                .toArray();
        int[] counts = IntStream.range(1, firsts.length)
                .map(i -> firsts[i] - firsts[i - 1])
                .toArray();
        return new TiedSample(values, counts, sorted.length);
    }

    /** Returns the step to which the values seem to be rounded. */
    public double resolution() {
        return Math.max(
                FINEST_ROUNDING,
                Quantiles.median(IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1])));
    }

    /** Returns the range of true speeds that would be reported as each value: lower ends, then upper ends. */
    double[][] roundingIntervals() {
        double half = resolution() / 2;
        double[] lower =
                Arrays.stream(values).map(value -> Math.max(0, value - half)).toArray();
        double[] upper = Arrays.stream(values).map(value -> value + half).toArray();
        if (values[0] == 0) {
            upper[0] = Math.max(half, lower[1]); // A calm is anything too slow to turn the cups.
        }
        return new double[][] {lower, upper};
    }

    /** Replaces each value of the sample with the score of its kind. */
    double[] substitute(double[] sample, double[] scores) {
        return Arrays.stream(sample)
                .map(value -> Double.isNaN(value) ? value : scores[Arrays.binarySearch(values, value + 0.0)])
                .toArray();
    }
}
