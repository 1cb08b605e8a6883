package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.fleet.internal.learning.Prediction;
import java.util.ArrayList;
import java.util.List;

/**
 * The sites whose meters read zero under a high sun, in one interval. An outage and a dead feed look alike there, but
 * only an outage lowers the total. So whatever the total lacks is theirs before it is any other site's. Not
 * thread-safe.
 */
final class Outages {
    private final Prediction total;
    private final double totalCapacityMw;
    private final List<Integer> dead = new ArrayList<>();

    /** What they would give in the interval if they worked. */
    private double workingMw;

    /** Capacities, each times its meter's ratio to the weather's output. */
    private double deadMw;

    private double smallestDeadMw = Double.POSITIVE_INFINITY;
    private double othersMw;

    private int metered;
    private boolean allAreLongDead = true;

    Outages(Prediction total, double totalCapacityMw) {
        this.total = total;
        this.totalCapacityMw = totalCapacityMw;
    }

    /** Adds a site that has a meter. */
    void add(int site, Prediction own, double capacityMw) {
        if (capacityMw == 0
                || !own.isMetered()
                || !total.isMetered()
                || total.status().isDead()) {
            return;
        }
        metered++;
        if (own.status().isDead()) {
            dead.add(site);
            workingMw += capacityMw * own.mean();
            deadMw += capacityMw * own.ratio();
            smallestDeadMw = Math.min(smallestDeadMw, capacityMw * own.ratio());
            allAreLongDead &= own.status().isLongDead();
        } else {
            othersMw += capacityMw * own.status().dayRatio();
        }
    }

    /**
     * Returns the total's prediction as sites with no meter should take it: with as much given back, of what it lacks
     * of the weather's kW/kWp, as these sites can account for.
     */
    Prediction totalIfWorking(double power) {
        if (!(workingMw > 0)) {
            return total;
        }
        double ratio = raised(total.ratio(), 1, deadMw / totalCapacityMw);
        return total.at(raised(total.mean(), ratio * power, workingMw / totalCapacityMw), ratio);
    }

    private static double raised(double value, double towards, double most) {
        return Math.max(value, Math.min(towards, value + most));
    }

    /** Lowers their outcomes, which are among those of all sites and last the total, whose meter has some say. */
    void lower(Outcome[] outcomes, double totalSay) {
        int sites = outcomes.length - 1;
        double theirsMw = 0;
        for (int site : dead) {
            theirsMw += outcomes[site].meanMw();
        }
        if (!(theirsMw > 0)) {
            return;
        }
        Outcome whole = outcomes[sites];
        double leftMw = whole.meanMw() - (Reconciliation.sumMw(outcomes) - theirsMw);
        boolean areOff = totalSay > 0.5 && areShownToBeOff(outcomes);
        if (areOff) {
            // The total's own meter takes weeks to learn a loss in full.
            double meanMw = whole.meanMw() - Math.max(-theirsMw, Math.min(theirsMw, leftMw));
            outcomes[sites] = whole.withMean(Math.min(whole.limit().ceiling(), meanMw / whole.capacityMw()));
        }
        double share = areOff ? 0 : Math.max(0, leftMw / theirsMw);
        for (int i = 0; share < 1 && i < dead.size(); i++) {
            Outcome own = outcomes[dead.get(i)];
            outcomes[dead.get(i)] = own.perhapsOff(share * own.mean());
        }
    }

    /** They are if the last day's total, less all the other sites, leaves less than half of any one of them. */
    private boolean areShownToBeOff(Outcome[] outcomes) {
        int installed = 0;
        for (int site = 0; site < outcomes.length - 1; site++) {
            installed += outcomes[site].capacityMw() > 0 ? 1 : 0;
        }
        return allAreLongDead
                && metered == installed
                && totalCapacityMw * total.status().dayRatio() - othersMw < smallestDeadMw / 2;
    }
}
