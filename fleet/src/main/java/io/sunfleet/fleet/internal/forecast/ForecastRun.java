package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.internal.learning.Prediction;
import io.sunfleet.fleet.internal.learning.Track;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** One forecast from a state. The sites of a very long one are worked out when first asked for. Thread-safe. */
public final class ForecastRun {
    /** Beyond this many outcomes of sites, the total alone may be all that the heap can hold. */
    private static final int MOST_EAGER = 1_000_000;

    private static final int BLOCK = 1024;

    private final ForecastFleet fleet;
    private final Outlook outlook;
    private final Instant origin;
    private final TimeGrid grid;
    private final int[] metered;
    private final Track[] tracks;
    private final Outcome[] total;
    private final List<String> notes;

    /** Those of each site in each interval, and last those of the total; empty until they are wanted. */
    private Outcome[][] all = {};

    /** Forecasts from the last reading to the end of the weather. */
    public ForecastRun(ForecastState state, ForecastFleet fleet, Execution execution) {
        this.fleet = fleet;
        outlook = state.outlook();
        origin = state.lastReading().orElse(outlook.issued());
        grid = rows(state, fleet, Splices.later(origin, outlook.issued().minus(Outlook.PAST)), "last reading");
        List<Meter> meters = state.meters();
        Track[] learnt = new Track[meters.size()];
        execution.run("learning from meters", learnt.length, () -> i -> {
            learnt[i] = meters.get(i).current(fleet, state.outlook());
        });
        tracks = learnt;
        metered = meteredPlaces(meters, fleet);
        boolean withSites = (long) fleet.sites() * grid.count() <= MOST_EAGER;
        Outcome[][] first = blend(withSites, () -> execution.checkCancelled("forecasting"));
        all = withSites ? first : all;
        total = first[first.length - 1];
        Notes found = ForecastNotes.of(state, fleet, Arrays.asList(tracks), grid);
        ForecastNotes.noteGaps(total, found);
        notes = found.toList();
    }

    private Outcome[][] blend(boolean withSites, Runnable checkCancelled) {
        int sites = withSites ? fleet.sites() : 0;
        Outcome[][] outcomes = new Outcome[sites + 1][grid.count()];
        for (int first = 0; first < grid.count(); first += BLOCK) {
            TimeGrid block = new TimeGrid(grid.startOf(first), grid.step(), Math.min(BLOCK, grid.count() - first));
            SiteBlend blend = new SiteBlend(fleet, outlook, block, metered, withSites);
            for (int i = 0; i < block.count(); i++) {
                checkCancelled.run();
                Outcome[] found = predict(blend, i);
                for (int site = 0; site < sites; site++) {
                    outcomes[site][first + i] = found[site];
                }
                outcomes[sites][first + i] = found[found.length - 1];
            }
        }
        return outcomes;
    }

    private Outcome[] predict(SiteBlend blend, int interval) {
        long seconds = grid.step().toSeconds();
        Prediction[] ofMeters = new Prediction[metered.length];
        Arrays.setAll(
                ofMeters,
                meter -> tracks[meter].predict(blend.prospectOf(metered[meter]).at(interval), seconds));
        Prospect whole = blend.prospectOf(fleet.total());
        Prediction ofTotal = tracks.length > metered.length
                ? tracks[metered.length].predict(whole.at(interval), seconds)
                : fleet.priorOf(fleet.total()).predict(whole.at(interval));
        return blend.at(interval, ofTotal, ofMeters);
    }

    /** Returns its intervals. */
    public TimeGrid grid() {
        return grid;
    }

    /** Returns the end of the last reading, or the weather's start if there is none. */
    public Instant origin() {
        return origin;
    }

    /** Returns the total's outcome in each interval. */
    public Outcome[] total() {
        return total;
    }

    /** Returns a site's outcome in each interval. */
    public synchronized Outcome[] site(int site) {
        if (all.length == 0) {
            all = blend(true, () -> {});
        }
        return all[site];
    }

    /** Returns what was assumed or set aside. */
    public List<String> notes() {
        return notes;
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
