/**
 * Finds points that are near each other, in any number of dimensions. Not API.
 *
 * <p>{@code PointTree} takes rows of coordinates and sorts them into nested boxes. A caller either asks it for the
 * points near a position, as the search for the nearest places on Earth does, or walks the boxes itself, as clustering
 * does.
 */
@NullMarked
package io.sunfleet.core.internal.search;

import org.jspecify.annotations.NullMarked;
