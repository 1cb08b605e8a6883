package io.sunfleet.geometry.internal.placement;

import io.sunfleet.core.Execution;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.algebra.SweptMatrix;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places stations to leave the least kriging variance: one at a time, each where it explains most of what is left, and
 * then by exchanges. A large field is stood for by an even sample of its pixels, which bounds the matrix.
 *
 * <p>The matrix has a row for each <em>member</em>: first the targets, whose variance counts, and then any other pixels
 * that have a station or may get one. Not thread-safe.
 */
public final class GreedyPlacement {
    private static final int SAMPLE = 1500;
    private static final int MOST_ROUNDS = 6;

    private final int[] pixelOf;
    private final double[] weights;

    /** Whether a member may have a new station. */
    private final boolean[] allowed;

    /** The members' covariance, swept on those that have a station. */
    private final SweptMatrix matrix;

    private final Execution execution;

    /** The members that have a new station, in order. */
    private final List<Integer> placed = new ArrayList<>();

    private GreedyPlacement(
            int[] pixelOf, double[] weights, boolean[] allowed, SweptMatrix matrix, Execution execution) {
        this.pixelOf = pixelOf;
        this.weights = weights;
        this.allowed = allowed;
        this.matrix = matrix;
        this.execution = execution;
    }

    /**
     * Adds stations one at a time to those at the existing pixels.
     *
     * @param candidates the pixels that may have a new station
     * @param count how many to add, at most one for each candidate that has no existing station
     */
    public static GreedyPlacement grow(
            Pixels pixels,
            PixelCovariance covariance,
            int[] existing,
            int[] candidates,
            int count,
            Execution execution) {
        int size = Math.max(SAMPLE, 2 * count);
        int[] targets = pixels.spread(
                IntStream.range(0, pixels.count())
                        .filter(pixel -> pixels.weight(pixel) > 0)
                        .toArray(),
                size);
        int[] pixelOf = Stream.of(targets, pixels.spread(candidates, size), existing)
                .flatMapToInt(Arrays::stream)
                .distinct()
                .toArray();
        double[][] covariances = new double[pixelOf.length][pixelOf.length];
        execution.run("measuring covariance", pixelOf.length, () -> row -> covariance.fill(covariances, pixelOf, row));
        SweptMatrix matrix = new SweptMatrix(covariances);
        boolean[] occupied = marks(pixelOf, existing);
        IntStream.range(0, pixelOf.length).filter(member -> occupied[member]).forEach(matrix::sweep);

        double[] weights = Arrays.copyOf(weightsOf(targets, pixels), pixelOf.length);
        GreedyPlacement placement =
                new GreedyPlacement(pixelOf, weights, marks(pixelOf, candidates), matrix, execution);
        execution.run("placing stations", count, () -> task -> placement.addBest());
        return placement;
    }

    /** Gives each pixel's weight to the nearest target. */
    private static double[] weightsOf(int[] targets, Pixels pixels) {
        List<Location> locations = pixels.locations();
        NearestPoints index =
                NearestPoints.of(Arrays.stream(targets).mapToObj(locations::get).toList());
        double[] weights = new double[targets.length];
        for (int pixel = 0; pixel < pixels.count(); pixel++) {
            weights[index.nearest(locations.get(pixel), 1)[0]] += pixels.weight(pixel);
        }
        return weights;
    }

    /** Returns whether each member is one of some pixels. */
    private static boolean[] marks(int[] pixelOf, int[] chosen) {
        Set<Integer> pixels = Arrays.stream(chosen).boxed().collect(Collectors.toSet());
        boolean[] marks = new boolean[pixelOf.length];
        for (int member = 0; member < marks.length; member++) {
            marks[member] = pixels.contains(pixelOf[member]);
        }
        return marks;
    }

    /** Returns the pixels of the new stations, in the order they were added. */
    public int[] stations() {
        return placed.stream().mapToInt(member -> pixelOf[member]).toArray();
    }

    private synchronized void addBest() {
        placed.add(occupyBest());
    }

    /** Takes each station away in turn and puts it back at the best place, until a round moves none. */
    public void exchange() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Integer> before = List.copyOf(placed);
            AtomicInteger turn = new AtomicInteger();
            execution.run("exchanging stations", placed.size(), () -> task -> move(turn));
            if (placed.equals(before)) {
                return;
            }
        }
    }

    /** Each move depends on the last, so tasks only mark progress, and take their turns under the lock. */
    private synchronized void move(AtomicInteger turn) {
        int station = turn.getAndIncrement();
        matrix.unsweep(placed.get(station));
        placed.set(station, occupyBest());
    }

    /**
     * Puts a station on the member where it removes the most variance, and returns that member. From each target, a
     * station removes the square of their unexplained covariance over its own unexplained variance.
     */
    private int occupyBest() {
        double[] squares = new double[pixelOf.length];
        for (int target = 0; target < squares.length; target++) {
            if (weights[target] > 0 && !matrix.isSwept(target)) {
                addSquares(matrix.row(target), weights[target], squares);
            }
        }
        int best = IntStream.range(0, squares.length)
                .filter(member -> allowed[member] && !matrix.isSwept(member))
                .boxed()
                .max(Comparator.comparingDouble(member -> squares[member] / matrix.unexplained(member)))
                .orElseThrow();
        matrix.sweep(best);
        return best;
    }

    private static void addSquares(double[] row, double weight, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * row[i] * row[i];
        }
    }
}
