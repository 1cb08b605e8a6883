package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.internal.estimate.CorrectedWeather;

/** One of the two methods by which a calibration corrects cells, made ready for a modelled grid. Thread-safe. */
interface CellCorrector {
    /** Returns the correction of a place, given its weather. */
    CorrectedWeather correct(Location location, LocalWeather weather);

    /** Returns the factor on the calibration's errors in an interval of the weather's own grid. */
    double widening(TimeGrid grid, int interval);

    /** Notes where it does less than it could, given the weather's own grid and its daylight intervals. */
    void report(TimeGrid grid, int[] lit, Notes notes);
}
