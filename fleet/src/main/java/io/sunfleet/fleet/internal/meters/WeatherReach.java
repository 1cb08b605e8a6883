package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.TimeGrid;
import java.util.Locale;

/** How much of the weather around an interval is known. A calibration has its own tables for each. */
public enum WeatherReach {
    /** The interval stands alone, as in a live feed. */
    ALONE,

    /** Earlier weather is known, but nothing later. */
    LATEST,

    /** The weather is known both ways. */
    WHOLE;

    /** Returns the reach of an interval, given whether the weather is known an hour before it and an hour after. */
    static WeatherReach of(boolean earlier, boolean later) {
        return !earlier ? ALONE : later ? WHOLE : LATEST;
    }

    /** Returns how many intervals of a grid first span an hour. */
    static int stepsInAnHour(TimeGrid grid) {
        return (int) Math.ceil(1 / grid.stepHours() - 1e-9);
    }

    /** Returns the reach of an interval of weather that has no gap. */
    static WeatherReach within(TimeGrid grid, int interval) {
        return of(interval >= stepsInAnHour(grid), interval + stepsInAnHour(grid) < grid.count());
    }

    WeatherReach atMost(WeatherReach most) {
        return compareTo(most) <= 0 ? this : most;
    }

    /** Returns the name of one of its entries among a calibration's tables. */
    String key(String entry) {
        return name().toLowerCase(Locale.ROOT) + "." + entry;
    }
}
