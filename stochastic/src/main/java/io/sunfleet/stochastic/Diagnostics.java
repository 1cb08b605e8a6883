package io.sunfleet.stochastic;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.stochastic.internal.diagnostics.DickeyFuller;
import io.sunfleet.stochastic.internal.diagnostics.LagCorrelations;
import io.sunfleet.stochastic.internal.diagnostics.LjungBox;
import io.sunfleet.stochastic.internal.diagnostics.StandardisedSeries;

/**
 * Checks of an evenly spaced series, such as a model's residuals. NaN is a gap, and each method says how it treats
 * one. A series that is constant, too short or holds an infinite value is refused.
 */
public final class Diagnostics {
    private Diagnostics() {}

    /**
     * Returns the autocorrelations at lags 0 to {@code maxLag}, by the usual estimator that divides by the length n.
     *
     * <p>With gaps, lag k is the mean product of the standardised pairs that are present, times (n − k) / n and kept
     * within ±1, so gaps do not shrink it. A lag with no pair is NaN.
     */
    public static double[] acf(double[] series, int maxLag) {
        return LagCorrelations.auto(StandardisedSeries.of("series", series), maxLag);
    }

    /**
     * Returns the partial autocorrelations at lags 0 to {@code maxLag}, from {@link #acf} by Durbin-Levinson.
     *
     * <p>With gaps, the result is NaN from the first lag that has no pair, or at which the autocorrelations stop being
     * those of any stationary process.
     */
    public static double[] pacf(double[] series, int maxLag) {
        return LagCorrelations.partial(acf(series, maxLag));
    }

    /**
     * Returns the correlation of {@code x[t]} with {@code y[t + lag]} at index {@code maxLag + lag}, for lags from
     * {@code -maxLag} to {@code maxLag}. A peak at a positive lag means that x leads.
     *
     * <p>Each series is standardised over all of its own values, and gaps are treated as in {@link #acf}.
     */
    public static double[] crossCorrelation(double[] x, double[] y, int maxLag) {
        return LagCorrelations.cross(StandardisedSeries.of("x", x), StandardisedSeries.of("y", y), maxLag);
    }

    /**
     * Tests for autocorrelation at lags 1 to {@code lags}. A small p-value says that the series is not white noise.
     *
     * <p>With gaps, each lag is weighted by the number of its pairs, and a lag with none gives up its degree of
     * freedom.
     *
     * @param fittedParameters the number of ARMA coefficients fitted to get these residuals, or 0 for a raw series
     */
    public static HypothesisTest ljungBox(double[] series, int lags, int fittedParameters) {
        return LjungBox.test(StandardisedSeries.of("series", series), lags, fittedParameters);
    }

    /**
     * Tests for a unit root, with a constant and the given number of lagged differences. A small p-value says that the
     * series is stationary. The p-value is MacKinnon's (1994) asymptotic one.
     *
     * <p>A row of the regression that touches a gap is left out. That draws the statistic's null distribution towards
     * the normal, so with many gaps the p-value is too high: stationarity is found less readily.
     */
    public static HypothesisTest augmentedDickeyFuller(double[] series, int lags) {
        return DickeyFuller.of(StandardisedSeries.of("series", series)).test(Checks.atLeast("lags", lags, 0));
    }

    /**
     * As {@link #augmentedDickeyFuller(double[], int)}, with the lags that minimise AIC on a common set of rows.
     *
     * <p>Up to 12 (n / 100)^¼ lags are tried for n values, but no more than keep half of the rows clear of gaps.
     */
    public static HypothesisTest augmentedDickeyFuller(double[] series) {
        DickeyFuller dickeyFuller = DickeyFuller.of(StandardisedSeries.of("series", series));
        return dickeyFuller.test(dickeyFuller.lagsByAic());
    }

    /**
     * Returns the cumulative periodogram of at least 5 values, in O(n log n) time for any length.
     *
     * <p>Gaps are closed up. White noise stays white, so the test holds, but a cycle longer than the runs between gaps
     * moves to another frequency.
     */
    public static CumulativePeriodogram cumulativePeriodogram(double[] series) {
        return CumulativePeriodogram.of(StandardisedSeries.of("series", series));
    }
}
