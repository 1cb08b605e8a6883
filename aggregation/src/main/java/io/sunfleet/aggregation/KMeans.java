package io.sunfleet.aggregation;

import io.sunfleet.aggregation.internal.clustering.KMeansRun;
import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Divides points into k clusters of low inertia: greedy k-means++ seeding with 2 + ln k trials for each seed, then
 * Lloyd's iteration until no point changes cluster, for at most 300 rounds. A k-d tree prunes both stages without
 * approximating either, so in few dimensions the time hardly grows with k.
 *
 * <p>Distance is Euclidean, so scale the coordinates to be comparable first. The result is a local optimum that
 * depends on the seed, and is the same on any number of threads. Immutable.
 *
 * <pre>{@code
 * Clusters typicalHours = KMeans.into(800).fit(hours);
 * }</pre>
 */
public final class KMeans {
    private final int k;
    private final long seed;
    private final int restarts;
    private final Execution execution;

    private KMeans(int k, long seed, int restarts, Execution execution) {
        this.k = k;
        this.seed = seed;
        this.restarts = restarts;
        this.execution = execution;
    }

    /** Returns a method that looks for {@code k} clusters, at least 1, in one run with seed 0 on all cores. */
    public static KMeans into(int k) {
        return new KMeans(Checks.atLeast("the number of clusters", k, 1), 0, 1, Execution.onAllCores());
    }

    /** Returns this method with another seed for its random draws. */
    public KMeans withSeed(long seed) {
        return new KMeans(k, seed, restarts, execution);
    }

    /**
     * Returns this method run {@code restarts} times in all, at least once, keeping the first run of lowest inertia.
     * The first run uses the seed and the others use seeds drawn from it, so more restarts never do worse.
     */
    public KMeans withRestarts(int restarts) {
        return new KMeans(k, seed, Checks.atLeast("the number of restarts", restarts, 1), execution);
    }

    /** Returns this method with another execution. Seeding, and the whole of a small fit, use only one thread. */
    public KMeans withExecution(Execution execution) {
        return new KMeans(k, seed, restarts, Checks.given("execution", execution));
    }

    /** Clusters points that each weigh 1, as {@link #fit(double[][], double[])} does. */
    public Clusters fit(double[][] points) {
        return fit(points, PointRows.unitWeights(Checks.given("points", points).length));
    }

    /**
     * Clusters weighted points. A point of weight 0 has no say in the centres and joins the nearest.
     *
     * @param points a row of coordinates for each point, from -1e100 to 1e100; NaN is refused
     * @param weights one for each point, from 0 to 1e50 and not all 0
     * @return k clusters or, if fewer distinct points have weight, one for each of those
     */
    public Clusters fit(double[][] points, double[] weights) {
        PointRows.checkWeights(weights, PointRows.checked(points).length);
        long[] seeds = seedsOfRuns(seed, restarts);
        Clusters best = fitOnce(points, weights, seeds[0]);
        for (int run = 1; run < restarts; run++) {
            Clusters next = fitOnce(points, weights, seeds[run]);
            if (next.inertia() < best.inertia()) {
                best = next;
            }
        }
        return best;
    }

    static long[] seedsOfRuns(long seed, int runs) {
        return LongStream.concat(LongStream.of(seed), new SplittableRandom(seed).longs(runs - 1L))
                .toArray();
    }

    private Clusters fitOnce(double[][] points, double[] weights, long runSeed) {
        return Clusters.of(points, weights, KMeansRun.labels(points, weights, k, runSeed, execution));
    }

    @Override
    public String toString() {
        return "KMeans[" + Text.count(k, "cluster") + ", seed " + seed + (restarts > 1 ? ", best of " + restarts : "")
                + "]";
    }
}
