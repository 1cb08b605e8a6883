package io.sunfleet.io;

/**
 * A column as one table has it.
 *
 * @param column what it holds
 * @param index its place in a row, from 0
 * @param heading its heading as the file spells it
 */
record TableField(Column column, int index, String heading) {
    /** Returns what its values measure. */
    Quantity quantity() {
        return ColumnSpec.of(column).quantity();
    }
}
