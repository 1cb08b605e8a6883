package io.sunfleet.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.testing.Row;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Series for the diagnostics' tests, and the values that {@code reference/diagnostics.py} found for them. */
public final class DiagnosticsReference {
    public static final int LAGS = 8;

    private static final List<Row> SERIES = Row.ofReference("diagnostics_series.csv");
    private static final List<Row> EXPECTED = Row.ofReference("diagnostics_expected.csv");
    private static final int TRIALS = 500;

    private DiagnosticsReference() {}

    public static double[] series(String name) {
        return SERIES.stream().mapToDouble(row -> row.number(name)).toArray();
    }

    public static List<Row> rows(String what) {
        List<Row> rows =
                EXPECTED.stream().filter(row -> row.text("what").equals(what)).toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    /** Compares to nine digits, given each row's series and the whole number in its column {@code at}. */
    public static void assertMatches(String what, ToDoubleBiFunction<double[], Integer> actual) {
        for (Row row : rows(what)) {
            assertMatches(row, actual.applyAsDouble(series(row.text("series")), (int) row.number("at")));
        }
    }

    public static void assertMatches(Row row, double actual) {
        assertThat(actual).as("%s", row).isCloseTo(row.number("value"), withinPercentage(1e-7));
    }

    /** Keeps 10 hours of each day. */
    public static double[] inDaylight(double[] series) {
        return IntStream.range(0, series.length)
                .mapToDouble(hour -> hour % 24 < 10 ? series[hour] : Double.NaN)
                .toArray();
    }

    public static double[] whiteNoise(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
    }

    /** Requires a true null hypothesis to be rejected at 10 % in 10 % of trials, with false alarms at 1 in 1,000. */
    public static void assertHoldsItsLevel(ToDoubleFunction<double[]> pValueGivenNoise) {
        assertRejects(0.1, pValueGivenNoise);
    }

    /** Requires the p-value to be below 0.1 in a given share of trials, with false alarms at 1 in 1,000. */
    public static void assertRejects(double share, ToDoubleFunction<double[]> pValueGivenNoise) {
        int rejections = (int) IntStream.range(0, TRIALS)
                .filter(seed -> pValueGivenNoise.applyAsDouble(whiteNoise(2400, seed)) < 0.1)
                .count();
        BinomialDistribution expected = BinomialDistribution.of(TRIALS, share);
        assertThat(rejections)
                .isBetween(expected.inverseCumulativeProbability(0.0005), expected.inverseSurvivalProbability(0.0005));
    }
}
