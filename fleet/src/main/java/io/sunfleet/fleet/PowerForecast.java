package io.sunfleet.fleet;

import io.sunfleet.core.Energy;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.forecast.Outcome;
import io.sunfleet.fleet.internal.learning.BandShape;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The likely AC power of a fleet or of one site, interval by interval. Every value is 0 at night, NaN in daylight
 * without weather, and within any cap and the inverters' rating, unless that is assumed and the readings have passed
 * it. Immutable.
 */
public final class PowerForecast {
    private final TimeGrid grid;
    private final Supplier<Outcome[]> outcomes;

    PowerForecast(TimeGrid grid, Outcome[] outcomes) {
        this(grid, () -> outcomes);
    }

    PowerForecast(TimeGrid grid, Supplier<Outcome[]> outcomes) {
        this.grid = grid;
        this.outcomes = outcomes;
    }

    /** Returns the expected MW. Those of a forecast's sites add up to its total's. */
    public Series mean() {
        return series(Outcome::meanMw);
    }

    /**
     * Returns the MW that the output stays below with a probability above 0 and below 1. Quantiles never cross, and do
     * not add up over sites or time. Those beyond 0.01 and 0.99 are extrapolated.
     */
    public Series quantile(double probability) {
        if (!(probability > 0 && probability < 1)) {
            throw new InvalidInputException("the probability is " + Text.number(probability)
                    + " but must be above 0 and below 1, such as 0.9 for P90");
        }
        double position = BandShape.positionOf(probability);
        return series(outcome -> outcome.quantileMw(position));
    }

    /** Returns P10, P50 and P90. */
    public PredictionBand band() {
        return new PredictionBand(quantile(0.1), quantile(0.5), quantile(0.9));
    }

    /** Returns the installed capacity in MW. */
    public Series capacity() {
        return series(Outcome::capacityMw);
    }

    private Series series(ToDoubleFunction<Outcome> mw) {
        Outcome[] each = outcomes.get();
        return Series.generate(grid, Unit.MEGAWATTS, i -> mw.applyAsDouble(each[i]));
    }

    @Override
    public String toString() {
        return "PowerForecast[" + grid + ", " + Energy.of(mean()) + "]";
    }
}
