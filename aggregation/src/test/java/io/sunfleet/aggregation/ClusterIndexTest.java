package io.sunfleet.aggregation;

import static io.sunfleet.aggregation.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.aggregation.internal.rows.PointRows;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterIndexTest {
    @ParameterizedTest
    @CsvSource({"DAVIES_BOULDIN, davies_bouldin_score", "CALINSKI_HARABASZ, calinski_harabasz_score"})
    void agreesWithScikitLearnWhateverTheWeights(ClusterIndex index, String origin) {
        double[][] points = ScikitLearn.points();
        double[] weights =
                IntStream.rangeClosed(1, points.length).asDoubleStream().toArray();
        assertThat(index.of(points, Clusters.of(points, weights, ScikitLearn.labels())))
                .isCloseTo(ScikitLearn.expected(origin)[0], within(1e-12));
    }

    @Test
    void degenerateClustersTakeTheLimits() {
        double[][] points = Clouds.onLine(1, 1, 3, 3);
        Clusters exact = Clusters.of(points, PointRows.unitWeights(4), new int[] {0, 0, 1, 1});
        Clusters concentric = Clusters.of(points, PointRows.unitWeights(4), new int[] {0, 1, 0, 1});
        assertThat(ClusterIndex.DAVIES_BOULDIN.of(points, exact)).isZero();
        assertThat(ClusterIndex.CALINSKI_HARABASZ.of(points, exact)).isInfinite();
        assertThat(ClusterIndex.DAVIES_BOULDIN.of(points, concentric)).isInfinite();
        assertThat(ClusterIndex.CALINSKI_HARABASZ.of(points, concentric)).isZero();
    }

    @Test
    void refusesBadInputByName() {
        double[][] points = Clouds.onLine(1, 2, 4);
        ClusterIndex index = ClusterIndex.DAVIES_BOULDIN;
        assertRefused(() -> index.of(points, KMeans.into(1).fit(points)), "at least 2 clusters");
        assertRefused(() -> index.of(points, KMeans.into(3).fit(points)), "more points than clusters");
        assertRefused(() -> index.of(Clouds.onLine(1, 2), KMeans.into(2).fit(points)), "got 2 points");
    }
}
