package io.sunfleet.fleet.internal.network;

import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.clearness.DailyClearness;
import io.sunfleet.irradiance.internal.clearness.SolarDays;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The daily clearness at many points.
 *
 * @param points every point, with data or without
 * @param days in order
 * @param byPoint each point's clearness on those days
 */
public record ClearnessTable(List<WeatherPoint> points, List<LocalDate> days, List<DailyClearness> byPoint) {
    private static final int POINTS_PER_TASK = 64;

    /** Asks for each point's weather once, and keeps only its days. They run between the first point's midnights. */
    public static ClearnessTable of(
            List<WeatherPoint> points,
            Function<WeatherPoint, LocalWeather> weatherAt,
            TimeGrid grid,
            Execution execution) {
        SolarDays days = SolarDays.of(grid, points.get(0).location());
        Function<Location, Series> topOfAtmosphere = ClearSky.topOfAtmosphere().ghiOn(grid);
        DailyClearness[] byPoint = new DailyClearness[points.size()];
        int tasks = (points.size() + POINTS_PER_TASK - 1) / POINTS_PER_TASK;
        execution.run("finding the clearness index", tasks, () -> task -> {
            for (int i = task * POINTS_PER_TASK; i < Math.min(points.size(), (task + 1) * POINTS_PER_TASK); i++) {
                WeatherPoint point = points.get(i);
                Series ghi = weatherAt.apply(point).series(WeatherVariable.GHI);
                byPoint[i] = DailyClearness.of(ghi, topOfAtmosphere.apply(point.location()), days);
            }
        });
        return new ClearnessTable(points, days.dates(), List.of(byPoint));
    }

    /** Returns the table on some of its days, at least one. */
    public ClearnessTable on(Predicate<LocalDate> chosen) {
        int[] kept = IntStream.range(0, days.size())
                .filter(day -> chosen.test(days.get(day)))
                .toArray();
        Checks.atLeast("the number of days chosen", kept.length, 1);
        return new ClearnessTable(
                points,
                Arrays.stream(kept).mapToObj(days::get).toList(),
                byPoint.stream().map(clearness -> clearness.on(kept)).toList());
    }

    /** Returns the table without the days on which no point has a value. */
    public ClearnessTable withoutEmptyDays() {
        Set<LocalDate> known = IntStream.range(0, days.size())
                .filter(day -> byPoint.stream()
                        .anyMatch(clearness -> !Double.isNaN(clearness.index()[day])))
                .mapToObj(days::get)
                .collect(Collectors.toSet());
        return known.size() == days.size() ? this : on(known::contains);
    }

    /** Returns the positions of the points that have a value on some day. The others are masked. */
    public int[] pointsWithData() {
        return IntStream.range(0, points.size())
                .filter(point -> !byPoint.get(point).isEmpty())
                .toArray();
    }
}
