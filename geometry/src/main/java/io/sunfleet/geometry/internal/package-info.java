/**
 * Small helpers that the other internal packages, and Sunfleet's other modules, share. Not API.
 *
 * <p>{@code UnitVector} turns a place into a direction from the Earth's centre, and {@code NearestPoints} searches
 * those directions for the nearest places. {@code Lazy} holds a value that is computed on first use.
 */
@NullMarked
package io.sunfleet.geometry.internal;

import org.jspecify.annotations.NullMarked;
