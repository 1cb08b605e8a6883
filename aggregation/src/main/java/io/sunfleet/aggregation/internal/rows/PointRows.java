package io.sunfleet.aggregation.internal.rows;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Checks on points given as rows of coordinates, their mean, and the distance between two of them. */
public final class PointRows {
    // Within these limits no sum of weighted squared distances can overflow.
    private static final double MAX_COORDINATE = 1e100;
    private static final double MAX_WEIGHT = 1e50;

    private PointRows() {}

    /** Requires at least one point, all with the same number of coordinates and none of them missing. */
    public static double[][] checked(double[][] points) {
        Checks.atLeast("the number of points", Checks.given("points", points).length, 1);
        int dimensions = Checks.atLeast("the number of coordinates", Checks.given("point 0", points[0]).length, 1);
        for (int i = 0; i < points.length; i++) {
            double[] point = points[i];
            if (point == null || point.length != dimensions) {
                throw new InvalidInputException("point " + i + " has "
                        + Text.count(Checks.given("point " + i, point).length, "coordinate")
                        + " but point 0 has " + dimensions);
            }
            for (int axis = 0; axis < dimensions; axis++) {
                if (!(Math.abs(point[axis]) <= MAX_COORDINATE)) {
                    throw new InvalidInputException("coordinate " + axis + " of point " + i + " is " + point[axis]
                            + " but must be from -1e100 to 1e100");
                }
            }
        }
        return points;
    }

    /** Requires one weight of zero or more for each point, not all of them zero. */
    public static void checkWeights(double[] weights, int points) {
        if (Checks.given("weights", weights).length != points) {
            throw new InvalidInputException(
                    "got " + Text.count(weights.length, "weight") + " for " + Text.count(points, "point"));
        }
        double total = 0;
        for (int i = 0; i < points; i++) {
            if (!(weights[i] >= 0 && weights[i] <= MAX_WEIGHT)) {
                throw new InvalidInputException(
                        "the weight of point " + i + " is " + weights[i] + " but must be from 0 to 1e50");
            }
            total += weights[i];
        }
        if (total == 0) {
            throw new InvalidInputException("every weight is 0 but at least one must be above 0");
        }
    }

    /** Returns a weight of 1 for each of a number of points. */
    public static double[] unitWeights(int points) {
        double[] weights = new double[points];
        Arrays.fill(weights, 1);
        return weights;
    }

    /** Returns the mean of all the points. */
    public static double[] mean(double[][] points) {
        return mean(
                points,
                unitWeights(points.length),
                IntStream.range(0, points.length).toArray());
    }

    /**
     * Returns the weighted mean of some of the points. It is a running mean, so that coincident points give back their
     * own coordinates exactly.
     */
    public static double[] mean(double[][] points, double[] weights, int[] members) {
        double[] mean = new double[points[0].length];
        double total = 0;
        for (int point : members) {
            if (weights[point] > 0) {
                total += weights[point];
                double share = weights[point] / total;
                for (int axis = 0; axis < mean.length; axis++) {
                    mean[axis] += share * (points[point][axis] - mean[axis]);
                }
            }
        }
        return mean;
    }

    /** Returns the square of the Euclidean distance between two points. */
    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            double difference = a[axis] - b[axis];
            sum += difference * difference;
        }
        return sum;
    }
}
