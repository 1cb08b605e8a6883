/**
 * Carries places between the Earth and a flat map on which areas are true. Not API.
 *
 * <p>{@code AuthalicSphere} takes a latitude from the ellipsoid to the sphere of the same area, and
 * {@code EqualAreaPlane} projects that sphere onto a plane in kilometres. {@code Longitudes} keeps longitudes in order
 * across the 180th meridian.
 */
@NullMarked
package io.sunfleet.geometry.internal.projection;

import org.jspecify.annotations.NullMarked;
