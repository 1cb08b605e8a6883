/**
 * Writes CSV, JSON and GeoJSON, to a stream or to a file that is whole or absent.
 *
 * <p>A caller adds cells to {@link CsvOutput}, maps and lists to {@link JsonOutput}, or features to
 * {@link GeoJsonOutput}. All three spell numbers with {@link DecimalText}, so that they read back to the same bits.
 * Text in a table passes through {@link FormulaGuard}, and the rings of a polygon through {@link FlatRing}.
 */
@NullMarked
package io.sunfleet.io.internal.output;

import org.jspecify.annotations.NullMarked;
