/**
 * Reads the files of weather providers, with one class for each provider.
 *
 * <p>{@link WeatherProviders} picks the reader by how the text begins: {@link Epw}, {@link Tmy3}, {@link Cams},
 * {@link Pvgis}, {@link Nsrdb}, {@link OpenMeteo}, {@link NasaPower}, {@link Midas} or {@link Knmi}. The reader walks
 * through {@link ProviderLines} or a JSON object, and reads stamps with {@link ProviderTime}. It gives its columns,
 * places and rows to a {@link WeatherRecorder}, which puts them on one grid. Rows that may be spliced from several
 * years pass through {@link TypicalYear} first. {@link EpwGround} tells the snow and rain of EPW from fillers.
 *
 * <p>A spreadsheet may have saved the file again. {@link SheetDialect} undoes its separators, quotes and decimal marks,
 * and {@link SheetDates} its dates. {@link OpenMeteoColumns} chooses among the columns of that provider, and
 * {@link WeatherLookalikes} finds those of any provider that deserve a note.
 *
 * <p>To add a provider, write a class with a signature and a {@code read} method, and list it in
 * {@link WeatherProviders}.
 */
@NullMarked
package io.sunfleet.io.internal.provider;

import org.jspecify.annotations.NullMarked;
