package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;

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
