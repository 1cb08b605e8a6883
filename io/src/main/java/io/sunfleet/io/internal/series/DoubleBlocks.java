package io.sunfleet.io.internal.series;

import java.util.ArrayList;
import java.util.List;

/** A growing list of doubles in small blocks, so that growth copies nothing and wastes little. */
final class DoubleBlocks {
    private static final int BLOCK = 128;

    private final List<double[]> blocks = new ArrayList<>();
    private double[] last = {};
    private int size;

    void add(double value) {
        if (size % BLOCK == 0) {
            last = new double[BLOCK];
            blocks.add(last);
        }
        last[size++ % BLOCK] = value;
    }

    double get(int index) {
        return blocks.get(index / BLOCK)[index % BLOCK];
    }

    void clear() {
        blocks.clear();
        size = 0;
    }
}
