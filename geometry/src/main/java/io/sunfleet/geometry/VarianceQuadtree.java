package io.sunfleet.geometry;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Lazy;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.internal.field.SampledField;
import io.sunfleet.geometry.internal.quadtree.QuadtreeBox;
import io.sunfleet.geometry.internal.quadtree.QuadtreeGrowth;
import io.sunfleet.geometry.internal.quadtree.QuadtreeHistory;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Divides a field into strata of similar variance, with a station in each, by quartering the most varied stratum again
 * and again. From Yang and co-authors, "Solar irradiance monitoring network design using the variance quadtree
 * algorithm". Immutable and thread-safe; it keeps the strata of every iteration.
 *
 * <p>A grid that is regular in degrees is divided in degrees. Other points are divided on a {@link LocalPlane}, along
 * the sides of the smallest rectangle that holds them. The frame reaches half a spacing beyond the outer points, masked
 * or not. A row that lies on a cut goes to the north or east.
 *
 * <p>Quarters with no usable point are dropped, so an iteration adds one to three stations. A stratum whose points are
 * all at one position is never split.
 */
public final class VarianceQuadtree {
    /** The share of the largest variance's whole fall that may remain once it has saturated. */
    private static final double SATURATED = 0.01;

    private final List<Stratum> made;
    private final List<Integer> split;
    private final List<Integer> madeByIteration;
    private final double[] meanVariances;
    private final double[] maxVariances;

    private VarianceQuadtree(QuadtreeHistory history) {
        this.made = history.made().stream()
                .map(each -> new Stratum(each.box(), each.variance()))
                .toList();
        this.split = history.split();
        this.madeByIteration = history.madeByIteration();
        this.meanVariances = history.variances().stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .toArray();
        this.maxVariances = history.variances().stream()
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .toArray();
    }

    /**
     * How a stratum's variance is measured, in time linear in its values. On a day with gaps, the pairs of points that
     * are present stand for all; a day with no pair is left out.
     */
    public enum Measure {
        /**
         * The root of the summed squared differences of all ordered pairs of points, averaged over the days (equations
         * 2 to 4), in the field's unit. With one day, this is the measure of one image.
         */
        MEAN_OVER_IMAGES,

        /**
         * The root of 1 - correlation over time, summed over all ordered pairs of points (equations 7 and 8). Constant
         * series have no correlation and are left out of the sum. It needs at least two days.
         */
        CORRELATION
    }

    /** A rectangle of the field and its station. Immutable. */
    public static final class Stratum {
        private final QuadtreeBox box;
        private final int station;
        private final double variance;
        private final Lazy<Region> polygon;

        private Stratum(QuadtreeBox box, double variance) {
            this.box = box;
            this.station = box.centralPoint();
            this.variance = variance;
            this.polygon = new Lazy<>(() -> new Region(box.region()));
        }

        /** Returns the index of the usable point nearest its centre; the lowest, if several are as near. */
        public int station() {
            return station;
        }

        /** Returns its variance by the tree's {@link Measure}, which is 0 or more. */
        public double variance() {
            return variance;
        }

        /** Returns the indices of its usable points, in rising order. */
        public int[] points() {
            return box.points().clone();
        }

        /**
         * Returns the ground it covers.
         *
         * @throws InvalidInputException if that is more than one {@link LocalPlane} can hold
         */
        public Region polygon() {
            return polygon.get();
        }

        @Override
        public String toString() {
            return "Stratum[" + Text.count(box.points().length, "point") + ", station " + station + ", variance "
                    + Text.significant(variance) + "]";
        }
    }

    /**
     * Grows a tree.
     *
     * @param points where the field is known
     * @param values indexed by point, then day; NaN is a gap, and a point with only gaps is masked
     * @param iterations how many splits to make, 0 or more; fewer are made if no stratum is left to split
     * @throws InvalidInputException if the values do not match the points, one is infinite, or all are missing
     */
    public static VarianceQuadtree grow(
            List<Location> points, double[][] values, Measure measure, int iterations, Execution execution) {
        return new VarianceQuadtree(QuadtreeGrowth.grow(
                SampledField.of(points, values),
                Checks.given("measure", measure),
                Checks.atLeast("iterations", iterations, 0),
                Checks.given("execution", execution)));
    }

    /** Returns how many splits were made. */
    public int iterations() {
        return split.size();
    }

    /** Returns the strata after 0 to {@link #iterations} splits, oldest first. Each usable point is in exactly one. */
    public List<Stratum> strata(int afterIterations) {
        Set<Integer> gone = Set.copyOf(split.subList(0, grown(afterIterations)));
        return IntStream.range(0, madeByIteration.get(afterIterations))
                .filter(i -> !gone.contains(i))
                .mapToObj(made::get)
                .toList();
    }

    /** Returns the number of strata after 0 to {@link #iterations} splits: {@code 3 i + 1} if no quarter was empty. */
    public int stationCount(int afterIterations) {
        return madeByIteration.get(grown(afterIterations)) - afterIterations;
    }

    /** Returns the mean variance of the strata by iteration, from 0 to {@link #iterations}. */
    public double[] meanVariances() {
        return meanVariances.clone();
    }

    /** Returns the largest variance of the strata by iteration, from 0 to {@link #iterations}. */
    public double[] maxVariances() {
        return maxVariances.clone();
    }

    /** Returns the last iteration grown that needs no more than a budget of one or more stations. */
    public int iterationsWithin(int stations) {
        Checks.atLeast("stations", stations, 1);
        return first(i -> stationCount(i) > stations).orElse(iterations() + 1) - 1;
    }

    /**
     * Returns the first iteration at which every stratum's variance is below a positive threshold.
     *
     * @throws InvalidInputException if the tree was not grown that far
     */
    public int iterationsBelow(double threshold) {
        Checks.positive("threshold", threshold);
        return first(i -> maxVariances[i] < threshold)
                .orElseThrow(() -> new InvalidInputException("the largest stratum variance is still "
                        + Text.number(maxVariances[iterations()]) + " after " + Text.count(iterations(), "iteration")
                        + ", not below " + Text.number(threshold) + "; raise the threshold or the iterations"));
    }

    /**
     * Returns the first iteration by which the largest variance has made 99 % of its fall over all the iterations
     * grown. The paper reads this point off a chart and gives no rule. Grow well past it, or it comes too early.
     */
    public int iterationsToSaturation() {
        double least = Arrays.stream(maxVariances).min().orElseThrow();
        return first(i -> maxVariances[i] - least <= SATURATED * (maxVariances[0] - least))
                .orElseThrow();
    }

    private OptionalInt first(IntPredicate test) {
        return IntStream.rangeClosed(0, iterations()).filter(test).findFirst();
    }

    private int grown(int afterIterations) {
        Checks.inRange("afterIterations", afterIterations, 0, iterations());
        return afterIterations;
    }

    @Override
    public String toString() {
        return "VarianceQuadtree[" + Text.count(iterations(), "iteration") + ", "
                + Text.count(stationCount(iterations()), "station") + "]";
    }
}
