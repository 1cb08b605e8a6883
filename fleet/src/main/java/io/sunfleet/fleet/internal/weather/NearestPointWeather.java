package io.sunfleet.fleet.internal.weather;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.WeatherInterpolation;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Weather at any place, with each variable from the nearest point that measures it. A gap in irradiance stays a gap.
 * One in air temperature or wind is covered by the next nearest point, which is better than a fixed fallback.
 * Thread-safe.
 */
public final class NearestPointWeather implements WeatherSource {

    private final List<LocalWeather> atPoints;
    private final Neighbourhoods neighbourhoods;
    /** The variables that any point measures. */
    private final Set<WeatherVariable> variables = EnumSet.noneOf(WeatherVariable.class);

    private NearestPointWeather(Weather weather, Neighbourhoods neighbourhoods) {
        this.neighbourhoods = neighbourhoods;
        atPoints = WeatherChecks.atEachPoint(weather);
        for (LocalWeather local : atPoints) {
            local.variables().stream()
                    .filter(variable -> measures(local, variable))
                    .forEach(variables::add);
        }
    }

    /** Returns this method in the form that a live feed can prepare. */
    public static WeatherInterpolation method() {
        return new NeighbourInterpolation(1, NearestPointWeather::new, null);
    }

    @Override
    public LocalWeather at(Location location, TimeGrid grid) {
        LocalWeather nearest = atPoints.get(neighbourhoods.around(location).points[0]);
        if (variables.stream().allMatch(variable -> isSettled(nearest, variable))) {
            return nearest;
        }
        int[] byDistance = neighbourhoods.allByDistance(location);
        // The chain prefers measured components to GHI, so none may come from beyond the point that gives the GHI.
        int nearerThanGhi = (int) Arrays.stream(byDistance)
                .takeWhile(point -> !measures(atPoints.get(point), WeatherVariable.GHI))
                .count();
        int[] forLight = Arrays.copyOf(byDistance, Math.min(byDistance.length, nearerThanGhi + 1));
        LocalWeather local = nearest;
        for (WeatherVariable variable : variables) {
            local = completed(local, variable, WeatherChecks.OF_THE_AIR.contains(variable) ? byDistance : forLight);
        }
        return local;
    }

    private LocalWeather completed(LocalWeather nearest, WeatherVariable variable, int[] byDistance) {
        LocalWeather local = nearest;
        for (int rank = 1; rank < byDistance.length && !isSettled(local, variable); rank++) {
            LocalWeather other = atPoints.get(byDistance[rank]);
            if (measures(other, variable)) {
                Series further = other.series(variable);
                local = local.with(variable, local.has(variable) ? covered(local.series(variable), further) : further);
            }
        }
        return local;
    }

    private static Series covered(Series near, Series further) {
        return Series.generate(
                near.grid(), near.unit(), i -> Double.isNaN(near.value(i)) ? further.value(i) : near.value(i));
    }

    private boolean isSettled(LocalWeather local, WeatherVariable variable) {
        return measures(local, variable)
                && (!WeatherChecks.OF_THE_AIR.contains(variable)
                        || local.series(variable).coverage() == 1);
    }

    /** A series with no value at all is a column that the point lacks, except in a live feed, where it is a gap. */
    private boolean measures(LocalWeather local, WeatherVariable variable) {
        return neighbourhoods.areOfLiveFeed() ? local.has(variable) : WeatherChecks.hasAny(local, variable);
    }
}
