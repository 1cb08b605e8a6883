package io.sunfleet.fleet.internal.calibration;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.internal.algebra.Cholesky;
import io.sunfleet.fleet.internal.meters.CorrectionTable;
import io.sunfleet.fleet.internal.meters.Measure;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What is believed of the tables without data: each is near zero, and smooth along both of its measures. */
final class TablePrior {
    /** How far from zero a node is expected. */
    private static final double SIGMA = 0.2;

    /** Nodes are alike within this share of a measure's range. */
    private static final double LENGTH = 0.3;

    /** The share of its variance that a node has to itself. */
    private static final double OWN_SHARE = 0.02;

    private static final Map<Measure, double[][]> PRECISIONS = Arrays.stream(Measure.values())
            .collect(Collectors.toUnmodifiableMap(measure -> measure, TablePrior::precisionAlong));

    private TablePrior() {}

    private static double[][] precisionAlong(Measure measure) {
        int nodes = measure.nodes();
        double[][] correlation = new double[nodes][nodes];
        double[][] identity = new double[nodes][nodes];
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < nodes; j++) {
                double apart = (i - j) / (LENGTH * (nodes - 1));
                correlation[i][j] = StrictMath.exp(-apart * apart / 2);
            }
            correlation[i][i] += OWN_SHARE;
            identity[i][i] = 1;
        }
        return Arrays.stream(identity).map(Cholesky.of(correlation)::solve).toArray(double[][]::new);
    }

    /** Adds the inverse of all nodes' covariance, times a weight, to the start of a matrix. */
    static void addTo(double[][] curvature, double weight) {
        for (CorrectionTable table : CorrectionTable.ALL) {
            double[][] rows = requireNonNull(PRECISIONS.get(table.rows()));
            double[][] columns = requireNonNull(PRECISIONS.get(table.columns()));
            int first = table.first();
            int width = columns.length;
            for (int i = 0; i < table.size(); i++) {
                for (int j = 0; j <= i; j++) {
                    double precision =
                            weight / (SIGMA * SIGMA) * rows[i / width][j / width] * columns[i % width][j % width];
                    curvature[first + i][first + j] += precision;
                    curvature[first + j][first + i] = curvature[first + i][first + j];
                }
            }
        }
    }
}
