package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the weather so far suggests for every place, from a little in the past to the end of the forecasts.
 *
 * @param weather the latest, or an ensemble's first member, with the past before it
 * @param issued when the latest began
 * @param anchor when the first began, on which intervals are laid where no meter says otherwise
 * @param powers each place's output, by its number
 * @param spreads the standard deviation of an ensemble's members; empty if there never was one
 * @param notes those of the latest estimate
 */
record Outlook(
        Weather weather,
        Instant issued,
        Instant anchor,
        List<Vintages> powers,
        List<Vintages> spreads,
        List<String> notes) {
    /** How long before the latest weather every place's output is kept. */
    static final Duration PAST = Meter.WINDOW;

    /**
     * Returns the outlook after new weather.
     *
     * @param unsettled for each place with a meter, from when its readings may still be compared with the weather
     * @param lastReading the end of the latest reading, if there is one
     */
    static Outlook after(
            @Nullable Outlook earlier,
            List<Weather> members,
            Function<Weather, PlaceOutputs> estimate,
            ForecastFleet fleet,
            Map<Integer, Instant> unsettled,
            @Nullable Instant lastReading) {
        Weather first = members.get(0);
        Instant issued = first.grid().start();
        Weather past = earlier != null && PastWeather.leadsTo(earlier.weather, first) ? earlier.weather : null;
        Instant since = past == null ? issued : PastWeather.neededSince(past, issued, fleet);
        List<PlaceOutputs> outputs = members.stream()
                .map(member -> estimate.apply(past == null ? member : PastWeather.joined(past, member, since)))
                .toList();
        Update update = new Update(fleet, issued, lastReading, unsettled);
        List<Vintages> powers = new ArrayList<>();
        List<Vintages> spreads = new ArrayList<>();
        boolean hasSpread = members.size() > 1 || (earlier != null && !earlier.spreads.isEmpty());
        for (int place = 0; place <= fleet.total(); place++) {
            Series mean = PlaceOutputs.mean(outputs, place);
            powers.add(update.join(place, earlier == null ? null : earlier.powers.get(place), mean));
            if (hasSpread) {
                Series spread = PlaceOutputs.spread(outputs, place, mean);
                spreads.add(update.join(place, earlier == null ? null : earlier.spreadOf(place), spread));
            }
        }
        Notes notes = new Notes();
        outputs.forEach(
                output -> notes.carry(past == null ? output.notes() : PastWeather.ofTheNewPart(output.notes())));
        return new Outlook(
                past == null ? first : PastWeather.joined(past, first, issued.minus(PastWeather.KEPT)),
                issued,
                earlier == null ? issued : earlier.anchor,
                powers,
                spreads,
                notes.toList());
    }

    /** Returns the first of some members, if they can make an ensemble. */
    static Weather checked(List<Weather> members) {
        Checks.atLeast("the number of ensemble members", members.size(), 1);
        Weather first = members.get(0);
        for (Weather member : members) {
            if (!member.grid().equals(first.grid()) || !member.points().equals(first.points())) {
                throw new InvalidInputException("the members of an ensemble must share their points and their grid,"
                        + " but there are " + first + " and " + member);
            }
        }
        return first;
    }

    private static Instant keptSince(Instant now, @Nullable Instant unsettled, Duration step) {
        // What a prospect takes from before its first interval.
        Duration margin = step.multipliedBy(2).plusHours(2);
        Instant usual = now.minus(PAST);
        return (unsettled == null
                        ? usual
                        : Splices.later(Splices.earlier(usual, unsettled), now.minus(PastWeather.KEPT)))
                .minus(margin);
    }

    private Vintages spreadOf(int place) {
        if (!spreads.isEmpty()) {
            return spreads.get(place);
        }
        Series power = powers.get(place).byAge().get(0);
        return new Vintages(List.of(Series.constant(power.grid(), power.unit(), 0)));
    }

    /** Returns the grid of the total's output, whose step and end every place shares. */
    TimeGrid grid() {
        return powers.get(powers.size() - 1).grid();
    }

    /** Returns this outlook without what no later forecast needs, once readings have come up to an instant. */
    Outlook since(Instant lastReading, Map<Integer, Instant> unsettled) {
        Instant now = Splices.later(issued, lastReading);
        List<Vintages> keptPowers = new ArrayList<>();
        List<Vintages> keptSpreads = new ArrayList<>();
        for (int place = 0; place < powers.size(); place++) {
            Instant from = keptSince(now, unsettled.get(place), grid().step());
            keptPowers.add(powers.get(place).since(from));
            if (!spreads.isEmpty()) {
                keptSpreads.add(spreads.get(place).since(from));
            }
        }
        // Later weather may begin some days before the last reading, and wants its own past.
        Weather keptWeather = weather.grid()
                .within(now.minus(PAST).minus(PastWeather.KEPT), weather.grid().end())
                .map(weather::resample)
                .orElse(weather);
        return new Outlook(keptWeather, issued, anchor, keptPowers, keptSpreads, notes);
    }

    /** Lays what new weather gives over what each place had. Not thread-safe. */
    private static final class Update {
        private final ForecastFleet fleet;
        private final Instant start;
        private final Instant known;
        private final Map<Integer, Instant> unsettled;
        private final Map<TimeGrid, ClearDays> clearDays = new HashMap<>();

        Update(ForecastFleet fleet, Instant start, @Nullable Instant lastReading, Map<Integer, Instant> unsettled) {
            this.fleet = fleet;
            this.start = start;
            // Weather that begins well before the last reading is newer than it looks.
            known = lastReading != null && lastReading.isAfter(start.plus(Vintages.LOOK_BACK)) ? lastReading : start;
            this.unsettled = unsettled;
        }

        Vintages join(int place, @Nullable Vintages older, Series newer) {
            Instant from = keptSince(start, unsettled.get(place), newer.grid().step());
            if (older == null
                    || !older.grid().end().isAfter(from)
                    || older.grid().start().isAfter(newer.grid().end())) {
                return new Vintages(List.of(newer)).since(from);
            }
            TimeGrid grid = Splices.covering(
                    newer.grid(),
                    Splices.later(from, Splices.earlier(older.grid().start(), start)),
                    Splices.later(
                            Splices.floor(newer.grid(), older.grid().end()),
                            newer.grid().end()));
            boolean isMetered = place == fleet.total() || unsettled.containsKey(place);
            return older.inPartsOf(
                            grid.step(),
                            parts -> clearDays
                                    .computeIfAbsent(parts, any -> new ClearDays(fleet, parts))
                                    .modelled(place))
                    .with(newer, start, grid, isMetered ? known : null);
        }
    }
}
