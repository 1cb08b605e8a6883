package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.irradiance.VariabilityIndex;
import io.sunfleet.stochastic.internal.tally.RunningMean;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * How unevenly the light varied across a fleet's cells.
 *
 * @param indices each cell's variability index by day, in the fleet's order
 * @param spread the index's sample standard deviation across cells, on days when two or more have one
 */
public record CellVariability(List<SortedMap<LocalDate, Double>> indices, SortedMap<LocalDate, Double> spread) {
    /** Returns each place's clear sky on a grid, from clear-sky GHI at points that must span that grid. */
    public static Function<Location, Series> clearSkyFrom(Weather clearSky, FleetParts parts, TimeGrid grid) {
        TimeGrid given = clearSky.grid();
        if (given.start().isAfter(grid.start())
                || given.end().isBefore(grid.end())
                || given.step().compareTo(grid.step()) > 0) {
            throw new InvalidInputException(
                    "the clear sky (" + given + ") must span the weather (" + grid + "), at its step or a shorter one");
        }
        WeatherSource source = parts.interpolate(clearSky.resample(grid));
        return place -> source.at(place, grid).series(WeatherVariable.GHI);
    }

    /** Measures the GHI that a source gives each cell against its clear sky, with days counted in a zone. */
    public static CellVariability measure(
            List<SiteCell> cells,
            WeatherSource source,
            Function<Location, Series> clearSky,
            TimeGrid grid,
            ZoneId zone,
            Execution execution) {

        List<SortedMap<LocalDate, Double>> indices =
                new ArrayList<>(Collections.nCopies(cells.size(), new TreeMap<>()));
        execution.run("measuring variability", cells.size(), () -> i -> {
            Location place = cells.get(i).location();
            indices.set(
                    i,
                    VariabilityIndex.daily(
                            source.at(place, grid).series(WeatherVariable.GHI), clearSky.apply(place), zone));
        });
        return new CellVariability(indices, spreadOf(indices));
    }

    private static SortedMap<LocalDate, Double> spreadOf(List<SortedMap<LocalDate, Double>> indices) {
        SortedMap<LocalDate, Double> spread = new TreeMap<>();
        for (LocalDate day : indices.get(0).keySet()) {
            RunningMean acrossCells = new RunningMean();
            indices.stream()
                    .mapToDouble(index -> index.getOrDefault(day, Double.NaN))
                    .filter(Double::isFinite)
                    .forEach(acrossCells::add);
            if (acrossCells.count() > 1) {
                spread.put(day, acrossCells.standardDeviation());
            }
        }
        return Collections.unmodifiableSortedMap(spread);
    }
}
