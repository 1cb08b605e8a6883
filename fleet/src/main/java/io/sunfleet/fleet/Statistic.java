package io.sunfleet.fleet;

import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.internal.tally.SampledValue;

/**
 * A result of Monte Carlo simulation.
 *
 * @param value the estimate
 * @param standardError its uncertainty for want of more runs, which says nothing of the model's; NaN after one run
 */
public record Statistic(double value, double standardError) {
    static Statistic of(SampledValue sampled) {
        return new Statistic(sampled.value(), sampled.standardError());
    }

    Statistic times(double factor) {
        return new Statistic(factor * value, Math.abs(factor) * standardError);
    }

    @Override
    public String toString() {
        return Text.significant(value) + " +/- " + Text.significant(standardError);
    }
}
