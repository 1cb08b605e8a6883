/**
 * The commands of {@code sunfleet.jar}: a thin layer over the public API.
 *
 * <p>{@link SunfleetCommand} parses the arguments and runs one command. Each command reads its files through the flags
 * that several share ({@link TableFlags}, {@link WeatherFlags}, {@link OperationFlags}), runs a study and speaks
 * through the {@link Terminal}. That also checks its {@link HeapNeed}, shows its {@link Progress} and publishes its
 * results, which the package {@code results} writes together.
 *
 * <p>{@link ForecastCommand} gathers its files as {@link ForecastInputs}, with the readings as {@link ForecastMeters},
 * and leaves a replay to {@link ReplayLeads}.
 */
@NullMarked
package io.sunfleet.examples.launcher;

import org.jspecify.annotations.NullMarked;
