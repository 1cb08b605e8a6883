package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.aggregation.internal.steps.StepTable;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;

/**
 * The time steps at which a costly function is wanted, as {@link TimeAggregation} needs to know them. The arrays are
 * not copied, and must not change while in use.
 */
public final class TimeSteps {
    private final StepTable table;

    private TimeSteps(StepTable table) {
        this.table = table;
    }

    /** Returns steps from their operating conditions: a row for each step, which is the function's argument. */
    public static TimeSteps of(double[][] conditions) {
        double[] ones = PointRows.unitWeights(PointRows.checked(conditions).length);
        return new TimeSteps(new StepTable(conditions, conditions, null, ones, ones));
    }

    /** Returns these steps with other coordinates to judge their likeness by than the conditions themselves. */
    public TimeSteps withFeatures(double[][] coordinates) {
        requireOneEach("rows of features", PointRows.checked(coordinates).length);
        return new TimeSteps(table.withFeatures(coordinates));
    }

    /** Returns these steps with the hour of the day of each, which hierarchical aggregation needs. */
    public TimeSteps withHours(int[] hourOfDay) {
        requireOneEach("hours", hourOfDay.length);
        return new TimeSteps(table.withHours(hourOfDay));
    }

    /**
     * Returns these steps with a cheap approximation of the function, to which aggregation by ratio applies.
     *
     * @param values the approximation at each step, at least 0
     * @param weights how much it may be wrong by at each step, on any scale; 0 where it is known to be exact
     */
    public TimeSteps withBaseline(double[] values, double[] weights) {
        requireOneEach("baseline values", values.length);
        requireOneEach("weights", weights.length);
        for (int step = 0; step < values.length; step++) {
            Checks.nonNegative("a baseline value", values[step]);
            Checks.nonNegative("a weight", weights[step]);
        }
        return new TimeSteps(table.withBaseline(values, weights));
    }

    private void requireOneEach(String what, int count) {
        if (count != table.count()) {
            throw new InvalidInputException(
                    "there are " + count + " " + what + " for " + Text.count(table.count(), "step"));
        }
    }

    StepTable table() {
        return table;
    }

    @Override
    public String toString() {
        return "TimeSteps[" + table.count() + "]";
    }
}
