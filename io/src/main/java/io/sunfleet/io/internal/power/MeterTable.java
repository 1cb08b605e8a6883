package io.sunfleet.io.internal.power;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.TableOptions.Readings;
import io.sunfleet.io.TableOptions.Sign;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.output.FormulaGuard;
import io.sunfleet.io.internal.series.ColumnReadings;
import io.sunfleet.io.internal.series.ColumnReadings.Timeline;
import io.sunfleet.io.internal.series.FileWeather;
import io.sunfleet.io.internal.series.RowStamps;
import io.sunfleet.io.internal.series.TableGrid;
import io.sunfleet.io.internal.table.CellLookup;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.time.TimeColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the output of one or many systems from a table: power, energy by interval or a counter, in either sign. */
final class MeterTable {
    /** A meter has the other sign if it shows this many times more energy below zero than above. */
    private static final double REVERSED = 20;

    private final Table table;
    private final TimeColumn time;
    private final MeterColumns columns;
    private final List<TableField> fields;
    private final List<PowerColumn> powers;
    private final Map<String, Rows> rowsById = new LinkedHashMap<>();
    private final List<Meter> meters = new ArrayList<>();
    private final List<String> reversed = new ArrayList<>();

    /** The rows that have one id: their stamps, and the readings of each column. */
    private record Rows(RowStamps stamps, List<ColumnReadings> readings) {}

    private record Meter(String id, PowerColumn column, ColumnReadings readings) {}

    private MeterTable(Table table, TimeColumn time, MeterColumns columns) {
        this.table = table;
        this.time = time;
        this.columns = columns;
        this.fields = List.copyOf(columns.values().values());
        this.powers = fields.stream()
                .map(field -> PowerColumn.of(table, field, PowerColumn.LARGEST_FLEET_MW))
                .toList();
    }

    /** Returns each system's output in MW, in the order of the file. A system with no id has the file's name. */
    static Map<String, MeterReadings> read(Table table) {
        TimeColumn time = TimeColumn.ofSeries(table);
        MeterTable reader = new MeterTable(table, time, MeterColumns.find(table, time));
        reader.readRows();
        return reader.assemble();
    }

    private void readRows() {
        CellLookup<Boolean> solar = new CellLookup<>(MeterColumns::isSolar);
        CellLookup<Rows> byCell =
                new CellLookup<>(cell -> rowsById.computeIfAbsent(FormulaGuard.remove(cell), this::begin));
        Stream.concat(columns.id().stream(), columns.kind().stream()).forEach(table::markRead);
        int id = columns.id().map(TableField::index).orElse(-1);
        int kind = columns.kind().map(TableField::index).orElse(-1);
        long others = 0;
        while (time.next(fields)) {
            if (kind >= 0 && !solar.get(table.cells(), kind)) {
                others++;
                continue;
            }
            Rows rows = id < 0 ? rowsById.computeIfAbsent("", this::begin) : byCell.get(table.cells(), id);
            rows.stamps().add(time, table.cells().line());
            for (int i = 0; i < fields.size(); i++) {
                rows.readings().get(i).add(table.number(fields.get(i)));
            }
        }
        if (others > 0) {
            table.note("has " + Text.count(others, "row") + " of other sources than solar, left out");
        }
    }

    private Rows begin(String rowId) {
        if (rowId.isBlank() && columns.id().isPresent()) {
            throw table.refuse(columns.id().get().heading(), "the id is missing", "Fill it in, or remove the row");
        }
        RowStamps stamps = new RowStamps(table.file(), time.heading());
        List<ColumnReadings> readings = new ArrayList<>();
        for (String columnId : columns.values().keySet()) {
            PowerColumn column = powers.get(readings.size());
            readings.add(column.readings(stamps));
            String id = rowId.isEmpty() || fields.size() > 1 ? (rowId + " " + columnId).strip() : rowId;
            meters.add(new Meter(
                    id.isEmpty() ? FileWeather.idOf(table.file()) : id, column, readings.get(readings.size() - 1)));
        }
        return new Rows(stamps, readings);
    }

