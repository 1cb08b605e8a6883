package io.sunfleet.aggregation.internal.clustering;

import io.sunfleet.aggregation.Clusters;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Picks one of a cluster's own points to stand for it. */
public final class TypicalMembers {
    private TypicalMembers() {}

    /** Returns the row of the member nearest to each cluster's centre, and the first of those that are as near. */
    public static int[] of(Clusters clusters, double[][] points) {
        return IntStream.range(0, clusters.count())
                .map(cluster -> nearest(clusters.members(cluster), clusters.centre(cluster), points))
                .toArray();
    }

    private static int nearest(int[] members, double[] centre, double[][] points) {
        // The two members of a pair are equally far from its centre, so rounding decides between them. A stream's sum
        // is compensated, and can decide otherwise than the plain sum of PointRows.squaredDistance.
        return Arrays.stream(members)
                .boxed()
                .min(Comparator.comparingDouble(member -> IntStream.range(0, centre.length)
                        .mapToDouble(axis -> Math.pow(points[member][axis] - centre[axis], 2))
                        .sum()))
                .orElseThrow();
    }
}
