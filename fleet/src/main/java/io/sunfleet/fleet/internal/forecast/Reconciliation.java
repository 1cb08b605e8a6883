package io.sunfleet.fleet.internal.forecast;

/** Moves the sites' means until they add up to the total's. The less sure a site is, the further it moves. */
final class Reconciliation {
    /** A difference below this share of the total is rounding. */
    private static final double ROUNDING = 1e-13;

    private Reconciliation() {}

    /** Replaces the outcomes of the sites, which are all but the last; and that of the total if they have no room. */
    static void toTotal(Outcome[] outcomes) {
        int sites = outcomes.length - 1;
        Outcome total = outcomes[sites];
        double missingMw = total.meanMw() - sumMw(outcomes);
        // Each round either places all that is missing, or brings a site to its limit.
        for (int round = 0; round <= sites && Math.abs(missingMw) > ROUNDING * total.meanMw(); round++) {
            double weights = 0;
            for (int site = 0; site < sites; site++) {
                weights += outcomes[site].capacityMw() * readiness(outcomes[site], missingMw);
            }
            if (weights == 0) {
                outcomes[sites] = total.withMean(sumMw(outcomes) / total.capacityMw());
                return;
            }
            for (int site = 0; site < sites; site++) {
                Outcome own = outcomes[site];
                double readiness = readiness(own, missingMw);
                if (readiness > 0) {
                    double moved = total.meanMw() == 0 ? 0 : own.mean() + missingMw * readiness / weights;
                    outcomes[site] =
                            own.withMean(Math.max(0, Math.min(own.limit().ceiling(), moved)));
                }
            }
            missingMw = total.meanMw() - sumMw(outcomes);
        }
    }

    private static double readiness(Outcome site, double missingMw) {
        boolean hasRoom = missingMw > 0 ? site.mean() < site.limit().ceiling() && !site.isOff() : site.mean() > 0;
        double doubt = site.scale() + 1e-6 * site.mean();
        // A site on its cap moves only when no other can.
        return hasRoom && site.capacityMw() > 0 ? doubt * (site.limit().free() + 1e-6) : 0;
    }

    /** Returns the sum of the sites' means. */
    static double sumMw(Outcome[] outcomes) {
        double sum = 0;
        for (int site = 0; site < outcomes.length - 1; site++) {
            sum += outcomes[site].meanMw();
        }
        return sum;
    }
}
