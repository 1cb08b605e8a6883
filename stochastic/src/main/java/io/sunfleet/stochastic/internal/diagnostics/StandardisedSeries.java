package io.sunfleet.stochastic.internal.diagnostics;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** A series that varies, scaled to mean 0 and variance 1 over the values that are present. Gaps stay NaN. */
public final class StandardisedSeries {
    private final double[] values;
    private final int present;

    /** The sum of the products of the pairs that are present at one lag, and their number. */
    record Products(double sum, int pairs) {}

    private StandardisedSeries(double[] values, int present) {
        this.values = values;
        this.present = present;
    }

    /** Scales a series, and refuses by name one that is constant or holds an infinite value. */
    public static StandardisedSeries of(String name, double[] series) {
        double[] known = withoutGaps(Checks.given(name, series));
        DoubleSummaryStatistics summary = Arrays.stream(known)
                .map(value -> Checks.finite("a value of " + name, value))
                .summaryStatistics();
        if (!(summary.getMin() < summary.getMax())) {
            throw new InvalidInputException(name + " does not vary: it has " + Text.count(known.length, "value")
                    + " besides gaps, none different");
        }
        double mean = summary.getAverage();
        double squares = Arrays.stream(known)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double deviation = Math.sqrt(Checks.positive("the variance of " + name, squares / known.length));
        return new StandardisedSeries(
                Arrays.stream(series).map(value -> (value - mean) / deviation).toArray(), known.length);
    }

    int length() {
        return values.length;
    }

    /** Returns the number of values that are not gaps. */
    public int present() {
        return present;
    }

    double at(int time) {
        return values[time];
    }

    /** Returns the values with the gaps taken out. */
    double[] closedUp() {
        return withoutGaps(values);
    }

    /** Pairs each value with the one {@code lag >= 0} steps later in a series of the same length. */
    Products products(StandardisedSeries later, int lag) {
        double sum = 0;
        int pairs = 0;
        for (int time = lag; time < values.length; time++) {
            double product = values[time - lag] * later.values[time];
            if (!Double.isNaN(product)) {
                sum += product;
                pairs++;
            }
        }
        return new Products(sum, pairs);
    }

    private static double[] withoutGaps(double[] series) {
        return Arrays.stream(series).filter(value -> !Double.isNaN(value)).toArray();
    }
}
