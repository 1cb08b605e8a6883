package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Chooses a number of clusters as Zagouras and co-authors (2013) do: repeats k-means at each count, keeps the best
 * value that each {@link ClusterIndex} takes in any run, and finds the knee of that curve by the {@link LMethod}.
 * The result is the same on any number of threads. Immutable.
 *
 * <pre>{@code
 * ClusterCountSearch search = ClusterCountSearch.over(scores, 5, 70, 20, 0, Execution.onAllCores());
 * Clusters zones = search.clusters(search.knee(ClusterIndex.DAVIES_BOULDIN));
 * }</pre>
 */
public final class ClusterCountSearch {
    private final int fewest;
    private final List<Outcome> outcomes;

    private ClusterCountSearch(int fewest, List<Outcome> outcomes) {
        this.fewest = fewest;
        this.outcomes = outcomes;
    }

    /**
     * Clusters points at every count from {@code fewest} to {@code most}.
     *
     * @param points a row of coordinates for each point, from -1e100 to 1e100; NaN is refused
     * @param fewest at least 2
     * @param most at least {@code fewest}, and below the number of distinct points
     * @param restarts the runs of k-means at each count, at least 1
     * @param seed fixes the random draws of all runs
     * @param execution shares the runs at each count among its threads, and can cancel between runs
     */
    public static ClusterCountSearch over(
            double[][] points, int fewest, int most, int restarts, long seed, Execution execution) {
        Checks.atLeast("the fewest clusters", fewest, 2);
        Checks.atLeast("the most clusters", most, fewest);
        Checks.given("execution", execution);
        long[] seeds = KMeans.seedsOfRuns(seed, Checks.atLeast("the number of restarts", restarts, 1));
        int distinct = countDistinct(PointRows.checked(points));
        if (most >= distinct) {
            throw new InvalidInputException(
                    "the most clusters is " + most + " but must be below the number of distinct points, " + distinct);
        }
        return new ClusterCountSearch(
                fewest,
                IntStream.rangeClosed(fewest, most)
                        .mapToObj(k -> bestOfRuns(points, k, seeds, execution))
                        .toList());
    }

    private static int countDistinct(double[][] points) {
        Set<double[]> distinct = new TreeSet<>(Arrays::compare);
        for (double[] point : points) {
            // Adding zero turns -0.0 into 0.0, which is the same place.
            distinct.add(
                    Arrays.stream(point).map(coordinate -> coordinate + 0.0).toArray());
        }
        return distinct.size();
    }

    private static Outcome bestOfRuns(double[][] points, int k, long[] seeds, Execution execution) {
        KMeans method = KMeans.into(k).withExecution(Execution.onThreads(1));
        Outcome[] runs = new Outcome[seeds.length];
        execution.run("trying " + k + " clusters", runs.length, () -> run -> {
            runs[run] = Outcome.of(points, method.withSeed(seeds[run]).fit(points));
        });
        return Arrays.stream(runs).reduce(Outcome::bestWith).orElseThrow();
    }

    /** Returns the numbers of clusters tried, in ascending order. */
    public int[] counts() {
        return IntStream.rangeClosed(fewest, most()).toArray();
    }

    /** Returns the best value of an index at each of the {@link #counts()}. Each index may favour another run. */
    public double[] values(ClusterIndex index) {
        Checks.given("index", index);
        return outcomes.stream().mapToDouble(outcome -> outcome.value(index)).toArray();
    }

    /** Returns the number of clusters at the knee of an index's values. It needs at least 4 counts. */
    public int knee(ClusterIndex index) {
        return fewest + LMethod.knee(Arrays.stream(counts()).asDoubleStream().toArray(), values(index));
    }

    /**
     * Returns the run of lowest inertia at one of the {@link #counts()}: what {@link KMeans} gives with the same seed
     * and restarts. It has the best Caliński-Harabasz index, but not always the best Davies-Bouldin index.
     */
    public Clusters clusters(int k) {
        Checks.inRange("the number of clusters", k, fewest, most());
        return outcomes.get(k - fewest).clusters();
    }

    private int most() {
        return fewest + outcomes.size() - 1;
    }

    @Override
    public String toString() {
        return "ClusterCountSearch[" + fewest + " to " + most() + " clusters]";
    }

    /** The tightest clusters of one or more runs, and the best value of each index among them. */
    private record Outcome(Clusters clusters, Map<ClusterIndex, Double> values) {
        static Outcome of(double[][] points, Clusters clusters) {
            Map<ClusterIndex, Double> values = new EnumMap<>(ClusterIndex.class);
            for (ClusterIndex index : ClusterIndex.values()) {
                values.put(index, index.ofUnweighted(points, clusters));
            }
            return new Outcome(clusters, values);
        }

        double value(ClusterIndex index) {
            return Objects.requireNonNull(values.get(index));
        }

        Outcome bestWith(Outcome later) {
            Map<ClusterIndex, Double> best = new EnumMap<>(values);
            best.replaceAll((index, value) -> index.better(value, later.value(index)));
            return new Outcome(later.clusters.inertia() < clusters.inertia() ? later.clusters : clusters, best);
        }
    }
}
