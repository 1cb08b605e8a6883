/**
 * Grows a variance quadtree over a field. Not API.
 *
 * <p>A {@code QuadtreeFrame} gives every point a position along each {@code FrameAxis}, in degrees or on a plane.
 * {@code QuadtreeGrowth} starts with one {@code QuadtreeBox} round all the points, and again and again quarters the box
 * whose {@code StratumVariance} is largest. It returns a {@code QuadtreeHistory}, from which the strata of any
 * iteration can be read.
 */
@NullMarked
package io.sunfleet.geometry.internal.quadtree;

import org.jspecify.annotations.NullMarked;
