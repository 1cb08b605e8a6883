/**
 * Fits parameters to data.
 *
 * <p>A study describes its model and prior as a {@link RobustRegression.Model}. {@link RobustRegression} then
 * alternates between weighing the samples, within the groups of like output that {@link OutputLevels} forms, and taking
 * a step towards the best parameters.
 */
@NullMarked
package io.sunfleet.core.internal.fit;

import org.jspecify.annotations.NullMarked;
