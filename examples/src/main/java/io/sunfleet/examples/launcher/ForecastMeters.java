package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.fleet.Forecaster;
import io.sunfleet.fleet.Replay;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The readings that a forecast is given.
 *
 * @param total those of the whole fleet, if it has a meter
 * @param byId those of sites and of the sample's systems
 */
record ForecastMeters(Optional<Series> total, Map<String, Series> byId) {
    /**
     * Returns the readings of the total and of those places that can have given theirs.
     *
     * @param judgedUntil no reading after this decides whether a meter is used
     */
    static ForecastMeters of(
            Optional<Series> total,
            Map<String, Series> power,
            List<Site> places,
            Instant judgedUntil,
            Reading reading) {
        Map<String, Series> byId = new TreeMap<>(power);
        if (!power.isEmpty()) {
            List<String> ids = places.stream().map(Site::id).toList();
            byId.keySet().retainAll(Set.copyOf(ids));
            if (byId.isEmpty()) {
                throw new InvalidInputException("no id of --power (" + SampleFiles.some(power.keySet())
                        + ") is among those of --sites or --systems (" + SampleFiles.some(ids)
                        + "); list the metered systems with --systems, or give the fleet's total as --metered");
            }
            SampleFiles.noteUnpaired(
                    "This power is of no site or system, and was left out: ", power.keySet(), byId.keySet(), reading);
        }
        Map<String, Series> known = new ForecastMeters(total, byId).between(Instant.MIN, judgedUntil).byId;
        if (!known.isEmpty()) {
            Set<String> setAside = new HashSet<>(known.keySet());
            SampleFiles.plausible(places, known, reading)
                    .forEach(system -> setAside.remove(system.site().id()));
            byId.keySet().removeAll(setAside);
        }
        return new ForecastMeters(total, byId);
    }

    /** Returns the readings that lie wholly between two instants, without the meters that have none there. */
    ForecastMeters between(Instant from, Instant until) {
        Function<Series, Optional<Series>> cut =
                series -> series.grid().within(from, until).map(series::on);
        Map<String, Series> some = new TreeMap<>();
        byId.forEach((id, series) -> cut.apply(series).ifPresent(part -> some.put(id, part)));
        return new ForecastMeters(total.flatMap(cut), some);
    }

    /** Returns these with a missing reading for each of some sites that has none, so that a replay holds it. */
    ForecastMeters holding(Collection<String> siteIds, TimeGrid weather) {
        Series missing = Series.constant(new TimeGrid(weather.start(), weather.step(), 1), Unit.MEGAWATTS, Double.NaN);
        Map<String, Series> all = new TreeMap<>(byId);
        siteIds.forEach(id -> all.putIfAbsent(id, missing));
        return new ForecastMeters(total, all);
    }

    Stream<Series> all() {
        return Stream.concat(total.stream(), byId.values().stream());
    }

    /** Returns the end of the last reading that is not blank. */
    Optional<Instant> last() {
        return all().flatMap(series -> IntStream.iterate(series.size() - 1, i -> i >= 0, i -> i - 1)
                        .filter(i -> !Double.isNaN(series.value(i)))
                        .limit(1)
                        .mapToObj(series.grid()::endOf))
                .max(Comparator.naturalOrder());
    }

    /** Returns the step of the quickest meter that has a reading. */
    Optional<Duration> shortestStep() {
        return all().filter(series -> series.coverage() > 0)
                .map(series -> series.grid().step())
                .min(Comparator.naturalOrder());
    }

    Forecaster giveTo(Forecaster forecaster) {
        return total.map(forecaster::withReadings).orElse(forecaster).withReadings(byId);
    }

    Replay replay(Forecaster blank, Instant from, List<Duration> leads) {
        return total.map(series -> blank.replay(series, byId, from, leads))
                .orElseGet(() -> blank.replay(byId, from, leads));
    }
}
