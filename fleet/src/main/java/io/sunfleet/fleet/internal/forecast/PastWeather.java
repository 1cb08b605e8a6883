package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.learning.StateTree;
import io.sunfleet.fleet.internal.meters.Correction;
import io.sunfleet.fleet.internal.meters.InferredSnow;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts earlier weather before a new forecast, since an estimate looks back at the last hours and for snow. */
final class PastWeather {
    /** How long snow may lie, and so how much weather is kept. */
    static final Duration KEPT = Duration.ofDays(14);

    /** What an estimate needs where no snow can lie: the hours that are estimated anew, and the day before. */
    private static final Duration WITHOUT_SNOW = Vintages.LOOK_BACK.plusDays(1);

    /** These err on the side of snow, by any model of an estimate: it falls in warmer air, and melts more slowly. */
    private static final double SNOWY_CELSIUS = 1.5;

    private static final double MELT_CM_PER_DEGREE_HOUR = 0.1;

    /** Whether snow falls is judged from the last daylight. */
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

    /** Returns the notes of an estimate of joined weather, less those on its start, which is not used. */
    static List<String> ofTheNewPart(List<String> notes) {
        return notes.stream().filter(note -> !Correction.isAboutTheStart(note)).toList();
    }

    /** Returns from when the past matters to a fleet's estimate of weather that starts at an instant. */
    static Instant neededSince(Weather past, Instant start, ForecastFleet fleet) {
        // Smoothing takes whole days.
        Instant since = start.minus(fleet.parts().smoothing() == null ? WITHOUT_SNOW : WITHOUT_SNOW.plusDays(1));
        TimeGrid days = past.grid().within(start.minus(KEPT), start).orElse(null);
        for (int point = 0; days != null && point < past.points().size(); point++) {
            LocalWeather local = past.at(past.points().get(point).id());
            int bare = lastWithoutSnow(local, days, infersSnow(fleet.calibration()));
            if (bare < days.count()) {
                since = Splices.earlier(since, days.startOf(bare).minus(BEFORE_SNOW));
            }
        }
        return Splices.later(since, start.minus(KEPT));
    }

    /** Returns the interval from which snow may have lain until the last hours of a grid; its count if none did. */
    private static int lastWithoutSnow(LocalWeather local, TimeGrid grid, boolean infers) {
        double[] air = valuesOf(local, WeatherVariable.AIR_TEMPERATURE, grid);
        double[] water = valuesOf(local, WeatherVariable.PRECIPITATION, grid);
        double[] snowfall = valuesOf(local, WeatherVariable.SNOWFALL, grid);
        double[] depth = valuesOf(local, WeatherVariable.SNOW_DEPTH, grid);
        double recent = grid.positionOf(grid.end().minus(Vintages.LOOK_BACK));
        double hours = grid.stepHours();
        double lyingCm = 0;
        int since = grid.count();
        for (int i = 0; i < air.length; i++) {
            lyingCm += hours * (known(snowfall[i]) - MELT_CM_PER_DEGREE_HOUR * known(air[i]));
            if (air[i] < SNOWY_CELSIUS) {
                // A millimetre of water makes a centimetre of snow.
                lyingCm = Math.max(0, lyingCm) + hours * known(water[i]);
                lyingCm += infers && lyingCm < InferredSnow.DEEPEST_CM ? hours * InferredSnow.FALL_CM_PER_HOUR : 0;
            }
            lyingCm = Math.max(lyingCm, known(depth[i]));
            if (lyingCm > 0) {
                since = Math.min(since, i);
            } else if (i < recent) {
                since = grid.count();
            }
        }
        return since;
    }

    private static boolean infersSnow(@Nullable Calibration calibration) {
        return calibration != null
                && calibration
                        .learning()
                        .filter(learnt -> learnt.snowLoss() > 0)
                        .isPresent();
    }

    private static double known(double value) {
        return value > 0 ? value : 0;
    }

    private static double[] valuesOf(LocalWeather local, WeatherVariable variable, TimeGrid grid) {
        return local.has(variable)
                ? Splices.valuesOn(local.series(variable), grid)
                : Series.constant(grid, variable.unit(), Double.NaN).toArray();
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
