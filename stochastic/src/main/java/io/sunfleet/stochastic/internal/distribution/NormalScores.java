package io.sunfleet.stochastic.internal.distribution;

import io.sunfleet.stochastic.Weibull;
import java.util.stream.IntStream;

/** Turns measurements into the standard normal scores that have the same probability below them. NaN stays NaN. */
public final class NormalScores {
    private NormalScores() {}

    /**
     * Returns the scores of wind speeds under the Weibull distribution fitted to them: the paper's equation 2. A
     * rounded speed takes the middle of the probability of all speeds that would be rounded to it.
     */
    public static double[] byWeibull(double[] speeds) {
        TiedSample ties = TiedSample.of(speeds);
        Weibull margin = WeibullFit.of(ties);
        double[][] ends = ties.roundingIntervals();
        double[] scores = IntStream.range(0, ties.values.length)
                .mapToDouble(i -> (margin.probabilityBelow(ends[0][i]) + margin.probabilityBelow(ends[1][i])) / 2)
                .map(probability -> StandardNormal.quantile(Math.max(1e-9, Math.min(1 - 1e-9, probability))))
                .toArray();
        return ties.substitute(speeds, scores);
    }

    /** Returns the scores of a sample from its ranks. Tied values share the score of their middle rank. */
    public static double[] byRank(double[] sample) {
        TiedSample ties = TiedSample.of(sample);
        double[] scores = new double[ties.values.length];
        int below = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = StandardNormal.quantile((below + ties.counts[i] / 2.0) / ties.total);
            below += ties.counts[i];
        }
        return ties.substitute(sample, scores);
    }
}
