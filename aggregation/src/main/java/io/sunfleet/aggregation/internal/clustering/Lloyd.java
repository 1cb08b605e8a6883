package io.sunfleet.aggregation.internal.clustering;

import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.search.PointTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Lloyd's iteration: moves each centre to its members' mean, then gives each point to its nearest centre. Only
 * clusters whose members changed move. A centre that stood still can win only stranded points, those whose own centre
 * moved away from them, so late rounds cost little.
 */
final class Lloyd {
    private static final int MAX_ROUNDS = 300;
    private static final int COORDINATES_PER_TASK = 1 << 16;
    private static final int MAX_TASKS = 32;

    private final PointTree tree;
    private final Execution execution;

    // By slot of the tree. The distances are squared, and to the point's own centre.
    private final double[] weights;
    private final int[] labels;
    private final double[] distances;
    private final double[] trialDistances;

    // By cluster.
    private final double[][] centres;
    private final boolean[] changed;

    // By node: how far any of its points is from its own centre, and how far any stranded one is.
    private final double[] reach;
    private final double[] strandedReach;

    private Lloyd(PointTree tree, double[] weights, double[][] centres, int[] labels, Execution execution) {
        this.tree = tree;
        this.weights = weights;
        this.centres = centres;
        this.labels = labels;
        this.execution = execution;
        distances = new double[tree.size()];
        trialDistances = new double[tree.size()];
        changed = new boolean[centres.length];
        Arrays.fill(changed, true);
        reach = new double[2 * tree.leaves()];
        strandedReach = new double[2 * tree.leaves()];
    }

    /**
     * Iterates until no point changes cluster, or for {@value #MAX_ROUNDS} rounds. It starts from padded centres and
     * each slot's nearest one, and updates both arrays in place.
     */
    static void converge(PointTree tree, double[] weights, double[][] centres, int[] labels, Execution execution) {
        new Lloyd(tree, weights, centres, labels, execution).iterate();
    }

    private void iterate() {
        Arrays.setAll(distances, slot -> tree.distanceToPoint(centres[labels[slot]], slot));
        for (int round = 1; round <= MAX_ROUNDS; round++) {
            moveCentres();
            int[] before = labels.clone();
            assignPoints("clustering, round " + round);
            if (!markChanges(before)) {
                return;
            }
        }
    }

    private void moveCentres() {
        int axes = tree.axes();
        double[] totals = new double[centres.length];
        double[] pulls = new double[centres.length * axes];
        for (int slot = 0; slot < labels.length; slot++) {
            int cluster = labels[slot];
            if (changed[cluster]) {
                totals[cluster] += weights[slot];
                for (int axis = 0; axis < axes; axis++) {
                    pulls[cluster * axes + axis] +=
                            weights[slot] * (tree.coordinate(slot, axis) - centres[cluster][axis]);
                }
            }
        }
        BitSet taken = new BitSet();
        for (int cluster = 0; cluster < centres.length; cluster++) {
            if (totals[cluster] > 0) {
                for (int axis = 0; axis < axes; axis++) {
                    centres[cluster][axis] += pulls[cluster * axes + axis] / totals[cluster];
                }
            } else if (changed[cluster]) {
                // It lost all its members, and starts again where it is needed most.
                centres[cluster] = tree.position(takeCostliestSlot(taken));
            }
        }
    }

    private int takeCostliestSlot(BitSet taken) {
        int costliest = taken.nextClearBit(0);
        for (int slot = costliest; slot < labels.length; slot++) {
            if (weights[slot] * distances[slot] > weights[costliest] * distances[costliest] && !taken.get(slot)) {
                costliest = slot;
            }
        }
        taken.set(costliest);
        return costliest;
    }

    private void assignPoints(String stage) {
        int[] moved = IntStream.range(0, centres.length).filter(c -> changed[c]).toArray();
        int[] still =
                IntStream.range(0, centres.length).filter(c -> !changed[c]).toArray();
        // Each task owns one subtree, and with it a run of slots.
        long wanted = (long) tree.size() * tree.axes() / COORDINATES_PER_TASK;
        int tasks = Integer.highestOneBit((int) Math.max(1, Math.min(wanted, Math.min(MAX_TASKS, tree.leaves()))));
        execution.run(stage, tasks, () -> {
            ReachSearch search = new ReachSearch(tree, centres);
            return task -> {
                int subtree = tasks + task;
                measureReach(subtree);
                search.search(subtree, moved, reach, this::claim);
                search.search(subtree, still, strandedReach, this::claim);
            };
        });
    }

    private void measureReach(int node) {
        if (!tree.isLeaf(node)) {
            measureReach(2 * node);
            measureReach(2 * node + 1);
            reach[node] = Math.max(reach[2 * node], reach[2 * node + 1]);
            strandedReach[node] = Math.max(strandedReach[2 * node], strandedReach[2 * node + 1]);
            return;
        }
        double furthest = 0;
        double furthestStranded = 0;
        for (int slot = tree.start(node), end = tree.end(node); slot < end; slot++) {
            if (changed[labels[slot]]) {
                double distance = tree.distanceToPoint(centres[labels[slot]], slot);
                if (distance > distances[slot]) {
                    furthestStranded = Math.max(furthestStranded, distance);
                }
                distances[slot] = distance;
            }
            furthest = Math.max(furthest, distances[slot]);
        }
        reach[node] = furthest;
        strandedReach[node] = furthestStranded;
    }

    private void claim(int cluster, int leaf) {
        tree.distancesToPoints(centres[cluster], leaf, trialDistances);
        for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
            if (trialDistances[slot] < distances[slot]) {
                distances[slot] = trialDistances[slot];
                labels[slot] = cluster;
            }
        }
    }

    /** Marks the clusters that gained or lost a member or have none, and returns whether there are any. */
    private boolean markChanges(int[] before) {
        Arrays.fill(changed, true);
        for (int label : labels) {
            changed[label] = false;
        }
        for (int slot = 0; slot < labels.length; slot++) {
            if (labels[slot] != before[slot]) {
                changed[labels[slot]] = true;
                changed[before[slot]] = true;
            }
        }
        return IntStream.range(0, changed.length).anyMatch(cluster -> changed[cluster]);
    }
}
