package io.sunfleet.fleet;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.forecast.ForecastFleet;
import io.sunfleet.fleet.internal.forecast.ReplayRun;
import java.time.Duration;
import java.util.List;

/**
 * What a {@link Forecaster} would have said of each past interval at some leads, and how good that was. At a lead, an
 * interval's forecast knows only the readings that end that long or longer before it does. Immutable.
 */
public final class Replay {
    private final ReplayRun run;
    private final ForecastFleet fleet;

    Replay(ReplayRun run, ForecastFleet fleet) {
        this.run = run;
        this.fleet = fleet;
    }

    /** Returns the intervals that were forecast. */
    public TimeGrid grid() {
        return run.rows();
    }

    /** Returns the leads, each once and in rising order. */
    public List<Duration> leads() {
        return run.leads();
    }

    /** Returns the forecasts of the whole fleet at one of the leads. */
    public PowerForecast total(Duration lead) {
        return new PowerForecast(grid(), run.outcomes(fleet.total(), lead));
    }

    /** Returns the ids of the sites that it was given readings of, from west to east. */
    public List<String> siteIds() {
        return run.siteIds();
    }

    /** Returns the forecasts of one of those sites at one of the leads. */
    public PowerForecast site(String siteId, Duration lead) {
        return new PowerForecast(grid(), run.outcomes(fleet.numberOf(siteId), lead));
    }

    /** Returns the total's score at each lead; none if no reading of it falls in the replay. */
    public List<ForecastScore> scores() {
        return run.scores(fleet.total());
    }

    /** Returns the same for one of its sites. */
    public List<ForecastScore> scores(String siteId) {
        return run.scores(fleet.numberOf(siteId));
    }

    /** Returns what was assumed, set aside or found suspect on the way, as sentences. */
    public List<String> notes() {
        return run.notes();
    }

    @Override
    public String toString() {
        return "Replay[" + grid() + ", "
                + Text.some(leads().stream().map(Text::duration).toList()) + " ahead, "
                + Text.count(notes().size(), "note") + "]";
    }
}
