package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A measure of how well clusters divide points, by Euclidean distance and with every point counted once. */
public enum ClusterIndex {
    /**
     * Davies and Bouldin (1979): the mean over clusters i of the largest (sᵢ + sⱼ) / dᵢⱼ, where s is a cluster's mean
     * distance to its centre and d the distance between centres. Lower is better; infinite if two centres coincide.
     */
    DAVIES_BOULDIN,

    /**
     * Caliński and Harabasz (1974): (B / (k − 1)) / (W / (n − k)) for n points in k clusters, with sums of squares B
     * between and W within clusters. Higher is better; infinite if every point lies on its centre.
     */
    CALINSKI_HARABASZ;

    /**
     * Returns this index, 0 or more.
     *
     * @param points a row of coordinates for each clustered point, from -1e100 to 1e100; NaN is refused
     * @param clusters at least 2, and fewer than the points; only their membership is used, not their weights
     */
    public double of(double[][] points, Clusters clusters) {
        Clusters unweighted = Checks.given("clusters", clusters).appliedTo(PointRows.checked(points));
        if (clusters.count() < 2 || clusters.count() == points.length) {
            throw new InvalidInputException(
                    "an index needs at least 2 clusters and more points than clusters, but got " + clusters);
        }
        return ofUnweighted(points, unweighted);
    }

    double ofUnweighted(double[][] points, Clusters clusters) {
        return switch (this) {
            case DAVIES_BOULDIN -> daviesBouldin(points, clusters);
            case CALINSKI_HARABASZ -> calinskiHarabasz(points, clusters);
        };
    }

    double better(double a, double b) {
        return switch (this) {
            case DAVIES_BOULDIN -> Math.min(a, b);
            case CALINSKI_HARABASZ -> Math.max(a, b);
        };
    }

    private static double daviesBouldin(double[][] points, Clusters clusters) {
        int count = clusters.count();
        double[][] centres =
                IntStream.range(0, count).mapToObj(clusters::centre).toArray(double[][]::new);
        double[] scatter = new double[count];
        for (int point = 0; point < points.length; point++) {
            int cluster = clusters.labelOf(point);
            scatter[cluster] +=
                    Math.sqrt(PointRows.squaredDistance(points[point], centres[cluster])) / clusters.weight(cluster);
        }
        double[] worst = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                double overlap =
                        ratio(scatter[i] + scatter[j], Math.sqrt(PointRows.squaredDistance(centres[i], centres[j])));
                worst[i] = Math.max(worst[i], overlap);
                worst[j] = Math.max(worst[j], overlap);
            }
        }
        return Arrays.stream(worst).sum() / count;
    }

    private static double calinskiHarabasz(double[][] points, Clusters clusters) {
        int count = clusters.count();
        double[] mean = PointRows.mean(points);
        double between = 0;
        for (int cluster = 0; cluster < count; cluster++) {
            between += clusters.weight(cluster) * PointRows.squaredDistance(clusters.centre(cluster), mean);
        }
        return ratio(between / (count - 1), clusters.inertia() / (points.length - count));
    }

    private static double ratio(double numerator, double denominator) {
        return denominator == 0 ? Double.POSITIVE_INFINITY : numerator / denominator;
    }
}
