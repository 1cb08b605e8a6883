/**
 * Describes a field that is known at some points on some days. Not API.
 *
 * <p>{@code SampledField} checks the values and finds each point's mean and spread. {@code SpatialCorrelogram} takes
 * the correlations of its pairs of points, and fits a curve of distance to them.
 */
@NullMarked
package io.sunfleet.geometry.internal.field;

import org.jspecify.annotations.NullMarked;
