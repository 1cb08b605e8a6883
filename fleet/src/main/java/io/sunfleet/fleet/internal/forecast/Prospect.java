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
 * @param vintages says which layer was known at a lead
 * @param layers from the latest weather to the oldest
 * @param clear the output under a clear sky
 * @param capacityMw what is installed
 * @param limits gives the limit in an interval
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Prospect(
        TimeGrid grid,
        Vintages vintages,
        List<Layer> layers,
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
        Layer known = layers.get(Math.min(layers.size() - 1, vintages.ageAt(leadSeconds)));
        Layer layer = Double.isNaN(known.power[interval]) ? layers.get(0) : known;
        return new Expectation(
                grid.start().getEpochSecond() + (interval + 0.5) * grid.step().toSeconds(),
                layer.power[interval],
                clear[interval],
                Double.isNaN(layer.spread[interval]) ? 0 : layer.spread[interval],
                layer.trend[interval],
                layer.bend[interval]);
    }

    /** What one vintage of the weather gives, as the members of an {@link Expectation} in each interval. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Layer(double[] power, double[] spread, double[] trend, double[] bend) {}
}
