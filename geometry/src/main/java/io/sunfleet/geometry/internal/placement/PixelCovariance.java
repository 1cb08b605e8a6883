package io.sunfleet.geometry.internal.placement;

import io.sunfleet.geometry.ExponentialCorrelation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The covariance of a field between two pixels, on any one scale. */
@FunctionalInterface
public interface PixelCovariance {
    /** Keeps systems solvable when pixels coincide. */
    double JITTER = 1e-8;

    /** Returns the covariance of two pixels, or the variance of one that is given twice. */
    double between(int one, int other);

    /** Returns the covariance of a pixel with each of some others. */
    default double[] between(int pixel, int[] others) {
        return Arrays.stream(others).mapToDouble(other -> between(pixel, other)).toArray();
    }

    /** Returns the covariances of some pixels with each other. */
    default double[][] among(int[] pixels) {
        double[][] matrix = new double[pixels.length][pixels.length];
        IntStream.range(0, pixels.length).forEach(row -> fill(matrix, pixels, row));
        return matrix;
    }

    /** Fills one row of the matrix of some pixels up to the diagonal, and its mirror image. No two rows overlap. */
    default void fill(double[][] matrix, int[] pixels, int row) {
        for (int column = 0; column <= row; column++) {
            matrix[row][column] = between(pixels[row], pixels[column]);
            matrix[column][row] = matrix[row][column];
        }
    }

    /** Returns a covariance with the same variance everywhere, and a correlation by distance alone. */
    static PixelCovariance of(Pixels pixels, ExponentialCorrelation correlation) {
        return (one, other) ->
                one == other ? 1 + JITTER : correlation.at(Math.max(1e-9, pixels.distanceKm(one, other)));
    }
}
