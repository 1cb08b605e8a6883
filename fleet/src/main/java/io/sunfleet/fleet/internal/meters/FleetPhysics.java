package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.Mount;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.chain.TighterInverters;
import io.sunfleet.fleet.internal.estimate.CorrectedWeather;
import java.time.Instant;
import java.util.Map;

/**
 * The physical part of a {@link Calibration}: what the fleet is, before any table.
 *
 * @param scale the factor on all output at the end of the fit
 * @param driftPerYear its yearly change within the fit
 * @param response the response to the weather, with a smoothing from 0 to 1
 * @param snowLoss the share of output that a whole cover of inferred snow takes
 * @param mounts the share of each mount
 * @param clipping the share that clips at each level in kW/kWp
 */
public record FleetPhysics(
        double scale,
        double driftPerYear,
        Calibration.Response response,
        double snowLoss,
        Map<Mount, Double> mounts,
        Map<Double, Double> clipping) {
    static FleetPhysics of(Calibration calibration, Calibration.Learning learning) {
        return new FleetPhysics(
                calibration.scale(),
                calibration.driftPerYear(),
                calibration.response(),
                learning.snowLoss(),
                calibration.mounts(),
                learning.clipping());
    }

    /** Returns the scale in each interval of a grid. The drift ends where the fit does, at both ends. */
    public double[] scales(TimeGrid grid, Instant from, Instant until) {
        return Drift.scales(grid, scale, driftPerYear, until, Drift.yearsBetween(until, from), 0);
    }

    /** Returns a cell's weather and factors, given the scale in each interval. */
    public CorrectedWeather correct(CellConditions cell, double[] scales) {
        double[][] terms = cell.terms();
        double[] factors = new double[scales.length];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = scales[i]
                    * Kernels.positivePart(1
                            + response.lowLight() * terms[0][i]
                            + response.overcast() * terms[1][i]
                            + response.perTenDegrees() * terms[2][i]
                            + snowLoss * terms[3][i]);
        }
        return new CorrectedWeather(cell.weather(), factors, new TighterInverters(clipping));
    }
}
