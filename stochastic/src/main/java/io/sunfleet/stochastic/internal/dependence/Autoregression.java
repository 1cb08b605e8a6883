package io.sunfleet.stochastic.internal.dependence;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Minimum;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The algebra of one autoregressive series, whose coefficients run from lag 1 up. */
final class Autoregression {
    private static final int LEAST_PER_COEFFICIENT = 30;
    private static final double MOST_FREEDOM = 100;

    private Autoregression() {}

    /** Fits by least squares on the chosen hours that have all their lags; nothing if they are too few. */
    static Optional<double[]> fit(double[] series, int order, IntPredicate chosen) {
        double[][] normal = new double[order][order];
        double[] right = new double[order];
        int count = 0;
        for (int t = order; t < series.length; t++) {
            double[] lags = new double[order];
            for (int lag = 0; lag < order; lag++) {
                lags[lag] = series[t - 1 - lag];
            }
            if (chosen.test(t) && !Double.isNaN(series[t] + Arrays.stream(lags).sum())) {
                count++;
                Kernels.addScaled(lags, series[t], right, order);
                for (int row = 0; row < order; row++) {
                    Kernels.addScaled(lags, lags[row], normal[row], order);
                }
            }
        }
        return count < LEAST_PER_COEFFICIENT * order ? Optional.empty() : solve(normal, right);
    }

    /** Returns what the coefficients of each hour fail to predict, or NaN where a lag is missing. */
    static double[] residuals(double[] series, IntFunction<double[]> coefficientsAt) {
        return IntStream.range(0, series.length)
                .mapToDouble(t -> {
                    double[] coefficients = coefficientsAt.apply(t);
                    double residual = t < coefficients.length ? Double.NaN : series[t];
                    for (int lag = 0; lag < Math.min(t, coefficients.length); lag++) {
                        residual -= coefficients[lag] * series[t - 1 - lag];
                    }
                    return residual;
                })
                .toArray();
    }

    /** Returns whether every root lies within a radius, by the step-down recursion. */
    static boolean hasRootsWithin(double[] coefficients, double radius) {
        double[] reduced = IntStream.range(0, coefficients.length)
                .mapToDouble(lag -> coefficients[lag] / Math.pow(radius, lag + 1))
                .toArray();
        while (reduced.length > 0) {
            double[] longer = reduced;
            int last = longer.length - 1;
            if (!(Math.abs(longer[last]) < 1)) {
                return false;
            }
            reduced = IntStream.range(0, last)
                    .mapToDouble(
                            i -> (longer[i] + longer[last] * longer[last - 1 - i]) / (1 - longer[last] * longer[last]))
                    .toArray();
        }
        return true;
    }

    /** Returns the hours after which a series that began at zero has all but 0.01 % of its variance. */
    static int warmUp(double[] coefficients) {
        int hours = 16;
        while (hours < 1 << 15 && !hasRootsWithin(coefficients, Math.exp(-7.0 / hours))) {
            hours *= 2;
        }
        return hours;
    }

    /** Returns the autocorrelations of a stable series from lag 0 to its order, by the Yule-Walker equations. */
    static double[] autocorrelations(double[] coefficients) {
        int order = coefficients.length;
        double[][] system = new double[order + 1][order + 1];
        for (int lag = 0; lag <= order; lag++) {
            system[lag][lag] = 1;
            for (int i = 1; i <= order && lag > 0; i++) {
                system[lag][Math.abs(lag - i)] -= coefficients[i - 1];
            }
        }
        double[] right = new double[order + 1];
        right[0] = 1;
        return solve(system, right).orElseThrow();
    }

    /** Returns the most likely degrees of freedom of a t distribution that has the residuals' variance. */
    static double degreesOfFreedom(double[] residuals) {
        double[] known = Arrays.stream(residuals).filter(Double::isFinite).toArray();
        double variance = Arrays.stream(known).map(value -> value * value).sum() / known.length;
        return 2
                + Math.exp(Minimum.between(Math.log(0.1), Math.log(MOST_FREEDOM - 2), logExcess -> {
                    double excess = Math.exp(logExcess);
                    double atZero = TDistribution.of(excess + 2).logDensity(0) + Math.log((excess + 2) / excess) / 2;
                    return (excess + 3)
                                    / 2
                                    * Arrays.stream(known)
                                            .map(value -> Math.log1p(value * value / (variance * excess)))
                                            .sum()
                            - known.length * atZero;
                }));
    }

    private static Optional<double[]> solve(double[][] matrix, double[] right) {
        DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
        boolean solved = CommonOps_DDRM.solve(new DMatrixRMaj(matrix), new DMatrixRMaj(right), solution);
        return solved && Arrays.stream(solution.data).allMatch(Double::isFinite)
                ? Optional.of(solution.data)
                : Optional.empty();
    }
}
