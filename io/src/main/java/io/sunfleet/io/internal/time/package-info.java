/**
 * Turns the dates and times of a file into instants.
 *
 * <p>{@link TimeColumn} is the way in. {@link StampColumns} finds the columns that give a row's time, and joins their
 * cells into one stamp, with {@link ClockColumns} for a time of day. {@link IsoStampParser} is fast and knows one form;
 * the rest go to {@link WrittenTime} and {@link WrittenDate}. {@link StampZone} supplies the zone, {@link DayPeriods}
 * the start of a numbered period, and {@link StampLabel} the part of an interval that a stamp marks. A {@link
 * KnownExport} fills in what a publisher leaves unsaid.
 */
@NullMarked
package io.sunfleet.io.internal.time;

import org.jspecify.annotations.NullMarked;
