package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.learning.CommonRatio;
import io.sunfleet.fleet.internal.learning.ReadingFault;
import io.sunfleet.fleet.internal.learning.Track;
import io.sunfleet.fleet.internal.series.LoneReadings;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Says what a forecast or a replay could not use, and what its bands rest on. */
final class ForecastNotes {
    private static final Duration SILENCE = Duration.ofDays(1);

    private ForecastNotes() {}

    /** Returns the notes of a state, given what each of its meters has learnt, for a result on a grid. */
    static Notes of(ForecastState state, ForecastFleet fleet, List<Track> tracks, TimeGrid grid) {
        Notes notes = new Notes();
        notes.carry(state.outlook().notes());
        noteUnused(state, fleet, notes);
        List<Meter> meters = state.meters();
        if (meters.isEmpty()) {
            notes.add("There are no readings, so the forecast is the weather's alone, and its band is "
                    + (fleet.calibration() == null ? "a guess, since there is no calibration." : "the calibration's."));
        } else if (meters.get(meters.size() - 1).place() != fleet.total()) {
            notes.add("The total has no meter, so its band is inferred and not learnt."
                    + " If every site has one, give their sum as the total's readings too.");
        }
        for (ReadingFault fault : ReadingFault.values()) {
            noteOngoing(fault, meters, tracks, fleet, notes);
            noteFault(fault, meters, tracks, fleet, notes);
        }
        noteRatios(meters, tracks, fleet, notes);
        noteRatings(state, fleet, tracks, notes);
        List<String> slower = meters.stream()
                .filter(meter -> meter.next().step().compareTo(grid.step()) > 0)
                .map(meter -> fleet.nameOf(meter.place()))
                .toList();
        if (!slower.isEmpty()) {
            notes.add("The readings of " + Text.some(slower) + " have longer steps than the forecast's "
                    + Text.duration(grid.step()) + ", so the swings within them are assumed and not learnt.");
        }
        Instant now = state.lastReading()
                .map(last -> Splices.later(last, state.outlook().issued()))
                .orElse(grid.start());
        List<String> silent = meters.stream()
                .filter(meter -> meter.lastReading().plus(SILENCE).isBefore(now))
                .map(meter -> fleet.nameOf(meter.place()) + " (" + meter.lastReading() + ")")
                .toList();
        if (!silent.isEmpty()) {
            notes.add(
                    "The last reading is more than " + Text.duration(SILENCE) + " old for " + Text.some(silent) + ".");
        }
        return notes;
    }

    private static void noteUnused(ForecastState state, ForecastFleet fleet, Notes notes) {
        noteUnused(
                state,
                fleet,
                ForecastState.Unused::tooOld,
                notes,
                "from long before the weather, or more than " + Text.duration(Meter.WINDOW) + " behind a later one.");
        noteUnused(
                state,
                fleet,
                ForecastState.Unused::tooNew,
                notes,
                "from after the weather's end; give the weather first, or check the stamps.");
        String gap = "more than " + Text.duration(LoneReadings.GAP);
        noteUnused(state, fleet, ForecastState.Unused::lone, notes, gap + " from any other; check the stamps.");
        List<String> waiting = new ArrayList<>();
        for (Meter meter : state.meters()) {
            Series lone = meter.waiting();
            if (lone != null) {
                waiting.add(fleet.nameOf(meter.place()) + " (ending at "
                        + lone.grid().end() + ")");
            }
        }
        if (!waiting.isEmpty()) {
            notes.add("A lone reading of " + Text.some(waiting) + " came " + gap + " after the one before. Its stamp"
                    + " may be wrong, so it is not used until another beside it shows that the feed is back.");
        }
    }

    private static void noteUnused(
            ForecastState state,
            ForecastFleet fleet,
            ToLongFunction<ForecastState.Unused> countOf,
            Notes notes,
            String why) {
        List<String> names = state.unused().entrySet().stream()
                .filter(meter -> countOf.applyAsLong(meter.getValue()) > 0)
                .map(meter -> fleet.nameOf(meter.getKey()))
                .toList();
        long count = state.unused().values().stream().mapToLong(countOf).sum();
        if (count > 0) {
            notes.add("The last update of " + Text.some(names) + " had " + Text.count(count, "reading")
                    + " that could not be used: " + why);
        }
    }

