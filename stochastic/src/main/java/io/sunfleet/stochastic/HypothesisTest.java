package io.sunfleet.stochastic;

import io.sunfleet.core.internal.Text;

/**
 * The outcome of a test in {@link Diagnostics}.
 *
 * @param statistic Q for Ljung-Box, or the t ratio for Dickey-Fuller
 * @param pValue the chance of a statistic at least as extreme under the null hypothesis
 * @param lags the number of lags used
 * @param observations the number of values, or of regression rows, that gaps and lags left
 */
public record HypothesisTest(double statistic, double pValue, int lags, int observations) {
    @Override
    public String toString() {
        return "HypothesisTest[statistic " + Text.rounded(statistic, 3) + ", p " + Text.significant(pValue) + ", "
                + Text.count(lags, "lag") + ", " + Text.count(observations, "observation") + "]";
    }
}
