/**
 * Opens what holds tables: zip archives and workbooks.
 *
 * <p>{@link Containers} hands a reader each table of an input in turn, and passes over the parts that are not its kind
 * of table. {@link Workbook} writes each sheet out as comma-separated text, with cells spelled by {@link SheetCells},
 * so that no reader knows of spreadsheets.
 */
@NullMarked
package io.sunfleet.io.internal.container;

import org.jspecify.annotations.NullMarked;
