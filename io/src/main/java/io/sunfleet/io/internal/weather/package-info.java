/**
 * Reads weather files of any format, and reads and writes Sunfleet's own tables of weather.
 *
 * <p>{@link WeatherFormats} is the way in. It hands NetCDF to the {@code grid} package and a provider's text to the
 * {@code provider} package. Anything else is a long or wide table, which {@link WeatherTable} reads. {@link RowPlaces}
 * tells a long table's places apart, and {@link OptionalField} reads its rain, snow and albedo. {@link WeatherJoin}
 * makes one weather of several files. {@link LongWeatherOutput} writes the long table.
 */
@NullMarked
package io.sunfleet.io.internal.weather;

import org.jspecify.annotations.NullMarked;
