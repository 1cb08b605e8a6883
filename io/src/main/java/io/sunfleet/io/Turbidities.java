package io.sunfleet.io;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.place.PositionColumns;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.irradiance.ClearSky;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Reads tables of Linke turbidity: {@code latitude,longitude,linke_turbidity}. With a column {@code month}, from 1 to
 * 12, each position has twelve rows.
 */
public final class Turbidities {
    private static final List<Column> COLUMNS = List.of(Column.LATITUDE, Column.LONGITUDE, Column.LINKE_TURBIDITY);

    private Turbidities() {}

    /** Reads a CSV file, gzipped or not, as a function that gives any place the clear sky of the nearest position. */
    public static Function<Location, ClearSky> read(Path file) {
        return read(file, TableOptions.defaults());
    }

    /** Reads turbidities, with options for what the file does not say. */
    public static Function<Location, ClearSky> read(Path file, TableOptions options) {
        return read(Input.of(file), options);
    }

    /** Reads turbidities from a stream, a workbook or an archive. */
    public static Function<Location, ClearSky> read(Input input, TableOptions options) {
        Map<Location, double[]> byPosition = Input.readOne(
                input, options, (file, settings) -> Table.read(file, settings, COLUMNS, Turbidities::byPosition));
        return place -> ClearSky.ineichen(Collections.min(
                        byPosition.entrySet(), Comparator.comparingDouble(entry -> place.distanceKm(entry.getKey())))
                .getValue());
    }

    private static Map<Location, double[]> byPosition(Table table) {
        PositionColumns positions = PositionColumns.find(table);
        TableField linke = table.header().require(Column.LINKE_TURBIDITY);
        Optional<TableField> month = table.header().find(Column.MONTH);
        Map<Location, double[]> found = new LinkedHashMap<>();
        while (table.next()) {
            Location position = positions.location();
            // No turbidity is 0, so that marks a month that has not come yet.
            double[] values = found.computeIfAbsent(position, any -> new double[month.isPresent() ? 12 : 1]);
            int index = month.map(field -> monthIndex(table, field)).orElse(0);
            if (values[index] != 0) {
                throw table.refuse(
                        linke.heading(),
                        position + " already has a turbidity",
                        "Remove the duplicate, or give each row its month in a column month");
            }
            values[index] = table.checked(
                    linke.heading(), () -> Checks.inRange("Linke turbidity", table.requiredNumber(linke), 1, 12));
        }
        found.forEach((position, values) -> requireAllMonths(table.file(), position, values));
        return found;
    }

    private static int monthIndex(Table table, TableField field) {
        double month = table.requiredNumber(field);
        if (month != Math.rint(month) || month < 1 || month > 12) {
            throw table.refuse(field.heading(), Text.number(month) + " is no month", "Write 1 to 12");
        }
        return (int) month - 1;
    }

    private static void requireAllMonths(Path file, Location position, double[] values) {
        List<Integer> missing = IntStream.rangeClosed(1, values.length)
                .filter(month -> values[month - 1] == 0)
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            throw new FileFault(
                    file, position + " lacks these months: " + Text.some(missing), "Give all twelve at each position");
        }
    }
}
