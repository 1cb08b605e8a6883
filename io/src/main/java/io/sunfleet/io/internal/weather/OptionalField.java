package io.sunfleet.io.internal.weather;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.FallUnits;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.series.ColumnReadings;
import io.sunfleet.io.internal.series.OptionalColumn;
import io.sunfleet.io.internal.series.RowStamps;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A long table's column of rain, snow or albedo, which refuses the table only if the options name it. */
final class OptionalField {
    /** A cell of text is slow to refuse, so after this many the rest of the column is not parsed. */
    private static final int MOST_TEXTS = 10_000;

    private final Table table;
    private final WeatherVariable variable;
    private final TableField field;
    private final UnitConversion conversion;
    private final OptionalColumn column;
    private final Map<String, ColumnReadings> byId = new LinkedHashMap<>();
    private int texts;

    private OptionalField(Table table, WeatherVariable variable, TableField field, UnitConversion conversion) {
        this.table = table;
        this.variable = variable;
        this.field = field;
        this.conversion = conversion;
        this.column =
                new OptionalColumn(variable, field.heading(), table.settings().names(field.column()));
    }

    /** Finds a variable's column. One whose heading leaves its meaning in doubt is passed to a listener instead. */
    static Optional<OptionalField> find(Table table, WeatherVariable variable, Consumer<FileFault> unread) {
        Column column = ColumnSpec.columnOf(variable);
        try {
            return table.header()
                    .find(column)
                    .map(field -> new OptionalField(
                            table, variable, field, table.header().conversion(field)));
        } catch (FileFault e) {
            if (table.settings().names(column)) {
                throw e;
            }
            unread.accept(e);
            return Optional.empty();
        }
    }

    WeatherVariable variable() {
        return variable;
    }

    TableField field() {
        return field;
    }

    /** Begins the readings of a place. */
    ColumnReadings readingsAt(String id, RowStamps rows) {
        ColumnReadings readings = new ColumnReadings(rows, table, field, conversion);
        byId.put(id, readings);
        return readings;
    }

    /** Returns the current row's value in the file's unit. A trace is too little to measure, and so is zero. */
    double value() {
        if (texts > MOST_TEXTS) {
            return OptionalColumn.UNREADABLE;
        }
        try {
            return column.withoutCode(table.number(field));
        } catch (FileFault e) {
            if (variable != WeatherVariable.ALBEDO
                    && Spelling.key(table.text(field)).matches("t|tr|trace")) {
                return 0;
            }
            if (table.settings().names(field.column())) {
                throw e;
            }
            texts++;
            return OptionalColumn.UNREADABLE;
        }
    }

    /** Returns the series of each place that has any, and notes what was assumed. */
    Map<String, Series> drain(TimeGrid grid, Label label, Consumer<String> note) {
        Map<String, Series> found = column.drain(
                byId,
                grid,
                label,
                note,
                "Correct them, leave them blank, or give the column's unit in its heading or with"
                        + " TableOptions.withUnit");
        if (found.isEmpty() || !ColumnSpec.of(field.column()).quantity().isFall()) {
            return found;
        }
        FallUnits.windowIn(field.heading())
                .filter(window -> !window.equals(grid.step()))
                .ifPresent(window -> note.accept("sums " + field.heading() + " over " + Text.duration(window)
                        + ", which is not its step, so each row was given the mean rate of that time"));
        if (variable == WeatherVariable.SNOWFALL
                && table.settings().unit(field.column()).isEmpty()
                && FallUnits.mayBeWater(table.header().unit(field))) {
            note.accept("has " + field.heading() + ", which was taken as the depth of fresh snow and not as its water;"
                    + " 1 mm of water makes about 1 cm of snow");
        }
        return found;
    }
}
