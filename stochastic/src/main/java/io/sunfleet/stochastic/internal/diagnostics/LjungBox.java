package io.sunfleet.stochastic.internal.diagnostics;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.HypothesisTest;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The Ljung-Box test for autocorrelation, with gaps allowed. For n values its statistic is Q = n (n + 2) Σ r² / pairs,
 * where r is a lag's sum of products over the sum of squares, and pairs is the number of those products.
 */
public final class LjungBox {
    private LjungBox() {}

    /** Tests lags 1 to {@code lags}, with a degree of freedom less for each parameter that was fitted. */
    public static HypothesisTest test(StandardisedSeries series, int lags, int fittedParameters) {
        Checks.inRange("lags", lags, 1, series.length() - 1);
        Checks.atLeast("fittedParameters", fittedParameters, 0);
        double sum = 0;
        int lagsUsed = 0;
        for (int lag = 1; lag <= lags; lag++) {
            StandardisedSeries.Products products = series.products(series, lag);
            if (products.pairs() > 0) {
                sum += products.sum() * products.sum() / products.pairs();
                lagsUsed++;
            }
        }
        if (lagsUsed <= fittedParameters) {
            throw new InvalidInputException("the Ljung-Box test has no degree of freedom: "
                    + Text.count(lagsUsed, "lag") + " with data, and "
                    + Text.count(fittedParameters, "fitted parameter"));
        }
        // The series has unit variance, so its sum of squares is n.
        double statistic = sum * (series.present() + 2.0) / series.present();
        double pValue = ChiSquaredDistribution.of(lagsUsed - fittedParameters).survivalProbability(statistic);
        return new HypothesisTest(statistic, pValue, lagsUsed, series.present());
    }
}
