package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.internal.learning.BandShape;
import io.sunfleet.fleet.internal.learning.Expectation;
import io.sunfleet.fleet.internal.learning.Prediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes one forecast of the total and the sites out of what each meter says. A site with a meter follows that; any
 * other takes the total's correction and that of the meters near it. The sites are then moved to add up to the total.
 */
final class SiteBlend {
    /** The seconds over which a meter that lags behind the latest loses its say about other places. */
    private static final double LAG_SECONDS = 2 * 3600;

    /** How many meters' worth of doubt there is that a few meters' lasting errors are the whole fleet's. */
    private static final double DOUBT = 1;

    /** The size of the lasting error of a site that no meter shows, as a share of its output. */
    private static final double UNKNOWN_YIELD = 0.06;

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
        Expectation expected = total.at(interval);
        outcomes[near.length] = outcome(total, interval, ofTotal.mean(), ofTotal.scale(), ofTotal.shape());
        if (near.length == 0) {
            return outcomes;
        }
        Evidence evidence = new Evidence(interval, expected, ofTotal, ofMeters);
        int meter = 0;
        for (int site = 0; site < near.length; site++) {
            Prediction own = meter < metered.length && metered[meter] == site ? ofMeters[meter++] : null;
            outcomes[site] = own != null && own.isMetered()
                    ? outcome(prospects[site], interval, own.mean(), own.scale(), own.shape())
                    : evidence.unmetered(site);
        }
        if (evidence.totalSay < 1 && expected.isLit()) {
            outcomes[near.length] = fromSites(interval, outcomes, ofTotal, evidence.totalSay);
        }
        Reconciliation.toTotal(outcomes);
        return outcomes;
    }

    private Outcome fromSites(int interval, Outcome[] outcomes, Prediction own, double ownSay) {
        double centre = 0;
        double scale = 0;
        double capacity = total.capacityMw()[interval];
        for (int site = 0; site < near.length; site++) {
            if (outcomes[site].capacityMw() > 0) {
                centre += outcomes[site].capacityMw() / capacity * outcomes[site].centre();
                scale += outcomes[site].capacityMw() / capacity * outcomes[site].scale() / fleet.diversity();
            }
        }
        return outcome(
                total,
                interval,
                centre + ownSay * (own.mean() - centre),
                scale + ownSay * (own.scale() - scale),
                own.isMetered() ? own.shape() : BandShape.usual());
    }

    private static Outcome outcome(Prospect prospect, int interval, double centre, double scale, double[] shape) {
        boolean isLit = prospect.clear()[interval] > 0;
        return new Outcome(
                prospect.capacityMw()[interval],
                isLit ? centre : 0,
                isLit ? scale : 0,
                shape,
                prospect.limits().apply(interval));
    }

    /** What the meters say of one interval, each as a share of the size of its own output. */
    private final class Evidence {
        private final int interval;
        private final Prediction ofTotal;
        private final double totalSize;
        private final double totalSay;
        private final double ratio;
        private final double totalChange;

        /** The size of a site's error with no recent reading, over the size of its output. */
        private final double blindScale;

        private final double[] says;
        private final double[] changes;

        /** The share of each meter's error variance that its own recent readings remove. */
        private final double[] gains;

        Evidence(int interval, Expectation expected, Prediction ofTotal, Prediction[] ofMeters) {
            this.interval = interval;
            this.ofTotal = ofTotal;
            double latest = ofTotal.knownUntil();
            for (Prediction meter : ofMeters) {
                latest = Math.max(latest, meter.knownUntil());
            }
            totalSize = expected.size();
            totalSay = sayOf(ofTotal, latest);
            totalChange = changeOf(ofTotal, expected);
            says = new double[ofMeters.length];
            changes = new double[ofMeters.length];
            gains = new double[ofMeters.length];
            double ratios = 0;
            double withRatio = DOUBT;
            double scales = DOUBT * fleet.diversity() * ofTotal.blindScale() / totalSize;
            double withScale = DOUBT;
            for (int meter = 0; meter < ofMeters.length; meter++) {
                Prediction own = ofMeters[meter];
                Expectation there = prospects[metered[meter]].at(interval);
                if (own.isMetered()) {
                    ratios += own.ratio() - 1;
                    withRatio++;
                }
                if (own.isMetered() && own.blindScale() > 0) {
                    says[meter] = sayOf(own, latest);
                    changes[meter] = changeOf(own, there);
                    gains[meter] = 1 - square(own.scale() / own.blindScale());
                    // One roof of a sample errs more than a substation does.
                    scales += metered[meter] < fleet.sites() ? own.blindScale() / there.size() : 0;
                    withScale += metered[meter] < fleet.sites() ? 1 : 0;
                }
            }
            ratio = ofTotal.isMetered() ? ofTotal.ratio() : 1 + ratios / withRatio;
            blindScale = scales / withScale;
        }

        Outcome unmetered(int site) {
            Expectation expected = prospects[site].at(interval);
            if (!expected.isLit()) {
                return outcome(prospects[site], interval, 0, 0, ofTotal.shape());
            }
            double weights = 1;
            double change = totalChange;
            double explained = 0;
            for (int i = 0; i < near[site].meters().length; i++) {
                int meter = near[site].meters()[i];
                double correlation = near[site].correlations()[i];
                // With this weight, one meter alone passes on as much of its change as it correlates.
                double weight = says[meter] * correlation / (1 - correlation);
                weights += weight;
                change += weight * changes[meter];
                explained += weight * correlation * gains[meter];
            }
            double size = expected.size();
            double common = square(ofTotal.scale() / totalSize);
            double local = Math.max(0, square(blindScale) - square(ofTotal.blindScale() / totalSize));
            double variance = ofTotal.isMetered()
                    ? common + local * (1 - explained / weights)
                    : (common + local) * (1 - explained / weights);
            double unknown = (1 - 1 / square(fleet.diversity())) * square(UNKNOWN_YIELD * expected.power());
            // Its own members may disagree by more than the total's, in which their differences cancel.
            double scale = Math.max(Math.sqrt(variance * size * size + unknown), 0.8 * expected.spread());
            return outcome(
                    prospects[site],
                    interval,
                    Math.max(0, ratio * expected.power() + size * change / weights),
                    scale,
                    ofTotal.shape());
        }
    }

    private static double sayOf(Prediction meter, double latest) {
        return meter.knownUntil() == latest ? 1 : StrictMath.exp((meter.knownUntil() - latest) / LAG_SECONDS);
    }

    /** Returns the part of a correction that comes from recent errors, as a share of the size of the output. */
    private static double changeOf(Prediction prediction, Expectation expected) {
        return (prediction.mean() - prediction.ratio() * expected.power()) / expected.size();
    }

    private static double square(double value) {
        return value * value;
    }
}
