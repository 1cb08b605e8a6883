/**
 * Chooses the pixels of a field at which stations tell most about the rest. Not API.
 *
 * <p>{@code Pixels} holds each pixel's place, daily values and importance. A {@code PixelCovariance} says how any two
 * of them vary together: either by distance alone, or as a {@code LearnedCovariance}, which blends the days' own
 * {@code SampleCovariance} with a {@code MaternCurve} fitted to it. {@code GreedyPlacement} takes the pixels and a
 * covariance, and returns the pixels of the stations.
 */
@NullMarked
package io.sunfleet.geometry.internal.placement;

import org.jspecify.annotations.NullMarked;
