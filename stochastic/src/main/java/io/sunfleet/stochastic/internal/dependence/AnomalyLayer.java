package io.sunfleet.stochastic.internal.dependence;

import io.sunfleet.stochastic.internal.climate.SlotCalendar;
import io.sunfleet.stochastic.internal.distribution.ScoreTable;
import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;

/**
 * One of the independent processes whose sum is the simulated anomaly. It is a diagonal vector autoregression: each
 * place follows its own past, and only the innovations are correlated across places. Immutable.
 */
public final class AnomalyLayer {
    private static final int BLOCK = 182;

    private final MixingMatrix mixing;
    /** By place, then by season if there is more than one set, then by lag; at least three lags. */
    private final double[][][] coefficients;
    /** By place, a table from the mixed normal to the innovation; absent if that is the innovation. */
    private final ScoreTable @Nullable [] shocks;

    private final int order;
    private final int warmUp;

    private AnomalyLayer(MixingMatrix mixing, double[][][] coefficients, ScoreTable @Nullable [] shocks, int warmUp) {
        this.mixing = mixing;
        this.coefficients = coefficients;
        this.shocks = shocks;
        this.order = coefficients[0][0].length;
        this.warmUp = warmUp;
    }

    /** Pads the coefficients to at least three lags, and finds how many hours of warm-up the slowest place needs. */
    static AnomalyLayer of(MixingMatrix mixing, double[][][] coefficients, ScoreTable @Nullable [] shocks) {
        int order = Math.max(3, coefficients[0][0].length);
        double[][][] padded = Arrays.stream(coefficients)
                .map(sets -> Arrays.stream(sets)
                        .map(set -> Arrays.copyOf(set, order))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        int warmUp = Arrays.stream(coefficients)
                .distinct()
                .mapToInt(sets -> Autoregression.warmUp(sets[0]))
                .max()
                .orElseThrow();
        return new AnomalyLayer(mixing, padded, shocks, warmUp);
    }

    /** Adds one run of the process to each place's hours, after a warm-up that is thrown away. */
    public void addTo(double[][] anomalies, SlotCalendar calendar, ContinuousSampler normal, Scratch scratch) {
        double[][] recent = new double[mixing.size()][order];
        int hours = calendar.size();
        for (int from = -warmUp; from < hours; ) {
            int season = calendar.season(Math.max(0, from));
            int count = Math.min(BLOCK, from < 0 ? -from : hours - from);
            while (from >= 0 && calendar.season(from + count - 1) != season) {
                count--;
            }
            for (int place = 0; place < recent.length; place++) {
                draw(normal, scratch.normals[place], count);
                mixing.mix(place, scratch.normals, scratch.block, count);
                double[] weights = coefficients[place][season % coefficients[place].length];
                double[] sum = from < 0 ? scratch.discarded : anomalies[place];
                filter(
                        weights,
                        shocks == null ? null : shocks[place],
                        recent[place],
                        scratch.block,
                        sum,
                        Math.max(0, from),
                        count);
            }
            from += count;
        }
    }

    private static void draw(ContinuousSampler normal, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = normal.sample();
        }
    }

    /**
     * Runs one place's autoregression over a block of hours, and adds it to a sum. Each hour must wait for the one
     * before, so the look-up of its innovation and the sum are done in that same loop, where they cost little. The
     * usual order of three keeps its lags in registers, and adds the newest last.
     */
    private static void filter(
            double[] weights,
            @Nullable ScoreTable shocks,
            double[] recent,
            double[] normals,
            double[] sum,
            int from,
            int count) {
        if (weights.length > 3) {
            for (int i = 0; i < count; i++) {
                sum[from + i] += advance(weights, recent, shocks == null ? normals[i] : shocks.at(normals[i]));
            }
            return;
        }
        double first = weights[0];
        double second = weights[1];
        double third = weights[2];
        double last = recent[0];
        double twoBack = recent[1];
        double threeBack = recent[2];
        for (int i = 0; i < count; i++) {
            double shock = shocks == null ? normals[i] : shocks.at(normals[i]);
            double next = shock + third * threeBack + second * twoBack + first * last;
            threeBack = twoBack;
            twoBack = last;
            last = next;
            sum[from + i] += next;
        }
        recent[0] = last;
        recent[1] = twoBack;
        recent[2] = threeBack;
    }

    private static double advance(double[] weights, double[] recent, double shock) {
        double next = shock;
        for (int lag = weights.length - 1; lag >= 0; lag--) {
            next += weights[lag] * recent[lag];
            recent[lag] = lag > 0 ? recent[lag - 1] : next;
        }
        return next;
    }

    /** Working space for one thread. */
    public static final class Scratch {
        final double[][] normals;
        final double[] block = new double[BLOCK];
        final double[] discarded = new double[BLOCK];

        /** Creates working space for layers over a number of places. */
        public Scratch(int places) {
            normals = new double[places + 3][BLOCK];
        }
    }
}
