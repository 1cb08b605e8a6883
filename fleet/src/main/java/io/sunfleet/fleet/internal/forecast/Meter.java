package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.learning.StateTree;
import io.sunfleet.fleet.internal.learning.Track;
import io.sunfleet.fleet.internal.series.LoneReadings;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One meter: its last two days of readings, which may still change, and what all before them taught. Immutable.
 *
 * @param place the number of what it measures
 * @param open the readings in MW that are not settled, up to the last one
 * @param next the first interval that is not settled, with the step at which it is learnt from
 * @param settled what the readings before that taught, which must not be changed
 * @param waiting a later reading that is {@linkplain LoneReadings lone}, and counts for nothing yet
 */
record Meter(
        int place,
        Series open,
        TimeGrid next,
        Track settled,
        @Nullable Series waiting) {
    /** How long before a meter's last reading others may still be added or corrected. */
    static final Duration WINDOW = Duration.ofDays(2);

    /** Zeros at the end may be an export's padding, and so stay open for longer. */
    private static final Duration LONGEST_ZEROS = Duration.ofDays(7);

    /** Quicker readings are averaged, since neither the weather nor the state's size could keep up with them. */
    private static final Duration SHORTEST_STEP = Duration.ofMinutes(5);

    /** Returns a meter that has learnt nothing yet, with its first readings. */
    static Meter starting(int place, LoneReadings first, ForecastFleet fleet, Instant anchor) {
        Series readings = Objects.requireNonNull(first.confirmed(), "a first reading follows no gap");
        Duration chosen = fleet.chosenStep();
        Duration shortest = chosen == null || chosen.compareTo(SHORTEST_STEP) < 0 ? SHORTEST_STEP : chosen;
        TimeGrid own =
                readings.grid().step().compareTo(shortest) < 0 ? new TimeGrid(anchor, shortest, 1) : readings.grid();
        Instant start = Splices.floor(
                own,
                Splices.earlier(readings.grid().start(), readings.grid().end().minus(WINDOW)));
        TimeGrid next = new TimeGrid(start, own.step(), 1);
        return new Meter(place, readings, next, blank(place, next, fleet), first.waiting());
    }

    private static Track blank(int place, TimeGrid next, ForecastFleet fleet) {
        ZoneOffset zone = fleet.place(place == fleet.total() ? fleet.sites() / 2 : place)
                .site()
                .location()
                .solarZone();
        return new Track(next.step().toSeconds(), next.start().getEpochSecond(), zone, fleet.priorOf(place));
    }

    /** Returns this meter with more readings, which replace any that it has for the same intervals. */
    Meter with(LoneReadings readings) {
        Series confirmed = readings.confirmed();
        Meter longer = confirmed == null ? this : with(confirmed);
        return new Meter(place, longer.open, longer.next, settled, readings.waiting());
    }

    /** Refuses readings whose intervals are not like those that it has had. */
    void checkIntervals(Series readings, String name) {
        TimeGrid held = open.grid();
        if (!readings.grid().step().equals(held.step()) || !Splices.isMadeOf(readings.grid(), held)) {
            throw new InvalidInputException("the readings of " + name + " have come in steps of "
                    + Text.duration(held.step()) + " up to " + held.end() + ", but these are " + readings.grid()
                    + "; put them onto intervals like the earlier ones with Series.on");
        }
    }

    private Meter with(Series readings) {
        TimeGrid held = open.grid();
        // After a long silence there is no need to walk through all of it.
        Instant start = lastReading().isAfter(next.start())
                ? next.start()
                : Splices.later(
                        next.start(),
                        Splices.floor(next, readings.grid().start().minus(WINDOW)));
        TimeGrid grid = Splices.covering(
                held, start, Splices.later(held.end(), readings.grid().end()));
        return new Meter(
                place,
                Splices.overlay(open, readings, grid.start(), grid),
                new TimeGrid(start, next.step(), 1),
                settled,
                waiting);
    }

    /** Returns the end of the last whole interval that it has a reading in. */
    Instant lastReading() {
        return Splices.floor(next, open.grid().end());
    }

    /** Returns when a live feed could first have learnt from the interval that ends at an instant. */
    Instant usableAt(Instant end) {
        int last = (int) Math.ceil(open.grid().positionOf(end)) - 1;
        if (last < 0 || last >= open.size() || Double.isNaN(open.value(last))) {
            return end;
        }
        Instant usable = LoneReadings.usableAt(open, last);
        return usable.isAfter(open.grid().endOf(last)) ? usable : end;
    }

    /** Returns this meter with all but its last two days, and any zeros that it ends with, learnt from for good. */
    Meter settle(ForecastFleet fleet, Outlook outlook) {
        int zeros = open.size();
        while (zeros > 0 && (open.value(zeros - 1) == 0 || Double.isNaN(open.value(zeros - 1)))) {
            zeros--;
        }
        Instant end = open.grid().end();
        Instant padded = zeros == open.size() ? end : open.grid().startOf(zeros);
        return settleBefore(
                Splices.earlier(end.minus(WINDOW), Splices.later(padded, end.minus(LONGEST_ZEROS))), fleet, outlook);
    }

    /** Returns this meter with its readings before an instant learnt from for good. */
    Meter settleBefore(Instant instant, ForecastFleet fleet, Outlook outlook) {
        Instant until = Splices.floor(next, Splices.earlier(instant, open.grid().end()));
        if (!until.isAfter(next.start())) {
            return this;
        }
        TimeGrid kept = Splices.covering(
                open.grid(),
                Splices.earlier(until, open.grid().startOf(open.size() - 1)),
                open.grid().end());
        return new Meter(
                place,
                Series.of(kept, Unit.MEGAWATTS, Splices.valuesOn(open, kept)),
                new TimeGrid(until, next.step(), 1),
                learntUntil(until, fleet, outlook),
                waiting);
    }

    /** Returns what all its readings teach. */
    Track current(ForecastFleet fleet, Outlook outlook) {
        return lastReading().isAfter(next.start()) ? learntUntil(lastReading(), fleet, outlook) : settled;
    }

    private Track learntUntil(Instant until, ForecastFleet fleet, Outlook outlook) {
        Lessons lessons = lessonsUntil(until, fleet, outlook);
        Track track = settled.copy();
        for (int i = 0; i < lessons.readingsMw().length; i++) {
            lessons.teach(track, i);
        }
        return track;
    }

    /** Returns its unsettled readings before an instant, beside what the weather suggests. */
    Lessons lessonsUntil(Instant until, ForecastFleet fleet, Outlook outlook) {
        TimeGrid grid = Splices.covering(next, next.start(), until);
        return new Lessons(readingsOn(grid), new Prospects(fleet, outlook, grid).metered(place));
    }

    /** An interval of quicker readings needs half of them, and its last, which shows that it is over. */
    private double[] readingsOn(TimeGrid grid) {
        TimeGrid own = Splices.covering(open.grid(), grid.start(), grid.end());
        double[] values = Splices.valuesOn(open, own);
        double[] means = Splices.valuesOn(own, i -> Double.isNaN(values[i]) ? 0 : values[i], grid);
        double[] known = Splices.valuesOn(own, i -> Double.isNaN(values[i]) ? 0 : 1, grid);
        for (int i = 0; i < means.length; i++) {
            double last = values[(int) Math.ceil(own.positionOf(grid.endOf(i))) - 1];
            means[i] = known[i] < 0.5 || Double.isNaN(last) ? Double.NaN : means[i] / known[i];
        }
        return means;
    }

    StateTree save() {
        StateTree tree = new StateTree()
                .put("open_mw", open)
                .put("settled_until", next.start().toString())
                .put("step", next.step().toString())
                .put("learnt", settled.save());
        return waiting == null ? tree : tree.put("waiting_mw", waiting);
    }

    static Meter load(int place, StateTree saved, ForecastFleet fleet) {
        TimeGrid next = new TimeGrid(saved.instant("settled_until"), saved.duration("step"), 1);
        Series open = saved.series("open_mw", Unit.MEGAWATTS);
        Duration unsettled = Duration.between(next.start(), open.grid().end());
        if (next.step().compareTo(SHORTEST_STEP) < 0
                || unsettled.isNegative()
                || unsettled.compareTo(LONGEST_ZEROS.plus(next.step())) > 0) {
            throw StateTree.damaged("settled_until");
        }
        Track track = blank(place, next, fleet);
        track.load(saved.child("learnt"));
        Series waiting = saved.has("waiting_mw") ? saved.series("waiting_mw", Unit.MEGAWATTS) : null;
        return new Meter(place, open, next, track, waiting);
    }

    /**
     * Readings and what the weather suggests for them, on one grid.
     *
     * @param readingsMw NaN where there is none
     * @param prospect that of the meter's place
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Lessons(double[] readingsMw, Prospect prospect) {
        /** Gives a track the reading of an interval, and returns it in kW/kWp; NaN if there is none to trust. */
        double teach(Track track, int interval) {
            double capacity = prospect.capacityMw()[interval];
            double reading = capacity == 0 && readingsMw[interval] == 0 ? Double.NaN : readingsMw[interval] / capacity;
            if (Double.isNaN(reading)) {
                return Double.NaN;
            }
            // Output from no capacity is infinite per kWp, and that could not be saved.
            reading = Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, reading));
            double output = prospect.limits().apply(interval).outputBehind(reading);
            if (Double.isNaN(output)) {
                return reading;
            }
            if (!track.accepts(output, prospect.at(interval))) {
                return Double.NaN;
            }
            track.learn(Math.max(0, output), lead -> prospect.at(interval, lead));
            return reading;
        }
    }
}
