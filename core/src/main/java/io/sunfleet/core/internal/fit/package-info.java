/**
 * Fits parameters to data.
 *
 * <p>A study describes its model and prior as a {@link RobustRegression.Model}. {@link RobustRegression} then
 * alternates between giving the samples {@link Biweights}, within the groups of like output that {@link OutputLevels}
 * forms, and solving the {@link NormalEquations} of a step towards the best parameters.
 */
@NullMarked
package io.sunfleet.core.internal.fit;

import org.jspecify.annotations.NullMarked;
