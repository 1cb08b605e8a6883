package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.internal.Notes;

/** What meters have taught about a fleet, in the form that a {@link FleetRun} applies. Thread-safe. */
public interface OutputCorrection {
    /** Returns the mounts to use for sites that have none of their own. */
    MountMix mounts();

    /** Adjusts a cell's output in kW/kWp in place, given the weather from which it came. */
    void apply(Location location, LocalWeather weather, double[] perKwp);

    /** Notes what it changed. */
    void report(Notes notes);
}
