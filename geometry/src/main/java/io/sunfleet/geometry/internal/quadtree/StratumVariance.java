package io.sunfleet.geometry.internal.quadtree;

import io.sunfleet.geometry.VarianceQuadtree;
import io.sunfleet.geometry.internal.field.SampledField;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The stratum variance, in one pass over the stratum's values.
 *
 * <p>Both measures rest on each day's sum of squared differences over all ordered pairs, which is {@code 2 (n sum(z^2)
 * - sum(z)^2)}. For standardised series, the mean of that over the days is twice the pairs' sum of 1 - correlation.
 */
final class StratumVariance {
    private StratumVariance() {}

    /** Returns the variance of some usable points; 0 if no two of them can be compared. */
    static double of(SampledField field, int[] points, VarianceQuadtree.Measure measure) {
        return switch (measure) {
            case MEAN_OVER_IMAGES ->
                pairSums(field, points, false).map(Math::sqrt).average().orElse(0);
            case CORRELATION -> {
                int[] varying = Arrays.stream(points).filter(field::varies).toArray();
                yield Math.sqrt(pairSums(field, varying, true).average().orElse(0) / 2);
            }
        };
    }

    /** Returns the sum for each day that has a pair. The pairs present stand for those with a gap. */
    private static DoubleStream pairSums(SampledField field, int[] points, boolean standardised) {
        int days = field.days();
        int[] counts = new int[days];
        double[] origins = new double[days];
        double[] sums = new double[days];
        double[] squares = new double[days];
        for (int point : points) {
            double[] series = field.series(point);
            double offset = standardised ? field.mean(point) : 0;
            double scale = standardised ? 1 / field.deviation(point) : 1;
            for (int day = 0; day < days; day++) {
                double value = (series[day] - offset) * scale;
                if (!Double.isNaN(value)) {
                    // Measuring from the day's first value keeps the digits, and makes a flat image exactly zero.
                    if (counts[day]++ == 0) {
                        origins[day] = value;
                    }
                    double departure = value - origins[day];
                    sums[day] += departure;
                    squares[day] += departure * departure;
                }
            }
        }
        return IntStream.range(0, days).filter(day -> counts[day] > 1).mapToDouble(day -> {
            double present = 2 * Math.max(0, counts[day] * squares[day] - sums[day] * sums[day]);
            return present * (pairs(points.length) / pairs(counts[day]));
        });
    }

    private static double pairs(int count) {
        return count * (count - 1.0);
    }
}
