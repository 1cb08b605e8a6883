package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainWorker;
import io.sunfleet.fleet.internal.chain.Fallbacks;
import io.sunfleet.irradiance.SunTrack;
import io.sunfleet.irradiance.internal.light.LongSteps;
import io.sunfleet.pvmodel.Ageing;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Turns the weather of any of a fleet's cells into its output over one grid, with capacity and ageing. Thread-safe. */
public final class CellOutputModel {
    private final Fleet fleet;
    private final ChainParts chain;
    private final TimeGrid grid;
    private final LongSteps steps;
    private final SunTrack track;
    private final Fallbacks fallbacks = new Fallbacks();
    /** Installed over listed capacity in each interval. */
    private final double[] growth;
    /** Effective over installed capacity in each interval, for cells whose sites have no history of their own. */
    private final double[] performance;

    /** Whether any performance differs from 1; if none does, a pass over the output is saved. */
    private final boolean ages;

    private final boolean isNeverEmpty;

    /** Prepares what all of a fleet's cells share: the sun's track, and the fleet's growth and ageing. */
    public CellOutputModel(Fleet fleet, ChainParts chain, TimeGrid grid) {
        this.fleet = fleet;
        this.chain = chain;
        this.grid = grid;
        steps = new LongSteps(grid);
        track = SunTrack.of(steps.modelGrid());
        growth = new double[grid.count()];
        performance = new double[grid.count()];
        Arrays.fill(growth, 1);
        Arrays.fill(performance, fleet.ageing().shareWithoutHistory());
        CapacityHistory history = fleet.history();
        if (history != null) {
            Series installed = Ageing.none().effectiveMw(history, grid);
            Series effective = fleet.ageing().effectiveMw(history, grid);
            double listed = fleet.listedMw();
            Arrays.setAll(growth, i -> installed.value(i) / listed);
            Arrays.setAll(performance, i -> installed.value(i) > 0 ? effective.value(i) / installed.value(i) : 1);
        }
        ages = Arrays.stream(performance).anyMatch(share -> share != 1);
        isNeverEmpty = Arrays.stream(growth).allMatch(share -> share > 0);
    }

    /** Returns the working space for one thread. */
    public ChainWorker newWorker() {
        return new ChainWorker(chain, track, fallbacks);
    }

    /** Returns a cell's output, with the given mounts for those of its sites that have none of their own. */
    public CellOutput output(SiteCell cell, LocalWeather weather, MountMix mounts, ChainWorker worker) {
        LocalWeather split = steps.toModelGrid(cell.location(), weather);
        Function<Map<Mount, Double>, double[]> unaged =
                shares -> steps.fromModelGrid(worker.output(cell.location(), split, shares));
        for (Site site : cell.sites()) {
            if (site.history().isPresent()) {
                return withSiteHistories(cell, mounts, unaged);
            }
        }
        double[] perKwp = unaged.apply(sharesIn(cell, mounts));
        if (ages) {
            Kernels.multiply(perKwp, performance, perKwp.length);
        }
        return new CellOutput(perKwp, cell.capacityMw(), growth, isNeverEmpty);
    }

    /** Returns each mount's share of a cell's listed capacity; its sites count alike if it has none. */
    private static Map<Mount, Double> sharesIn(SiteCell cell, MountMix fleetMounts) {
        Map<MountMix, Double> mixes = new LinkedHashMap<>();
        double capacity = cell.capacityMw();
        for (Site site : cell.sites()) {
            double weight = capacity > 0
                    ? site.capacityMw() / capacity
                    : 1.0 / cell.sites().size();
            if (weight > 0) {
                mixes.merge(site.mounts().orElse(fleetMounts), weight, Double::sum);
            }
        }
        Map<Mount, Double> shares = new LinkedHashMap<>();
        mixes.forEach((mix, weight) ->
                mix.shares().forEach((mount, share) -> shares.merge(mount, weight * share, Double::sum)));
        return shares;
    }

    /** Sums site by site, since each has its own capacity and age. Sites with one mix of mounts share a run. */
    private CellOutput withSiteHistories(
            SiteCell cell, MountMix mounts, Function<Map<Mount, Double>, double[]> unaged) {
        double[] installed = new double[grid.count()];
        Map<MountMix, double[]> effective = new LinkedHashMap<>();
        for (Site site : cell.sites()) {
            addCapacity(site, Ageing.none(), installed);
            addCapacity(
                    site,
                    fleet.ageing(),
                    effective.computeIfAbsent(site.mounts().orElse(mounts), mix -> new double[grid.count()]));
        }
        double[] power = new double[grid.count()];
        effective.forEach(
                (mix, capacity) -> Kernels.addProducts(unaged.apply(mix.shares()), capacity, power, power.length));
        Arrays.setAll(power, i -> installed[i] > 0 ? power[i] / installed[i] : Double.NaN);
        return new CellOutput(power, 1, installed, false);
    }

    private void addCapacity(Site site, Ageing ageing, double[] sum) {
        Series capacity = site.history()
                .map(history -> ageing.effectiveMw(history, grid))
                .orElseGet(() ->
                        Series.generate(grid, Unit.MEGAWATTS, i -> site.capacityMw() * ageing.shareWithoutHistory()));
        Kernels.addScaled(capacity.toArray(), 1, sum, sum.length);
    }

    void report(Notes notes) {
        steps.report(notes);
        fallbacks.report(chain, notes);
    }
}
