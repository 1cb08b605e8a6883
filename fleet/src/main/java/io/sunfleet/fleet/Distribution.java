package io.sunfleet.fleet;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.internal.tally.Histogram;
import io.sunfleet.stochastic.internal.tally.RunningMean;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The distribution of an hourly quantity in MW over all runs, in bins of 0.05 % of capacity. Immutable. */
public final class Distribution {
    private final Histogram all;
    /** Independent batches of runs, whose scatter gives the standard errors. */
    private final List<Histogram> batches;

    private final double capacityMw;

    Distribution(Histogram all, List<Histogram> batches, double capacityMw) {
        this.all = all;
        this.batches = batches;
        this.capacityMw = capacityMw;
    }

    /** Returns the MW below which lies a share of the hours, from 0 to 1. */
    public Statistic quantileMw(double probability) {
        Checks.inRange("the probability", probability, 0, 1);
        return measure(histogram -> capacityMw * histogram.quantile(probability));
    }

    /** Returns the share of the hours that lie below some MW. */
    public Statistic shareBelow(double mw) {
        Checks.finite("the level in MW", mw);
        return measure(histogram -> histogram.shareBelow(mw / capacityMw));
    }

    private Statistic measure(ToDoubleFunction<Histogram> measure) {
        RunningMean scatter = new RunningMean();
        batches.stream().mapToDouble(measure).forEach(scatter::add);
        return new Statistic(measure.applyAsDouble(all), scatter.mean().standardError());
    }

    @Override
    public String toString() {
        return "Distribution[98 % from " + Text.power(quantileMw(0.01).value()) + " to "
                + Text.power(quantileMw(0.99).value()) + "]";
    }
}
