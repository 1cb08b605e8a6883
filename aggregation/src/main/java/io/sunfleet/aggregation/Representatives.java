package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.steps.StepMapping;
import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The few conditions at which a costly function is evaluated, and how its values there give one for every step: a
 * step takes a multiple of one representative's value, or keeps its baseline. Immutable.
 */
public final class Representatives {
    private final StepMapping mapping;

    Representatives(StepMapping mapping) {
        this.mapping = mapping;
    }

    /** Returns how many evaluations are needed. */
    public int count() {
        return mapping.count();
    }

    /** Returns a copy of one representative's conditions. */
    public double[] conditions(int representative) {
        return mapping.conditions(representative);
    }

    /** Returns the relative error that a sample of exact steps showed, or 0 if all are exact; nothing if unchecked. */
    public OptionalDouble estimatedError() {
        return mapping.estimatedError();
    }

    /** Returns, for each representative, how many times its value counts in the sum over all steps. */
    public double[] multiplicities() {
        return mapping.multiplicities();
    }

    /** Returns a value for every step, given one for each representative. */
    public double[] expand(double[] values) {
        if (values.length != count()) {
            throw new InvalidInputException(
                    "there are " + values.length + " values for " + Text.count(count(), "representative"));
        }
        return mapping.expand(values);
    }

    /** Evaluates a function, of which each thread gets its own, and returns a value for every step. */
    public double[] evaluate(Supplier<ToDoubleFunction<double[]>> function, Execution execution) {
        return mapping.evaluate(function, execution);
    }

    @Override
    public String toString() {
        return "Representatives[" + count() + " for " + Text.count(mapping.stepCount(), "step") + "]";
    }
}
