package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.rows.PointRows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The median centre, or medoid: the one among some points with the least summed Euclidean distance to the others.
 *
 * <p>That sum is a convex function of position, so its tangent plane at one point bounds it from below at all others.
 * Taking each tangent in the middle of the remaining candidates rules out about half of them, and a few dozen passes
 * over the points give the exact answer in two or three dimensions. The time becomes quadratic where tangents rule out
 * little: in many dimensions, or if all points lie on a circle.
 */
public final class SpatialMedian {
    private SpatialMedian() {}

    /**
     * Returns the row of the median centre, the lowest if several have the same sum.
     *
     * @param points a row of Cartesian coordinates for each point, from -1e100 to 1e100; NaN is refused
     */
    public static int of(double[][] points) {
        int[] candidates = IntStream.range(0, PointRows.checked(points).length).toArray();
        // Bounds the rounding of a sum and of its tangent, so that a near tie is always measured.
        double rounding = 4 * Math.ulp(1.0) * (points.length + points[0].length);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        while (candidates.length > 0) {
            int probe = nearestToMean(points, candidates);
            double[] at = points[probe];
            double[] slope = new double[at.length];
            double sum = sumDistances(points, at, slope);
            if (sum < least || (sum == least && probe < best)) {
                least = sum;
                best = probe;
            }
            double allowedRise = least - sum + rounding * (least + sum);
            candidates = Arrays.stream(candidates)
                    .filter(i -> rise(slope, at, points[i]) <= allowedRise && !Arrays.equals(points[i], at))
                    .toArray();
        }
        return best;
    }

    private static int nearestToMean(double[][] points, int[] candidates) {
        double[] mean = new double[points[0].length];
        double share = 1.0 / candidates.length;
        for (int candidate : candidates) {
            for (int axis = 0; axis < mean.length; axis++) {
                mean[axis] += share * points[candidate][axis];
            }
        }
        int nearest = candidates[0];
        double least = Double.POSITIVE_INFINITY;
        for (int candidate : candidates) {
            double distance = PointRows.squaredDistance(points[candidate], mean);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Returns the summed distance from a position to all points, and adds its gradient to {@code slope}. */
    private static double sumDistances(double[][] points, double[] at, double[] slope) {
        double sum = 0;
        for (double[] point : points) {
            double distance = Math.sqrt(PointRows.squaredDistance(at, point));
            if (distance > 0) {
                sum += distance;
                double inverse = 1 / distance;
                for (int axis = 0; axis < at.length; axis++) {
                    slope[axis] += (at[axis] - point[axis]) * inverse;
                }
            }
        }
        return sum;
    }

    private static double rise(double[] slope, double[] from, double[] to) {
        double rise = 0;
        for (int axis = 0; axis < slope.length; axis++) {
            rise += slope[axis] * (to[axis] - from[axis]);
        }
        return rise;
    }
}
