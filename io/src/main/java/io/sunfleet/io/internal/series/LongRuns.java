package io.sunfleet.io.internal.series;

import java.util.Arrays;

/** A growing list of longs kept as evenly spaced runs, so that regular stamps take no memory. Not thread-safe. */
final class LongRuns {
    private int[] starts = new int[2];
    private long[] firsts = new long[2];
    private long[] strides = new long[2];
    private int runs;
    private int size;
    private int lastUsed;

    void add(long value) {
        int last = runs - 1;
        if (runs > 0 && size - starts[last] == 1) {
            strides[last] = value - firsts[last];
        } else if (runs == 0 || value != valueIn(last, size)) {
            if (runs == starts.length) {
                starts = Arrays.copyOf(starts, runs + runs / 2);
                firsts = Arrays.copyOf(firsts, starts.length);
                strides = Arrays.copyOf(strides, starts.length);
            }
            starts[runs] = size;
            firsts[runs++] = value;
        }
        size++;
    }

    int size() {
        return size;
    }

    /** Returns a value; fastest when they are asked for in order. */
    long get(int index) {
        if (index < starts[lastUsed]) {
            int found = Arrays.binarySearch(starts, 0, runs, index);
            lastUsed = found >= 0 ? found : -found - 2;
        }
        while (lastUsed + 1 < runs && index >= starts[lastUsed + 1]) {
            lastUsed++;
        }
        return valueIn(lastUsed, index);
    }

    private long valueIn(int run, int index) {
        return firsts[run] + strides[run] * (index - starts[run]);
    }
}
