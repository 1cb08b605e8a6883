package io.sunfleet.fleet.internal.chain;

import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import java.util.concurrent.atomic.LongAdder;

/** Counts, across threads, how often a default stood in for missing temperature or wind. */
public final class Fallbacks {
    private final Count temperature = new Count(new LongAdder(), new LongAdder());
    private final Count wind = new Count(new LongAdder(), new LongAdder());

    void record(WeatherVariable variable, int missing, int needed) {
        Count tally = variable == WeatherVariable.WIND_SPEED ? wind : temperature;
        tally.missing().add(missing);
        tally.needed().add(needed);
    }

    /** Notes each fallback that was used. */
    public void report(ChainParts chain, Notes notes) {
        temperature.report("Air temperature", Text.number(chain.air().fallbackTemperatureC()) + " deg C", notes);
        wind.report("Wind speed", Text.number(chain.air().fallbackWindSpeed()) + " m/s at the modules", notes);
    }

    private record Count(LongAdder missing, LongAdder needed) {
        void report(String quantity, String fallback, Notes notes) {
            if (missing.sum() > 0) {
                notes.add(quantity + " is missing in " + missing.sum() + " of the cells' " + needed.sum()
                        + " lit intervals, and was taken as " + fallback + ".");
            }
        }
    }
}
