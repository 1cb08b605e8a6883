package io.sunfleet.core.internal.algebra;

import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Minimises a small convex quadratic whose first unknowns may not be negative, by an active-set method. */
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
        // An unknown that a step drives to zero is held there, until the descent pulls it back inside.
        boolean[] held = new boolean[point.length];
        for (int change = 0; change < 20 * point.length; change++) {
            double[] step = solve(curvature, descent, held);
            int blocker = -1;
            double length = 1;
            for (int i = 0; i < bounded; i++) {
                if (point[i] + length * step[i] < 0) {
                    length = -point[i] / step[i];
                    blocker = i;
                }
            }
            for (int i = 0; i < point.length; i++) {
                point[i] = i < bounded ? Math.max(0, point[i] + length * step[i]) : point[i] + length * step[i];
                Kernels.addScaled(curvature[i], -length * step[i], descent, descent.length);
            }
            if (blocker >= 0) {
                point[blocker] = 0;
                held[blocker] = true;
                continue;
            }
            OptionalInt pulled = IntStream.range(0, bounded)
                    .filter(i -> held[i] && descent[i] > 0)
                    .findFirst();
            if (pulled.isEmpty()) {
                return;
            }
            held[pulled.getAsInt()] = false;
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
