package io.sunfleet.io;

import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.Network;
import io.sunfleet.fleet.NetworkDesign;
import io.sunfleet.geometry.Region;
import io.sunfleet.io.internal.output.CsvOutput;
import io.sunfleet.io.internal.output.GeoJsonOutput;
import io.sunfleet.io.internal.output.JsonOutput;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** Writes the results of a network design. Each file is written whole or not at all. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /** Writes a GeoJSON feature for each stratum of a quadtree's network, with its station's id and place. */
    public static void writeStrata(Network network, Path file) {
        writeStrata(network, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeStrata(Network network, OutputStream stream) {
        writeStrata(network, Destination.of(stream));
    }

    private static void writeStrata(Network network, Destination target) {
        List<Region> strata = network.strata();
        GeoJsonOutput.write(target, json -> {
            for (int i = 0; i < strata.size(); i++) {
                WeatherPoint station = network.stations().get(i);
                json.feature(
                        strata.get(i).polygons(),
                        JsonOutput.object(
                                "id",
                                station.id(),
                                "latitude",
                                station.location().latitude(),
                                "longitude",
                                station.location().longitude()));
            }
        });
    }

    /** Writes the table {@code stations,rmse_percent}. */
    public static void writeErrorCurve(SortedMap<Integer, Double> curve, Path file) {
        writeErrorCurve(curve, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeErrorCurve(SortedMap<Integer, Double> curve, OutputStream stream) {
        writeErrorCurve(curve, Destination.of(stream));
    }

    private static void writeErrorCurve(SortedMap<Integer, Double> curve, Destination target) {
        CsvOutput.write(
                target,
                List.of("stations", "rmse_percent"),
                csv -> curve.forEach((stations, error) ->
                        csv.number(stations).number(100 * error).endRow()));
    }

    /** Writes the table {@code id,latitude,longitude,variance_share} of what a network leaves unexplained. */
    public static void writeVarianceMap(NetworkDesign design, Network network, Path file) {
        writeVarianceMap(design, network, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeVarianceMap(NetworkDesign design, Network network, OutputStream stream) {
        writeVarianceMap(design, network, Destination.of(stream));
    }

    private static void writeVarianceMap(NetworkDesign design, Network network, Destination target) {
        double[] map = design.varianceMap(network);
        List<WeatherPoint> points = design.field().points();
        CsvOutput.write(
                target,
                List.of("id", "latitude", "longitude", "variance_share"),
                csv -> IntStream.range(0, map.length)
                        .forEach(i -> csv.text(points.get(i).id())
                                .location(points.get(i).location())
                                .number(map[i])
                                .endRow()));
    }
}
