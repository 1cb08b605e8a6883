/**
 * Reads a delimited table one row at a time.
 *
 * <p>{@link Table} is the way in. It keeps the start of the text as a {@link TablePreview}, which tries each
 * {@link CsvDialect} and finds the row of headings. {@link TableHeader} locates a wanted column in that row as a
 * {@link TableField}. {@link CsvRowReader} then splits each row into one reused {@link CsvRow}, whose cells become
 * numbers through {@link NumberParser} or known ids through {@link CellLookup}. A cell that cannot be read is a
 * {@link BadCell}, to which the table adds the line and column.
 */
@NullMarked
package io.sunfleet.io.internal.table;

import org.jspecify.annotations.NullMarked;
