package io.sunfleet.geometry.internal.field;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Minimum;
import io.sunfleet.geometry.ExponentialCorrelation;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The distances and correlations of a field's pairs of points, to which a curve is fitted. */
public final class SpatialCorrelogram {
    private static final int MOST_PAIRS = 50_000;

    /** Ranges are sought between these multiples of the least and the greatest distance. */
    private static final double SHORTEST_RANGE = 0.1;

    private static final double LONGEST_RANGE = 1e4;

    /** Distances within this ratio are too alike to tell a nugget from a short range. */
    private static final double ONE_DISTANCE = 1.01;

    private final List<Pair> pairs = new ArrayList<>();

    private record Pair(double distanceKm, double correlation) {}

    private record Trial(double sill, double squaredError) {}

    private SpatialCorrelogram() {}

    /** Measures the pairs of points whose values vary: all of them, or a fixed sample if there are too many. */
    public static SpatialCorrelogram of(SampledField field) {
        SpatialCorrelogram correlogram = new SpatialCorrelogram();
        int[] varying =
                IntStream.range(0, field.points().size()).filter(field::varies).toArray();
        int count = varying.length;
        if (count * (count - 1L) / 2 <= MOST_PAIRS) {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < i; j++) {
                    correlogram.add(field, varying[i], varying[j]);
                }
            }
        } else {
            // Random's sequence is the same on every JVM. Taking first points in turn spreads the sample evenly.
            Random random = new Random(1);
            for (long pair = 0; pair < MOST_PAIRS; pair++) {
                int i = (int) (pair * count / MOST_PAIRS);
                correlogram.add(field, varying[i], varying[(i + 1 + random.nextInt(count - 1)) % count]);
            }
        }
        return correlogram;
    }

    /** Returns the exponential curve with a nugget that is nearest to the correlations, by least squares. */
    public ExponentialCorrelation fit() {
        if (pairs.isEmpty()) {
            throw new InvalidInputException("no correlation can be fitted: it needs two points at different positions"
                    + " whose values vary over at least 3 days that they share");
        }
        DoubleSummaryStatistics distances =
                pairs.stream().mapToDouble(Pair::distanceKm).summaryStatistics();
        double leastSill = distances.getMax() < ONE_DISTANCE * distances.getMin() ? 1 : 0;
        double rangeKm = StrictMath.exp(Minimum.between(
                StrictMath.log(SHORTEST_RANGE * distances.getMin()),
                StrictMath.log(LONGEST_RANGE * distances.getMax()),
                logRange -> tryRange(StrictMath.exp(logRange), leastSill).squaredError()));
        return new ExponentialCorrelation(1 - tryRange(rangeKm, leastSill).sill(), rangeKm);
    }

    /**
     * Finds the best sill, which is 1 - nugget, at a given range. The curve is linear in it, so no search is needed.
     * The error leaves out the sum of the squared correlations, which is the same at every range.
     */
    private Trial tryRange(double rangeKm, double leastSill) {
        double products = 0;
        double squares = 0;
        for (Pair pair : pairs) {
            double decay = StrictMath.exp(-pair.distanceKm() / rangeKm);
            products += decay * pair.correlation();
            squares += decay * decay;
        }
        double sill = Math.max(leastSill, Math.min(1, products / squares));
        return new Trial(sill, sill * (sill * squares - 2 * products));
    }

    private void add(SampledField field, int first, int second) {
        double distanceKm = field.points().get(first).distanceKm(field.points().get(second));
        double correlation = field.correlation(first, second);
        if (distanceKm > 0 && !Double.isNaN(correlation)) {
            pairs.add(new Pair(distanceKm, correlation));
        }
    }
}
