package io.sunfleet.core.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Groups samples by the size of their prediction, since errors grow with it. */
public final class OutputLevels {
    private static final int MOST_LEVELS = 24;
    private static final int LEAST_PER_LEVEL = 40;

    private OutputLevels() {}

    /** Splits samples into groups of equal size, from the lowest estimates to the highest. */
    public static List<int[]> split(int[] samples, double[] predicted) {
        int[] sorted = Arrays.stream(samples)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> predicted[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int levels = Math.max(1, Math.min(MOST_LEVELS, sorted.length / LEAST_PER_LEVEL));
        return IntStream.range(0, levels)
                .mapToObj(level -> Arrays.copyOfRange(sorted, (int) ((long) level * sorted.length / levels), (int)
                        ((level + 1L) * sorted.length / levels)))
                .toList();
    }
}
