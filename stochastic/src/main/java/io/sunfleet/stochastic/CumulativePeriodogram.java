package io.sunfleet.stochastic;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.internal.diagnostics.Periodogram;
import io.sunfleet.stochastic.internal.diagnostics.StandardisedSeries;
import java.util.stream.IntStream;

/**
 * The share of a series' variance up to each of the q Fourier frequencies between 0 and ½, ends excluded, with
 * Bartlett's test. White noise follows the line j / q. The p-value and the band use Kolmogorov's limiting
 * distribution, which rejects too seldom for a short series.
 */
public final class CumulativePeriodogram {
    private static final int FEWEST_VALUES = 5;

    // Outside these bounds Kolmogorov's survival function is 1 to twelve digits, or underflows.
    private static final double LEAST_SCALED_DISTANCE = 0.2;
    private static final double MOST_SCALED_DISTANCE = 20;
    private static final int TERMS = 25;
    private static final int BISECTIONS = 60;

    private final int length;
    private final double[] shares;
    private final double distance;

    private CumulativePeriodogram(int length, double[] shares, double distance) {
        this.length = length;
        this.shares = shares;
        this.distance = distance;
    }

    static CumulativePeriodogram of(StandardisedSeries series) {
        int length = Checks.atLeast("the number of values besides gaps", series.present(), FEWEST_VALUES);
        double[] shares = Periodogram.cumulativeShares(series);
        double furthest = 0;
        for (int j = 0; j < shares.length; j++) {
            furthest = Math.max(furthest, Math.abs(shares[j] - (j + 1.0) / shares.length));
        }
        return new CumulativePeriodogram(length, shares, furthest);
    }

    /** Returns the frequencies j / n for j from 1 to q, in cycles per step. */
    public double[] frequencies() {
        return IntStream.rangeClosed(1, shares.length)
                .mapToDouble(j -> (double) j / length)
                .toArray();
    }

    /** Returns the share of the variance at or below each frequency. The last is 1. */
    public double[] shares() {
        return shares.clone();
    }

    /** Returns the Kolmogorov-Smirnov distance: the furthest that a share lies from the line of white noise. */
    public double distance() {
        return distance;
    }

    /** Returns the chance that white noise lies at least this far from the line. */
    public double pValue() {
        return kolmogorovSurvival(distance * Math.sqrt(shares.length));
    }

    /**
     * Returns the half-width of the band round the line that white noise leaves with a given chance.
     *
     * @param significance that chance, from 1e-12 to 0.99; 0.05 gives 1.358 / √q
     */
    public double band(double significance) {
        Checks.inRange("significance", significance, 1e-12, 0.99);
        double low = LEAST_SCALED_DISTANCE;
        double high = MOST_SCALED_DISTANCE;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (kolmogorovSurvival(middle) > significance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high / Math.sqrt(shares.length);
    }

    private static double kolmogorovSurvival(double x) {
        if (x < LEAST_SCALED_DISTANCE) {
            return 1;
        }
        double alternatingSum = 0;
        for (int k = TERMS; k >= 1; k--) {
            alternatingSum = StrictMath.exp(-2 * x * x * k * k) - alternatingSum;
        }
        return 2 * alternatingSum;
    }

    @Override
    public String toString() {
        return "CumulativePeriodogram[" + shares.length + " frequencies, distance " + Text.rounded(distance, 4) + ", p "
                + Text.significant(pValue()) + "]";
    }
}
