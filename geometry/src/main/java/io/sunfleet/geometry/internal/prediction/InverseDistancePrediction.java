package io.sunfleet.geometry.internal.prediction;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.geometry.internal.prediction.NetworkSequence.Change;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Weighs all stations by the inverse square of their distance. A station with a gap leaves the day to the others. */
final class InverseDistancePrediction implements BlockPrediction {
    private final IntFunction<double[]> distancesKm;
    private final double[][] observed;

    // By day and pixel: the sum of weight times value, and the sum of the weights.
    private final double[][] sums;
    private final double[][] totals;

    /** How many stations have a value on each day. */
    private final int[] reporting;

    private final double[] predicted;

    /** Takes the block's size, each station's distances to its pixels, and the values by station and day. */
    InverseDistancePrediction(int size, IntFunction<double[]> distancesKm, double[][] observed) {
        int days = observed[0].length;
        this.distancesKm = distancesKm;
        this.observed = observed;
        this.sums = new double[days][size];
        this.totals = new double[days][size];
        this.reporting = new int[days];
        this.predicted = new double[size];
    }

    @Override
    public void apply(Change change) {
        int sign = change.sign();
        // A station's own pixel is not scored. A huge weight there would swamp the sums once it left.
        double[] weights = Arrays.stream(distancesKm.apply(change.station()))
                .map(km -> km == 0 ? 0 : sign / (km * km))
                .toArray();
        double[] values = observed[change.station()];
        for (int day = 0; day < values.length; day++) {
            if (!Double.isNaN(values[day])) {
                Kernels.addScaled(weights, values[day], sums[day], weights.length);
                Kernels.addScaled(weights, 1, totals[day], weights.length);
                reporting[day] += sign;
            }
        }
    }

    @Override
    public double[] on(int day) {
        double[] sum = sums[day];
        double[] total = totals[day];
        double known = reporting[day] > 0 ? 1 : Double.NaN;
        for (int i = 0; i < predicted.length; i++) {
            predicted[i] = known * sum[i] / total[i];
        }
        return predicted;
    }
}
