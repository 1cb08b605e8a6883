package io.sunfleet.aggregation.internal.steps;

import io.sunfleet.aggregation.Clusters;
import io.sunfleet.aggregation.KMeans;
import io.sunfleet.aggregation.internal.rows.PointRows;
import io.sunfleet.core.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The ways of gathering like time steps, so that one evaluation serves each group.
 *
 * @param steps the steps to gather
 * @param seed fixes the random draws
 * @param execution the threads, progress listener and cancellation
 */
public record StepGroups(StepTable steps, long seed, Execution execution) {
    /** Returns how many evaluations remain, at least 1, when a share of all steps is left out. */
    public int kept(double reduction) {
        return (int) Math.max(1, Math.round(steps.count() * (1 - reduction)));
    }

    /** Evaluates every step whose baseline is in doubt. */
    public StepMapping exact() {
        return only(steps.doubtful()).withEstimatedError(0);
    }

    /** Evaluates the chosen steps, and leaves the others at their baseline. */
    StepMapping only(int[] chosen) {
        return StepMapping.byRatio(
                steps, Arrays.stream(chosen).mapToObj(step -> new int[] {step}).toList());
    }

    /** Gathers all steps into a number of clusters, each evaluated at its members' mean conditions. */
    public StepMapping straightforward(int count) {
        Clusters clusters = kMeans(count, execution).fit(steps.standardisedFeatures());
        return StepMapping.atMeans(
                steps, groups(clusters, IntStream.range(0, steps.count()).toArray()));
    }

    /** Gathers the steps of each hour of the day into the fewest clusters that explain a share of its variance. */
    public StepMapping hierarchical(double explainedShare) {
        double[][] features = steps.standardisedFeatures();
        int[] hours = steps.hours();
        int[] distinct = Arrays.stream(hours).distinct().sorted().toArray();
        List<List<int[]>> byHour = new ArrayList<>(Collections.nCopies(distinct.length, List.of()));
        execution.run("clustering hours", distinct.length, () -> i -> {
            int[] members = IntStream.range(0, hours.length)
                    .filter(step -> hours[step] == distinct[i])
                    .toArray();
            double[][] points =
                    Arrays.stream(members).mapToObj(step -> features[step]).toArray(double[][]::new);
            byHour.set(i, groups(fewestExplaining(points, explainedShare), members));
        });
        return StepMapping.atMeans(steps, byHour.stream().flatMap(List::stream).toList());
    }

    /** Doubles k and then bisects. Inertia falls with k but for the luck of the seeding, which moves k by a few. */
    private Clusters fewestExplaining(double[][] points, double share) {
        IntFunction<Clusters> fit = k -> kMeans(k, Execution.onThreads(1)).fit(points);
        Clusters best = fit.apply(1);
        double allowed = (1 - share) * best.inertia();
        int tooFew = 0;
        int enough = 1;
        while (best.inertia() > allowed && enough < points.length) {
            tooFew = enough;
            enough = Math.min(points.length, 2 * enough);
            best = fit.apply(enough);
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            Clusters trial = fit.apply(middle);
            if (trial.inertia() <= allowed) {
                enough = middle;
                best = trial;
            } else {
                tooFew = middle;
            }
        }
        return best;
    }

    /**
     * Gathers the steps in doubt into a number of clusters. The step nearest each centre is evaluated, and the others
     * take its ratio to the baseline.
     */
    public StepMapping byRatio(int count) {
        int[] doubtful = steps.doubtful();
        if (doubtful.length <= count) {
            return exact();
        }
        Clusters clusters = kMeans(count, execution)
                .fit(
                        Arrays.stream(doubtful).mapToObj(steps::features).toArray(double[][]::new),
                        Arrays.stream(doubtful).mapToDouble(steps::doubt).toArray());
        List<int[]> groups = groups(clusters, doubtful);
        for (int cluster = 0; cluster < groups.size(); cluster++) {
            moveNearestToFront(groups.get(cluster), clusters.centre(cluster));
        }
        return StepMapping.byRatio(steps, groups);
    }

    /**
     * Puts first the step that will be evaluated. A step whose baseline is zero has no ratio for the others to take, so
     * it comes first only if all are like it.
     */
    private void moveNearestToFront(int[] group, double[] centre) {
        IntToDoubleFunction distance = step -> steps.baseline(step) > 0
                ? PointRows.squaredDistance(steps.features(step), centre)
                : Double.POSITIVE_INFINITY;
        for (int i = 1; i < group.length; i++) {
            int step = group[i];
            if (distance.applyAsDouble(step) < distance.applyAsDouble(group[0])) {
                group[i] = group[0];
                group[0] = step;
            }
        }
    }

    private KMeans kMeans(int count, Execution on) {
        return KMeans.into(count).withSeed(seed).withExecution(on);
    }

    private static List<int[]> groups(Clusters clusters, int[] stepOfPoint) {
        return IntStream.range(0, clusters.count())
                .mapToObj(cluster -> Arrays.stream(clusters.members(cluster))
                        .map(point -> stepOfPoint[point])
                        .toArray())
                .toList();
    }
}
