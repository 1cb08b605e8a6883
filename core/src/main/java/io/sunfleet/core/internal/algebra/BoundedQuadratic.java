package io.sunfleet.core.internal.algebra;

import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Minimises a small convex quadratic whose first unknowns are bounded, by an active-set method. */
public final class BoundedQuadratic {
    private BoundedQuadratic() {}

    /**
     * Moves a feasible point to the minimum.
     *
     * @param curvature symmetric and positive definite
     * @param descent the negative gradient at the point; it is overwritten
     * @param point the start, and then the result
     * @param bounded how many of the unknowns, from the first, must stay at or above zero
     */
    public static void minimise(double[][] curvature, double[] descent, double[] point, int bounded) {
        double[] ceilings = new double[bounded];
        Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
        minimise(curvature, descent, point, ceilings);
    }

    /** Does the same, where each of the first unknowns must stay between zero and its ceiling. */
    public static void minimise(double[][] curvature, double[] descent, double[] point, double[] ceilings) {
        // An unknown that a step drives to a bound is held there, until the descent pulls it back inside.
        boolean[] held = new boolean[point.length];
        for (int change = 0; change < 20 * point.length; change++) {
            double[] step = solve(curvature, descent, held);
            int blocker = -1;
            double length = 1;
            for (int i = 0; i < ceilings.length; i++) {
                double reached = point[i] + length * step[i];
                if (reached < 0 || reached > ceilings[i]) {
                    length = ((reached < 0 ? 0 : ceilings[i]) - point[i]) / step[i];
                    blocker = i;
                }
            }
            advance(curvature, descent, point, ceilings, step, length);
            if (blocker >= 0) {
                point[blocker] = step[blocker] < 0 ? 0 : ceilings[blocker];
                held[blocker] = true;
                continue;
            }
            OptionalInt pulled = IntStream.range(0, ceilings.length)
                    .filter(i -> held[i] && (descent[i] > 0 ? point[i] < ceilings[i] : descent[i] < 0 && point[i] > 0))
                    .findFirst();
            if (pulled.isEmpty()) {
                return;
            }
            held[pulled.getAsInt()] = false;
        }
    }

    private static void advance(
            double[][] curvature, double[] descent, double[] point, double[] ceilings, double[] step, double length) {
        for (int i = 0; i < point.length; i++) {
            double moved = point[i] + length * step[i];
            point[i] = i < ceilings.length ? Math.min(ceilings[i], Math.max(0, moved)) : moved;
            Kernels.addScaled(curvature[i], -length * step[i], descent, descent.length);
        }
    }

    /**
     * Returns the step to the minimum with the held unknowns fixed. The descent borders the curvature as one more
     * variable, whose weights on the free unknowns are the solution. A fit that has diverged gets NaN, not a refusal.
     */
    private static double[] solve(double[][] curvature, double[] descent, boolean[] held) {
        int size = held.length;
        double[][] bordered = new double[size + 1][];
        for (int i = 0; i < size; i++) {
            bordered[i] = Arrays.copyOf(curvature[i], size + 1);
            bordered[i][size] = descent[i];
        }
        bordered[size] = Arrays.copyOf(descent, size + 1);
        SweptMatrix system = new SweptMatrix(bordered);
        IntStream.range(0, size).filter(i -> !held[i]).forEach(system::sweep);
        return Arrays.copyOf(system.weights(size), size);
    }
}
