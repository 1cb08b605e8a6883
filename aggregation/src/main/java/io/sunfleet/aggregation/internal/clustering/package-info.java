/**
 * One run of k-means, from rows of coordinates to a cluster for each row. Not API.
 *
 * <p>{@code KMeansRun} puts the points into a k-d tree. {@code Seeding} draws the first centres, and {@code Lloyd}
 * moves them until no point changes cluster. Both use {@code ReachSearch} to pass over the parts of the tree in which a
 * centre can win no point. Afterwards {@code TypicalMembers} can pick one point to stand for each cluster.
 */
@NullMarked
package io.sunfleet.aggregation.internal.clustering;

import org.jspecify.annotations.NullMarked;
