/**
 * Finds the weights that estimate a field at a target from its values at fixed stations. Not API.
 *
 * <p>{@code StationPositions} merges stations that coincide, and gives the distances and correlations from any place to
 * the rest. {@code Kriging} takes the stations' covariances among themselves once, and then turns their covariances
 * with any target into weights and an error variance.
 */
@NullMarked
package io.sunfleet.geometry.internal.interpolation;

import org.jspecify.annotations.NullMarked;
