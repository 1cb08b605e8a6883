package io.sunfleet.stochastic.internal.diagnostics;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.HypothesisTest;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The augmented Dickey-Fuller test, which regresses each change on a constant, the previous level and earlier changes.
 *
 * <p>The response is factored as the last column beside the regressors. The last column of R then holds what each
 * regressor adds to those before it, so one QR gives the residuals of every nested model and the last one's t ratio.
 */
public final class DickeyFuller {
    private static final int CONSTANT_AND_LEVEL = 2;
    private static final double LEAST_INDEPENDENT_RMS = 1e-10;

    // MacKinnon (1994), one variable with a constant: the normal score of the p-value as a polynomial in t.
    private static final double[] LEFT_TAIL = {2.1659, 1.4412, 0.038269};
    private static final double[] BODY = {1.7339, 0.93202, -0.12745, -0.010368};
    private static final double LOWEST_T = -18.83;
    private static final double END_OF_LEFT_TAIL = -1.61;
    private static final double HIGHEST_T = 2.74;

    private final StandardisedSeries series;
    /** The number of values in a row without a gap that end at each time. */
    private final int[] runLength;

    private DickeyFuller(StandardisedSeries series, int[] runLength) {
        this.series = series;
        this.runLength = runLength;
    }

    /** Prepares to test a series, by finding its runs without gaps. */
    public static DickeyFuller of(StandardisedSeries series) {
        int[] runLength = new int[series.length()];
        int run = 0;
        for (int time = 0; time < runLength.length; time++) {
            run = Double.isNaN(series.at(time)) ? 0 : run + 1;
            runLength[time] = run;
        }
        return new DickeyFuller(series, runLength);
    }

    /** Tests for a unit root with a number of lagged changes, 0 or more. */
    public HypothesisTest test(int lags) {
        int[] times = completeRows(lags);
        int level = lags + 1;
        int response = lags + 2;
        DMatrixRMaj r = factor(times, lags, level);
        double residualSigma = Math.abs(r.get(response, response)) / Math.sqrt(times.length - response);
        double statistic = Math.signum(r.get(level, level)) * r.get(level, response) / residualSigma;
        return new HypothesisTest(statistic, pValue(statistic), lags, times.length);
    }

    /** Returns the number of lags that minimises AIC, with every candidate fitted to the same rows. */
    public int lagsByAic() {
        int most = mostLags();
        int[] times = completeRows(most);
        DMatrixRMaj r = factor(times, most, 1);
        int response = most + CONSTANT_AND_LEVEL;
        int best = most;
        double bestAic = Double.POSITIVE_INFINITY;
        double residualSquares = 0;
        for (int lags = most; lags >= 0; lags--) {
            double unexplained = r.get(lags + CONSTANT_AND_LEVEL, response);
            residualSquares += unexplained * unexplained;
            double aic = times.length * StrictMath.log(residualSquares) + 2.0 * lags;
            if (aic <= bestAic) {
                bestAic = aic;
                best = lags;
            }
        }
        return best;
    }

    static double pValue(double statistic) {
        if (statistic < LOWEST_T || statistic > HIGHEST_T) {
            return statistic < 0 ? 0 : 1;
        }
        double[] coefficients = statistic <= END_OF_LEFT_TAIL ? LEFT_TAIL : BODY;
        double score = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            score = score * statistic + coefficients[power];
        }
        return NormalDistribution.of(0, 1).cumulativeProbability(score);
    }

    /** Schwert's rule, cut back where it would leave few rows: his 30 lags would not fit into any day's daylight. */
    private int mostLags() {
        int lags = (int) Math.ceil(12 * StrictMath.pow(series.present() / 100.0, 0.25));
        int halfOfRows = (completeRows(0).length + 1) / 2;
        while (lags > 0 && completeRows(lags).length < Math.max(halfOfRows, lags + CONSTANT_AND_LEVEL + 1)) {
            lags--;
        }
        return lags;
    }

    private int[] completeRows(int lags) {
        return IntStream.range(0, runLength.length)
                .filter(time -> runLength[time] - 1 > lags)
                .toArray();
    }

    /** Returns R for the constant, the lagged changes with the level put in at a given column, and the response. */
    private DMatrixRMaj factor(int[] times, int lags, int levelColumn) {
        if (times.length - CONSTANT_AND_LEVEL <= lags) {
            throw new InvalidInputException("the series is too short for a Dickey-Fuller test with "
                    + Text.count(lags, "lag") + ": gaps and lags leave " + Text.count(times.length, "row"));
        }
        int columns = lags + CONSTANT_AND_LEVEL + 1;
        DMatrixRMaj design = new DMatrixRMaj(times.length, columns);
        for (int row = 0; row < times.length; row++) {
            design.set(row, 0, 1);
            design.set(row, levelColumn, series.at(times[row] - 1));
            for (int lag = 1; lag <= lags; lag++) {
                design.set(row, lag < levelColumn ? lag : lag + 1, change(times[row] - lag));
            }
            design.set(row, columns - 1, change(times[row]));
        }
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(times.length, columns);
        boolean factored = qr.decompose(design);
        DMatrixRMaj r = qr.getR(null, true);
        double least = LEAST_INDEPENDENT_RMS * Math.sqrt(times.length);
        if (!factored || !IntStream.range(0, columns).allMatch(i -> Math.abs(r.get(i, i)) > least)) {
            throw new InvalidInputException(
                    "the series has no random part for a Dickey-Fuller test: its past determines it exactly");
        }
        return r;
    }

    private double change(int time) {
        return series.at(time) - series.at(time - 1);
    }
}
