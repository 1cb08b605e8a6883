/**
 * Makes a region's shape on a plane, and measures it. Not API.
 *
 * <p>A shape comes from {@code Outlines}, which repairs and unites published polygons, or from {@code BufferedHull},
 * which widens the hull of some places. {@code Tracer} carries its edges between degrees and the plane, and
 * {@code Shapes} builds the JTS geometry. The result is a {@code PlaneRegion}, which asks {@code SphericalBorder} for
 * distances and {@code InteriorPoints} for a place inside.
 */
@NullMarked
package io.sunfleet.geometry.internal.region;

import org.jspecify.annotations.NullMarked;
