/**
 * Arithmetic on tables that have a row of coordinates for each point. Not API.
 *
 * <p>Every table that a user passes in is first checked by {@code PointRows}, which also gives means and distances.
 * {@code RowAlgebra} multiplies and transposes tables for the principal components.
 */
@NullMarked
package io.sunfleet.aggregation.internal.rows;

import org.jspecify.annotations.NullMarked;
