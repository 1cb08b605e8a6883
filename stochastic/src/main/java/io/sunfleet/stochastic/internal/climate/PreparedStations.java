package io.sunfleet.stochastic.internal.climate;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.ClearSky;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Measured weather made ready for fitting.
 *
 * @param grid the hours of the weather
 * @param calendar that of those hours
 * @param anomalies those of each station's wind and sun, where it has enough of them
 * @param temperatures each station's mean air temperature in °C, by slot of the calendar
 */
public record PreparedStations(
        TimeGrid grid,
        SlotCalendar calendar,
        List<StationAnomalies> anomalies,
        Map<WeatherPoint, double[]> temperatures) {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final int LEAST_HOURS = 30 * 24;

    /** Averages weather to hours, notes the series that it leaves out, and refuses weather that cannot be fitted. */
    public static PreparedStations of(
            Weather measured, Preset preset, Function<Location, ClearSky> clearSky, Execution execution, Notes notes) {
        Weather weather = hourly(measured, notes);
        SlotCalendar calendar = SlotCalendar.of(weather.grid());
        Map<WeatherPoint, double[]> temperatures = new LinkedHashMap<>();
        ClearSkies skies = new ClearSkies(weather.grid());
        List<Supplier<StationAnomalies>> work = new ArrayList<>();
        for (WeatherPoint point : weather.points()) {
            usable(weather, point, WeatherVariable.WIND_SPEED, notes)
                    .ifPresent(speeds -> work.add(() -> StationAnomalies.ofWind(point, speeds, calendar, preset)));
            usable(weather, point, WeatherVariable.GHI, notes).ifPresent(ghi -> {
                ClearSky sky = ClearSkies.ask(clearSky, point);
                Series clear = skies.ghi(sky, point.location());
                if (hasDaylight(point, ghi, clear, notes)) {
                    work.add(() -> StationAnomalies.ofSun(point, ghi, sky, clear, calendar, preset));
                }
            });
            usable(weather, point, WeatherVariable.AIR_TEMPERATURE, notes)
                    .ifPresent(air -> temperatures.put(point, calendar.means(air)));
        }
        StationAnomalies[] done = new StationAnomalies[work.size()];
        execution.run(
                "transforming stations",
                done.length,
                () -> i -> done[i] = work.get(i).get());
        if (done.length == 0) {
            throw new InvalidInputException("no station has 30 days of varying wind speed or GHI to fit a model to;"
                    + " GHI also needs " + LEAST_HOURS / 4 + " hours of daylight");
        }
        PreparedStations stations = new PreparedStations(weather.grid(), calendar, List.of(done), temperatures);
        for (WeatherResource resource : WeatherResource.values()) {
            stations.requireOverlappingPair(resource);
        }
        stations.noteMissingMonths(notes);
        return stations;
    }

    private void noteMissingMonths(Notes notes) {
        List<String> partial = anomalies.stream()
                .filter(station -> Arrays.stream(calendar.meansBy(station.values(), slot -> slot / 24, 12))
                        .anyMatch(Double::isNaN))
                .map(station -> station.climate().station().id())
                .distinct()
                .toList();
        if (!partial.isEmpty()) {
            notes.add("Some months are missing, or for sun wholly dark, at " + Text.some(partial)
                    + ", and take the mean daily cycle of the others.");
        }
    }

    private static boolean hasDaylight(WeatherPoint point, double[] ghi, Series clearSky, Notes notes) {
        long daylight = IntStream.range(0, ghi.length)
                .filter(i -> ghi[i] > 0 && clearSky.value(i) >= Climate.CLEAR_SKY_CLASSES[0])
                .count();
        double atNight = IntStream.range(0, ghi.length)
                .filter(i -> ghi[i] > 0 && clearSky.value(i) == 0)
                .mapToDouble(i -> ghi[i])
                .sum();
        if (atNight > 0.05 * Arrays.stream(ghi).filter(value -> value > 0).sum()) {
            throw new InvalidInputException("station " + point.id()
                    + " has much of its light at night: its stamps may be in another zone,"
                    + " or its latitude and longitude swapped");
        }
        if (daylight < LEAST_HOURS / 4) {
            notes.add("The GHI of station " + point.id() + " has only " + Text.count(daylight, "hour")
                    + " of daylight, and was left out.");
            return false;
        }
        return true;
    }

    private void requireOverlappingPair(WeatherResource resource) {
        if (anomalies.stream().anyMatch(station -> station.resource() == resource)
                && StationPair.between(anomalies, resource, resource).stream()
                        .allMatch(pair -> Double.isNaN(pair.correlation(0)))) {
            throw new InvalidInputException("correlation by distance needs two stations that measure " + resource.key()
                    + " at the same time; add one, or leave " + resource.key() + " out of the weather");
        }
    }

    private static Weather hourly(Weather weather, Notes notes) {
        TimeGrid grid = weather.grid();
        if (grid.step().compareTo(HOUR) > 0) {
            throw new InvalidInputException(
                    "the model is hourly, but the weather has a step of " + Text.duration(grid.step()));
        }
        if (grid.step().equals(HOUR)) {
            return weather;
        }
        notes.add("The weather was averaged to hours.");
        Instant start = grid.start().truncatedTo(ChronoUnit.HOURS);
        return weather.resample(new TimeGrid(
                start, HOUR, (int) Duration.between(start, grid.end()).toHours() + 1));
    }

    private static Optional<double[]> usable(
            Weather weather, WeatherPoint point, WeatherVariable variable, Notes notes) {
        LocalWeather local = weather.at(point.id());
        double[] values = local.has(variable) ? local.series(variable).toArray() : new double[0];
        long known = Arrays.stream(values).filter(Double::isFinite).count();
        boolean varies = variable == WeatherVariable.AIR_TEMPERATURE
                || Arrays.stream(values)
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(3)
                                .count()
                        == 3;
        if (known > 0 && (known < LEAST_HOURS || !varies)) {
            notes.add("The " + variable + " of station " + point.id()
                    + (varies ? " covers under 30 days" : " hardly varies") + ", and was left out.");
        }
        long followed = IntStream.range(1, values.length)
                .filter(i -> Double.isFinite(values[i - 1] + values[i]))
                .count();
        if (known >= LEAST_HOURS && variable != WeatherVariable.AIR_TEMPERATURE && 2 * followed < known) {
            notes.add("The " + variable + " of station " + point.id() + " seldom has two hours in a row, so it says"
                    + " little of hourly ramps, which follow the other stations.");
        }
        return known >= LEAST_HOURS && varies ? Optional.of(values) : Optional.empty();
    }
}
