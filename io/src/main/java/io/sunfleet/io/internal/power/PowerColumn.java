package io.sunfleet.io.internal.power;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.series.ColumnReadings;
import io.sunfleet.io.internal.series.RowStamps;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.time.TimeColumn;
import java.util.List;

/** A column of power, which refuses values so large that their unit is probably wrong. */
public final class PowerColumn {
    /** More than any country has. */
    static final double LARGEST_FLEET_MW = 3_000_000;

    private final Table table;
    private final TableField field;
    private final UnitConversion toMw;
    private final double largestMw;

    private PowerColumn(Table table, TableField field, UnitConversion toMw, double largestMw) {
        this.table = table;
        this.field = field;
        this.toMw = toMw;
        this.largestMw = largestMw;
    }

    /** Finds the column. Values above a limit in MW are refused, unless the settings give the column's unit. */
    public static PowerColumn find(Table table, Column column, double largestMw) {
        TableField field = PvLive.installedCapacity(table, column)
                .orElseGet(() -> table.header().require(column));
        return of(table, field, largestMw);
    }

    /** Takes a column that is already found. */
    public static PowerColumn of(Table table, TableField field, double largestMw) {
        return new PowerColumn(
                table,
                field,
                table.header().conversion(field),
                table.header().hasChosenUnit(field) ? Double.MAX_VALUE : largestMw);
    }

    /** Returns whether the current row has no value. */
    public boolean isBlank() {
        return Double.isNaN(table.number(field));
    }

    /** Reads some columns of one table to its end, adding each row's stamp. */
    static List<ColumnReadings> readAll(List<PowerColumn> columns, TimeColumn time, RowStamps stamps) {
        Table table = columns.get(0).table;
        List<ColumnReadings> readings =
                columns.stream().map(column -> column.readings(stamps)).toList();
        List<TableField> fields = columns.stream().map(column -> column.field).toList();
        while (time.next(fields)) {
            stamps.add(time, table.cells().line());
            for (int i = 0; i < columns.size(); i++) {
                readings.get(i).add(table.number(columns.get(i).field));
            }
        }
        return readings;
    }

    /** Begins the readings that go with some stamps. */
    ColumnReadings readings(RowStamps stamps) {
        return new ColumnReadings(stamps, table, field, toMw);
    }

    String heading() {
        return field.heading();
    }

    UnitConversion toMw() {
        return toMw;
    }

    boolean isEnergy() {
        return toMw.perInterval();
    }

    /** Returns the current row's capacity. */
    public double requiredCapacityMw() {
        double mw = toMw.apply(table.requiredNumber(field));
        try {
            return checkCapacity(mw);
        } catch (InvalidInputException e) {
            throw table.refuse(
                    field.heading(),
                    String.valueOf(e.getMessage()),
                    "Correct it, or give the column's unit with " + ColumnSpec.unitOption(field.column()));
        }
    }

    /** Returns a capacity in MW, unless it is negative or implausibly large. */
    double checkCapacity(double mw) {
        return check(Checks.nonNegative("the capacity in MW", mw));
    }

    /** Returns a power in MW or a share, unless it is implausibly large. */
    double check(double mw) {
        if (field.column() == Column.ALLOWED_SHARE && mw > 1) {
            throw new InvalidInputException(
                    "a share of " + Text.number(mw) + " is more than the whole; it may be in percent");
        }
        if (Math.abs(mw) > largestMw) {
            throw new InvalidInputException(Text.number(mw) + " MW is implausibly large; it may be in kW or W");
        }
        return mw;
    }
}
