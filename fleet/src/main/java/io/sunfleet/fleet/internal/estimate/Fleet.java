package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Location;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Site;
import io.sunfleet.pvmodel.Ageing;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is installed where, and how it ages.
 *
 * @param cells the cells from west to east
 * @param mounts the mix of every site that has none of its own
 * @param history the whole fleet's capacity, which sites share as they list theirs
 * @param ageing how capacity declines
 * @param largestCell the cell whose place stands for the fleet's
 * @param yieldFactors by id, what sites give over what the chain expects; empty unless known yields are in use
 */
public record Fleet(
        List<SiteCell> cells,
        MountMix mounts,
        @Nullable CapacityHistory history,
        Ageing ageing,
        SiteCell largestCell,
        Map<String, Double> yieldFactors) {
    /** Returns the fleet of some cells. */
    public static Fleet of(List<SiteCell> cells, MountMix mounts, @Nullable CapacityHistory history, Ageing ageing) {
        return new Fleet(
                cells,
                mounts,
                history,
                ageing,
                Collections.max(cells, Comparator.comparingDouble(SiteCell::capacityMw)),
                Map.of());
    }

    /** Returns the capacity in MW that its sites list. */
    public double listedMw() {
        return cells.stream().mapToDouble(SiteCell::capacityMw).sum();
    }

    /** Returns the most AC power in kW/kWp that it can give, if inverters that are not stated clip at some rating. */
    public double acRating(double usual) {
        if (listedMw() == 0 || sites().noneMatch(site -> site.acCapacityMw().isPresent())) {
            return usual;
        }
        ToDoubleFunction<Site> acMw = site -> site.acCapacityMw().orElse(usual * site.capacityMw());
        // Sites that grow apart have other shares at other times, and any one may be all there is.
        return sites().anyMatch(site -> site.history().isPresent())
                ? sites().filter(site -> site.capacityMw() > 0)
                        .mapToDouble(site -> acMw.applyAsDouble(site) / site.capacityMw())
                        .max()
                        .orElse(usual)
                : sites().mapToDouble(acMw).sum() / listedMw();
    }

    /** Returns its sites, cell by cell. */
    public Stream<Site> sites() {
        return cells.stream().flatMap(cell -> cell.sites().stream());
    }

    /** Returns whether any site leaves a fact about its equipment to the chain. */
    public boolean anyLacks(Function<Site, OptionalDouble> fact) {
        return sites().map(fact).anyMatch(OptionalDouble::isEmpty);
    }

    /** Returns whether it has capacity, and all of that is at sites with mounts of their own. */
    public boolean statesEveryMount() {
        return listedMw() > 0
                && sites().allMatch(
                                site -> site.capacityMw() == 0 || site.mounts().isPresent());
    }

    /** Returns this fleet with its sites gathered into other cells. */
    public Fleet withCells(List<SiteCell> others) {
        return of(others, mounts, history, ageing);
    }

    /** Returns this fleet with a factor on the output of each site, by its id. */
    public Fleet withYieldFactors(Map<String, Double> factors) {
        return new Fleet(cells, mounts, history, ageing, largestCell, factors);
    }

    double yieldFactor(Site site) {
        return yieldFactors.getOrDefault(site.id(), 1.0);
    }

    /** Returns the area in km² that is modelled at each place. */
    Map<Location, Double> areasKm2() {
        return cells.stream().collect(Collectors.toMap(SiteCell::location, SiteCell::areaKm2, Double::sum));
    }
}
