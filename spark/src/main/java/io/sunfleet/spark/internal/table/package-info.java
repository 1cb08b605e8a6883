/**
 * Reads and writes Spark's tables. Every table that comes in is first checked through {@link CheckedColumns}.
 *
 * <p>{@link PlaceTables} brings the weather points, and each site as a {@link SiteRow}, to the driver. The weather
 * stays on the executors: {@link WeatherLayout} says what its rows mean, each partition gathers its rows into {@link
 * PointReadings}, and {@link PackedWeather} joins those into one set of arrays for each point. On the way out, {@link
 * PowerRows} turns series of power into rows. {@link TextStamps} keeps stamps with no zone in UTC.
 */
@NullMarked
package io.sunfleet.spark.internal.table;

import org.jspecify.annotations.NullMarked;
