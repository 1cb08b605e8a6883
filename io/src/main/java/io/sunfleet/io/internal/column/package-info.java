/**
 * Says what the columns of a file are called, and what their units mean. Nothing here reads a file.
 *
 * <p>{@link Spelling} reduces a name to a form in which its spellings compare equal. {@link ColumnSpec} lists the names
 * of each column, and {@link NameAndUnit} splits a heading into one of them and a unit. The column's {@link Quantity}
 * turns that unit into a {@link UnitConversion}, with {@link FallUnits} for rain and snow and {@link ZoneNames} for
 * stamps. {@link ReadSettings} carries each {@link Setting} that the user has given, and decides between it and what
 * the file says.
 */
@NullMarked
package io.sunfleet.io.internal.column;

import org.jspecify.annotations.NullMarked;
