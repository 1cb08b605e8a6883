package io.sunfleet.io;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.output.CsvOutput;
import io.sunfleet.io.internal.power.MeterFiles;
import io.sunfleet.io.internal.power.PowerTables;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and writes tables of power over time: a time column and {@code generation_mw} or {@code capacity_mw}. */
public final class PowerFiles {

    private PowerFiles() {}

    /**
     * Reads a meter's power, energy or running total, in either sign, as a series in MW. Absent rows and blanks are
     * NaN.
     */
    public static Series readMetered(Path file) {
        return readMetered(file, TableOptions.defaults());
    }

    /** Reads metered output, with options for what the file does not say. */
    public static Series readMetered(Path file, TableOptions options) {
        return readMetered(Input.of(file), options);
    }

    /** Reads metered output from a stream or from several files. Of several systems, the options must choose one. */
    public static Series readMetered(Input input, TableOptions options) {
        return Input.read(input, options, MeterFiles::readOne);
    }

    /**
     * Reads the output of many systems in MW, by their ids and on one grid. A long table has a column of ids, and a
     * wide one a column for each system; a file with neither gives its system its own name.
     */
    public static Map<String, Series> readSystems(Input input, TableOptions options) {
        return Input.read(input, options, MeterFiles::readSystems);
    }

    /** Reads any column of power as a series in MW, or {@link Column#ALLOWED_SHARE} as a ratio. */
    public static Series read(Path file, Column column, TableOptions options) {
        return readColumns(Input.of(file), List.of(Checks.given("column", column)), options)
                .get(0);
    }

    /** Reads several such columns of one table in a single pass, and returns their series in the same order. */
    public static List<Series> readColumns(Path file, List<Column> columns, TableOptions options) {
        return readColumns(Input.of(file), columns, options);
    }

    /** Reads one or more such columns from a stream or from several files. */
    public static List<Series> readColumns(Input input, List<Column> columns, TableOptions options) {
        Checks.atLeast("the number of columns", Checks.given("columns", columns).size(), 1);
        columns.forEach(PowerFiles::requirePower);
        return columns.equals(List.of(Column.GENERATION))
                ? List.of(readMetered(input, options))
                : Input.read(input, options, (files, settings) -> PowerTables.readSeries(files, columns, settings));
    }

    /** Writes {@code time_end_utc,id,generation_mw} from series in MW, system by system and whole or not at all. */
    public static void writeSystems(Map<String, Series> systems, Path file) {
        writeSystems(systems, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeSystems(Map<String, Series> systems, OutputStream stream) {
        writeSystems(systems, Destination.of(stream));
    }

    private static void writeSystems(Map<String, Series> systems, Destination target) {
        Checks.given("systems", systems).forEach((id, series) -> {
            if (series.unit() != Unit.MEGAWATTS) {
                throw new InvalidInputException("the output of " + id + " must be in MW, not in " + series.unit());
            }
        });
        List<String> headings = Stream.of(Column.TIME, Column.ID, Column.GENERATION)
                .map(column -> ColumnSpec.of(column).heading())
                .toList();
        CsvOutput.write(
                target,
                headings,
                csv -> systems.forEach((id, series) -> {
                    for (int i = 0; i < series.size(); i++) {
                        csv.instant(series.grid().endOf(i))
                                .text(id)
                                .number(series.value(i))
                                .endRow();
                    }
                }));
    }

    private static void requirePower(Column column) {
        if (ColumnSpec.of(column).quantity() != Quantity.FLOW
                && column != Column.CAPACITY
                && column != Column.ALLOWED_SHARE) {
            throw new InvalidInputException("the column " + column + " is not a series of power");
        }
    }

    /**
     * Reads {@code capacity_mw} as levels. Where most rows are one step of a day or less apart, each level holds from
     * the start of its interval; otherwise, as with monthly rows, from its stamp. A blank keeps the last level.
     */
    public static CapacityHistory readCapacity(Path file) {
        return readCapacity(file, TableOptions.defaults());
    }

    /** Reads levels of capacity, with options for what the file does not say. */
    public static CapacityHistory readCapacity(Path file, TableOptions options) {
        return readCapacity(Input.of(file), options);
    }

    /** Reads levels of capacity from a stream or from several files. */
    public static CapacityHistory readCapacity(Input input, TableOptions options) {
        return Input.read(input, options, PowerTables::readCapacity);
    }

    /**
     * Writes {@code time_end_utc} and then each series under its key, in the map's order, with a blank for a gap. The
     * series must share one grid. The file is written whole or not at all; gzipped if its name ends in {@code .gz}.
     */
    public static void write(Path file, Map<String, Series> columns) {
        write(Destination.of(file), columns);
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void write(OutputStream stream, Map<String, Series> columns) {
        write(Destination.of(stream), columns);
    }

    static void write(Destination target, Map<String, Series> columns) {
        Checks.atLeast("the number of columns", Checks.given("columns", columns).size(), 1);
        List<Series> series = List.copyOf(columns.values());
        TimeGrid grid = series.get(0).grid();
        List<String> headings =
                new ArrayList<>(List.of(ColumnSpec.of(Column.TIME).heading()));
        columns.forEach((heading, values) -> {
            if (!values.grid().equals(grid)) {
                throw new InvalidInputException("the columns must share one grid, but " + heading + " has "
                        + values.grid() + " and the first has " + grid);
            }
            headings.add(Checks.notBlank("a column's heading", heading));
        });
        CsvOutput.write(target, headings, csv -> {
            for (int i = 0; i < grid.count(); i++) {
                csv.instant(grid.endOf(i));
                for (Series values : series) {
                    csv.number(values.value(i));
                }
                csv.endRow();
            }
        });
    }
}
