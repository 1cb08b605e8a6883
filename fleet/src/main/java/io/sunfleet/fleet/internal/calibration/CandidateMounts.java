package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.fleet.internal.estimate.Fleet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The mounts among which a fit chooses for the sites that state none.
 *
 * @param mounts the fleet's own, and then further ones
 * @param priorShares each one's share before calibration
 * @param statedShare the share of the capacity that keeps mounts of its own; at 1 there is nothing to choose
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record CandidateMounts(List<Mount> mounts, double[] priorShares, double statedShare) {
    private static final int MOST_OWN_MOUNTS = 6;

    /** Offered beside the fleet's own mounts, so that the fit can flatten, steepen or turn it, or let it track. */
    private static final List<Mount> FURTHER = List.of(
            Mount.facingEquator(10),
            Mount.facingEquator(40),
            Mount.facingEquator(60),
            new Mount.FacingEquator(40, -69),
            new Mount.FacingEquator(40, 69),
            Mount.tracker());

    static CandidateMounts of(Fleet fleet) {
        if (fleet.statesEveryMount()) {
            return new CandidateMounts(FURTHER.subList(0, 1), new double[] {1}, 1);
        }
        Map<Mount, Double> shares = new LinkedHashMap<>(fleet.mounts().shares());
        FURTHER.forEach(mount -> shares.putIfAbsent(mount, 0.0));
        double statedMw = fleet.sites()
                .filter(site -> site.mounts().isPresent())
                .mapToDouble(Site::capacityMw)
                .sum();
        return new CandidateMounts(
                List.copyOf(shares.keySet()),
                shares.values().stream().mapToDouble(Double::doubleValue).toArray(),
                statedMw == 0 ? 0 : Math.min(Math.nextDown(1.0), statedMw / fleet.listedMw()));
    }

    /** Returns the commonest mounts that a fleet's sites state, with their shares of its capacity. */
    static Map<Mount, Double> statedIn(Fleet fleet) {
        double listedMw = fleet.listedMw();
        Map<Mount, Double> shares = new LinkedHashMap<>();
        fleet.sites()
                .filter(site -> site.capacityMw() > 0)
                .forEach(site -> site.mounts()
                        .orElseThrow()
                        .shares()
                        .forEach((mount, share) ->
                                shares.merge(mount, share * site.capacityMw() / listedMw, Double::sum)));
        Map<Mount, Double> commonest = new LinkedHashMap<>();
        shares.entrySet().stream()
                .sorted(Map.Entry.<Mount, Double>comparingByValue().reversed())
                .limit(MOST_OWN_MOUNTS)
                .forEach(mount -> commonest.put(mount.getKey(), mount.getValue()));
        return commonest;
    }
}
