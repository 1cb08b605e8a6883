package io.sunfleet.stochastic.internal.tally;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The capacity factors of simulated years, counted in fine bins. Two can be merged. */
public final class AnnualYields {
    private static final double BIN = 1e-5;

    private final SortedMap<Long, Integer> counts = new TreeMap<>();

    AnnualYields() {}

    void add(double capacityFactor) {
        counts.merge(Math.round(capacityFactor / BIN), 1, Integer::sum);
    }

    void merge(AnnualYields other) {
        other.counts.forEach((bin, count) -> counts.merge(bin, count, Integer::sum));
    }

    /** Returns how many years it has. */
    public int count() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Returns the capacity factor below which lies a share of the years. */
    public SampledValue quantile(double below) {
        int years = count();
        // The rank of a quantile is binomial. The values one standard deviation of rank to each side of it lie two
        // standard errors apart.
        double spread = Math.sqrt(Math.max(below * (1 - below), 1.0 / years) / years);
        double error = years < 2 ? Double.NaN : (at(below + spread, years) - at(below - spread, years)) / 2;
        return new SampledValue(at(below, years), error);
    }

    private double at(double probability, int years) {
        double left = probability * years;
        for (Map.Entry<Long, Integer> bin : counts.entrySet()) {
            left -= bin.getValue();
            if (left <= 0) {
                return bin.getKey() * BIN;
            }
        }
        return counts.lastKey() * BIN;
    }
}
