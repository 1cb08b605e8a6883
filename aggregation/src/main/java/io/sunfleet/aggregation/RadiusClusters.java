package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.search.PointTree;
import java.util.stream.IntStream;

/**
 * Clusters by overlapping discs, the rule that the Voronoi upscaling paper compares itself with: a disc is drawn round
 * each point, and discs that overlap or touch, directly or through others, form one cluster. The time is nearly linear
 * in few dimensions, however many discs overlap.
 */
public final class RadiusClusters {
    private final PointTree tree;
    private final double squaredDiameter;
    // By slot: a forest with one tree for each cluster.
    private final int[] parents;
    // By node: whether all its points are known to be in one cluster.
    private final boolean[] united;

    private RadiusClusters(PointTree tree, double radius) {
        this.tree = tree;
        squaredDiameter = 4 * radius * radius;
        parents = IntStream.range(0, tree.size()).toArray();
        united = new boolean[2 * tree.leaves()];
    }

    /**
     * Links every two points that are at most <em>twice</em> the radius apart. Each centre is its members' mean.
     *
     * @param points a row of Cartesian coordinates for each point, from -1e100 to 1e100; NaN is refused
     * @param radius of each disc, in the coordinates' unit; at 0 only coincident points share a cluster
     */
    public static Clusters of(double[][] points, double radius) {
        Checks.nonNegative("radius", radius);
        PointTree tree = PointTree.of(PointRows.checked(points));
        RadiusClusters discs = new RadiusClusters(tree, radius);
        discs.linkWithin(PointTree.ROOT);
        int[] marks = new int[points.length];
        for (int slot = 0; slot < marks.length; slot++) {
            marks[tree.pointIn(slot)] = discs.rootOf(slot);
        }
        return Clusters.of(points, PointRows.unitWeights(points.length), marks);
    }

    private void linkWithin(int node) {
        if (tree.isLeaf(node)) {
            linkEachPoint(node, node);
        } else {
            linkWithin(2 * node);
            linkWithin(2 * node + 1);
            linkBetween(2 * node, 2 * node + 1);
        }
        int root = rootOf(tree.start(node));
        united[node] = IntStream.range(tree.start(node), tree.end(node)).allMatch(slot -> rootOf(slot) == root);
    }

    private void linkBetween(int a, int b) {
        boolean linked = united[a] && isUnitedWith(b, tree.start(a));
        if (linked || tree.distanceBetweenBoxes(a, b) > squaredDiameter) {
            return;
        }
        // Open the larger node, but keep a united one whole for as long as possible: one link settles all its points.
        int opened = united[a] == united[b] ? Math.min(a, b) : united[a] ? b : a;
        int other = opened == a ? b : a;
        if (tree.isLeaf(opened)) {
            linkEachPoint(opened, other);
        } else {
            linkBetween(2 * opened, other);
            linkBetween(2 * opened + 1, other);
        }
    }

    private void linkEachPoint(int leaf, int node) {
        for (int slot = tree.start(leaf); slot < tree.end(leaf); slot++) {
            linkPoint(slot, tree.position(slot), node);
        }
    }

    private void linkPoint(int slot, double[] position, int node) {
        if (isUnitedWith(node, slot) || tree.distanceToBox(position, node) > squaredDiameter) {
            return;
        }
        if (!tree.isLeaf(node)) {
            linkPoint(slot, position, 2 * node);
            linkPoint(slot, position, 2 * node + 1);
            return;
        }
        for (int other = tree.start(node); other < tree.end(node); other++) {
            if (tree.distanceToPoint(position, other) <= squaredDiameter) {
                unite(rootOf(slot), rootOf(other));
            }
        }
    }

    private boolean isUnitedWith(int node, int slot) {
        return united[node] && rootOf(tree.start(node)) == rootOf(slot);
    }

    private void unite(int root, int otherRoot) {
        parents[Math.max(root, otherRoot)] = Math.min(root, otherRoot);
    }

    private int rootOf(int slot) {
        while (parents[slot] != slot) {
            parents[slot] = parents[parents[slot]];
            slot = parents[slot];
        }
        return slot;
    }
}
