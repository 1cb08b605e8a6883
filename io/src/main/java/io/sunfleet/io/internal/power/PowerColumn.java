package io.sunfleet.io.internal.power;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.series.ColumnReadings;
import io.sunfleet.io.internal.series.RowStamps;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.time.TimeColumn;
import java.util.List;

/** A column of power, which refuses values so large that their unit is probably wrong. */
public final class PowerColumn {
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
        List<ColumnReadings> readings = columns.stream()
                .map(column -> new ColumnReadings(stamps, column.field.heading(), column.toMw, table.settings()))
                .toList();
        while (table.next()) {
            stamps.read(time, table.cells().line());
            for (int i = 0; i < columns.size(); i++) {
                readings.get(i).add(table.number(columns.get(i).field));
            }
        }
        return readings;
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
                    "Correct it, or give the column's unit with TableOptions.withUnit");
        }
    }

    /** Returns a capacity in MW, unless it is negative or implausibly large. */
    double checkCapacity(double mw) {
        return check(Checks.nonNegative("the capacity in MW", mw));
    }

    /** Returns a power in MW, unless it is implausibly large. */
    double check(double mw) {
        if (Math.abs(mw) > largestMw) {
            throw new InvalidInputException(Text.number(mw) + " MW is implausibly large; it may be in kW or W");
        }
        return mw;
    }
}
