/**
 * Fits a calibration to a meter.
 *
 * <p>{@link CalibrationData} pairs the fleet's plain estimate with the screened meter, and {@link MeterLikeness}
 * refuses a pair that cannot be fitted. {@link FleetTrials} runs some {@link SampledCells} on each of the {@link
 * CandidateMounts}, and sums their {@link SampleParts}. The {@link Calibrator} fits the {@link CalibrationModel} to
 * those sums, without any {@link CurtailedHours}, and then a {@link TableFit} to what is left. It does both again
 * without each fold of the {@link FitPeriods}, and keeps the errors so found as {@link ErrorLevels}.
 */
@NullMarked
package io.sunfleet.fleet.internal.calibration;

import org.jspecify.annotations.NullMarked;
