package io.sunfleet.aggregation.internal.steps;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Looks for few representatives that keep the relative error within a bound. */
public final class ErrorSearch {
    private static final int SAMPLE = 200;
    private static final int FEWEST = 50;
    private static final double STANDARD_ERRORS = 3;

    private final StepGroups groups;
    private final Supplier<ToDoubleFunction<double[]>> function;
    private final int[] doubtful;
    private final double[] cumulativeDoubt;
    private final SplittableRandom random;

    private ErrorSearch(
            StepGroups groups,
            Supplier<ToDoubleFunction<double[]>> function,
            int[] doubtful,
            double[] cumulativeDoubt) {
        this.groups = groups;
        this.function = function;
        this.doubtful = doubtful;
        this.cumulativeDoubt = cumulativeDoubt;
        this.random = new SplittableRandom(groups.seed());
    }

    /**
     * Aggregates by ratio with ever more clusters, until a sample of exact steps puts the relative error three standard
     * errors within a bound. If no number of clusters does, every step in doubt is evaluated.
     */
    public static StepMapping within(double bound, StepGroups groups, Supplier<ToDoubleFunction<double[]>> function) {
        int[] doubtful = groups.steps().doubtful();
        double[] cumulativeDoubt =
                Arrays.stream(doubtful).mapToDouble(groups.steps()::doubt).toArray();
        for (int i = 1; i < cumulativeDoubt.length; i++) {
            cumulativeDoubt[i] += cumulativeDoubt[i - 1];
        }
        return new ErrorSearch(groups, function, doubtful, cumulativeDoubt).search(bound);
    }

    private StepMapping search(double bound) {
        int count = FEWEST;
        // Past this, the trial and its check would cost about what the exact answer does.
        while (2L * count + SAMPLE < doubtful.length) {
            StepMapping trial = groups.byRatio(count);
            Estimate error = check(trial.evaluate(function, groups.execution()));
            double upper = error.mean() + STANDARD_ERRORS * error.standardError();
            if (upper <= bound) {
                return trial.withEstimatedError(error.mean());
            }
            // The error falls about as the square root of the number of clusters.
            count = (int) Math.min(
                    doubtful.length, count * Math.max(2, Math.min(16, (upper / bound) * (upper / bound))));
        }
        return groups.exact();
    }

    /**
     * Estimates the relative error from a sample. Steps are drawn in proportion to their doubt, since that is where the
     * errors are, and each error is divided by its chance of being drawn.
     */
    private Estimate check(double[] approximate) {
        double totalDoubt = cumulativeDoubt[cumulativeDoubt.length - 1];
        int[] sample = random.doubles(SAMPLE, 0, totalDoubt)
                .mapToInt(draw -> Arrays.binarySearch(cumulativeDoubt, draw))
                .map(found -> doubtful[found < 0 ? -found - 1 : found])
                .toArray();
        double[] exact = groups.only(Arrays.stream(sample).distinct().toArray()).evaluate(function, groups.execution());
        double total = Arrays.stream(approximate).map(Math::abs).sum();
        double[] errors = Arrays.stream(sample)
                .mapToDouble(step -> Math.abs(approximate[step] - exact[step])
                        * totalDoubt
                        / groups.steps().doubt(step))
                .map(error -> error == 0 ? 0 : error / total)
                .toArray();
        double mean = Arrays.stream(errors).sum() / SAMPLE;
        double variance = Arrays.stream(errors)
                        .map(error -> (error - mean) * (error - mean))
                        .sum()
                / (SAMPLE - 1);
        return new Estimate(mean, Math.sqrt(variance / SAMPLE));
    }

    private record Estimate(double mean, double standardError) {}
}
