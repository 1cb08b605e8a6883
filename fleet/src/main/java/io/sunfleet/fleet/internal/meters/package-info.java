/**
 * Learns from metered output.
 *
 * <p>To calibrate, {@link CalibrationData} runs the fleet once on each candidate mount, on the grid that {@link
 * MeterGrid} shares with the meter, and weights the output by the {@link WeatherFeatures}. The {@link Calibrator}
 * checks that data, fits a {@link CalibrationModel}, and keeps the errors that remain as {@link ErrorLevels}. In a
 * later estimate, a {@link Correction} applies the calibration, with its {@link Drift}, and gives the likely outcomes
 * of each interval.
 */
@NullMarked
package io.sunfleet.fleet.internal.meters;

import org.jspecify.annotations.NullMarked;
