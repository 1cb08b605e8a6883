package io.sunfleet.fleet.internal.weather;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.HouseholdBlock;
import io.sunfleet.geometry.Region;
import io.sunfleet.irradiance.Smoothing;
import io.sunfleet.irradiance.internal.light.Relighting;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The smoothing step of a fleet estimate.
 *
 * @param smoothing the filter
 * @param households the census grid, or none for whole Voronoi cells
 */
public record AreaSmoothing(Smoothing smoothing, List<HouseholdBlock> households) {
    /** Each point is smoothed over its own area, since all the cells that take its weather share its clouds. */
    public Weather atPoints(Weather weather, Region land, Execution execution, Notes notes) {
        List<WeatherPoint> sensors = Arrays.stream(WeatherChecks.pointsWithGhi(weather))
                .mapToObj(weather.points()::get)
                .toList();
        if (sensors.isEmpty()) {
            throw new InvalidInputException("smoothing needs GHI, which the weather does not have");
        }
        SensorCatchments areas = households.isEmpty()
                ? SensorCatchments.inRegion(sensors, land)
                : SensorCatchments.ofBlocks(sensors, households);
        notes.carry(List.of("Each weather point stands for its area by " + smoothing
                + "; other irradiance than GHI was not used."));
        noteIfShort(weather.grid(), notes);
        Smoothing.Filter filter = smoothing.on(weather.grid());
        LocalWeather[] smoothed = new LocalWeather[sensors.size()];
        execution.run(
                "smoothing",
                smoothed.length,
                () -> i -> smoothed[i] = smooth(
                        weather.at(sensors.get(i).id()), filter, sensors.get(i).location(), areas.areaKm2(i)));
        Weather.Builder result = Weather.builder();
        Map<WeatherPoint, LocalWeather> bySensor = new HashMap<>();
        IntStream.range(0, smoothed.length).forEach(i -> bySensor.put(sensors.get(i), smoothed[i]));
        weather.points().forEach(point -> result.add(point, bySensor.getOrDefault(point, weather.at(point.id()))));
        return result.build();
    }

    /** A source gives each cell weather of its own, which is smoothed over that cell. */
    public WeatherSource atCells(WeatherSource source, TimeGrid grid, Map<Location, Double> areasKm2, Notes notes) {
        noteIfShort(grid, notes);
        Smoothing.Filter filter = smoothing.on(grid);
        notes.carry(List.of("Each cell's weather stands for its whole area by " + smoothing
                + "; other irradiance than GHI was not used."));
        return (location, same) ->
                smooth(source.at(location, grid), filter, location, areasKm2.getOrDefault(location, 0.0));
    }

    private static void noteIfShort(TimeGrid grid, Notes notes) {
        if (grid.count() == 1 || grid.count() * grid.stepHours() < 24) {
            notes.add("Smoothing works on whole days, but this weather is too short"
                    + " for that, so a longer run would give other values.");
        }
    }

    private static LocalWeather smooth(LocalWeather local, Smoothing.Filter filter, Location location, double areaKm2) {
        return local.has(WeatherVariable.GHI)
                ? Relighting.withGhi(
                        local,
                        filter.apply(local.series(WeatherVariable.GHI), location, areaKm2)
                                .toArray())
                : local;
    }
}
