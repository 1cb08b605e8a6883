/**
 * Gathers stamped values in file order, and puts them on a time grid.
 *
 * <p>For each row a reader adds a stamp to the {@link RowStamps} of its place, and a value to each {@link
 * ColumnReadings}. These keep them compactly, in {@link LongRuns} and {@link DoubleBlocks}. After the last row the
 * {@link Gaps} between the stamps show their step, {@link StrayStamps} refuses a mistyped one, and {@link
 * TimeGridFitter} finds the grid that spans them. A user's table first passes through {@link TableGrid}, which mends
 * {@link Jitter} and {@link LocalDays}, and sets {@link RowLengths} where the step changes. Each column then becomes a
 * series, through {@link SpanMeans} if its rows differ in length.
 *
 * <p>Rain, snow and albedo pass through an {@link OptionalColumn}, which keeps their faults from refusing a file. A
 * reader of weather returns a {@link FileWeather}. Of several files, {@link PlaceNames} says which are one place, and
 * {@link SeriesJoin} joins their series.
 */
@NullMarked
package io.sunfleet.io.internal.series;

import org.jspecify.annotations.NullMarked;
