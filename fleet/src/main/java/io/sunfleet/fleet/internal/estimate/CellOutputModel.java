package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainWorker;
import io.sunfleet.fleet.internal.chain.Equipment;
import io.sunfleet.fleet.internal.chain.Fallbacks;
import io.sunfleet.irradiance.SunTrack;
import io.sunfleet.irradiance.internal.light.LongSteps;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the weather of any of a fleet's cells into its output, with capacity, ageing and any correction. All of that
 * happens on the modelled grid, whose steps are of an hour or less. Thread-safe.
 */
public final class CellOutputModel {
    private final Fleet fleet;
    private final ChainParts chain;
    private final @Nullable OutputCorrection correction;
    private final LongSteps steps;
    private final SunTrack track;
    private final Fallbacks fallbacks = new Fallbacks(true);
    /** Of sites with no history of their own, per MW that they list. */
    private final AgedCapacity shared;

    /** Prepares what all of a fleet's cells share, for weather on a grid. */
    public CellOutputModel(Fleet fleet, ChainParts chain, @Nullable OutputCorrection correction, TimeGrid grid) {
        this.fleet = fleet;
        this.chain = chain;
        this.correction = correction;
        steps = new LongSteps(grid);
        track = SunTrack.of(steps.modelGrid());
        CapacityHistory history = fleet.history();
        shared = history == null
                ? AgedCapacity.steady(fleet.ageing(), modelGrid())
                : AgedCapacity.of(history, fleet.listedMw(), fleet.ageing(), modelGrid());
    }

    /** Returns the intervals of its outputs. */
    public TimeGrid modelGrid() {
        return steps.modelGrid();
    }

    /** Returns a cell's weather on the modelled grid, as {@link #output} takes it. */
    public LocalWeather split(SiteCell cell, LocalWeather weather) {
        return steps.toModelGrid(cell.location(), weather);
    }

    /** Returns the working space for one thread. */
    public ChainWorker newWorker() {
        return new ChainWorker(chain, track);
    }

    /** Returns a cell's output, with the given mounts for those of its sites that have none of their own. */
    public CellOutput output(SiteCell cell, LocalWeather split, MountMix mounts, ChainWorker worker) {
        return output(
                cell,
                correction == null ? CorrectedWeather.plain(split) : correction.correct(cell.location(), split),
                mounts,
                worker);
    }

    /** Does the same with weather that has been corrected already. */
    public CellOutput output(SiteCell cell, CorrectedWeather corrected, MountMix mounts, ChainWorker worker) {
        Place place = new Place(cell.location(), corrected, mounts);
        // A series for each site would outgrow the memory, so a cell of unlike sites keeps its weather instead.
        Function<Site, CellOutput> bySite =
                areAlike(cell.sites()) ? null : site -> ofOneKind(List.of(site), place, newWorker(), null);
        List<List<Site>> kinds = byKind(cell.sites());
        CellOutput output =
                kinds.size() == 1 ? ofOneKind(cell.sites(), place, worker, bySite) : sum(kinds, place, worker, bySite);
        worker.addFallbacksTo(fallbacks);
        return output;
    }

    private boolean areAlike(List<Site> sites) {
        return sites.size() == 1
                || sites.stream()
                        .allMatch(site -> site.history().isEmpty()
                                && site.mounts().equals(sites.get(0).mounts())
                                && fleet.yieldFactor(site) == fleet.yieldFactor(sites.get(0))
                                && Equipment.of(site).equals(Equipment.of(sites.get(0))));
    }

    /**
     * Sites of different ages or equipment clip at different times. So each with a history is modelled alone, and the
     * rest together with those that have the same equipment and, where planes share an inverter, the same planes.
     */
    private List<List<Site>> byKind(List<Site> sites) {
        if (sites.size() == 1) {
            return List.of(sites);
        }
        Map<Kind, List<Site>> undated = sites.stream()
                .filter(site -> site.history().isEmpty())
                .collect(Collectors.groupingBy(
                        site -> Kind.of(site, fleet.yieldFactor(site)), LinkedHashMap::new, Collectors.toList()));
        return Stream.concat(
                        undated.values().stream(),
                        sites.stream()
                                .filter(site -> site.history().isPresent())
                                .map(List::of))
                .toList();
    }

