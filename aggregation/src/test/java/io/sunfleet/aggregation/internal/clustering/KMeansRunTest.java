package io.sunfleet.aggregation.internal.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.aggregation.Clouds;
import io.sunfleet.aggregation.KMeans;
import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.search.PointTree;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KMeansRunTest {
    // Means over random_state 0 to 9 of scikit-learn 1.2.1's kmeans_plusplus and KMeans(k, n_init=1) on Clouds.skewed.
    // For the weighted row, point i was given i % 5 times.
    @ParameterizedTest
    @CsvSource({
        "4000, 3, 800, false, 6.964, 5.1087",
        "4000, 3, 800, true, 11.08, 7.9966",
        "3000, 2, 50, false, 10.216, 7.9942",
        "1000, 30, 40, false, 2797.5, 1995"
    })
    void seedsAndFitsAsWellAsScikitLearn(
            int count, int dimensions, int k, boolean weighted, double afterSeeding, double afterFit) {
        double[][] points = Clouds.skewed(count, dimensions);
        double[] weights =
                IntStream.range(0, count).mapToDouble(i -> weighted ? i % 5 : 1).toArray();
        double seeded = 0;
        double fitted = 0;
        for (int seed = 0; seed < 10; seed++) {
            seeded += inertiaOfSeeds(points, weights, k, seed) / 10;
            fitted += KMeans.into(k).withSeed(seed).fit(points, weights).inertia() / 10;
        }
        assertThat(seeded / afterSeeding).isBetween(0.98, 1.02);
        assertThat(fitted / afterFit).isBetween(0.98, 1.02);
    }

    private static double inertiaOfSeeds(double[][] points, double[] weights, int k, long seed) {
        PointTree tree = PointTree.of(points);
        double[] slotWeights = IntStream.range(0, points.length)
                .mapToDouble(slot -> weights[tree.pointIn(slot)])
                .toArray();
        Seeding seeding = Seeding.start(tree, slotWeights, k, seed);
        seeding.growTo(k);
        double[][] seeds = seeding.seeds();
        int[] labels = seeding.labels();
        return IntStream.range(0, points.length)
                .mapToDouble(slot ->
                        slotWeights[slot] * Math.pow(Clouds.distance(tree.position(slot), seeds[labels[slot]]), 2))
                .sum();
    }

    @Property(seed = "1", tries = 60)
    void prunedSeedingGivesEachPointItsNearestSeed(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 10) int dimensions,
            @ForAll @IntRange(min = 1, max = 150) int k) {
        PointTree tree = PointTree.of(Clouds.varied(seed, 900, dimensions));
        Seeding seeding = Seeding.start(tree, PointRows.unitWeights(900), k, seed);
        seeding.growTo(k);
        double[][] seeds = seeding.seeds();
        int[] labels = seeding.labels();
        for (int slot = 0; slot < 900; slot++) {
            double[] point = tree.position(slot);
            assertThat(Clouds.distance(point, seeds[labels[slot]]))
                    .isCloseTo(Clouds.distanceToNearest(point, seeds), within(1e-9));
        }
    }

    @Test
    void restartsAClusterThatLosesAllItsMembers() {
        // The middle cluster, of 0 and 10, loses both once its neighbours have moved to -1 and 11.
        PointTree tree = PointTree.of(Clouds.onLine(-1, 0, 10, 11));
        double[][] centres = {{-6, 0, 0, 0}, {5, 0, 0, 0}, {16, 0, 0, 0}};
        int[] labels = {0, 1, 1, 2};

        Lloyd.converge(tree, PointRows.unitWeights(4), centres, labels, Execution.onThreads(1));

        assertThat(labels).containsExactly(0, 1, 2, 2);
    }
}
