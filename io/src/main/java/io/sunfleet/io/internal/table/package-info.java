/**
 * Reads a delimited table one row at a time.
 *
 * <p>{@link Table} is the way in. It keeps the start of the text as a {@link TablePreview}, in which each {@link
 * CsvDialect} is tried until the {@link HeaderRows} are found. {@link TableHeader} locates a wanted column among them
 * as a {@link TableField}, and {@link ColumnUnits} finds its unit. {@link CsvRowReader} then splits each row into one
 * reused {@link CsvRow}, whose cells become numbers through {@link NumberParser} or known ids through {@link
 * CellLookup}. A cell that cannot be read is a {@link BadCell}, to which the table adds the line and column. {@link
 * UnreadColumns} names what was passed over.
 */
@NullMarked
package io.sunfleet.io.internal.table;

import org.jspecify.annotations.NullMarked;
