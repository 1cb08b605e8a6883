package io.sunfleet.stochastic.internal.diagnostics;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The correlations of a series with its own past, or with another series, lag by lag. */
public final class LagCorrelations {
    private LagCorrelations() {}

    /** Returns the autocorrelations at lags 0 to {@code maxLag}. */
    public static double[] auto(StandardisedSeries series, int maxLag) {
        Checks.inRange("maxLag", maxLag, 0, series.length() - 1);
        return IntStream.rangeClosed(0, maxLag)
                .mapToDouble(lag -> lag == 0 ? 1 : correlation(series, series, lag))
                .toArray();
    }

    /** Returns the correlation of {@code x[t]} with {@code y[t + lag]} at index {@code maxLag + lag}. */
    public static double[] cross(StandardisedSeries x, StandardisedSeries y, int maxLag) {
        if (x.length() != y.length()) {
            throw new InvalidInputException("x has " + x.length() + " values but y has " + y.length());
        }
        Checks.inRange("maxLag", maxLag, 0, x.length() - 1);
        return IntStream.rangeClosed(-maxLag, maxLag)
                .mapToDouble(lag -> lag < 0 ? correlation(y, x, -lag) : correlation(x, y, lag))
                .toArray();
    }

    /**
     * Returns the partial autocorrelations by the Durbin-Levinson recursion: the last coefficient of the best linear
     * predictor of each order. They are NaN from the first order that has none.
     */
    public static double[] partial(double[] acf) {
        double[] partial = new double[acf.length];
        Arrays.fill(partial, Double.NaN);
        partial[0] = 1;
        double[] predictor = new double[acf.length];
        double errorVariance = 1;
        for (int order = 1; order < acf.length; order++) {
            double unexplained = acf[order];
            for (int lag = 1; lag < order; lag++) {
                unexplained -= predictor[lag] * acf[order - lag];
            }
            double last = unexplained / errorVariance;
            if (!(Math.abs(last) <= 1)) {
                break;
            }
            double[] previous = Arrays.copyOf(predictor, order);
            for (int lag = 1; lag < order; lag++) {
                predictor[lag] -= last * previous[order - lag];
            }
            predictor[order] = last;
            partial[order] = last;
            errorVariance *= 1 - last * last;
        }
        return partial;
    }

    private static double correlation(StandardisedSeries earlier, StandardisedSeries later, int lag) {
        StandardisedSeries.Products products = earlier.products(later, lag);
        double taper = 1 - (double) lag / earlier.length();
        return Math.max(-1, Math.min(1, taper * products.sum() / products.pairs()));
    }
}
