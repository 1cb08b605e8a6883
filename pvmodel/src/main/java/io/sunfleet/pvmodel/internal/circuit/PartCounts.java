package io.sunfleet.pvmodel.internal.circuit;

import java.util.Arrays;

/**
 * What a part of a circuit is made of: how many smaller parts it has of each key, in rising order of key. A key is the
 * number of a kind or, for cells, the bits of an irradiance. The order in which parts are wired does not change a
 * curve, so two parts with equal counts behave alike.
 */
final class PartCounts {
    private static final int INITIAL_CAPACITY = 8;

    private long[] keys;
    private int[] counts;
    private int size;

    PartCounts() {
        keys = new long[INITIAL_CAPACITY];
        counts = new int[INITIAL_CAPACITY];
    }

    PartCounts(PartCounts other) {
        size = other.size;
        keys = Arrays.copyOf(other.keys, size);
        counts = Arrays.copyOf(other.counts, size);
    }

    void clear() {
        size = 0;
    }

    void add(long key, int count) {
        int at = size;
        while (at > 0 && keys[at - 1] > key) {
            at--;
        }
        if (at > 0 && keys[at - 1] == key) {
            counts[at - 1] += count;
            return;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
        }
        for (int i = size; i > at; i--) {
            keys[i] = keys[i - 1];
            counts[i] = counts[i - 1];
        }
        keys[at] = key;
        counts[at] = count;
        size++;
    }

    void addAll(PartCounts other, int times) {
        for (int i = 0; i < other.size; i++) {
            add(other.keys[i], times * other.counts[i]);
        }
    }

    /** Returns the number of distinct keys. */
    int size() {
        return size;
    }

    long key(int index) {
        return keys[index];
    }

    /** Returns a key that is the number of a kind in a {@link PartCatalogue}. */
    int kind(int index) {
        return (int) keys[index];
    }

    int count(int index) {
        return counts[index];
    }

    @Override
    public boolean equals(Object object) {
        if (!(object instanceof PartCounts other) || other.size != size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (keys[i] != other.keys[i] || counts[i] != other.counts[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int i = 0; i < size; i++) {
            hash = (hash + keys[i]) * 0x9E3779B97F4A7C15L + counts[i];
        }
        return Long.hashCode(hash);
    }
}
