package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * A cell's output per installed kWp in each interval, and its installed capacity. The capacity is a size times a curve,
 * so that the cells of a fleet with one history can share one array.
 */
public final class CellOutput {
    private final double[] perKwp;
    private final double size;
    private final double[] curve;

    /** Whether the curve is above zero throughout, which lets sums go without a test. */
    private final boolean isNeverEmpty;

    CellOutput(double[] perKwp, double size, double[] curve, boolean isNeverEmpty) {
        this.isNeverEmpty = isNeverEmpty;
        this.perKwp = perKwp;
        this.size = size;
        this.curve = curve;
    }

    /** Returns the output in kW/kWp in each interval, as the array itself. */
    public double[] perKwp() {
        return perKwp;
    }

    /** Returns the installed capacity in MW in an interval. */
    public double installedMw(int interval) {
        return size * curve[interval];
    }

    /** Returns the power in MW in an interval. Where nothing is installed, a gap in the weather is no gap in it. */
    public double powerMw(int interval) {
        double installed = installedMw(interval);
        return installed == 0 ? 0 : installed * perKwp[interval];
    }

    /** Adds its power in MW to a sum. */
    public void addPowerTo(double[] sumMw) {
        if (size > 0 && isNeverEmpty) {
            addProducts(size, curve, perKwp, sumMw);
            return;
        }
        for (int i = 0; i < sumMw.length; i++) {
            sumMw[i] += powerMw(i);
        }
    }

    private static void addProducts(double size, double[] curve, double[] perKwp, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += size * curve[i] * perKwp[i];
        }
    }

    /** Returns the output under a cap in kW/kWp; this one if there is none. */
    public CellOutput under(@Nullable Series cap) {
        if (cap == null) {
            return this;
        }
        double[] capped = new double[perKwp.length];
        for (int i = 0; i < capped.length; i++) {
            capped[i] = CapSchedule.limit(perKwp[i], cap.value(i));
        }
        return new CellOutput(capped, size, curve, isNeverEmpty);
    }

    /** Adds its installed capacity in MW to a sum. */
    public void addCapacityTo(double[] sumMw) {
        Kernels.addScaled(curve, size, sumMw, sumMw.length);
    }
}
