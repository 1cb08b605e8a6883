package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The modelled intervals that make up each sample of a fit. A meter's step may hold several, or parts of them. */
final class SampleParts {
    /** For each part: its sample, its modelled interval, and its share of the sample's time. */
    final int[] sample;

    final int[] interval;
    final double[] share;

    /** Finds the parts of some intervals of a grid, whose step is no shorter than the modelled one. */
    SampleParts(TimeGrid modelled, TimeGrid grid, int[] intervals) {
        IntStream.Builder samples = IntStream.builder();
        IntStream.Builder parts = IntStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int i = 0; i < intervals.length; i++) {
            double from = modelled.positionOf(grid.startOf(intervals[i]));
            double to = modelled.positionOf(grid.endOf(intervals[i]));
            for (int part = (int) from; part < to; part++) {
                samples.add(i);
                parts.add(part);
                shares.add((Math.min(to, part + 1) - Math.max(from, part)) / (to - from));
            }
        }
        sample = samples.build().toArray();
        interval = parts.build().toArray();
        share = shares.build().toArray();
    }

    int count() {
        return sample.length;
    }

    /** Returns the MW that stand behind each part's output per kWp, for a cell with a weight. */
    double[] capacitiesMw(CellOutput output, double weight) {
        double[] capacities = new double[count()];
        Arrays.setAll(capacities, part -> weight * share[part] * output.installedMw(interval[part]));
        return capacities;
    }
}
