package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.TimeGrid;
import java.util.Arrays;

/**
 * How installed capacity changes over a grid, in a unit that its owner chooses.
 *
 * @param grid the modelled intervals
 * @param values the capacity in each
 * @param isNeverEmpty whether all are above zero, which lets sums go without a test
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record CapacityCurve(TimeGrid grid, double[] values, boolean isNeverEmpty) {
    static CapacityCurve of(TimeGrid grid, double[] values) {
        return new CapacityCurve(grid, values, Arrays.stream(values).allMatch(value -> value > 0));
    }
}
