package io.sunfleet.report.internal.layout;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.CellEstimate;
import io.sunfleet.geometry.Region;
import io.sunfleet.report.internal.chart.MapFrame;
import io.sunfleet.report.internal.chart.Panels;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.html.PageNode;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A fleet cell by cell: on the map and through time. */
final class CellCharts {
    private static final int MOST_ROWS = 70;
    private static final int MOST_COLUMNS = 370;

    private CellCharts() {}

    static void addMaps(Page page, List<CellEstimate> cells) {
        List<Optional<Region>> shapes =
                cells.stream().map(cell -> cell.cell().shape()).toList();
        MapFrame frame = new MapFrame(
                cells.stream().map(cell -> cell.cell().location()).toList(),
                shapes.stream().flatMap(Optional::stream).toList());
        List<PageNode> capacities = new ArrayList<>();
        List<PageNode> yields = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            CellEstimate cell = cells.get(i);
            List<Long> at = frame.point(cell.cell().location());
            List<?> polygons = shapes.get(i).map(frame::polygons).orElse(List.of());
            Supplier<PageNode> feature = () ->
                    new PageNode().put("name", cell.cell().name()).put("at", at).put("polygons", polygons);
            capacities.add(feature.get()
                    .put("value", cell.capacity().peak().map(Series.Peak::value).orElse(Double.NaN)));
            yields.add(feature.get().put("value", kwhPerKwp(cell.powerPerKwp())));
        }
        page.add(frame.panel(
                "Capacity by cell",
                "The most installed in the period. A cell with no outline is a dot.",
                "Capacity (MW)",
                capacities));
        page.add(frame.panel(
                        "Yield by cell",
                        "Over the whole period. Gaps add nothing, and a cell with no data is grey.",
                        "Yield (kWh/kWp)",
                        yields)
                .put("warm", true));
    }

    static double kwhPerKwp(Series perKwp) {
        return perKwp.mean() * perKwp.coverage() * perKwp.size() * perKwp.grid().stepHours();
    }

    static PageNode heatMap(List<CellEstimate> cells, TimeGrid grid) {
        int span = 1 + (grid.count() - 1) / MOST_COLUMNS;
        // Part of a day in a column would beat against the daily cycle.
        int day = (int) Math.max(1, Math.round(24 / grid.stepHours()));
        int steps = span > 1 && grid.count() > 15L * day ? day * (1 + (span - 1) / day) : span;
        int cellsPerRow = 1 + (cells.size() - 1) / MOST_ROWS;
        List<String> names = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        for (int from = 0; from < cells.size(); from += cellsPerRow) {
            List<CellEstimate> row = cells.subList(from, Math.min(cells.size(), from + cellsPerRow));
            names.add(row.size() == 1 ? row.get(0).cell().name() : "Cells " + (from + 1) + "–" + (from + row.size()));
            rows.add(means(row, grid.count(), steps));
        }
        DateTimeFormatter format = DateTimeFormatter.ofPattern(steps >= day ? "uuuu-MM-dd" : "MM-dd HH:mm", Locale.ROOT)
                .withZone(ZoneOffset.UTC);
        List<String> times = IntStream.range(0, rows.get(0).length)
                .mapToObj(column -> format.format(grid.startOf(column * steps)))
                .toList();
        String caption = "Means over " + Text.duration(grid.step().multipliedBy(steps))
                + (cellsPerRow > 1 ? " and " + cellsPerRow + " cells" : "")
                + ", from west at the bottom to east. Grey where any value is missing.";
        return Panels.heat("Cells through time", caption, times, names, rows)
                .put("x", "Time (UTC)")
                .put("y", "Cell")
                .put("legend", "Output (kW/kWp)");
    }

    private static double[] means(List<CellEstimate> cells, int count, int steps) {
        double[] means = new double[1 + (count - 1) / steps];
        for (CellEstimate cell : cells) {
            Series perKwp = cell.powerPerKwp();
            for (int i = 0; i < count; i++) {
                int column = i / steps;
                means[column] += perKwp.value(i) / cells.size() / Math.min(steps, count - column * steps);
            }
        }
        return means;
    }
}
