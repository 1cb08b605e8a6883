package io.sunfleet.aggregation.internal.clustering;

import io.sunfleet.core.internal.search.PointTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Greedy k-means++: draws a few candidates in proportion to weight times squared distance from the seeds so far, and
 * keeps the one that lowers the inertia most. Each node of the tree keeps the sum of those products, its potential, so
 * neither drawing a candidate nor trying it looks at far points.
 */
final class Seeding {
    private final PointTree tree;
    private final double[] weights;
    private final SplittableRandom random;
    private final List<double[]> seeds = new ArrayList<>();

    // By slot of the tree. The distances are squared, and to the nearest seed.
    private final int[] labels;
    private final double[] distances;
    private final double[] trialDistances;

    // By node: the greatest of its points' distances, and their weighted sum.
    private final double[] reach;
    private final double[] potential;

    // By trial of one draw: the candidate, and by how much it would lower the inertia.
    private final int[] trials;
    private final double[][] candidates;
    private final double[] gains;
    private final ReachSearch search;

    private Seeding(PointTree tree, double[] weights, int k, long seed) {
        this.tree = tree;
        this.weights = weights;
        random = new SplittableRandom(seed);
        labels = new int[tree.size()];
        distances = new double[tree.size()];
        trialDistances = new double[tree.size()];
        reach = new double[2 * tree.leaves()];
        potential = new double[2 * tree.leaves()];
        trials = IntStream.range(0, 2 + (int) StrictMath.log(k)).toArray();
        candidates = new double[trials.length][];
        gains = new double[trials.length];
        search = new ReachSearch(tree, candidates);
    }

    /** Draws the first of {@code k} seeds. The weights are by slot, and above zero. */
    static Seeding start(PointTree tree, double[] weights, int k, long seed) {
        Seeding seeding = new Seeding(tree, weights, k, seed);
        seeding.drawFirst();
        return seeding;
    }

    private void drawFirst() {
        // With equal distances the first draw goes by weight alone.
        Arrays.fill(distances, 1);
        candidates[0] = tree.position(drawWithin(
                PointTree.ROOT, random.nextDouble() * Arrays.stream(weights).sum()));
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        accept(0);
    }

    /** Adds seeds until there are {@code count} or every point lies on one. */
    void growTo(int count) {
        while (seeds.size() < count && !isExhausted()) {
            for (int trial : trials) {
                candidates[trial] = tree.position(draw());
                gains[trial] = 0;
            }
            search.search(PointTree.ROOT, trials, reach, this::addGain);
            int best = 0;
            for (int trial : trials) {
                best = gains[trial] > gains[best] ? trial : best;
            }
            accept(best);
        }
    }

    boolean isExhausted() {
        return potential[PointTree.ROOT] == 0;
    }

    /** Returns the seeds' padded positions. */
    double[][] seeds() {
        return seeds.toArray(double[][]::new);
    }

    /** Returns the nearest seed of each slot. */
    int[] labels() {
        return labels.clone();
    }

    private int draw() {
        double remaining = random.nextDouble() * potential[PointTree.ROOT];
        int node = PointTree.ROOT;
        while (!tree.isLeaf(node)) {
            node *= 2;
            // Rounding must not lead into a branch that has nothing to draw.
            if (remaining >= potential[node] && potential[node + 1] > 0) {
                remaining -= potential[node];
                node++;
            }
        }
        return drawWithin(node, remaining);
    }

    private int drawWithin(int node, double remaining) {
        int drawn = tree.start(node);
        for (int slot = drawn; slot < tree.end(node) && remaining >= 0; slot++) {
            double share = weights[slot] * distances[slot];
            drawn = share > 0 ? slot : drawn;
            remaining -= share;
        }
        return drawn;
    }

    private void addGain(int trial, int leaf) {
        tree.distancesToPoints(candidates[trial], leaf, trialDistances);
        double twiceGain = 0;
        for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
            double saving = distances[slot] - trialDistances[slot];
            twiceGain += weights[slot] * (saving + Math.abs(saving));
        }
        gains[trial] += twiceGain / 2;
    }

    private void accept(int trial) {
        search.search(PointTree.ROOT, new int[] {trial}, reach, this::claim);
        seeds.add(candidates[trial]);
    }

    private void claim(int trial, int leaf) {
        tree.distancesToPoints(candidates[trial], leaf, trialDistances);
        double furthest = 0;
        double sum = 0;
        for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
            if (trialDistances[slot] < distances[slot]) {
                distances[slot] = trialDistances[slot];
                labels[slot] = seeds.size();
            }
            furthest = Math.max(furthest, distances[slot]);
            sum += weights[slot] * distances[slot];
        }
        reach[leaf] = furthest;
        potential[leaf] = sum;
        for (int node = leaf / 2; node >= PointTree.ROOT; node /= 2) {
            reach[node] = Math.max(reach[2 * node], reach[2 * node + 1]);
            potential[node] = potential[2 * node] + potential[2 * node + 1];
        }
    }
}
