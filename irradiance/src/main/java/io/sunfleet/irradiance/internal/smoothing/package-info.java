/**
 * Turns one sensor's GHI into the mean over an area, and learns from a network of sensors how to do so.
 *
 * <p>To learn, {@link SensorDays} cuts a network's weather into days of clear-sky index. From those days, {@link
 * BandSpectra} measures how much of each frequency the network's mean keeps, {@link CloudPace} how fast clouds usually
 * pass, and {@link SensorLeads} how early each sensor sees them.
 *
 * <p>To smooth, {@link DayFilter} cuts a series into an {@link IntervalRange} for each day, sets the {@link
 * DayProfile} aside, bridges the gaps, and has {@link Fourier} scale each frequency of what is left.
 */
@NullMarked
package io.sunfleet.irradiance.internal.smoothing;

import org.jspecify.annotations.NullMarked;
