/**
 * Chooses the few time steps at which a costly function is evaluated. Not API.
 *
 * <p>A {@code StepTable} holds what is known of every step. {@code StepGroups} gathers like steps by k-means and
 * returns a {@code StepMapping}: the conditions to evaluate, and how their values give one for each step. To meet a
 * bound on the error, {@code ErrorSearch} asks for ever more groups and checks each mapping on a sample of exact steps.
 */
@NullMarked
package io.sunfleet.aggregation.internal.steps;

import org.jspecify.annotations.NullMarked;
