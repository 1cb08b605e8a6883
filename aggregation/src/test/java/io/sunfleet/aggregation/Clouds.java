package io.sunfleet.aggregation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Points to test on, and the plainest way to measure between them. */
public final class Clouds {
    private static final long MODULUS = 2_147_483_647;

    private Clouds() {}

    /** Squares of the MINSTD generator's numbers from state 1, row by row: easy to repeat in any language. */
    public static double[][] skewed(int count, int dimensions) {
        double[][] points = new double[count][dimensions];
        long state = 1;
        for (double[] point : points) {
            for (int axis = 0; axis < dimensions; axis++) {
                state = state * 48_271 % MODULUS;
                double uniform = (double) state / MODULUS;
                point[axis] = uniform * uniform;
            }
        }
        return points;
    }

    /** By the seed: a Gaussian cloud, a lattice full of ties and repeats, tight groups far out, or heavy tails. */
    public static double[][] varied(long seed, int count, int dimensions) {
        SplittableRandom random = new SplittableRandom(seed);
        int kind = random.nextInt(4);
        double[][] points = new double[count][dimensions];
        for (double[] point : points) {
            Arrays.setAll(point, axis -> switch (kind) {
                case 0 -> random.nextGaussian();
                case 1 -> random.nextInt(6);
                case 2 -> 1000 + 3 * random.nextInt(3) + 0.01 * random.nextGaussian();
                default -> Math.tan(random.nextDouble(-1.56, 1.56));
            });
        }
        return points;
    }

    public static double[][] onLine(double... positions) {
        return Arrays.stream(positions).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    }

    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return Math.sqrt(sum);
    }

    public static double distanceToNearest(double[] point, double[][] others) {
        return Arrays.stream(others)
                .mapToDouble(other -> distance(point, other))
                .min()
                .orElseThrow();
    }

    public static int[] labels(Clusters clusters, int points) {
        return IntStream.range(0, points).map(clusters::labelOf).toArray();
    }
}
