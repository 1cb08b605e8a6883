package io.sunfleet.stochastic.internal.dependence;

import io.sunfleet.core.internal.Kernels;

/**
 * A Kalman filter that predicts a sum of the layers of a {@link ScaleDependence} an hour ahead. The state holds each
 * layer's value in this hour at an even index, and its value in the hour before at the next.
 */
final class LayerFilter {
    private final double[] poles;
    private final double[] innovations;
    private final double[] state;
    private final double[][] covariance;

    private LayerFilter(int layers) {
        poles = new double[layers];
        innovations = new double[layers];
        state = new double[2 * layers];
        covariance = new double[2 * layers][2 * layers];
    }

    /**
     * Returns each hour's error of prediction over its standard deviation, or NaN in a gap. If the series is a sum of
     * layers with these variances, plus white noise of that variance, they are white with a variance of 1.
     */
    static double[] residuals(double[] series, double[] variances, double noise) {
        LayerFilter filter = new LayerFilter(variances.length);
        for (int layer = 0; layer < variances.length; layer++) {
            filter.start(layer, variances[layer]);
        }
        double[] residuals = new double[series.length];
        for (int hour = 0; hour < series.length; hour++) {
            residuals[hour] = Double.isNaN(series[hour]) ? Double.NaN : filter.observe(series[hour], noise);
            filter.advance();
        }
        return residuals;
    }

    private void start(int layer, double variance) {
        poles[layer] = ScaleDependence.pole(layer);
        innovations[layer] = variance * ScaleDependence.innovationShare(layer);
        for (int i = 0; i < 2; i++) {
            covariance[2 * layer + i][2 * layer + i] = variance;
            covariance[2 * layer + i][2 * layer + 1 - i] = variance * ScaleDependence.temporal(layer, 1);
        }
    }

    private double observe(double value, double noise) {
        double[] withSum = new double[state.length];
        double error = value;
        for (int now = 0; now < state.length; now += 2) {
            Kernels.addScaled(covariance[now], 1, withSum, withSum.length);
            error -= state[now];
        }
        double variance = noise;
        for (int now = 0; now < state.length; now += 2) {
            variance += withSum[now];
        }
        Kernels.addScaled(withSum, error / variance, state, state.length);
        for (int row = 0; row < state.length; row++) {
            Kernels.addScaled(withSum, -withSum[row] / variance, covariance[row], state.length);
        }
        return error / Math.sqrt(variance);
    }

    /** The covariance is symmetric, so stepping its rows, transposing and stepping them again steps both sides. */
    private void advance() {
        step(state);
        for (double[] row : covariance) {
            step(row);
        }
        for (int row = 0; row < state.length; row++) {
            for (int column = 0; column < row; column++) {
                double below = covariance[row][column];
                covariance[row][column] = covariance[column][row];
                covariance[column][row] = below;
            }
        }
        for (double[] row : covariance) {
            step(row);
        }
        for (int layer = 0; layer < poles.length; layer++) {
            covariance[2 * layer][2 * layer] += innovations[layer];
        }
    }

    private void step(double[] values) {
        for (int layer = 0; layer < poles.length; layer++) {
            double now = values[2 * layer];
            values[2 * layer] = poles[layer] * (2 * now - poles[layer] * values[2 * layer + 1]);
            values[2 * layer + 1] = now;
        }
    }
}
