/**
 * Divides a fleet's estimate into tasks, and runs one. On the driver, {@link PointNeeds} finds the weather points that
 * each cell will read, and the cells are halved until each {@link CellBatch} fits in a task's memory. On an executor,
 * {@link FleetTask} builds an estimator for its batch from the {@link EstimatorRecipe}, and returns each cell's power.
 */
@NullMarked
package io.sunfleet.spark.internal.task;

import org.jspecify.annotations.NullMarked;
