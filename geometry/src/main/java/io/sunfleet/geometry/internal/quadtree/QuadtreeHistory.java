package io.sunfleet.geometry.internal.quadtree;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * All that happened while a quadtree grew. Iteration 0 is the undivided field, and each later one makes one split.
 *
 * @param made every box, in the order they were made
 * @param split the index in {@code made} of the box that each split divided
 * @param madeByIteration how many boxes had been made by the end of each iteration
 * @param variances the variances of the undivided boxes at the end of each iteration
 */
public record QuadtreeHistory(
        List<MeasuredBox> made,
        List<Integer> split,
        List<Integer> madeByIteration,
        List<DoubleSummaryStatistics> variances) {
    /** A box, and the variance of the field within it. */
    public record MeasuredBox(QuadtreeBox box, double variance) {}
}
