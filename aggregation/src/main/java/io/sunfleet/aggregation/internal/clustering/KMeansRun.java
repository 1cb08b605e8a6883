package io.sunfleet.aggregation.internal.clustering;

import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.search.PointTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Runs k-means once, from one random seed. */
public final class KMeansRun {
    private static final int SEEDS_PER_STAGE = 1000;

    private KMeansRun() {}

    /**
     * Returns each point's cluster, as a number below k. A point of weight 0 takes no part in the run, and then joins
     * the nearest centre.
     */
    public static int[] labels(double[][] points, double[] weights, int k, long seed, Execution execution) {
        int[] weighted =
                IntStream.range(0, points.length).filter(i -> weights[i] > 0).toArray();
        PointTree tree =
                PointTree.of(Arrays.stream(weighted).mapToObj(i -> points[i]).toArray(double[][]::new));
        double[] slotWeights = new double[tree.size()];
        Arrays.setAll(slotWeights, slot -> weights[weighted[tree.pointIn(slot)]]);

        Seeding seeding = chooseSeeds(tree, slotWeights, k, seed, execution);
        double[][] centres = seeding.seeds();
        int[] slotLabels = seeding.labels();
        Lloyd.converge(tree, slotWeights, centres, slotLabels, execution);

        int[] labels = new int[points.length];
        for (int slot = 0; slot < slotLabels.length; slot++) {
            labels[weighted[tree.pointIn(slot)]] = slotLabels[slot];
        }
        if (weighted.length < points.length) {
            int[] occupied = Arrays.stream(slotLabels).distinct().toArray();
            PointTree index = PointTree.of(
                    Arrays.stream(occupied).mapToObj(c -> centres[c]).toArray(double[][]::new));
            Arrays.setAll(labels, i -> weights[i] > 0 ? labels[i] : occupied[index.nearestTo(points[i])]);
        }
        return labels;
    }

    // Each seed depends on the last, so seeding runs as stages of one task, between which it can be cancelled.
    private static Seeding chooseSeeds(PointTree tree, double[] weights, int k, long seed, Execution execution) {
        int wanted = Math.min(k, tree.size());
        Seeding seeding = Seeding.start(tree, weights, wanted, seed);
        for (int done = 0; done < wanted && !seeding.isExhausted(); done += SEEDS_PER_STAGE) {
            int target = Math.min(wanted, done + SEEDS_PER_STAGE);
            execution.run("seeding clusters, " + target + " of " + wanted, 1, () -> task -> seeding.growTo(target));
        }
        return seeding;
    }
}
