/**
 * Reads metered power and installed capacity, with one class for each provider of meter data.
 *
 * <p>{@link PowerTables} is the way in for a series. It hands an answer of PVOutput's API to {@link PvOutput}, and
 * reads anything else as a table, whose {@link PowerColumn} converts to MW and refuses implausible values.
 * {@link PvLive} supplies what a table from PV_Live leaves unsaid.
 */
@NullMarked
package io.sunfleet.io.internal.power;

import org.jspecify.annotations.NullMarked;
