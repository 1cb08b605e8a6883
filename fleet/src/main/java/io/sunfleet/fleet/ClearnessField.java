package io.sunfleet.fleet;

import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.weather.WeatherChecks;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.light.GhiScreening;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The daily clearness index at many points, usually the pixels of a satellite grid: insolation over that above the
 * atmosphere. A day that lacks a tenth of its light is a gap, and a point with no day at all is masked. Immutable.
 */
public final class ClearnessField {
    private static final double LEAST_COVERAGE = 0.9;
    private static final int POINTS_PER_TASK = 64;

    /** By point, then by day. */
    final double[][] clearness;
    /** Mean irradiance above the atmosphere, by point and day: it only weighs errors, so single precision will do. */
    final float[][] extraterrestrial;

    private final List<WeatherPoint> points;
    private final List<LocalDate> days;
    private final List<String> notes;

    private ClearnessField(
            List<WeatherPoint> points,
            List<LocalDate> days,
            double[][] clearness,
            float[][] extraterrestrial,
            List<String> notes) {
        this.points = points;
        this.days = days;
        this.clearness = clearness;
        this.extraterrestrial = extraterrestrial;
        this.notes = notes;
    }

    /** Returns the field of some weather's GHI, at any step. Days run between the first point's solar midnights. */
    public static ClearnessField of(Weather weather) {
        return of(weather, Execution.onAllCores());
    }

    /** Does as {@link #of(Weather)} with a choice of threads, progress and cancellation. */
    public static ClearnessField of(Weather weather, Execution execution) {
        return of(weather.points(), point -> weather.at(point.id()), weather.grid(), execution, weather.notes());
    }

    /** Asks a source for one point after another, so that the hourly field never has to fit in memory. */
    public static ClearnessField of(
            List<WeatherPoint> points, WeatherSource source, TimeGrid grid, Execution execution) {
        WeatherSource checked = WeatherChecks.checked(source);
        return of(
                Checks.distinctIds("point", points, WeatherPoint::id),
                point -> checked.at(point.location(), grid),
                grid,
                execution,
                List.of());
    }

    private static ClearnessField of(
            List<WeatherPoint> points,
            Function<WeatherPoint, LocalWeather> weatherAt,
            TimeGrid grid,
            Execution execution,
            List<String> carried) {
        SortedMap<LocalDate, int[]> spans = wholeDays(grid, points.get(0).location());
        int[][] bounds = spans.values().toArray(int[][]::new);
        double[][] clearness = new double[points.size()][bounds.length];
        float[][] above = new float[points.size()][bounds.length];
        Function<Location, Series> topOfAtmosphere = ClearSky.topOfAtmosphere().ghiOn(grid);
        execution.run(
                "finding the clearness index", (points.size() + POINTS_PER_TASK - 1) / POINTS_PER_TASK, () -> task -> {
                    for (int i = task * POINTS_PER_TASK;
                            i < Math.min(points.size(), (task + 1) * POINTS_PER_TASK);
                            i++) {
                        sumDays(
                                weatherAt.apply(points.get(i)).series(WeatherVariable.GHI),
                                topOfAtmosphere.apply(points.get(i).location()),
                                bounds,
                                clearness[i],
                                above[i]);
                    }
                });
        Notes notes = new Notes();
        notes.carry(carried);
        GhiScreening.screen(
                points.get(points.size() / 2).location(), weatherAt.apply(points.get(points.size() / 2)), notes);
        long masked = Arrays.stream(clearness)
                .filter(series -> Arrays.stream(series).allMatch(Double::isNaN))
                .count();
        if (masked > 0) {
            notes.add(Text.count(masked, "point") + " with no whole day of GHI counted as masked.");
        }
        return new ClearnessField(points, List.copyOf(spans.keySet()), clearness, above, notes.toList());
    }

    private static SortedMap<LocalDate, int[]> wholeDays(TimeGrid grid, Location place) {
        SortedMap<LocalDate, int[]> spans = new TreeMap<>();
        long offset = grid.stepHours() == 24 ? 0 : Math.round(place.longitude() * 240);
        for (int i = 0; i < grid.count(); i++) {
            int first = i;
            spans.computeIfAbsent(LocalDate.ofInstant(grid.middleOf(i).plusSeconds(offset), ZoneOffset.UTC), day ->
                    new int[] {first, first})[1]++;
        }
        spans.values().removeIf(span -> (span[1] - span[0]) * grid.stepHours() < 18);
        Checks.atLeast("the number of whole days in the weather", spans.size(), 1);
        return spans;
    }

    private static void sumDays(Series ghi, Series top, int[][] bounds, double[] clearness, float[] above) {
        for (int day = 0; day < bounds.length; day++) {
            double light = 0;
            double covered = 0;
            double possible = 0;
            for (int i = bounds[day][0]; i < bounds[day][1]; i++) {
                possible += top.value(i);
                if (!Double.isNaN(ghi.value(i))) {
                    light += Kernels.positivePart(ghi.value(i));
                    covered += top.value(i);
                }
            }
            above[day] = (float) (possible * ghi.grid().stepHours() / 24);
            // Around the polar night, twilight would outshine the sun and the index would mean nothing.
            clearness[day] = covered >= LEAST_COVERAGE * possible && above[day] > 5 ? light / covered : Double.NaN;
        }
    }

    /** Returns its points, masked ones included. */
    public List<WeatherPoint> points() {
        return points;
    }

    /** Returns its days in order. */
    public List<LocalDate> days() {
        return days;
    }

    /** Returns the index on each day at a point, by its place in the list; NaN in a gap. */
    public double[] clearness(int point) {
        return clearness[point].clone();
    }

    /** Returns the field on some of its days, at least one. */
    public ClearnessField on(Predicate<LocalDate> chosen) {
        int[] kept = IntStream.range(0, days.size())
                .filter(day -> chosen.test(days.get(day)))
                .toArray();
        Checks.atLeast("the number of days chosen", kept.length, 1);
        double[][] values = new double[points.size()][kept.length];
        float[][] above = new float[points.size()][kept.length];
        for (int point = 0; point < values.length; point++) {
            for (int day = 0; day < kept.length; day++) {
                values[point][day] = clearness[point][kept[day]];
                above[point][day] = extraterrestrial[point][kept[day]];
            }
        }
        return new ClearnessField(
                points, Arrays.stream(kept).mapToObj(days::get).toList(), values, above, notes);
    }

    /** Returns every other week, from the first. Both halves of such a split see every season. */
    public ClearnessField evenWeeks() {
        return on(day -> ChronoUnit.WEEKS.between(days.get(0), day) % 2 == 0);
    }

    /** Returns the weeks that {@link #evenWeeks()} leaves out. */
    public ClearnessField oddWeeks() {
        return on(day -> ChronoUnit.WEEKS.between(days.get(0), day) % 2 == 1);
    }

    /** Returns the field without the days on which no point has a value. */
    public ClearnessField withoutEmptyDays() {
        Set<LocalDate> known = IntStream.range(0, days.size())
                .filter(day -> Arrays.stream(clearness).anyMatch(series -> !Double.isNaN(series[day])))
                .mapToObj(days::get)
                .collect(Collectors.toSet());
        return known.size() == days.size() ? this : on(known::contains);
    }

    /** Returns what was left out or found suspect, as sentences. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return "ClearnessField[" + Text.count(points.size(), "point") + ", " + Text.count(days.size(), "day") + " from "
                + days.get(0) + "]";
    }
}
