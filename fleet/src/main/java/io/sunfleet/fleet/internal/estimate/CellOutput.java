package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The output per installed kWp of a cell, or of one of its sites, in each modelled interval, and its installed
 * capacity. The capacity is a size times a curve, so that the cells of a fleet with one history can share one curve.
 */
public final class CellOutput {
    private final double[] perKwp;
    private final double size;
    private final CapacityCurve curve;
    /** Models one site by itself. Null if all the sites have the cell's output per kWp. */
    private final @Nullable Function<Site, CellOutput> bySite;

    CellOutput(double[] perKwp, double size, CapacityCurve curve, @Nullable Function<Site, CellOutput> bySite) {
        this.perKwp = perKwp;
        this.size = size;
        this.curve = curve;
        this.bySite = bySite;
    }

    /** Returns the output in kW/kWp in each interval, as the array itself. */
    public double[] perKwp() {
        return perKwp;
    }

    /** Returns the installed capacity in MW in a modelled interval. */
    public double installedMw(int interval) {
        return size * curve.values()[interval];
    }

    /** Where nothing is installed, a gap in the weather is no gap in the power. */
    double powerMw(int interval) {
        double installed = installedMw(interval);
        return installed == 0 ? 0 : installed * perKwp[interval];
    }

    /** Returns the mean power in MW in each interval of the weather's grid. */
    public Series power(TimeGrid grid) {
        return Series.generate(curve.grid(), Unit.MEGAWATTS, this::powerMw).on(grid);
    }

    /** Returns the mean installed capacity in MW in each interval of the weather's grid. */
    public Series capacity(TimeGrid grid) {
        return Series.generate(curve.grid(), Unit.MEGAWATTS, this::installedMw).on(grid);
    }

    /** Returns power over capacity on the weather's grid; with no capacity, what modules would give. */
    public Series powerPerKwp(TimeGrid grid) {
        Series plain = Series.of(curve.grid(), Unit.KILOWATTS_PER_KWP, perKwp).on(grid);
        if (grid.equals(curve.grid())) {
            return plain;
        }
        // Capacity may change within a long step, and each part then counts by its own.
        Series power = power(grid);
        Series capacity = capacity(grid);
        return Series.generate(
                grid, plain.unit(), i -> capacity.value(i) > 0 ? power.value(i) / capacity.value(i) : plain.value(i));
    }

    /** Adds its power in MW to a sum on the modelled grid. */
    public void addPowerTo(double[] sumMw) {
        if (size > 0 && curve.isNeverEmpty()) {
            addProducts(size, curve.values(), perKwp, sumMw);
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

    /** Adds its installed capacity in MW to a sum on the modelled grid. */
    public void addCapacityTo(double[] sumMw) {
        Kernels.addScaled(curve.values(), size, sumMw, sumMw.length);
    }

    /** Returns the output under a cap; this one if there is none. The cap binds the cell, whose sites lose alike. */
    public CellOutput under(@Nullable CapOnGrid cap) {
        if (cap == null) {
            return this;
        }
        double[] capped = new double[perKwp.length];
        Arrays.setAll(capped, i -> cap.limit(i, perKwp[i]));
        return new CellOutput(
                capped,
                size,
                curve,
                bySite == null ? null : site -> ofSite(site).heldBack(perKwp, capped));
    }

    private CellOutput heldBack(double[] cellBefore, double[] cellAfter) {
        double[] left = new double[perKwp.length];
        Arrays.setAll(left, i -> cellAfter[i] < cellBefore[i] ? perKwp[i] * cellAfter[i] / cellBefore[i] : perKwp[i]);
        return new CellOutput(left, size, curve, null);
    }

    /** Returns the part of one of the cell's sites. Those of all its sites add up to the cell's. */
    public CellOutput ofSite(Site site) {
        if (bySite != null) {
            return bySite.apply(site);
        }
        // A site with a history of its own is alike only to itself.
        return site.history().isPresent() ? this : new CellOutput(perKwp, site.capacityMw(), curve, null);
    }
}
