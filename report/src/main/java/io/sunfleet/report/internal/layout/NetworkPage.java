package io.sunfleet.report.internal.layout;

import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.ClearnessField;
import io.sunfleet.fleet.Network;
import io.sunfleet.fleet.NetworkDesign;
import io.sunfleet.geometry.Region;
import io.sunfleet.report.internal.chart.FieldMap;
import io.sunfleet.report.internal.chart.MapFrame;
import io.sunfleet.report.internal.chart.Panels;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.html.PageNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The page of a sensor network: its stations and strata over the field, and the error against the number of stations.
 *
 * @param design the study that holds the field
 * @param network the stations to show
 * @param curves by name, the relative error at each number of stations
 */
public record NetworkPage(NetworkDesign design, Network network, Map<String, SortedMap<Integer, Double>> curves) {
    /** Lays out a new page. */
    public Page layOut() {
        ClearnessField field = design.field();
        List<WeatherPoint> points = field.points();
        List<WeatherPoint> stations = network.stations();
        List<Region> strata = network.strata();
        MapFrame frame = new MapFrame(
                Stream.concat(points.stream(), stations.stream())
                        .map(WeatherPoint::location)
                        .toList(),
                strata);
        List<PageNode> markers = stations.stream()
                .map(station -> new PageNode().put("name", station.id()).put("at", frame.point(station.location())))
                .toList();
        double[] clearness = IntStream.range(0, points.size())
                .mapToDouble(point -> Arrays.stream(field.clearness(point))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        double[] variance = Arrays.stream(design.varianceMap(network))
                .map(share -> 100 * share)
                .toArray();
        Page page = new Page(
                        "Sensor network",
                        "Designed on " + Text.count(field.days().size(), "day") + " from "
                                + field.days().get(0) + " to "
                                + field.days().get(field.days().size() - 1))
                .figure("Stations", stations.size(), "")
                .figure("Points in the field", points.size(), "")
                .add(FieldMap.panel(
                                frame,
                                points,
                                clearness,
                                "Stations over the field",
                                strata.isEmpty()
                                        ? "Diamonds are stations."
                                        : "Diamonds are stations, and lines bound their strata.",
                                "Mean clearness index (0 to 1)")
                        .put("markers", markers)
                        .put("outlines", strata.stream().map(frame::polygons).toList())
                        .put("warm", true))
                .add(FieldMap.panel(
                                frame,
                                points,
                                variance,
                                "What the stations cannot see",
                                "The kriging variance that the network leaves.",
                                "Variance left (%)")
                        .put("markers", markers));
        if (!curves.isEmpty()) {
            page.add(errors());
        }
        return page.add(Panels.table(
                        "Stations",
                        "",
                        List.of("Station", "Latitude (°)", "Longitude (°)"),
                        stations.stream().map(NetworkPage::row).toList()))
                .notes(network.notes());
    }

    private static List<Object> row(WeatherPoint station) {
        return List.of(
                station.id(),
                Text.rounded(station.location().latitude(), 5),
                Text.rounded(station.location().longitude(), 5));
    }

    private PageNode errors() {
        List<PageNode> lines = new ArrayList<>();
        curves.forEach((name, curve) -> lines.add(Panels.curve(
                name,
                curve.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
                curve.values().stream().mapToDouble(error -> 100 * error).toArray())));
        return Panels.curves(
                        "Error against station count",
                        "The RMSE of daily insolation over its mean, away from the stations.",
                        "Stations (count)",
                        "Error (%)",
                        lines)
                .put(
                        "mark",
                        new PageNode()
                                .put("name", "This network")
                                .put("x", network.stations().size()))
                .put("wide", true);
    }
}
