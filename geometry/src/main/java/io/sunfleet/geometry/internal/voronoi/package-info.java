/**
 * Divides a region among sites, giving each the part that is nearest to it. Not API.
 *
 * <p>{@code StraySites} first checks the sites that lie outside the region. {@code Voronoi} then takes the sites'
 * positions on the plane, learns each one's neighbours from {@code Delaunay}, which rests on {@code ExactPredicates},
 * and cuts a convex cell for it. {@code Clipper} trims those cells to the region's shape.
 */
@NullMarked
package io.sunfleet.geometry.internal.voronoi;

import org.jspecify.annotations.NullMarked;
