package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.internal.chain.OutputScaling;
import io.sunfleet.pvmodel.Ageing;
import java.util.Arrays;

/**
 * Modules that grow and age together.
 *
 * @param installed their capacity before ageing
 * @param ageing the share of their rating that they still give
 */
record AgedCapacity(CapacityCurve installed, OutputScaling ageing) {
    /** Returns capacity that stays at 1, and at the age that is given to capacity with no history. */
    static AgedCapacity steady(Ageing ageing, TimeGrid grid) {
        double[] ones = new double[grid.count()];
        Arrays.fill(ones, 1);
        return new AgedCapacity(CapacityCurve.of(grid, ones), new OutputScaling(ageing.shareWithoutHistory(), null));
    }

    /** Returns the capacity of a history, in units of some MW. */
    static AgedCapacity of(CapacityHistory history, double unitMw, Ageing ageing, TimeGrid grid) {
        double[] installed = Ageing.none().effectiveMw(history, grid).toArray();
        double[] shares = ageing.effectiveMw(history, grid).toArray();
        Arrays.setAll(shares, i -> installed[i] > 0 ? shares[i] / installed[i] : 1);
        Arrays.setAll(installed, i -> installed[i] / unitMw);
        return new AgedCapacity(CapacityCurve.of(grid, installed), new OutputScaling(1, shares));
    }
}
