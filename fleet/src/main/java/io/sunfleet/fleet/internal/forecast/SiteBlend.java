package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.internal.learning.BandShape;
import io.sunfleet.fleet.internal.learning.Expectation;
import io.sunfleet.fleet.internal.learning.Prediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes one forecast of the total and the sites out of what each meter says. A site with a meter follows that, and any
 * other the {@link MeterEvidence}. The sites are then moved to add up to the total, any {@link Outages} first.
 */
final class SiteBlend {
    private final ForecastFleet fleet;
    private final int[] metered;
    private final Prospect total;

    /** Those of all sites if they are wanted, and then those of the sample's systems that have readings. */
    private final Prospect[] prospects;

    private final NearMeters[] near;

    /** Takes the places besides the total that have a meter, in rising order, and whether sites are asked for. */
    SiteBlend(ForecastFleet fleet, Outlook outlook, TimeGrid grid, int[] metered, boolean wantsSites) {
        this.fleet = fleet;
        this.metered = metered;
        Prospects all = new Prospects(fleet, outlook, grid);
        total = all.metered(fleet.total());
        prospects = new Prospect[wantsSites || metered.length > 0 ? fleet.total() : 0];
        near = new NearMeters[Math.min(prospects.length, fleet.sites())];
        List<double[]> positions = new ArrayList<>();
        for (int place : metered) {
            prospects[place] = all.metered(place);
            positions.add(NearMeters.positionOf(fleet.place(place).site().location()));
        }
        for (int site = 0; site < near.length; site++) {
            if (Arrays.binarySearch(metered, site) < 0) {
                prospects[site] = all.unmetered(site);
            }
            near[site] = NearMeters.of(fleet.place(site).site().location(), positions);
        }
    }

    /** Returns that of the total or of a metered place. */
    Prospect prospectOf(int place) {
        return place == fleet.total() ? total : prospects[place];
    }

    /** Returns the outcome of each site, if they are wanted, and last that of the total. */
    Outcome[] at(int interval, Prediction ofTotal, Prediction[] ofMeters) {
        Outcome[] outcomes = new Outcome[near.length + 1];
        outcomes[near.length] = total.outcome(interval, ofTotal);
        if (near.length == 0) {
            return outcomes;
        }
        Outages outages = new Outages(ofTotal, total.capacityMw()[interval]);
        for (int meter = 0; meter < metered.length && metered[meter] < fleet.sites(); meter++) {
            outages.add(
                    metered[meter], ofMeters[meter], prospects[metered[meter]].capacityMw()[interval]);
        }
        Expectation expected = total.at(interval);
        MeterEvidence evidence = new MeterEvidence(fleet, expected, outages.totalIfWorking(expected.power()));
        for (int meter = 0; meter < metered.length; meter++) {
            evidence.add(prospects[metered[meter]].at(interval), ofMeters[meter], metered[meter] < fleet.sites());
        }
        evidence.weigh();
        int meter = 0;
        for (int site = 0; site < near.length; site++) {
            Prediction own = meter < metered.length && metered[meter] == site ? ofMeters[meter++] : null;
            outcomes[site] = prospects[site].outcome(
                    interval,
                    own != null && own.isMetered() ? own : evidence.about(prospects[site].at(interval), near[site]));
        }
        if (evidence.totalSay() < 1 && total.capacityMw()[interval] > 0) {
            outcomes[near.length] =
                    total.outcome(interval, fromSites(interval, outcomes, ofTotal, evidence.totalSay()));
        }
        outages.lower(outcomes, evidence.totalSay());
        Reconciliation.toTotal(outcomes);
        return outcomes;
    }

    /** Returns what the sites say of the total, mixed with what its own meter says by as much as that has a say. */
    private Prediction fromSites(int interval, Outcome[] outcomes, Prediction own, double ownSay) {
        double mean = 0;
        double ceiling = 0;
        double together = 0;
        double apart = 0;
        double concentration = 0;
        for (int site = 0; site < near.length; site++) {
            Outcome outcome = outcomes[site];
            double share = outcome.capacityMw() / total.capacityMw()[interval];
            if (share > 0) {
                mean += share * outcome.centre();
                ceiling += share * outcome.limit().rating();
                together += share * outcome.scale();
                apart += share * share * outcome.scale() * outcome.scale();
                concentration += share * share;
            }
        }
        // The mean correlation between the errors of two different sites.
        double alike =
                Math.max(0, 1 - (1 - 1 / (fleet.diversity() * fleet.diversity())) / Math.max(1e-9, 1 - concentration));
        double scale = Math.sqrt(alike * together * together + (1 - alike) * apart);
        return new Prediction(
                mean + ownSay * (own.mean() - mean),
                own.ratio(),
                scale + ownSay * (own.scale() - scale),
                own.blindScale(),
                own.isMetered() ? own.shape() : BandShape.usual(),
                Math.max(own.peak(), ceiling),
                own.knownUntil(),
                own.status());
    }
}
