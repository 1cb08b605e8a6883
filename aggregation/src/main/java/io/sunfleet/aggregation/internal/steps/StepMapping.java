package io.sunfleet.aggregation.internal.steps;

import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The representatives, which are the conditions at which a costly function is evaluated, and the map from their values
 * to every step's. A step takes a multiple of one representative's value, or keeps its baseline. Immutable.
 */
public final class StepMapping {
    private static final int NONE = -1;
    private static final int PER_TASK = 32;

    private final List<double[]> conditions;
    /** Each step's representative, or {@link #NONE}. */
    private final int[] ofStep;
    /** The factor on the representative's value, or the step's own value if it has none. */
    private final double[] factors;

    /** NaN if it has not been checked. */
    private final double estimatedError;

    private StepMapping(List<double[]> conditions, int[] ofStep, double[] factors, double estimatedError) {
        this.conditions = conditions;
        this.ofStep = ofStep;
        this.factors = factors;
        this.estimatedError = estimatedError;
    }

    /** Each group takes the value at the mean of its conditions. */
    static StepMapping atMeans(StepTable steps, List<int[]> groups) {
        List<double[]> means = new ArrayList<>();
        int[] ofStep = new int[steps.count()];
        for (int[] group : groups) {
            double[] mean = new double[steps.conditions(0).length];
            for (int step : group) {
                Kernels.addScaled(steps.conditions(step), 1.0 / group.length, mean, mean.length);
                ofStep[step] = means.size();
            }
            means.add(mean);
        }
        return new StepMapping(means, ofStep, PointRows.unitWeights(steps.count()), Double.NaN);
    }

    /** Each group takes its first step's ratio of the function to the baseline; steps in no group keep theirs. */
    static StepMapping byRatio(StepTable steps, List<int[]> groups) {
        List<double[]> chosen = new ArrayList<>();
        int[] ofStep = new int[steps.count()];
        double[] factors = new double[steps.count()];
        Arrays.fill(ofStep, NONE);
        Arrays.setAll(factors, steps::baseline);
        for (int[] group : groups) {
            double reference = steps.baseline(group[0]);
            for (int step : group) {
                ofStep[step] = chosen.size();
                factors[step] = reference > 0 ? steps.baseline(step) / reference : 1;
            }
            chosen.add(steps.conditions(group[0]).clone());
        }
        return new StepMapping(chosen, ofStep, factors, Double.NaN);
    }

    StepMapping withEstimatedError(double error) {
        return new StepMapping(conditions, ofStep, factors, error);
    }

    /** Returns how many evaluations are needed. */
    public int count() {
        return conditions.size();
    }

    /** Returns a copy of one representative's conditions. */
    public double[] conditions(int representative) {
        return conditions.get(representative).clone();
    }

    /** Returns the relative error that a sample of exact steps showed, or 0 if all are exact; nothing if unchecked. */
    public OptionalDouble estimatedError() {
        return Double.isNaN(estimatedError) ? OptionalDouble.empty() : OptionalDouble.of(estimatedError);
    }

    /** Returns, for each representative, how many times its value counts in the sum over all steps. */
    public double[] multiplicities() {
        double[] sums = new double[count()];
        for (int step = 0; step < ofStep.length; step++) {
            if (ofStep[step] != NONE) {
                sums[ofStep[step]] += factors[step];
            }
        }
        return sums;
    }

    /** Returns a value for every step, given one for each representative. */
    public double[] expand(double[] values) {
        return IntStream.range(0, ofStep.length)
                .mapToDouble(step -> ofStep[step] == NONE ? factors[step] : factors[step] * values[ofStep[step]])
                .toArray();
    }

    /** Evaluates a function, of which each thread gets its own, and returns a value for every step. */
    public double[] evaluate(Supplier<ToDoubleFunction<double[]>> function, Execution execution) {
        double[] values = new double[count()];
        execution.run("evaluating representatives", (values.length + PER_TASK - 1) / PER_TASK, () -> {
            ToDoubleFunction<double[]> own = function.get();
            return task -> {
                for (int i = task * PER_TASK; i < Math.min(values.length, (task + 1) * PER_TASK); i++) {
                    values[i] = own.applyAsDouble(conditions(i));
                }
            };
        });
        return expand(values);
    }

    /** Returns the number of steps. */
    public int stepCount() {
        return ofStep.length;
    }
}
