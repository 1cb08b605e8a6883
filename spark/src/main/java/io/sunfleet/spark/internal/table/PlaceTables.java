package io.sunfleet.spark.internal.table;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Checks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Brings the sites and the weather points to the driver, in order of id, since a table's rows have no order. */
public final class PlaceTables {
    private PlaceTables() {}

    /** Collects a table of sites, and refuses a column that Spark does not support. */
    public static List<SiteRow> sites(Dataset<Row> table) {
        CheckedColumns columns = new CheckedColumns("sites", table);
        for (String name : List.of("tracking", "commissioned")) {
            if (columns.has(name)) {
                throw new InvalidInputException("column " + name + " of the sites is not supported on Spark;"
                        + " drop it, and set the mounts or the capacity history of the whole fleet");
            }
        }
        return read(
                columns,
                List.of(
                        columns.number("capacity_mw"),
                        columns.optionalNumber("tilt_deg"),
                        columns.optionalNumber("azimuth_deg")),
                (id, row) ->
                        new SiteRow(id, location(row), row.getDouble(3), mount(row.getDouble(4), row.getDouble(5))));
    }

    /** Collects a table of weather points, and refuses an id that is repeated. */
    public static List<WeatherPoint> points(Dataset<Row> table) {
        return Checks.distinctIds(
                "weather point",
                read(new CheckedColumns("points", table), List.of(), (id, row) -> new WeatherPoint(id, location(row))),
                WeatherPoint::id);
    }

    private static <T> List<T> read(CheckedColumns columns, List<Column> more, BiFunction<String, Row, T> reader) {
        List<Column> wanted =
                new ArrayList<>(List.of(columns.id(), columns.number("latitude"), columns.number("longitude")));
        wanted.addAll(more);
        List<Row> rows = columns.rows().select(wanted.toArray(Column[]::new)).collectAsList();
        if (rows.stream().anyMatch(row -> row.isNullAt(0))) {
            throw new InvalidInputException("a row of the " + columns.table() + " has no id");
        }
        return rows.stream()
                .sorted(Comparator.comparing(row -> row.getString(0)))
                .map(row -> {
                    try {
                        return reader.apply(row.getString(0), row);
                    } catch (InvalidInputException e) {
                        throw new InvalidInputException(
                                "in row '" + row.getString(0) + "' of the " + columns.table() + ", " + e.getMessage());
                    }
                })
                .toList();
    }

    private static Location location(Row row) {
        return Location.ofLatLon(row.getDouble(1), row.getDouble(2));
    }

    private static @Nullable Mount mount(double tiltDeg, double azimuthDeg) {
        if (!Double.isNaN(azimuthDeg)) {
            return Mount.fixed(tiltDeg, azimuthDeg);
        }
        return Double.isNaN(tiltDeg) ? null : Mount.facingEquator(tiltDeg);
    }
}
