package io.sunfleet.fleet;

import io.sunfleet.core.Energy;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.forecast.ForecastFleet;
import io.sunfleet.fleet.internal.forecast.ForecastRun;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a fleet and each of its sites will produce, from the last reading to the end of the weather. Immutable. */
public final class Forecast {
    private final ForecastRun run;
    private final Map<String, PowerForecast> sites = new LinkedHashMap<>();
    private final PowerForecast total;

    Forecast(ForecastRun run, ForecastFleet fleet) {
        this.run = run;
        for (int site = 0; site < fleet.sites(); site++) {
            int number = site;
            sites.put(fleet.idOf(site), new PowerForecast(run.grid(), () -> run.site(number)));
        }
        total = new PowerForecast(run.grid(), run.total());
    }

    /** Returns its intervals. */
    public TimeGrid grid() {
        return run.grid();
    }

    /** Returns how long after the last reading an interval ends, or after the weather's start if there is none. */
    public Duration lead(int interval) {
        Checks.inRange("the interval", interval, 0, grid().count() - 1.0);
        return Duration.between(run.origin(), grid().endOf(interval));
    }

    /** Returns the forecast of the whole fleet. */
    public PowerForecast total() {
        return total;
    }

    /** Returns the forecast of each site by its id, cell by cell from west to east. */
    public Map<String, PowerForecast> sites() {
        return Collections.unmodifiableMap(sites);
    }

    /** Returns the forecast of the site with an id. */
    public PowerForecast site(String siteId) {
        PowerForecast found = sites.get(siteId);
        if (found == null) {
            throw new InvalidInputException("no site has the id '" + siteId + "'");
        }
        return found;
    }

    /** Returns what was assumed, set aside or found suspect on the way, as sentences. */
    public List<String> notes() {
        return run.notes();
    }

    @Override
    public String toString() {
        return "Forecast[" + Text.count(sites.size(), "site") + ", " + grid() + ", " + Energy.of(total.mean()) + ", "
                + Text.count(notes().size(), "note") + "]";
    }
}
