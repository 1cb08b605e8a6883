/**
 * Finds the places that are nearest to another.
 *
 * <p>{@link UnitVector} turns a place into a direction from the Earth's centre, which knows no pole or 180th meridian.
 * {@link NearestPoints} keeps those directions in a k-d tree, and searches it.
 */
@NullMarked
package io.sunfleet.geometry.internal.nearest;

import org.jspecify.annotations.NullMarked;
