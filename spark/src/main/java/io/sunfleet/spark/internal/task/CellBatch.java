package io.sunfleet.spark.internal.task;

import io.sunfleet.core.Location;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.fleet.FleetCell;
import io.sunfleet.fleet.Grouping;
import io.sunfleet.spark.internal.table.SiteRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The work of one task: cells that lie together, and the weather points that they need.
 *
 * @param cells at least one
 * @param points in the order of the whole weather, so that ties in distance break as they do there
 */
public record CellBatch(List<Cell> cells, List<WeatherPoint> points) implements Serializable {
    /** With the weather below, a task holds about 200 MB. */
    private static final long MOST_CELL_STEPS = 8_000_000;

    private static final long MOST_POINT_STEPS = 2_000_000;

    /** Halves the cells across their longer side until each part is small enough. */
    public static List<CellBatch> divide(List<Cell> cells, PointNeeds needs, int mostCells, long steps) {
        if (cells.size() == 1 || (cells.size() <= mostCells && cells.size() * steps <= MOST_CELL_STEPS)) {
            List<WeatherPoint> points = cells.stream()
                    .flatMapToInt(cell -> Arrays.stream(needs.at(cell.place())))
                    .distinct()
                    .sorted()
                    .mapToObj(needs::point)
                    .toList();
            if (cells.size() == 1 || points.size() * steps <= MOST_POINT_STEPS) {
                return List.of(new CellBatch(List.copyOf(cells), points));
            }
        }
        ToDoubleFunction<Cell> north = cell -> cell.place().latitude();
        ToDoubleFunction<Cell> east = cell -> cell.place().longitude();
        List<Cell> sorted = cells.stream()
                .sorted(Comparator.comparingDouble(span(cells, north) > span(cells, east) ? north : east))
                .toList();
        int half = sorted.size() / 2;
        return Stream.of(sorted.subList(0, half), sorted.subList(half, sorted.size()))
                .flatMap(part -> divide(part, needs, mostCells, steps).stream())
                .toList();
    }

    private static double span(List<Cell> cells, ToDoubleFunction<Cell> axis) {
        DoubleSummaryStatistics range = cells.stream().mapToDouble(axis).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Returns the cells in sets with distinct places, since {@link Grouping#at} would merge two at one place. */
    Collection<List<Cell>> layers() {
        Map<Location, Integer> seen = new HashMap<>();
        Map<Integer, List<Cell>> layers = new TreeMap<>();
        for (Cell cell : cells) {
            layers.computeIfAbsent(seen.merge(cell.place(), 1, Integer::sum), depth -> new ArrayList<>())
                    .add(cell);
        }
        return layers.values();
    }

    /** A {@link FleetCell} in a form that can travel. */
    public record Cell(int number, Location place, double capacityMw, List<SiteRow> sites) implements Serializable {}
}
