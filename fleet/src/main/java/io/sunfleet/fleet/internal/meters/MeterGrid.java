package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.internal.Checks;
import java.time.Duration;

/** The intervals on which an estimate and a meter are compared. */
public final class MeterGrid {
    private MeterGrid() {}

    /** Returns a meter, which must be in MW. */
    public static Series inMegawatts(Series meter) {
        if (Checks.given("metered", meter).unit() != Unit.MEGAWATTS) {
            throw new InvalidInputException("metered output must be in MW, not in " + meter.unit());
        }
        return meter;
    }

    /** Returns the part of some weather that a meter spans, with a step to spare, and refuses it if there is none. */
    public static Weather around(Series meter, Weather weather) {
        shared(weather.grid(), meter);
        Duration step = weather.grid().step();
        return weather.between(
                meter.grid().start().minus(step), meter.grid().end().plus(step));
    }

    /** Returns the intervals of the coarser of two grids that both of them span. */
    public static TimeGrid shared(TimeGrid model, Series meter) {
        boolean meterIsCoarser = inMegawatts(meter).grid().step().compareTo(model.step()) > 0;
        TimeGrid coarser = meterIsCoarser ? meter.grid() : model;
        TimeGrid finer = meterIsCoarser ? model : meter.grid();
        return coarser.within(finer.start(), finer.end())
                .orElseThrow(() -> new InvalidInputException(
                        "the weather (" + model + ") and the metered output (" + meter.grid() + ") do not overlap"));
    }
}
