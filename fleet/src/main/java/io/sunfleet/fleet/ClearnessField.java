package io.sunfleet.fleet;

import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.network.ClearnessTable;
import io.sunfleet.fleet.internal.weather.WeatherChecks;
import io.sunfleet.irradiance.internal.light.GhiScreening;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The daily clearness index at many points, usually the pixels of a satellite grid: insolation over that above the
 * atmosphere. A day that lacks a tenth of its light is a gap, and a point with no day at all is masked. Immutable.
 */
public final class ClearnessField {
    private final ClearnessTable table;
    private final List<String> notes;

    private ClearnessField(ClearnessTable table, List<String> notes) {
        this.table = table;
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
        ClearnessTable table = ClearnessTable.of(points, weatherAt, grid, execution);
        Notes notes = new Notes();
        notes.carry(carried);
        GhiScreening.screen(
                points.get(points.size() / 2).location(), weatherAt.apply(points.get(points.size() / 2)), notes);
        int masked = points.size() - table.pointsWithData().length;
        if (masked > 0) {
            notes.add(Text.count(masked, "point") + " with no whole day of GHI counted as masked.");
        }
        return new ClearnessField(table, notes.toList());
    }

    /** Returns its points, masked ones included. */
    public List<WeatherPoint> points() {
        return table.points();
    }

    /** Returns its days in order. */
    public List<LocalDate> days() {
        return table.days();
    }

    /** Returns the index on each day at a point, by its place in the list; NaN in a gap. */
    public double[] clearness(int point) {
        return table.byPoint().get(point).index().clone();
    }

    /** Returns the field on some of its days, at least one. */
    public ClearnessField on(Predicate<LocalDate> chosen) {
        return new ClearnessField(table.on(chosen), notes);
    }

    /** Returns every other week, from the first. Both halves of such a split see every season. */
    public ClearnessField evenWeeks() {
        return on(day -> ChronoUnit.WEEKS.between(days().get(0), day) % 2 == 0);
    }

    /** Returns the weeks that {@link #evenWeeks()} leaves out. */
    public ClearnessField oddWeeks() {
        return on(day -> ChronoUnit.WEEKS.between(days().get(0), day) % 2 == 1);
    }

    /** Returns the field without the days on which no point has a value. */
    public ClearnessField withoutEmptyDays() {
        ClearnessTable kept = table.withoutEmptyDays();
        return kept.days().size() == days().size() ? this : new ClearnessField(kept, notes);
    }

    /** Returns what was left out or found suspect, as sentences. */
    public List<String> notes() {
        return notes;
    }

    ClearnessTable table() {
        return table;
    }

    @Override
    public String toString() {
        return "ClearnessField[" + Text.count(points().size(), "point") + ", " + Text.count(days().size(), "day")
                + " from " + days().get(0) + "]";
    }
}
