package io.sunfleet.core;

import io.sunfleet.core.internal.Text;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How far estimates lie from observations, over the pairs in which both are known. Errors are estimate less
 * observation, in the unit of the values. A measure that is undefined, such as R² of a constant, is NaN.
 *
 * @param count the number of pairs
 * @param rmse the root of the mean squared error
 * @param nRmse the same with each error divided by its own scale, such as the capacity installed at the time
 * @param mae the mean absolute error
 * @param bias the mean error
 * @param relativeBias the mean error over the mean observation
 * @param rSquared the share of the observations' variance that the estimates explain as they are
 * @param squaredCorrelation the share that a straight line through the estimates would explain
 */
public record ErrorMetrics(
        int count,
        double rmse,
        double nRmse,
        double mae,
        double bias,
        double relativeBias,
        double rSquared,
        double squaredCorrelation) {
    /** Compares arrays of one length. Pairs whose scale is not above zero are left out of the nRMSE alone. */
    public static ErrorMetrics of(double[] estimated, double[] observed, double[] scale) {
        if (estimated.length != observed.length || scale.length != observed.length) {
            throw new InvalidInputException("there are " + estimated.length + " estimates, " + observed.length
                    + " observations and " + scale.length + " scales, but there must be as many of each");
        }
        int[] pairs = IntStream.range(0, observed.length)
                .filter(i -> !Double.isNaN(estimated[i] - observed[i]))
                .toArray();
        if (pairs.length == 0) {
            throw new InvalidInputException("no estimate has an observation to be compared with");
        }
        IntToDoubleFunction error = i -> estimated[i] - observed[i];
        double meanObserved = mean(pairs, i -> observed[i]);
        double meanEstimated = mean(pairs, i -> estimated[i]);
        double squared = meanSquare(pairs, error);
        double variance = meanSquare(pairs, i -> observed[i] - meanObserved);
        double covariance = mean(pairs, i -> (observed[i] - meanObserved) * (estimated[i] - meanEstimated));
        int[] scaled = Arrays.stream(pairs).filter(i -> scale[i] > 0).toArray();
        return new ErrorMetrics(
                pairs.length,
                Math.sqrt(squared),
                Math.sqrt(meanSquare(scaled, i -> error.applyAsDouble(i) / scale[i])),
                mean(pairs, i -> Math.abs(error.applyAsDouble(i))),
                mean(pairs, error),
                meanObserved == 0 ? Double.NaN : mean(pairs, error) / meanObserved,
                variance == 0 ? Double.NaN : 1 - squared / variance,
                covariance * covariance / (variance * meanSquare(pairs, i -> estimated[i] - meanEstimated)));
    }

    private static double mean(int[] pairs, IntToDoubleFunction value) {
        return Arrays.stream(pairs).mapToDouble(value).average().orElse(Double.NaN);
    }

    private static double meanSquare(int[] pairs, IntToDoubleFunction value) {
        return mean(pairs, i -> value.applyAsDouble(i) * value.applyAsDouble(i));
    }

    @Override
    public String toString() {
        return "RMSE " + Text.significant(rmse) + ", nRMSE " + Text.significant(nRmse) + ", MAE "
                + Text.significant(mae)
                + ", bias " + Text.percent(relativeBias) + ", R2 " + Text.rounded(rSquared, 4) + " over "
                + Text.count(count, "pair");
    }
}
