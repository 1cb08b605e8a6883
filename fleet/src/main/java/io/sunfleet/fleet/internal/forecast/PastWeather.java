package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.internal.learning.StateTree;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Puts earlier weather before a new forecast, since an estimate looks back at the last hours and for snow. */
final class PastWeather {
    /** How long snow may lie, and so how much weather is kept. */
    static final Duration KEPT = Duration.ofDays(14);

    /** What an estimate needs where no snow can lie: the hours that are estimated anew, and as many before them. */
    private static final Duration WITHOUT_SNOW = Vintages.LOOK_BACK.multipliedBy(2);

    private static final double SNOWY_CELSIUS = 3;
    private static final Duration BEFORE_SNOW = Duration.ofDays(1);

    private PastWeather() {}

    /** Returns whether new weather can go on from earlier weather: at the same points, and not after a long gap. */
    static boolean leadsTo(Weather past, Weather next) {
        return past.grid().start().isBefore(next.grid().start())
                && past.grid().end().isAfter(next.grid().start().minus(KEPT))
                && past.points().size() == next.points().size()
                && (past.points().equals(next.points()) || past.points().containsAll(next.points()));
    }

    /** Returns new weather with as much of the past before it as there is since an instant. */
    static Weather joined(Weather past, Weather next, Instant since) {
        TimeGrid grid = Splices.covering(
                next.grid(),
                Splices.later(since, Splices.ceiling(next.grid(), past.grid().start())),
                next.grid().end());
        Weather.Builder joined = Weather.builder();
        next.notes().forEach(joined::note);
        for (WeatherPoint point : next.points()) {
            LocalWeather before = past.at(point.id());
            LocalWeather local = LocalWeather.on(grid);
            for (WeatherVariable variable : next.at(point.id()).variables()) {
                Series newer = next.at(point.id()).series(variable);
                Series older = before.has(variable) ? before.series(variable) : newer;
                local = local.with(variable, Splices.overlay(older, newer, grid.start(), grid));
            }
            joined.add(point, local);
        }
        return joined.build();
    }

    /** Returns from when the past matters to an estimate of weather that starts at an instant. */
    static Instant neededSince(Weather past, Instant start, boolean wholeDays) {
        Instant since = start.minus(wholeDays ? WITHOUT_SNOW.plusDays(1) : WITHOUT_SNOW);
        for (WeatherPoint point : past.points()) {
            LocalWeather local = past.at(point.id());
            for (WeatherVariable variable : local.variables()) {
                since = Splices.earlier(since, firstSnowy(variable, local.series(variable), start));
            }
        }
        return Splices.later(since, start.minus(KEPT));
    }

    private static Instant firstSnowy(WeatherVariable variable, Series series, Instant start) {
        boolean isSnow = variable == WeatherVariable.SNOWFALL || variable == WeatherVariable.SNOW_DEPTH;
        if (isSnow || variable == WeatherVariable.AIR_TEMPERATURE) {
            int first = (int) Math.max(0, series.grid().positionOf(start.minus(KEPT)));
            for (int i = first; i < series.size(); i++) {
                if (isSnow ? series.value(i) > 0 : series.value(i) < SNOWY_CELSIUS) {
                    return series.grid().startOf(i).minus(BEFORE_SNOW);
                }
            }
        }
        return start;
    }

    static List<StateTree> save(Weather weather) {
        List<StateTree> points = new ArrayList<>();
        for (WeatherPoint point : weather.points()) {
            StateTree tree = new StateTree()
                    .put("id", point.id())
                    .put(
                            "latitude_longitude",
                            point.location().latitude(),
                            point.location().longitude());
            LocalWeather local = weather.at(point.id());
            local.variables().forEach(variable -> tree.put(nameOf(variable), local.series(variable)));
            points.add(tree);
        }
        return points;
    }

    static Weather load(List<StateTree> points, TimeGrid grid) {
        Weather.Builder weather = Weather.builder();
        for (StateTree point : points) {
            double[] position = point.finite("latitude_longitude", 2);
            LocalWeather local = LocalWeather.on(grid);
            for (WeatherVariable variable : WeatherVariable.values()) {
                if (point.has(nameOf(variable))) {
                    local = local.with(variable, point.series(nameOf(variable), variable.unit()));
                }
            }
            weather.add(new WeatherPoint(point.text("id"), Location.ofLatLon(position[0], position[1])), local);
        }
        return weather.build();
    }

    private static String nameOf(WeatherVariable variable) {
        return variable.name().toLowerCase(Locale.ROOT);
    }
}
