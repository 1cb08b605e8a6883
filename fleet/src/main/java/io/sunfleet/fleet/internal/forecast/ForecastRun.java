package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.internal.learning.Prediction;
import io.sunfleet.fleet.internal.learning.Track;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * One forecast from a state.
 *
 * @param grid its intervals
 * @param origin the end of the last reading, or the weather's start if there is none
 * @param outcomes those of each site in each interval, and last those of the total
 * @param notes what was assumed or set aside
 */
public record ForecastRun(TimeGrid grid, Instant origin, List<Outcome[]> outcomes, List<String> notes) {
    /** Forecasts from the last reading to the end of the weather. */
    public static ForecastRun of(ForecastState state, ForecastFleet fleet, Execution execution) {
        Outlook outlook = state.outlook();
        Instant origin = state.lastReading().orElse(outlook.issued());
        TimeGrid grid =
                rows(state, fleet, Splices.later(origin, outlook.issued().minus(Outlook.PAST)), "last reading");
        List<Meter> meters = state.meters();
        Track[] tracks = new Track[meters.size()];
        execution.run("learning from meters", tracks.length, () -> i -> {
            tracks[i] = meters.get(i).current(fleet, outlook);
        });
        int[] metered = meteredPlaces(meters, fleet);
        SiteBlend blend = new SiteBlend(fleet, outlook, grid, metered, true);
        Outcome[][] outcomes = new Outcome[fleet.sites() + 1][grid.count()];
        Prediction[] ofMeters = new Prediction[metered.length];
        long seconds = grid.step().toSeconds();
        Prospect total = blend.prospectOf(fleet.total());
        for (int i = 0; i < grid.count(); i++) {
            execution.checkCancelled("forecasting");
            for (int meter = 0; meter < metered.length; meter++) {
                ofMeters[meter] =
                        tracks[meter].predict(blend.prospectOf(metered[meter]).at(i), seconds);
            }
            Prediction ofTotal = tracks.length > metered.length
                    ? tracks[metered.length].predict(total.at(i), seconds)
                    : fleet.priorOf(fleet.total()).predict(total.at(i));
            Outcome[] all = blend.at(i, ofTotal, ofMeters);
            for (int place = 0; place < all.length; place++) {
                outcomes[place][i] = all[place];
            }
        }
        Notes notes = ForecastNotes.of(state, fleet, Arrays.asList(tracks), grid);
        ForecastNotes.noteGaps(outcomes[fleet.sites()], notes);
        return new ForecastRun(grid, origin, Arrays.asList(outcomes), notes.toList());
    }

    /** Returns the intervals of a state's forecasts from a named instant to the end of the weather. */
    static TimeGrid rows(ForecastState state, ForecastFleet fleet, Instant from, String name) {
        TimeGrid pattern = state.pattern(fleet);
        Instant end = state.outlook().grid().end();
        Instant first = Splices.ceiling(pattern, from);
        Instant last = Splices.floor(pattern, end);
        if (!first.isBefore(last)) {
            throw new InvalidInputException("there is nothing to forecast, since the weather ends at " + end
                    + " and the " + name + " is at " + from + "; give weather that goes on for longer");
        }
        return TimeGrid.between(first, last, pattern.step());
    }

    /** Returns the places of all meters but the total's, which comes after them if there is one. */
    static int[] meteredPlaces(List<Meter> meters, ForecastFleet fleet) {
        return meters.stream()
                .mapToInt(Meter::place)
                .filter(place -> place < fleet.total())
                .toArray();
    }
}
