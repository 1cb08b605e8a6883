package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.irradiance.ClearSky;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The part of {@link CellConditions} that all places share on one modelled grid. Thread-safe. */
public final class ConditionsOnGrid {
    private static final double MARCH_EQUINOX_DAY = 78.8;
    private static final double DAYS_PER_YEAR = 365.2422;

    private final Function<Location, Series> clearSky;

    /** The middle of each interval, in days since 1970 began. */
    final double[] days;

    final double[] season;
    final double[] spring;

    /** Prepares for a grid whose step is an hour or less. */
    public ConditionsOnGrid(TimeGrid grid) {
        clearSky = ClearSky.ineichen().ghiOn(grid).compose(Location::withoutAltitude);
        days = IntStream.range(0, grid.count())
                .mapToDouble(i -> daysOf(grid.middleOf(i)))
                .toArray();
        season = Arrays.stream(days).map(day -> StrictMath.sin(yearAngle(day))).toArray();
        spring = Arrays.stream(days).map(day -> StrictMath.cos(yearAngle(day))).toArray();
    }

    /** Returns the {@link Measure#SEASON} of an instant. */
    public static double seasonOf(Instant instant) {
        return StrictMath.sin(yearAngle(daysOf(instant)));
    }

    private static double daysOf(Instant instant) {
        return instant.getEpochSecond() / 86_400.0;
    }

    private static double yearAngle(double days) {
        return 2 * Math.PI * (days - MARCH_EQUINOX_DAY) / DAYS_PER_YEAR;
    }

    /** Returns a place's conditions, with its light smoothed by a weight, using no more weather than a reach. */
    public CellConditions at(Location location, LocalWeather weather, double smoothing, WeatherReach most) {
        return new CellConditions(
                this, location, weather, clearSky.apply(location).toArray(), smoothing, most);
    }
}
