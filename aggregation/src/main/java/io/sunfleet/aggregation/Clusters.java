package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.Arrays;

/**
 * A division of points into clusters, none of them empty. Points keep the numbers of their rows in the input.
 * Clusters are numbered from 0 in the order of their first members. Immutable.
 */
public final class Clusters {
    private final int[] labels;
    private final int[][] members;
    private final double[][] centres;
    private final double[] weights;
    private final double inertia;

    private Clusters(int[] labels, int[][] members, double[][] centres, double[] weights, double inertia) {
        this.labels = labels;
        this.members = members;
        this.centres = centres;
        this.weights = weights;
        this.inertia = inertia;
    }

    /** Groups points by marks from 0 to below the number of points. Each group must have some weight. */
    static Clusters of(double[][] points, double[] pointWeights, int[] marks) {
        int[] labels = numberInOrderOfAppearance(marks);
        int[][] members = group(labels);
        double[][] centres = new double[members.length][];
        double[] weights = new double[members.length];
        double sum = 0;
        for (int cluster = 0; cluster < members.length; cluster++) {
            centres[cluster] = PointRows.mean(points, pointWeights, members[cluster]);
            for (int point : members[cluster]) {
                weights[cluster] += pointWeights[point];
                sum += pointWeights[point] * PointRows.squaredDistance(points[point], centres[cluster]);
            }
        }
        return new Clusters(labels, members, centres, weights, sum);
    }

    private static int[] numberInOrderOfAppearance(int[] marks) {
        int[] labelOfMark = new int[marks.length];
        Arrays.fill(labelOfMark, -1);
        int[] labels = new int[marks.length];
        int count = 0;
        for (int point = 0; point < marks.length; point++) {
            if (labelOfMark[marks[point]] < 0) {
                labelOfMark[marks[point]] = count++;
            }
            labels[point] = labelOfMark[marks[point]];
        }
        return labels;
    }

    private static int[][] group(int[] labels) {
        int[] sizes = new int[Arrays.stream(labels).max().orElseThrow() + 1];
        for (int label : labels) {
            sizes[label]++;
        }
        int[][] members = new int[sizes.length][];
        Arrays.setAll(members, cluster -> new int[sizes[cluster]]);
        for (int point = labels.length - 1; point >= 0; point--) {
            members[labels[point]][--sizes[labels[point]]] = point;
        }
        return members;
    }

    /** Returns the number of clusters, at least 1. */
    public int count() {
        return members.length;
    }

    /** Returns the cluster that a point belongs to. */
    public int labelOf(int point) {
        Checks.inRange("point", point, 0, labels.length - 1);
        return labels[point];
    }

    /** Returns a cluster's points in ascending order, as a new array. */
    public int[] members(int cluster) {
        return members[checked(cluster)].clone();
    }

    /** Returns the weighted mean of a cluster's members, as a new array. */
    public double[] centre(int cluster) {
        return centres[checked(cluster)].clone();
    }

    /** Returns the summed weight of a cluster's members, always above 0. Without weights it is their number. */
    public double weight(int cluster) {
        return weights[checked(cluster)];
    }

    /** Returns the sum over all points of weight times squared distance to the point's own centre. */
    public double inertia() {
        return inertia;
    }

    /** Returns the same division of these points, each of weight 1. */
    Clusters appliedTo(double[][] points) {
        if (points.length != labels.length) {
            throw new InvalidInputException("got " + Text.count(points.length, "point") + " for " + this);
        }
        return of(points, PointRows.unitWeights(points.length), labels);
    }

    private int checked(int cluster) {
        Checks.inRange("cluster", cluster, 0, count() - 1);
        return cluster;
    }

    @Override
    public String toString() {
        return "Clusters[" + Text.count(labels.length, "point") + " in " + Text.count(count(), "cluster") + "]";
    }
}
