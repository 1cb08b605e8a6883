package io.sunfleet.aggregation.internal.clustering;

import io.sunfleet.core.internal.search.PointTree;

/**
 * Finds the leaves in which centres might win points. A node's reach is the greatest squared distance from any of its
 * points to that point's present centre: a centre at least that far from the node's box can win nothing there. The
 * centres go down the tree together, so each leaf is read from memory once. For one thread.
 */
final class ReachSearch {
    /** Hears of a leaf within a centre's reach. */
    @FunctionalInterface
    interface Visitor {
        void visit(int centre, int leaf);
    }

    private final PointTree tree;
    private final double[][] centres;
    private final int[][] survivorsAtDepth;

    /** Prepares to search for these padded positions, which the caller may replace between searches. */
    ReachSearch(PointTree tree, double[][] centres) {
        this.tree = tree;
        this.centres = centres;
        survivorsAtDepth = new int[Integer.numberOfTrailingZeros(tree.leaves()) + 1][centres.length];
    }

    /** Visits the leaves under a node from left to right, with each of the chosen centres that is within reach. */
    void search(int node, int[] chosen, double[] reach, Visitor visitor) {
        descend(node, 0, chosen, chosen.length, reach, visitor);
    }

    private void descend(int node, int depth, int[] chosen, int count, double[] reach, Visitor visitor) {
        int[] survivors = survivorsAtDepth[depth];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            survivors[kept] = chosen[i];
            kept += tree.distanceToBox(centres[chosen[i]], node) < reach[node] ? 1 : 0;
        }
        if (tree.isLeaf(node)) {
            for (int i = 0; i < kept; i++) {
                visitor.visit(survivors[i], node);
            }
        } else if (kept > 0) {
            descend(2 * node, depth + 1, survivors, kept, reach, visitor);
            descend(2 * node + 1, depth + 1, survivors, kept, reach, visitor);
        }
    }
}
