package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.fit.OutputLevels;
import io.sunfleet.fleet.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Describes the errors of a fit by their quantiles at each level of output, for the bands of later estimates.
 */
final class ErrorLevels {
    /** With 25, the third, the middle and the third last are exactly P10, P50 and P90. */
    private static final int QUANTILES = 25;

    private ErrorLevels() {}

    static List<Calibration.ErrorLevel> of(int[] samples, double[] predicted, double[] metered) {
        List<Calibration.ErrorLevel> levels = new ArrayList<>();
        for (int[] group : OutputLevels.split(samples, predicted)) {
            double level = Math.max(0, Quantiles.median(Arrays.stream(group).mapToDouble(i -> predicted[i])));
            double[] errors = Arrays.stream(group)
                    .mapToDouble(i -> metered[i] - predicted[i])
                    .sorted()
                    .toArray();
            if (levels.isEmpty() || level > levels.get(levels.size() - 1).kwPerKwp()) {
                levels.add(new Calibration.ErrorLevel(
                        level,
                        IntStream.range(0, QUANTILES)
                                .mapToObj(i -> Quantiles.ofSorted(errors, (i + 0.5) / QUANTILES))
                                .toList()));
            }
        }
        return levels;
    }
}
