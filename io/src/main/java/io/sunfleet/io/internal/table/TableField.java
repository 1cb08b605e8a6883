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
    /** Returns what its values measure. */
    Quantity quantity() {
        return ColumnSpec.of(column).quantity();
    }
}
