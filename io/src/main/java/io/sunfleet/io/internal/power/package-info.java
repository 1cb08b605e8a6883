/**
 * Reads metered output, installed capacity, demand and schedules.
 *
 * <p>{@link MeterFiles} is the way in for meters. It hands an answer of PVOutput's API to {@link PvOutput}, and
 * anything else to {@link MeterTable}, which finds the systems with {@link MeterColumns} and {@link SystemColumns}. The
 * {@link EnergyCourse} of a column shows whether it is a {@link Counter}, and a {@link SparseColumn} has a longer step
 * than its table. Each file gives {@link MeterReadings}. {@link PowerTables} reads the other series. A {@link
 * PowerColumn} converts to MW and refuses implausible values, and {@link PvLive} finds the capacity in a table from
 * PV_Live.
 */
@NullMarked
package io.sunfleet.io.internal.power;

import org.jspecify.annotations.NullMarked;
