package io.sunfleet.io.internal.power;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.provider.ProviderLines;
import io.sunfleet.io.internal.series.ColumnReadings;
import io.sunfleet.io.internal.series.RowStamps;
import io.sunfleet.io.internal.series.TimeGridFitter;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.TextInput;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.time.TimeColumn;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads power over time, from a plain table or from a provider's file that is recognised by its content. */
public final class PowerTables {
    private static final List<Column> COLUMNS = List.of(Column.TIME, Column.DATE, Column.GENERATION, Column.CAPACITY);
    /** More than any country has. */
    private static final double LARGEST_FLEET_MW = 3_000_000;

    private PowerTables() {}

    /** Reads a column of power as a series in MW, or {@link Column#ALLOWED_SHARE} as a ratio. */
    public static Series readSeries(Path file, Column column, ReadSettings settings) {
        return TextInput.read(InputFile.of(file), settings, InputLimits.TABLE_BYTES, source -> {
            BufferedReader text = new BufferedReader(source);
            if (column == Column.GENERATION
                    && PvOutput.SIGNATURE.matcher(ProviderLines.peek(text)).find()) {
                return new ProviderLines(file, text).parse(lines -> PvOutput.read(file, lines, settings));
            }
            return series(Table.open(file, settings, withTime(List.of(column)), text), List.of(column))
                    .get(0);
        });
    }

    /** Reads several columns of a plain table in one pass, and returns their series in the same order. */
    public static List<Series> readSeries(Path file, List<Column> columns, ReadSettings settings) {
        return Table.read(InputFile.of(file), settings, withTime(columns), table -> series(table, columns));
    }

    private static List<Column> withTime(List<Column> columns) {
        return Stream.concat(Stream.of(Column.TIME, Column.DATE, Column.CAPACITY), columns.stream())
                .toList();
    }

    private static List<Series> series(Table table, List<Column> columns) {
        PvLive.checkOneArea(table);
        TimeColumn time = TimeColumn.ofSeries(table);
        List<PowerColumn> powers = columns.stream()
                .map(column -> PowerColumn.find(table, column, LARGEST_FLEET_MW))
                .toList();
        RowStamps stamps = new RowStamps(table.file(), time.heading());
        List<ColumnReadings> readings = PowerColumn.readAll(powers, time, stamps);
        Label label = time.label(PvLive.label(table.header()));
        TimeGrid grid =
                TimeGridFitter.survey(List.of(stamps), table.settings().step()).grid(label, 1);
        return IntStream.range(0, columns.size())
                .mapToObj(i -> readings.get(i)
                        .drain(
                                grid,
                                label,
                                columns.get(i) == Column.ALLOWED_SHARE ? Unit.RATIO : Unit.MEGAWATTS,
                                powers.get(i)::check))
                .toList();
    }

    /**
     * Reads levels of capacity in MW. Regular rows hold from the start of their intervals, others from their stamps.
     */
    public static CapacityHistory readCapacity(Path file, ReadSettings settings) {
        return Table.read(InputFile.of(file), settings, COLUMNS, table -> {
            TimeColumn time = TimeColumn.ofEvents(table);
            PowerColumn capacity = PowerColumn.find(table, Column.CAPACITY, LARGEST_FLEET_MW);
            PvLive.checkOneArea(table);
            RowStamps stamps = new RowStamps(file, time.heading());
            ColumnReadings readings =
                    PowerColumn.readAll(List.of(capacity), time, stamps).get(0);
            long lag = TimeGridFitter.survey(List.of(stamps), settings.step())
                    .regularStep()
                    .map(step -> TimeGridFitter.lag(time.label(PvLive.label(table.header())), step))
                    .orElse(0L);
            Map<Instant, Double> levels = readings.byInstant(lag, capacity::checkCapacity);
            if (levels.isEmpty()) {
                throw table.header().refuse("", "every capacity is missing", "Fill in at least one");
            }
            return CapacityHistory.ofLevels(levels);
        });
    }
}