    private CellOutput ofOneKind(
            List<Site> sites, Place place, ChainWorker worker, @Nullable Function<Site, CellOutput> bySite) {
        Optional<CapacityHistory> own = sites.get(0).history();
        AgedCapacity capacity = own.isPresent() ? AgedCapacity.of(own.get(), 1, fleet.ageing(), modelGrid()) : shared;
        // A stated inverter clips whatever the modules give. Without one, the yield may stand for a wrong capacity.
        double yieldFactor = fleet.yieldFactor(sites.get(0));
        boolean onModules = sites.get(0).acCapacityMw().isPresent();
        CorrectedWeather corrected = place.corrected();
        double[] perKwp = worker.output(
                place.location(),
                corrected.weather(),
                sharesIn(sites, place.mounts()),
                Equipment.of(sites.get(0)),
                capacity.ageing()
                        .timesDc(onModules ? yieldFactor : 1)
                        .afterInverter(corrected.factors(), corrected.clipping()));
        if (!onModules && yieldFactor != 1) {
            Kernels.scale(perKwp, yieldFactor, perKwp.length);
        }
        return new CellOutput(perKwp, own.isPresent() ? 1 : SiteCell.capacityMw(sites), capacity.installed(), bySite);
    }

    private CellOutput sum(
            List<List<Site>> kinds, Place place, ChainWorker worker, @Nullable Function<Site, CellOutput> bySite) {
        double[] power = new double[modelGrid().count()];
        double[] installed = new double[power.length];
        double[] whileEmpty = new double[power.length];
        for (List<Site> sites : kinds) {
            CellOutput part = ofOneKind(sites, place, worker, null);
            part.addPowerTo(power);
            part.addCapacityTo(installed);
            Kernels.addScaled(part.perKwp(), 1.0 / kinds.size(), whileEmpty, power.length);
        }
        Arrays.setAll(power, i -> installed[i] > 0 ? power[i] / installed[i] : whileEmpty[i]);
        return new CellOutput(power, 1, CapacityCurve.of(modelGrid(), installed), bySite);
    }

    /** Returns each mount's share of the capacity that some sites list; they count alike if they list none. */
    private static Map<Mount, Double> sharesIn(List<Site> sites, MountMix fleetMounts) {
        Map<MountMix, Double> mixes = new LinkedHashMap<>();
        double capacity = SiteCell.capacityMw(sites);
        for (Site site : sites) {
            double weight = capacity > 0 ? site.capacityMw() / capacity : 1.0 / sites.size();
            if (weight > 0) {
                mixes.merge(site.mounts().orElse(fleetMounts), weight, Double::sum);
            }
        }
        Map<Mount, Double> shares = new LinkedHashMap<>();
        mixes.forEach((mix, weight) ->
                mix.shares().forEach((mount, share) -> shares.merge(mount, weight * share, Double::sum)));
        return shares;
    }

    void report(Notes notes) {
        steps.report(notes);
        fallbacks.report(chain, notes);
        FleetAssumptions.noteUnusedYields(fleet, notes);
    }

    /** What undated sites must have in common to be modelled together. */
    private record Kind(Equipment equipment, Optional<MountMix> onOneInverter, double yieldFactor) {
        static Kind of(Site site, double yieldFactor) {
            Equipment equipment = Equipment.of(site);
            return new Kind(equipment, site.mounts().filter(any -> equipment.sharesInverter()), yieldFactor);
        }
    }

    /** What all the sites of a cell share: its place and weather, and the fleet's mounts. */
    private record Place(Location location, CorrectedWeather corrected, MountMix mounts) {}
}
