package io.sunfleet.io;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.io.TableOptions.Label;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads and writes tables of power over time: a time column and {@code generation_mw} or {@code capacity_mw}. */
public final class PowerFiles {
    private static final List<Column> COLUMNS = List.of(Column.TIME, Column.DATE, Column.GENERATION, Column.CAPACITY);
    /** More than any country has. */
    private static final double LARGEST_FLEET_MW = 3_000_000;

    private PowerFiles() {}

    /**
     * Reads {@code generation_mw}, a PV_Live export or a PVOutput answer as a series in MW. Absent rows and blanks are
     * NaN.
     */
    public static Series readMetered(Path file) {
        return readMetered(file, TableOptions.defaults());
    }

    /** Reads metered output, with options for what the file does not say. */
    public static Series readMetered(Path file, TableOptions options) {
        return read(file, Column.GENERATION, options);
    }

    /** Reads any column of power as a series in MW, or {@link Column#ALLOWED_SHARE} as a ratio. */
    public static Series read(Path file, Column column, TableOptions options) {
        if (column.quantity() != Quantity.POWER && column != Column.ALLOWED_SHARE) {
            throw new InvalidInputException("the column " + column + " is not a series of power");
        }
        return TextInput.read(
                file, Checks.given("options", options).charset().orElse(null), InputLimits.TABLE_BYTES, source -> {
                    BufferedReader text = new BufferedReader(source);
                    if (column == Column.GENERATION
                            && PvOutput.SIGNATURE.matcher(ProviderLines.peek(text)).find()) {
                        return new ProviderLines(file, text).parse(lines -> PvOutput.read(file, lines, options));
                    }
                    List<Column> columns = List.of(Column.TIME, Column.DATE, Column.CAPACITY, column);
                    return series(new Table(file, options, TableHeader.recogniser(options, columns), text), column);
                });
    }

    private static Series series(Table table, Column column) {
        PvLive.checkOneArea(table);
        TimeColumn time = TimeColumn.ofSeries(table);
        PowerColumn power = new PowerColumn(table, column, LARGEST_FLEET_MW);
        RowStamps stamps = new RowStamps(table.file(), time.heading());
        ColumnReadings readings = power.readAll(time, stamps);
        Label label = time.label();
        TimeGrid grid = new TimeGridFitter(List.of(stamps), table.options()).grid(label, 1);
        return readings.drain(grid, label, column == Column.ALLOWED_SHARE ? Unit.RATIO : Unit.MEGAWATTS, power::check);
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
        return Table.read(file, options, COLUMNS, table -> {
            TimeColumn time = TimeColumn.ofEvents(table);
            PowerColumn capacity = new PowerColumn(table, Column.CAPACITY, LARGEST_FLEET_MW);
            PvLive.checkOneArea(table);
            RowStamps stamps = new RowStamps(file, time.heading());
            ColumnReadings readings = capacity.readAll(time, stamps);
            long lag = new TimeGridFitter(List.of(stamps), options)
                    .regularStep()
                    .map(step -> TimeGridFitter.lag(time.label(), step))
                    .orElse(0L);
            Map<Instant, Double> levels = readings.byInstant(lag, capacity::checkCapacity);
            if (levels.isEmpty()) {
                throw table.header().refuse("", "every capacity is missing", "Fill in at least one");
            }
            return CapacityHistory.ofLevels(levels);
        });
    }

    /**
     * Writes {@code time_end_utc} and then each series under its key, in the map's order, with a blank for a gap. The
     * series must share one grid. The file is written whole or not at all; gzipped if its name ends in {@code .gz}.
     */
    public static void write(Path file, Map<String, Series> columns) {
        Checks.atLeast("the number of columns", Checks.given("columns", columns).size(), 1);
        List<Series> series = List.copyOf(columns.values());
        TimeGrid grid = series.get(0).grid();
        List<String> headings = new ArrayList<>(List.of(Column.TIME.heading()));
        columns.forEach((heading, values) -> {
            if (!values.grid().equals(grid)) {
                throw new InvalidInputException("the columns must share one grid, but " + heading + " has "
                        + values.grid() + " and the first has " + grid);
            }
            headings.add(Checks.notBlank("a column's heading", heading));
        });
        CsvOutput.write(file, headings, csv -> {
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
