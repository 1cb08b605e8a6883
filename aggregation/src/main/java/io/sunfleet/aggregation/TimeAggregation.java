package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.steps.ErrorSearch;
import io.sunfleet.aggregation.internal.steps.StepGroups;
import io.sunfleet.aggregation.internal.steps.StepMapping;
import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Saves evaluations of a costly function of operating conditions, by letting one stand for many similar time steps.
 * The straightforward and hierarchical methods are Blanco Aguiar's (2026). Immutable.
 *
 * <pre>{@code
 * double[] values = TimeAggregation.straightforward(0.8).approximate(TimeSteps.of(conditions), () -> model);
 * }</pre>
 */
public final class TimeAggregation {
    private static final TimeAggregation NONE =
            new TimeAggregation("exact", (groups, function) -> groups.exact(), true, 0);

    private final String name;
    private final Method method;
    private final boolean usesBaseline;
    private final long seed;

    private TimeAggregation(String name, Method method, boolean usesBaseline, long seed) {
        this.name = name;
        this.method = method;
        this.usesBaseline = usesBaseline;
        this.seed = seed;
    }

    /** Returns no aggregation: every step is evaluated, unless its baseline is known to be exact. */
    public static TimeAggregation none() {
        return NONE;
    }

    /**
     * Returns StraightForward Aggregation: k-means on the standardised features, with each step given the value at
     * its cluster's mean conditions.
     *
     * @param reduction the share of all steps that is not evaluated, from 0 to 0.9999
     */
    public static TimeAggregation straightforward(double reduction) {
        checkReduction(reduction);
        return new TimeAggregation(
                "SFA at " + Text.percent(reduction),
                (groups, function) -> groups.straightforward(groups.kept(reduction)),
                false,
                0);
    }

    /**
     * Returns Hierarchical Hourly Aggregation: as the straightforward method within each hour of the day, with the
     * fewest clusters that explain a share of that hour's variance. The number is found by bisection.
     *
     * @param explainedShare from 0 to 1; the paper recommends 0.996
     */
    public static TimeAggregation hierarchical(double explainedShare) {
        Checks.inRange("the explained share of variance", explainedShare, 0, 1);
        return new TimeAggregation(
                "HHA at " + Text.percent(explainedShare),
                (groups, function) -> groups.hierarchical(explainedShare),
                false,
                0);
    }

    /**
     * Returns aggregation by ratio. Steps whose baseline is in doubt are clustered on their features as given,
     * weighted by that doubt. The step nearest each centre is evaluated, and the others take its ratio to the baseline.
     *
     * @param reduction the least share of all steps that is not evaluated, from 0 to 0.9999. Steps whose baseline is
     *     exact count towards it, so if they make up that share, nothing is approximated.
     */
    public static TimeAggregation byRatio(double reduction) {
        checkReduction(reduction);
        return new TimeAggregation(
                "by ratio at " + Text.percent(reduction),
                (groups, function) -> groups.byRatio(groups.kept(reduction)),
                true,
                0);
    }

    /**
     * Returns aggregation by ratio with as many clusters as keep the {@link ApproximationError#relativeError} within
     * a bound. Each number tried is checked on a fresh sample of exact steps, and passes if the estimate plus three
     * standard errors is within it. If none does, every step is evaluated.
     *
     * @param relativeError from 0 to 1
     */
    public static TimeAggregation withinError(double relativeError) {
        Checks.inRange("the relative error", relativeError, 0, 1);
        return new TimeAggregation(
                "within " + Text.rounded(100 * relativeError, 4) + " %",
                (groups, function) -> ErrorSearch.within(relativeError, groups, function),
                true,
                0);
    }

    private static void checkReduction(double reduction) {
        Checks.inRange("the reduction", reduction, 0, 0.9999);
    }

    /** Returns this method with another seed; it is 0 at first. */
    public TimeAggregation withSeed(long other) {
        return new TimeAggregation(name, method, usesBaseline, other);
    }

    /** Returns whether it corrects a baseline, so that features need describe only what the baseline misses. */
    public boolean usesBaseline() {
        return usesBaseline;
    }

    /** Chooses where to evaluate. Only {@link #withinError} calls the function, of which each thread gets its own. */
    public Representatives choose(TimeSteps steps, Supplier<ToDoubleFunction<double[]>> function, Execution execution) {
        return new Representatives(method.choose(new StepGroups(steps.table(), seed, execution), function));
    }

    /** Chooses and evaluates on all cores, and returns a value for every step. */
    public double[] approximate(TimeSteps steps, Supplier<ToDoubleFunction<double[]>> function) {
        return choose(steps, function, Execution.onAllCores()).evaluate(function, Execution.onAllCores());
    }

    @Override
    public String toString() {
        return name;
    }

    private interface Method {
        StepMapping choose(StepGroups groups, Supplier<ToDoubleFunction<double[]>> function);
    }
}
