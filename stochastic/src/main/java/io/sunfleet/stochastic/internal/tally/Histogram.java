package io.sunfleet.stochastic.internal.tally;

import java.util.Arrays;

/** Counts of values in equal bins. Values beyond the ends go into the end bins. Two can be merged. */
public final class Histogram {
    private final double from;
    private final double binsPerUnit;
    private final long[] counts;

    Histogram(double from, double to, int bins) {
        this.from = from;
        binsPerUnit = bins / (to - from);
        counts = new long[bins];
    }

    void add(double value) {
        counts[Math.max(0, Math.min(counts.length - 1, (int) ((value - from) * binsPerUnit)))]++;
    }

    void merge(Histogram other) {
        Arrays.setAll(counts, bin -> counts[bin] + other.counts[bin]);
    }

    /** Returns the value below which lies a share of the counts, which are taken as even within a bin. */
    public double quantile(double probability) {
        double left = probability * (double) Arrays.stream(counts).sum();
        int bin = 0;
        for (; bin < counts.length - 1 && (counts[bin] == 0 || left > counts[bin]); bin++) {
            left -= (double) counts[bin];
        }
        return from + (bin + left / (double) Math.max(1, counts[bin])) / binsPerUnit;
    }

    /** Returns the share of the counts that lie below a value. */
    public double shareBelow(double value) {
        double position = Math.max(0, Math.min(counts.length - 1e-9, (value - from) * binsPerUnit));
        int bin = (int) position;
        return ((double) Arrays.stream(counts, 0, bin).sum() + (position - bin) * (double) counts[bin])
                / (double) Arrays.stream(counts).sum();
    }
}
