package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.internal.learning.Expectation;
import io.sunfleet.fleet.internal.learning.Prediction;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What the weather suggests for one place on one grid, in kW/kWp.
 *
 * @param grid the intervals
 * @param vintages says which of the powers and spreads was known at a lead
 * @param powers the output before curtailment, from the latest weather to the oldest
 * @param spreads an ensemble's spread likewise; empty without one
 * @param clear the output under a clear sky
 * @param capacityMw what is installed
 * @param limits gives the limit in an interval
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Prospect(
        TimeGrid grid,
        Vintages vintages,
        List<double[]> powers,
        List<double[]> spreads,
        double[] clear,
        double[] capacityMw,
        IntFunction<OutputLimit> limits) {
    /** Returns what a prediction comes to in an interval, at night and within the limits. */
    Outcome outcome(int interval, Prediction prediction) {
        boolean isLit = clear[interval] > 0;
        return new Outcome(
                capacityMw[interval],
                isLit ? prediction.mean() : 0,
                isLit ? prediction.scale() : 0,
                prediction.shape(),
                limits.apply(interval).allowing(prediction.peak()));
    }

    /** Returns what the latest weather suggests for an interval. */
    Expectation at(int interval) {
        return at(interval, 0);
    }

    /** Returns what the weather suggested for an interval some seconds before it ended. */
    Expectation at(int interval, long leadSeconds) {
        int age = Math.min(powers.size() - 1, vintages.ageAt(leadSeconds));
        double power = powers.get(age)[interval];
        double spread = spreads.isEmpty() ? 0 : spreads.get(Math.min(age, spreads.size() - 1))[interval];
        return new Expectation(
                grid.start().getEpochSecond() + (interval + 0.5) * grid.step().toSeconds(),
                Double.isNaN(power) ? powers.get(0)[interval] : power,
                clear[interval],
                Double.isNaN(spread) ? 0 : spread);
    }
}
