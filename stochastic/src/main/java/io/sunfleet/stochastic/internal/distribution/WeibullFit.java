package io.sunfleet.stochastic.internal.distribution;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.stochastic.Weibull;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Maximises the likelihood of rounded wind speeds, by Newton's method in the logarithms of shape and scale. */
public final class WeibullFit {
    private static final double NUDGE = 1e-3;

    private final TiedSample speeds;
    private final double[] logLower;
    private final double[] logUpper;

    private WeibullFit(TiedSample speeds) {
        this.speeds = speeds;
        double[][] intervals = speeds.roundingIntervals();
        logLower = Arrays.stream(intervals[0]).map(Math::log).toArray();
        logUpper = Arrays.stream(intervals[1]).map(Math::log).toArray();
    }

    /** Returns the most likely distribution of speeds in m/s. */
    public static Weibull of(TiedSample speeds) {
        if (speeds.values.length < 3
                || speeds.values[0] < 0
                || Double.isInfinite(speeds.values[speeds.values.length - 1])) {
            throw new InvalidInputException(
                    "a Weibull fit needs at least three different wind speeds, all finite and none negative");
        }
        return new WeibullFit(speeds).maximum();
    }

    private Weibull maximum() {
        double mean = moment(1);
        double shape = Math.log(Math.pow(Math.sqrt(moment(2) - mean * mean) / mean, -1.086)); // Justus's estimate
        double scale = Math.log(mean / 0.89);
        for (int iteration = 0; iteration < 50; iteration++) {
            double here = likelihood(shape, scale);
            double moreShape = likelihood(shape + NUDGE, scale) - here;
            double lessShape = likelihood(shape - NUDGE, scale) - here;
            double moreScale = likelihood(shape, scale + NUDGE) - here;
            double lessScale = likelihood(shape, scale - NUDGE) - here;
            // Shape and scale are nearly orthogonal, so each takes its own step.
            double shapeStep = newtonStep(moreShape, lessShape);
            double scaleStep = newtonStep(moreScale, lessScale);
            shape += shapeStep;
            scale += scaleStep;
            if (Math.abs(shapeStep) + Math.abs(scaleStep) < 1e-6) {
                break;
            }
        }
        return new Weibull(Math.exp(shape), Math.exp(scale));
    }

    private static double newtonStep(double gainAbove, double gainBelow) {
        return Math.max(-0.3, Math.min(0.3, NUDGE * (gainAbove - gainBelow) / (2 * Math.abs(gainAbove + gainBelow))));
    }

    private double moment(int power) {
        return IntStream.range(0, speeds.values.length)
                        .mapToDouble(i -> speeds.counts[i] * Math.pow(speeds.values[i], power))
                        .sum()
                / speeds.total;
    }

    private double likelihood(double logShape, double logScale) {
        double shape = Math.exp(logShape);
        double sum = 0;
        for (int i = 0; i < logLower.length; i++) {
            double from = Math.exp(shape * (logLower[i] - logScale));
            double to = Math.exp(shape * (logUpper[i] - logScale));
            sum += speeds.counts[i] * (Math.log(-Math.expm1(from - to)) - from);
        }
        return sum;
    }
}
