/**
 * Turns the dates and times of a file into instants.
 *
 * <p>{@link TimeColumn} finds a table's stamps, their zone and the part of an interval that they mark. It tries each
 * cell with {@link IsoStampParser}, which is fast and knows one form, and leaves the rest to {@link WrittenTime}, which
 * knows all.
 */
@NullMarked
package io.sunfleet.io.internal.time;

import org.jspecify.annotations.NullMarked;
