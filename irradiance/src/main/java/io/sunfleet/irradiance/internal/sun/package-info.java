/**
 * Finds the sun in the sky. {@link Ephemeris} gives its direction from the Earth's centre, which depends on time alone
 * and so serves every place. {@link HorizonFrame} then turns that direction to the east, north and up of one place,
 * finds how much of each interval lies between sunrise and sunset, and writes both into a {@code SkyBlock}.
 * {@link SunVector} gives the same direction from a known position.
 */
@NullMarked
package io.sunfleet.irradiance.internal.sun;

import org.jspecify.annotations.NullMarked;
