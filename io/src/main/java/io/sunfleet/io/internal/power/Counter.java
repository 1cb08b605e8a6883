package io.sunfleet.io.internal.power;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.series.ColumnReadings.Timeline;
import io.sunfleet.io.internal.series.SpanMeans;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns the readings of one running total of energy into power. Not thread-safe. */
final class Counter {
    /** A step this many times the steepest ordinary one is no output, but a jump of the counter. */
    private static final double MOST_RATES = 2;

    private final long[] ends;
    private final long[] lengths;
    private final double[] values;

    /** The fastest that the counter ordinarily rises, for each millisecond. */
    private final double steepest;

    private int restarts;
    private int rollOvers;
    private int jumps;
    private double energyInGapsMwh;

    /** Takes the readings and the sign that makes them rise. */
    Counter(Timeline readings, double sign) {
        double[] all = DoubleStream.of(readings.values())
                .map(value -> sign * value + 0.0)
                .toArray();
        int[] kept = withoutSlips(all);
        this.ends = IntStream.of(kept).mapToLong(i -> readings.ends()[i]).toArray();
        this.lengths = IntStream.of(kept).mapToLong(i -> readings.lengths()[i]).toArray();
        this.values = IntStream.of(kept).mapToDouble(i -> all[i]).toArray();
        this.jumps = all.length - kept.length;
        this.steepest = IntStream.range(1, values.length)
                .mapToDouble(i -> (values[i] - values[i - 1]) / (ends[i] - ends[i - 1]))
                .max()
                .orElse(0);
    }

    /**
     * Leaves out the readings after which the counter goes on where it was: a zero from a sleeping inverter, or a
     * spike.
     */
    private static int[] withoutSlips(double[] values) {
        double[] rises = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .filter(rise -> rise > 0)
                .sorted()
                .toArray();
        double usual = rises.length == 0 ? 0 : rises[(rises.length - 1) / 2];
        int[] kept = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            double last = count == 0 ? Double.NEGATIVE_INFINITY : values[kept[count - 1]];
            if (values[i] < last && last > 10 * usual) {
                int next = i;
                while (next < values.length && values[next] == values[i]) {
                    next++;
                }
                if (count > 1
                        && values[i] >= values[kept[count - 2]]
                        && values[i] > 10 * usual
                        && last - values[i] > 10 * usual) {
                    count--;
                } else if (next < values.length && values[next] >= last) {
                    i = next;
                }
            }
            kept[count++] = i;
        }
        return Arrays.copyOf(kept, count);
    }

    /**
     * Returns the mean power between readings. Where some are missing that is a gap, unless the counter stood still.
     */
    Series power(TimeGrid grid, UnitConversion toMw) {
        SpanMeans means = new SpanMeans(grid);
        // A counter that is read less often than its table has rows has its own step.
        long shortest = IntStream.range(1, values.length)
                .mapToLong(i -> ends[i] - ends[i - 1])
                .min()
                .orElse(0);
        for (int i = 1; i < values.length; i++) {
            long span = ends[i] - ends[i - 1];
            double rise = values[i] >= values[i - 1] ? values[i] - values[i - 1] : riseOverDrop(i);

            double energy = Double.isNaN(rise)
                    ? rise
                    : withoutNoise(rise, Math.max(Math.abs(values[i]), Math.abs(values[i - 1])));
            if (span <= Math.max(lengths[i], values.length > SparseColumn.LEAST_VALUES ? shortest : 0) || energy == 0) {
                means.add(
                        ends[i - 1],
                        ends[i],
                        toMw.forStep(Duration.ofMillis(span)).apply(energy),
                        (earlier, later) -> later);
            } else if (energy > 0) {
                energyInGapsMwh += toMw.forStep(Duration.ofHours(1)).apply(energy);
            }
        }
        return means.toSeries(Unit.MEGAWATTS);
    }

    /** Subtraction leaves noise beyond the thirteenth digit of a reading, which no meter shows. */
    private static double withoutNoise(double rise, double reading) {
        double scale = Math.pow(10, 13 - Math.ceil(Math.log10(Math.max(1, reading))));
        return scale < 1 ? rise : Math.rint(rise * scale) / scale;
    }

    private double riseOverDrop(int i) {
        double most = MOST_RATES * steepest * (ends[i] - ends[i - 1]);
        double before = values[i - 1];
        // A daily counter restarts at night, when it has stood still; a full one rolls over while it runs.
        boolean running = (i < 2 || before > values[i - 2])
                && ends[i] - ends[i - 1] <= lengths[i]
                && (values[i] > 0 || (i + 1 < values.length && values[i + 1] > 0));
        OptionalDouble wrapped = DoubleStream.of(Math.pow(10, Math.floor(Math.log10(before)) + 1), 0x1p16, 0x1p32)
                .filter(full -> running && full > before && values[i] >= 0)
                .map(full -> full - before + values[i])
                .filter(rise -> rise <= Math.max(most, steepest > 0 ? 0 : before / 100))
                .min();
        if (wrapped.isPresent()) {
            rollOvers++;
            return wrapped.getAsDouble();
        }
        if (values[i] >= 0 && values[i] <= most && values[i] < before / 2) {
            restarts++;
            return values[i];
        }
        jumps++;
        return Double.NaN;
    }

    /** Says what some counters did besides rise, in words that follow a description of their column. */
    static String describe(Collection<Counter> counters) {
        int restarts = counters.stream().mapToInt(counter -> counter.restarts).sum();
        int rollOvers = counters.stream().mapToInt(counter -> counter.rollOvers).sum();
        int jumps = counters.stream().mapToInt(counter -> counter.jumps).sum();
        double lostMwh = counters.stream()
                .mapToDouble(counter -> counter.energyInGapsMwh)
                .sum();
        return (restarts > 0 ? ". It has " + Text.count(restarts, "restart") : "")
                + (rollOvers > 0 ? ". It has " + Text.count(rollOvers, "roll-over") : "")
                + (jumps > 0 ? ". It is out of line at " + Text.count(jumps, "reading") + ", left out" : "")
                + (lostMwh > 0
                        ? ". It rose by " + Text.energy(lostMwh)
                                + " while readings were missing, and those times are gaps"
                        : "");
    }

    /** Returns the first and the last reading in MWh, by their times. */
    NavigableMap<Instant, Double> outerReadingsMwh(UnitConversion toMw) {
        NavigableMap<Instant, Double> readings = new TreeMap<>();
        IntStream.of(0, values.length - 1)
                .filter(unused -> values.length > 0)
                .forEach(i -> readings.put(
                        Instant.ofEpochMilli(ends[i]),
                        toMw.forStep(Duration.ofHours(1)).apply(values[i])));
        return readings;
    }
}