    private static void noteRatings(ForecastState state, ForecastFleet fleet, List<Track> tracks, Notes notes) {
        List<Meter> meters = state.meters();
        List<String> names = IntStream.range(0, meters.size())
                .filter(i -> tracks.get(i).peak()
                        > 1.01 * fleet.listedRating(meters.get(i).place()))
                .mapToObj(i -> fleet.nameOf(meters.get(i).place()))
                .toList();
        if (!names.isEmpty()) {
            notes.add("The readings of " + Text.some(names) + " pass the inverters' rating, so the capacity may be too"
                    + " low. Forecasts follow them, except above an AC capacity that the sites state.");
        }
    }

    /** Notes what does not go into the level of the sites that have no meter. */
    private static void noteRatios(List<Meter> meters, List<Track> tracks, ForecastFleet fleet, Notes notes) {
        long stating = IntStream.range(fleet.sites(), fleet.total())
                .filter(system -> fleet.place(system).site().annualKwhPerKwp().isPresent())
                .count();
        if (stating > 0) {
            notes.add("The annual yield of " + Text.count(stating, "system") + " of the sample (annual_kwh_per_kwp)"
                    + " was not used: a forecast learns each system's level from its readings.");
        }
        if (meters.stream().anyMatch(meter -> meter.place() == fleet.total())
                || meters.stream()
                                .filter(meter -> meter.place() < fleet.sites())
                                .count()
                        == fleet.sites()) {
            return;
        }
        CommonRatio common = new CommonRatio(
                tracks.stream().flatMapToDouble(track -> track.ratio().stream()).toArray());
        List<String> odd = new ArrayList<>();
        for (int i = 0; i < meters.size(); i++) {
            String name = fleet.nameOf(meters.get(i).place());
            tracks.get(i).ratio().stream()
                    .filter(common::isOdd)
                    .forEach(ratio -> odd.add(name + " (" + Text.rounded(ratio, 2) + " times)"));
        }
        if (!odd.isEmpty()) {
            notes.add("The readings of " + Text.some(odd) + " lie far from the weather's output or the other meters,"
                    + " so they do not set the level of sites with no meter; check the capacity and the unit.");
        }
    }

    private static void noteOngoing(
            ReadingFault fault, List<Meter> meters, List<Track> tracks, ForecastFleet fleet, Notes notes) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < meters.size(); i++) {
            String name = fleet.nameOf(meters.get(i).place());
            tracks.get(i).ongoingSince(fault).ifPresent(since -> names.add(name + " (since " + since + ")"));
        }
        if (!names.isEmpty()) {
            notes.add("The latest readings of " + Text.some(names) + " are being set aside for being "
                    + fault.description() + "."
                    + (fault == ReadingFault.DEAD
                            ? " If the zeros only pad an export, leave them blank: a forecast starts after the last"
                                    + " reading, and a zero is one."
                            : ""));
        }
    }

    private static void noteFault(
            ReadingFault fault, List<Meter> meters, List<Track> tracks, ForecastFleet fleet, Notes notes) {
        List<String> names = new ArrayList<>();
        long count = 0;
        Instant last = Instant.MIN;
        for (int i = 0; i < meters.size(); i++) {
            if (tracks.get(i).count(fault) > 0) {
                names.add(fleet.nameOf(meters.get(i).place()));
                count += tracks.get(i).count(fault);
                last = Splices.later(last, tracks.get(i).lastEnd(fault));
            }
        }
        if (count > 0) {
            notes.add("So far " + Text.count(count, "reading") + " of " + Text.some(names)
                    + (count == 1 ? " was" : " were") + " set aside for being " + fault.description()
                    + "; the last ended at " + last + ".");
        }
    }

    /** Notes the intervals in which the total has no forecast. */
    static void noteGaps(Outcome[] total, Notes notes) {
        long gaps = Arrays.stream(total)
                .filter(outcome -> Double.isNaN(outcome.meanMw()))
                .count();
        if (gaps > 0) {
            notes.add("There is no forecast for " + Text.count(gaps, "daylight interval") + " without weather.");
        }
    }
}
