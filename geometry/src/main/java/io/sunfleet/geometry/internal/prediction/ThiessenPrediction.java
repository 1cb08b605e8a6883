package io.sunfleet.geometry.internal.prediction;

import static java.util.Objects.requireNonNull;

import io.sunfleet.geometry.internal.prediction.NetworkSequence.Change;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives each pixel the value of its nearest station, or on a day when that has a gap, of the nearest that has none. */
final class ThiessenPrediction implements BlockPrediction {
    private final IntFunction<double[]> distancesKm;
    private final double[][] observed;

    /** The distances of each station in the network to the block's pixels. */
    private final SortedMap<Integer, double[]> present = new TreeMap<>();

    private final int[] nearest;
    private final double[] nearestKm;
    private final double[] predicted;

    /** Takes the block's size, each station's distances to its pixels, and the values by station and day. */
    ThiessenPrediction(int size, IntFunction<double[]> distancesKm, double[][] observed) {
        this.distancesKm = distancesKm;
        this.observed = observed;
        this.nearest = new int[size];
        this.nearestKm = new double[size];
        this.predicted = new double[size];
        Arrays.fill(nearest, -1);
        Arrays.fill(nearestKm, Double.POSITIVE_INFINITY);
    }

    @Override
    public void apply(Change change) {
        int station = change.station();
        if (change.joins()) {
            double[] km = distancesKm.apply(station);
            present.put(station, km);
            IntStream.range(0, km.length).filter(i -> km[i] < nearestKm[i]).forEach(i -> assign(i, station));
        } else {
            present.remove(station);
            IntStream.range(0, nearest.length)
                    .filter(i -> nearest[i] == station)
                    .forEach(i -> assign(i, nearestOf(i, any -> true).orElseThrow()));
        }
    }

    @Override
    public double[] on(int day) {
        for (int i = 0; i < predicted.length; i++) {
            predicted[i] = observed[nearest[i]][day];
            if (Double.isNaN(predicted[i])) {
                predicted[i] = nearestOf(i, station -> !Double.isNaN(observed[station][day]))
                        .map(station -> observed[station][day])
                        .orElse(Double.NaN);
            }
        }
        return predicted;
    }

    private void assign(int i, int station) {
        nearest[i] = station;
        nearestKm[i] = requireNonNull(present.get(station))[i];
    }

    private Optional<Integer> nearestOf(int i, IntPredicate usable) {
        return present.entrySet().stream()
                .filter(station -> usable.test(station.getKey()))
                .min(Comparator.comparingDouble(station -> station.getValue()[i]))
                .map(Map.Entry::getKey);
    }
}
