package io.sunfleet.aggregation;

import static io.sunfleet.aggregation.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.CancelledException;
import io.sunfleet.core.Execution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KMeansTest {
    @Property(seed = "1", tries = 150)
    void prunedAssignmentAgreesWithBruteForce(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 1200) int count,
            @ForAll @IntRange(min = 1, max = 10) int dimensions,
            @ForAll @IntRange(min = 1, max = 150) int k) {
        double[][] points = Clouds.varied(seed, count, dimensions);
        double[] weights =
                IntStream.range(0, count).mapToDouble(i -> (i + 1) % 4 * 0.7).toArray();
        long distinct = IntStream.range(0, count)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> Arrays.toString(points[i]))
                .distinct()
                .count();

        Clusters clusters = KMeans.into(k).withSeed(seed).fit(points, weights);

        assertThat(clusters.count()).isEqualTo(Math.min(k, distinct));
        assertEachPointHasItsNearestCentre(points, clusters);
    }

    private static void assertEachPointHasItsNearestCentre(double[][] points, Clusters clusters) {
        double[][] centres =
                IntStream.range(0, clusters.count()).mapToObj(clusters::centre).toArray(double[][]::new);
        for (int i = 0; i < points.length; i++) {
            assertThat(Clouds.distance(points[i], centres[clusters.labelOf(i)]))
                    .isCloseTo(Clouds.distanceToNearest(points[i], centres), within(1e-9));
        }
    }

    @Test
    void givesTheSameNearestCentresOnAnyNumberOfThreads() {
        double[][] points = Clouds.skewed(3000, 100);
        Clusters alone = KMeans.into(30).withExecution(Execution.onThreads(1)).fit(points);
        Clusters shared = KMeans.into(30).withExecution(Execution.onThreads(4)).fit(points);

        assertEachPointHasItsNearestCentre(points, shared);
        assertThat(Clouds.labels(shared, 3000)).isEqualTo(Clouds.labels(alone, 3000));
        assertThat(shared.inertia()).isEqualTo(alone.inertia());
    }

    @Test
    void reportsWeightedMeansAndInertia() {
        Clusters clusters = KMeans.into(2).fit(Clouds.onLine(100, 0, 4, 102, 30), new double[] {1, 3, 1, 1, 0});

        assertThat(clusters.members(0)).containsExactly(0, 3);
        assertThat(clusters.members(1)).containsExactly(1, 2, 4);
        assertThat(clusters.centre(0)).containsExactly(101);
        assertThat(clusters.centre(1)).containsExactly(1);
        assertThat(clusters.weight(1)).isEqualTo(4);
        assertThat(clusters.inertia()).isEqualTo(1 + 1 + 3 + 9);
        assertThat(clusters).hasToString("Clusters[5 points in 2 clusters]");
    }

    @Test
    void givesRepeatedPointsOneExactClusterEach() {
        Clusters clusters = KMeans.into(Integer.MAX_VALUE).fit(Clouds.onLine(0.1, 0.1, 0.7, 0.1, 0.7));

        assertThat(Clouds.labels(clusters, 5)).containsExactly(0, 0, 1, 0, 1);
        assertThat(clusters.centre(0)).containsExactly(0.1);
        assertThat(clusters.inertia()).isZero();
    }

    @Test
    void drawsDifferentlyWithAnotherSeed() {
        double[][] points = Clouds.skewed(300, 2);
        assertThat(KMeans.into(40).withSeed(1).fit(points).inertia())
                .isNotEqualTo(KMeans.into(40).fit(points).inertia());
    }

    @Test
    void canBeCancelled() {
        KMeans cancelled = KMeans.into(2).withExecution(Execution.onThreads(1).withCancellation(() -> true));
        assertThatThrownBy(() -> cancelled.fit(Clouds.onLine(1, 2, 3))).isInstanceOf(CancelledException.class);
    }

    @Test
    void keepsItsResultFromBeingChanged() {
        double[][] points = Clouds.onLine(5);
        Clusters clusters = KMeans.into(1).fit(points);
        points[0][0] = 9;
        clusters.centre(0)[0] = 9;
        clusters.members(0)[0] = 9;

        assertThat(clusters.centre(0)).containsExactly(5);
        assertThat(clusters.members(0)).containsExactly(0);
    }

    @Test
    void refusesBadInputByName() {
        KMeans two = KMeans.into(2);
        double[][] pair = Clouds.onLine(1, 2);
        assertRefused(() -> KMeans.into(0), "the number of clusters is 0");
        assertRefused(() -> two.fit(new double[0][]), "the number of points is 0");
        assertRefused(() -> two.fit(new double[2][0]), "the number of coordinates is 0");
        assertRefused(() -> two.fit(new double[][] {{1, 2}, {3}}), "point 1 has 1 coordinate but point 0 has 2");
        assertRefused(() -> two.fit(Clouds.onLine(1, Double.NaN)), "coordinate 0 of point 1 is NaN");
        assertRefused(() -> two.fit(Clouds.onLine(1e200, 1)), "coordinate 0 of point 0 is 1.0E200");
        assertRefused(() -> two.fit(pair, new double[] {1}), "1 weight for 2 points");
        assertRefused(() -> two.fit(pair, new double[] {1, -1}), "the weight of point 1 is -1");
        assertRefused(() -> two.fit(pair, new double[] {Double.NaN, 1}), "the weight of point 0 is NaN");
        assertRefused(() -> two.fit(pair, new double[2]), "every weight is 0");
        assertRefused(() -> two.fit(pair).centre(2), "cluster is 2");
        assertRefused(() -> two.fit(pair).labelOf(-1), "point is -1");
    }

    @Test
    void restartsNeverDoWorseAndEscapePoorOptima() {
        double[][] points = Clouds.skewed(300, 3);
        List<Double> inertias = IntStream.rangeClosed(1, 20)
                .mapToObj(restarts ->
                        KMeans.into(12).withRestarts(restarts).fit(points).inertia())
                .toList();
        assertThat(inertias)
                .startsWith(KMeans.into(12).fit(points).inertia())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(inertias.get(19)).isLessThan(inertias.get(0));
        assertRefused(() -> KMeans.into(2).withRestarts(0), "the number of restarts is 0");
    }
}
