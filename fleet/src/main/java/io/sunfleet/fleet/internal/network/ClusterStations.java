package io.sunfleet.fleet.internal.network;

import io.sunfleet.aggregation.ClusterCountSearch;
import io.sunfleet.aggregation.ClusterIndex;
import io.sunfleet.aggregation.Clusters;
import io.sunfleet.aggregation.PrincipalComponents;
import io.sunfleet.aggregation.internal.clustering.TypicalMembers;
import io.sunfleet.core.Execution;
import io.sunfleet.core.WeatherPoint;
import java.util.Arrays;
import java.util.List;

/** The paper's rival to the quadtree: a station at the most typical pixel of each cluster of like pixels. */
public final class ClusterStations {
    private static final double KEPT_VARIANCE = 0.9;
    private static final int RESTARTS = 20;

    private ClusterStations() {}

    /** Clusters the pixels' principal components, with the count at the knee of an index between two counts. */
    public static List<WeatherPoint> of(
            DesignField field, int fewest, int most, ClusterIndex index, Execution execution) {
        double[][] scores = PrincipalComponents.of(field.pixels().filledSeries(), KEPT_VARIANCE)
                .scores();
        ClusterCountSearch search = ClusterCountSearch.over(scores, fewest, most, RESTARTS, 0, execution);
        Clusters clusters = search.clusters(search.knee(index));
        return Arrays.stream(TypicalMembers.of(clusters, scores))
                .mapToObj(field::point)
                .toList();
    }
}