    private Map<String, MeterReadings> assemble() {
        TableGrid stamps = TableGrid.survey(
                table, time, rowsById.values().stream().map(Rows::stamps).toList());
        List<Meter> ofEnergy =
                meters.stream().filter(meter -> meter.column().isEnergy()).toList();
        if (ofEnergy.isEmpty() && table.settings().given(Setting.READINGS).equals(Optional.of(Readings.COUNTER))) {
            throw table.header()
                    .refuse(
                            fields.get(0).heading(),
                            "a counter holds energy, but this is power",
                            "Give its unit, such as kWh or MWh, with " + ColumnSpec.unitOption(Column.GENERATION));
        }
        // A counter is read at its stamp, so it needs no label; whether this is one shows only on the grid.
        Label label = time.label(ofEnergy.isEmpty() ? Optional.empty() : Optional.of(Label.END));
        TimeGrid grid = stamps.grid(label, fields.size());
        boolean counts = !ofEnergy.isEmpty() && areCounters(ofEnergy, grid, label);
        if (!counts && !ofEnergy.isEmpty()) {
            time.label(Optional.empty());
        }
        Map<String, MeterReadings> found = new LinkedHashMap<>();
        List<Counter> counters = new ArrayList<>();
        for (Meter meter : meters) {
            found.put(
                    meter.id(),
                    counts && meter.column().isEnergy()
                            ? fromCounter(meter, grid, label, counters)
                            : MeterReadings.of(fromIntervals(meter, grid, label)));
        }
        noteReversed();
        if (!counts) {
            return found;
        }
        table.note(
                "has a running total in " + ofEnergy.get(0).column().heading() + ", whose rise was taken as the output"
                        + Counter.describe(counters) + ". TableOptions.withReadings says if it is none");
        if (ofEnergy.size() == meters.size()) {
            requireTwoReadings(grid);
            found.replaceAll((id, read) ->
                    new MeterReadings(read.power().between(grid.startOf(1), grid.end()), read.counterMwh()));
        }
        return found;
    }

    private void requireTwoReadings(TimeGrid grid) {
        if (grid.count() < 2) {
            throw table.header()
                    .refuse(fields.get(0).heading(), "one reading of a counter shows no output", "Add rows");
        }
    }

    private boolean areCounters(List<Meter> ofEnergy, TimeGrid grid, Label label) {
        EnergyCourse course = ofEnergy.stream()
                .map(meter -> EnergyCourse.of(meter.readings().timeline(grid, label)))
                .reduce(EnergyCourse::plus)
                .orElseThrow();
        String heading = ofEnergy.get(0).column().heading();
        boolean looksSo = course.isCounter(heading, grid.step());
        Optional<Readings> said = table.settings().get(Setting.READINGS);
        if (said.isEmpty() && !looksSo && course.onlyRises()) {
            table.note("has " + heading + ", which was taken as each interval's energy although it only rises."
                    + " If it is a running total, say so with TableOptions.withReadings");
        }
        return said.map(Readings.COUNTER::equals).orElse(looksSo);
    }

    private MeterReadings fromCounter(Meter meter, TimeGrid grid, Label label, List<Counter> counters) {
        Timeline readings = meter.readings().timeline(grid, label);
        Counter counter = new Counter(readings, sign(meter, DoubleStream.of(readings.values())));
        counters.add(counter);
        UnitConversion toMw = meter.column().toMw();
        return new MeterReadings(counter.power(grid, toMw), counter.outerReadingsMwh(toMw));
    }

    private Series fromIntervals(Meter meter, TimeGrid grid, Label label) {
        Series byRow = meter.readings().drain(grid, label, Unit.MEGAWATTS, meter.column()::check);
        Optional<Series> longer = table.settings().given(Setting.STEP).isPresent() || time.lengthMillis() > 0
                ? Optional.empty()
                : SparseColumn.atOwnStep(byRow, label, meter.column().isEnergy());
        longer.ifPresent(own -> table.note("has values in " + meter.column().heading() + " only every "
                + Text.duration(own.grid().step())
                + ", which was taken as their step. If the others are missing, give the step"
                + " with TableOptions.withStep"));
        Series series = longer.orElse(byRow);
        return sign(meter, IntStream.range(0, series.size()).mapToDouble(series::value)) > 0
                ? series
                : Series.generate(series.grid(), Unit.MEGAWATTS, i -> 0 - series.value(i));
    }

    private double sign(Meter meter, DoubleStream values) {
        Optional<Sign> given = table.settings().get(Setting.SIGN);
        if (given.isPresent()) {
            return given.get() == Sign.POSITIVE ? 1 : -1;
        }
        double balance = values.filter(value -> !Double.isNaN(value))
                .map(value -> value > 0 ? REVERSED * value : value)
                .sum();
        if (balance < 0) {
            reversed.add(meter.id());
        }
        return balance < 0 ? -1 : 1;
    }

    private void noteReversed() {
        if (!reversed.isEmpty()) {
            table.note("gives its output a negative sign" + (meters.size() > 1 ? " for " + Text.some(reversed) : "")
                    + ", which was reversed. TableOptions.withSign says otherwise");
        }
    }
}
