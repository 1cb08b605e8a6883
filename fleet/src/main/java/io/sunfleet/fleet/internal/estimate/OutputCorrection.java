package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Notes;

/** What meters have taught about a fleet, in the form that a {@link FleetRun} applies. Thread-safe. */
public interface OutputCorrection {
    /** Returns the mounts to use for sites that have none of their own. */
    MountMix mounts();

    /** Returns the correction of a place, given its weather in the modelled intervals. */
    CorrectedWeather correct(Location location, LocalWeather weather);

    /** Notes what it changed, given the fleet's output. */
    void report(Series available, Notes notes);
}
