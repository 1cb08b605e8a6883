package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Execution;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import io.sunfleet.pvmodel.Ageing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns known annual yields into factors on what the chain gives. A yield counts only for what the {@link UsualYear}
 * does not explain, and only against the other yields: the meters set the level, so any part of any year will do.
 *
 * @param ofSystems the metered systems' factors by id; empty, as is the other, if nothing states a yield
 * @param ofSites those of the fleet's sites
 */
record YieldFactors(Map<String, Double> ofSystems, Map<String, Double> ofSites) {
    private static final int NEIGHBOURS = 8;

    /** Returns whether any yield is in use. */
    boolean areInUse() {
        return !ofSites.isEmpty();
    }

    /**
     * Finds the factors, and notes what they rest on.
     *
     * @param recorded gives a system's output over that of a usual year, or NaN if its record is too short to tell
     */
    static YieldFactors of(
            List<Site> systems,
            IntToDoubleFunction recorded,
            Fleet fleet,
            ChainParts chain,
            TimeGrid grid,
            Execution execution,
            Notes notes) {
        List<Site> sites = fleet.sites().toList();
        if (stating(systems) + stating(sites) == 0) {
            return new YieldFactors(Map.of(), Map.of());
        }
        UsualYear year = new UsualYear(chain, fleet.mounts());
        double[] ofSites = ratios(sites, year, ageShares(fleet.history(), fleet.ageing(), grid), execution);
        double[] ofSystems = ratios(systems, year, ageShares(null, fleet.ageing(), grid), execution);
        if (stating(systems) == 0) {
            execution.run(
                    "finding yields from meters",
                    ofSystems.length,
                    () -> i -> ofSystems[i] = recorded.applyAsDouble(i));
        }
        int[] known = known(ofSystems);
        note(systems, known.length, sites, notes);
        double level = median(known.length > 0 ? ofSystems : ofSites);
        ToDoubleFunction<Site> nearby = known.length > 0 ? nearby(systems, known, ofSystems) : site -> level;
        return new YieldFactors(factors(systems, ofSystems, nearby, level), factors(sites, ofSites, nearby, level));
    }

    private static long stating(List<Site> sites) {
        return sites.stream().filter(site -> site.annualKwhPerKwp().isPresent()).count();
    }

    private static int[] known(double[] ratios) {
        return IntStream.range(0, ratios.length)
                .filter(i -> Double.isFinite(ratios[i]))
                .toArray();
    }

    /** Returns 1 if no ratio is known, as when the chain gives nothing. */
    private static double median(double[] ratios) {
        int[] known = known(ratios);
        return known.length == 0 ? 1 : Quantiles.median(Arrays.stream(known).mapToDouble(i -> ratios[i]));
    }

    /** Returns each site's stated yield over that of a usual year at its age; NaN if it states none. */
    private static double[] ratios(
            List<Site> sites, UsualYear year, ToDoubleFunction<Site> ageShare, Execution execution) {
        double[] ratios = new double[sites.size()];
        execution.run("comparing known yields", ratios.length, () -> i -> {
            Site site = sites.get(i);
            ratios[i] = site.annualKwhPerKwp().isEmpty()
                    ? Double.NaN
                    : year.factorFor(site, site.annualKwhPerKwp().getAsDouble()) / ageShare.applyAsDouble(site);
        });
        return ratios;
    }

    /** Returns what gives the share of its rating that a site still has, which its yield already holds. */
    private static ToDoubleFunction<Site> ageShares(@Nullable CapacityHistory shared, Ageing ageing, TimeGrid grid) {
        ToDoubleFunction<CapacityHistory> ofHistory = history -> {
            double installed = Ageing.none().effectiveMw(history, grid).mean();
            return installed > 0 ? ageing.effectiveMw(history, grid).mean() / installed : 1;
        };
        double usual = shared == null ? ageing.shareWithoutHistory() : ofHistory.applyAsDouble(shared);
        return site -> site.history().map(ofHistory::applyAsDouble).orElse(usual);
    }

    /** Returns what gives the median ratio of the systems around a site, which keeps a large region's climates. */
    private static ToDoubleFunction<Site> nearby(List<Site> systems, int[] known, double[] ratios) {
        NearestPoints index = NearestPoints.of(
                Arrays.stream(known).mapToObj(i -> systems.get(i).location()).toList());
        return site -> Quantiles.median(
                Arrays.stream(index.nearest(site.location(), NEIGHBOURS)).mapToDouble(rank -> ratios[known[rank]]));
    }

    private static Map<String, Double> factors(
            List<Site> sites, double[] ratios, ToDoubleFunction<Site> nearby, double level) {
        Map<String, Double> factors = new HashMap<>();
        for (int i = 0; i < ratios.length; i++) {
            Site site = sites.get(i);
            double ratio = Double.isFinite(ratios[i]) ? ratios[i] : nearby.applyAsDouble(site);
            factors.put(site.id(), ratio / level);
        }
        return factors;
    }

    private static void note(List<Site> systems, int known, List<Site> sites, Notes notes) {
        String used = "Known annual yields were used for " + stating(systems) + " of "
                + Text.count(systems.size(), "metered system") + " and " + stating(sites) + " of "
                + Text.count(sites.size(), "site") + ".";
        if (known == 0) {
            notes.add(used + " The meters are too short to show the systems' own, so the yields only set the sites"
                    + " apart, and the systems are taken to be like the median of those sites. State the systems'"
                    + " annual_kwh_per_kwp for the yields to set the level too.");
            return;
        }
        notes.add(used
                + (stating(systems) == 0
                        ? " Those of " + Text.count(known, "system") + " were found from the meters."
                        : "")
                + (known < systems.size() || stating(sites) < sites.size()
                        ? " The others are taken to perform like the median of the nearest systems with a yield."
                        : ""));
    }
}
