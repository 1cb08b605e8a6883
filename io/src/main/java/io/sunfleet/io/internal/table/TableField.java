package io.sunfleet.io.internal.table;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;

/**
 * Where one table has a {@link Column}, and under which heading.
 *
 * @param column what it holds
 * @param index its place in a row, from 0
 * @param heading its heading as the file spells it
 */
public record TableField(Column column, int index, String heading) {
    /** Returns a field that is no {@link Column} of its own, such as an hour, and whose numbers have no unit. */
    public static TableField plain(int index, String heading) {
        return new TableField(Column.ID, index, heading);
    }

    /** Returns what its values measure. */
    Quantity quantity() {
        return ColumnSpec.of(column).quantity();
    }
}
