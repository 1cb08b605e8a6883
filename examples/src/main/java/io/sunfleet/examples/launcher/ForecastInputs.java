package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Forecaster;
import io.sunfleet.fleet.Replay;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What {@code forecast} has read, and the steps that make forecasts of it.
 *
 * @param weather the past and the future
 * @param members an ensemble that replaces the weather from its own start; empty if there is none
 * @param meters all the readings
 * @param sample the metered systems that are not sites
 * @param step the length of the forecast's intervals, if one was chosen
 * @param curtail what gives an estimator its caps
 */
record ForecastInputs(
        Weather weather,
        List<Weather> members,
        ForecastMeters meters,
        List<Site> sample,
        @Nullable Duration step,
        BiFunction<FleetEstimator, Weather, FleetEstimator> curtail) {
    private static final Duration LONGEST_GAP = Duration.ofDays(2);

    /** Returns when the weather or the ensemble ends, whichever is later. */
    Instant end() {
        return members.stream()
                .map(member -> member.grid().end())
                .filter(weather.grid().end()::isBefore)
                .findFirst()
                .orElse(weather.grid().end());
    }

    /** Returns an estimator fitted to the total's readings before an instant, and screened by those alone. */
    FleetEstimator calibrate(FleetEstimator plain, Instant until) {
        Series known = meters.between(weather.grid().start(), until)
                .total()
                .filter(series ->
                        weather.grid().within(series.grid().start(), until).isPresent())
                .orElseThrow(() -> new InvalidInputException("cannot calibrate: the weather (" + weather.grid()
                        + ") and the meter do not overlap before " + until));
        return plain.calibrate(weather.between(weather.grid().start(), until), known);
    }

    /** Returns a forecaster that has been told nothing. */
    Forecaster forecaster(FleetEstimator estimator) {
        Forecaster.Builder builder = Forecaster.builder(curtail.apply(estimator, weather));
        if (!sample.isEmpty()) {
            builder.sample(sample);
        }
        return (step == null ? builder : builder.step(step)).build();
    }

    /** Returns a forecaster that has been told everything, in the order of time. */
    Forecaster giveTo(Forecaster forecaster) {
        Forecaster told = forecaster.withWeather(forecaster.lastReading().isEmpty() ? fromLastReading() : weather);
        if (members.isEmpty()) {
            return meters.giveTo(told);
        }
        // New weather ends the memory of the old, so the readings before it are learnt from first.
        Instant issued = members.get(0).grid().start();
        told = meters.between(Instant.MIN, issued).giveTo(told).withEnsemble(members);
        return meters.between(issued.minus(Duration.ofDays(1)), Instant.MAX).giveTo(told);
    }

    /** Returns the weather, with a gap before it if the readings end shortly before: the leads count from them. */
    private Weather fromLastReading() {
        TimeGrid grid = weather.grid();
        Instant last = meters.last().orElse(grid.end());
        if (last.isAfter(grid.start()) || last.isBefore(grid.start().minus(LONGEST_GAP))) {
            return weather;
        }
        int first = (int)
                Math.floor(grid.positionOf(last.minus(meters.shortestStep().orElse(grid.step()))));
        return weather.resample(TimeGrid.between(grid.startOf(first), grid.end(), grid.step()));
    }

    /** Returns these without what follows an instant within the weather, for forecasts in the step that all gave. */
    ForecastInputs until(Instant end, Duration ofAll) {
        ForecastMeters early = meters.between(Instant.MIN, end);
        return new ForecastInputs(
                weather.between(Instant.MIN, end),
                members.stream().map(member -> member.between(Instant.MIN, end)).toList(),
                early,
                sample,
                early.shortestStep().equals(meters.shortestStep()) ? step : ofAll,
                curtail);
    }

    /** Replays the readings, and keeps the forecasts of some sites besides those that have a meter. */
    Replay replay(FleetEstimator estimator, Instant from, List<Duration> leads, Collection<String> siteIds) {
        Forecaster blank = forecaster(estimator);
        if (members.isEmpty()) {
            blank = blank.withWeather(weather);
        } else if (members.get(0).grid().start().isAfter(from)) {
            throw new InvalidInputException("with --leads, --ensemble must begin by " + from + " as the replay does,"
                    + " but it begins at " + members.get(0).grid().start());
        } else {
            blank = blank.withEnsemble(members);
        }
        return meters.holding(siteIds, weather.grid()).replay(blank, from, leads);
    }
}
