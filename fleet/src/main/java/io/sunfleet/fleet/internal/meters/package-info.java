/**
 * Applies what meters taught to an estimate.
 *
 * <p>A {@link Correction} makes a calibration ready for one grid, and gives the likely outcomes of each interval. Its
 * {@link LearntCorrector} takes each cell's weather to {@link CellConditions}: the light is smoothed by {@link
 * LightAround}, as far as the {@link WeatherReach} allows, and {@link InferredSnow} is added. The {@link FleetPhysics},
 * with its {@link Drift}, and the {@link LearntTables} then give a factor on the chain's power. Each {@link
 * CorrectionTable} runs over two {@link Measure}s, and all fade outside the {@link SeenConditions}. Calibrations that
 * were saved with no tables go through the {@link FactorCorrector} instead. {@link CalibrationChanges} describes both
 * kinds.
 */
@NullMarked
package io.sunfleet.fleet.internal.meters;

import org.jspecify.annotations.NullMarked;
