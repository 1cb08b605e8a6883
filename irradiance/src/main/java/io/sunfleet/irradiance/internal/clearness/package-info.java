/**
 * Turns irradiance at any step into a daily clearness index. Not API.
 *
 * <p>{@code SolarDays} divides a time grid into whole days, from one solar midnight to the next. {@code DailyClearness}
 * sums a point's GHI over each of those days, and divides by the light above the atmosphere.
 */
@NullMarked
package io.sunfleet.irradiance.internal.clearness;

import org.jspecify.annotations.NullMarked;
