package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A working copy of a meter, which the checks mend as they go, with what they have found. Not thread-safe. */
final class Readings {
    /** The longest step that still shows the course of a day. */
    private static final double LONGEST_CYCLE_STEP_HOURS = 3;
    /** The days each way that show what is usual at a time of day. The season changes little over so few. */
    private static final int NEARBY_DAYS = 10;
    /** Enough values to settle a quantile. */
    private static final int MOST_SAMPLED = 20_000;

    final TimeGrid grid;
    final double[] values;
    final List<Finding> findings = new ArrayList<>();

    private final Unit unit;
    private final List<String> siteIds;
    /** For each value that a clock shift has moved, by how many intervals its stamp was late. */
    private final NavigableMap<Integer, Integer> lateFrom = new TreeMap<>(Map.of(Integer.MIN_VALUE, 0));

    Readings(Series meter, List<String> siteIds) {
        grid = meter.grid();
        values = meter.toArray();
        unit = meter.unit();
        this.siteIds = siteIds;
    }

    /** Consecutive intervals, from one index to just before another. */
    record Stretch(int from, int until) {
        int length() {
            return until - from;
        }

        IntStream indices() {
            return IntStream.range(from, until);
        }
    }

    Series toSeries() {
        return Series.of(grid, unit, values);
    }

    Stretch all() {
        return new Stretch(0, values.length);
    }

    /** Returns a value, or NaN beyond either end. */
    double at(int index) {
        return index < 0 || index >= values.length ? Double.NaN : values[index];
    }

    /** Returns a value, or 0 where there is none, since many loggers write nothing in the dark. */
    double orZero(int index) {
        return Double.isNaN(at(index)) ? 0 : values[index];
    }

    DoubleStream known(Stretch stretch) {
        return stretch.indices().mapToDouble(this::at).filter(value -> !Double.isNaN(value));
    }

    /** Returns the whole number of intervals that is nearest to some hours. */
    int steps(double hours) {
        return (int) Math.round(hours / grid.stepHours());
    }

    boolean showsDays() {
        return grid.stepHours() <= LONGEST_CYCLE_STEP_HOURS;
    }

    /** Returns whether a burst of output shows as one, and not as the whole of a day's light. */
    boolean showsHours() {
        return grid.stepHours() <= 1;
    }

    /** Returns the output at a bright noon, which spikes do not move; 0 if there is no output. */
    double brightLevel() {
        return brightLevel(1);
    }

    /** Does as {@link #brightLevel()} for output of one sign. */
    double brightLevel(int sign) {
        int stride = values.length / MOST_SAMPLED | 1;
        double[] sorted = IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> sign * (showsHours() ? middleOfThree(i) : values[i]))
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        // The highest of a few long steps may be the spike.
        int rank = (int)
                (showsHours()
                        ? 0.98 * sorted.length
                        : Math.min(0.95 * sorted.length, Math.max(sorted.length / 2.0, sorted.length - 2.0)));
        return sorted.length == 0 ? 0 : sorted[rank];
    }

    /** Returns the least change from one reading to the next, which shows how coarsely they are rounded. */
    double resolution() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < values.length; i++) {
            double change = Math.abs(values[i] - values[i - 1]);
            least = change > 0 && change < least ? change : least;
        }
        return Double.isFinite(least) ? least : 0;
    }

    private double middleOfThree(int i) {
        double low = Math.min(orZero(i - 1), orZero(i + 1));
        double high = Math.max(orZero(i - 1), orZero(i + 1));
        return Math.max(low, Math.min(high, values[i]));
    }

    /** Returns, in rising order, the most that each nearby day gave within an hour of an interval's time of day. */
    double[] onNearbyDays(int index) {
        int reach = steps(1);
        int stride = Math.max(1, reach / 2);
        double[] highest = new double[2 * NEARBY_DAYS];
        int count = 0;
        for (int day = -NEARBY_DAYS; day <= NEARBY_DAYS; day++) {
            int same = index + steps(24.0 * day);
            double most = Double.NEGATIVE_INFINITY;
            for (int i = same - reach; i <= same + reach; i += stride) {
                most = at(i) > most ? at(i) : most;
            }
            if (day != 0 && Double.isFinite(most)) {
                highest[count++] = most;
            }
        }
        Arrays.sort(highest, 0, count);
        return Arrays.copyOf(highest, count);
    }

    /** Returns the most that is usual at an interval's time of day and year, or a fallback if few days show that. */
    double usualMost(int index, int leastDays, double fallback) {
        double[] nearby = onNearbyDays(index);
        // The highest of all may itself be a fault.
        return nearby.length < leastDays ? fallback : nearby[nearby.length - 2];
    }

    /** Returns the longest stretches in which every interval passes a test. */
    List<Stretch> stretches(IntPredicate test) {
        List<Stretch> found = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= values.length; i++) {
            if (i == values.length || !test.test(i)) {
                if (i > from) {
                    found.add(new Stretch(from, i));
                }
                from = i + 1;
            }
        }
        return found;
    }

    /** Replaces the values of a stretch by those that were stamped some hours later within it. */
    void moveEarlier(Stretch stretch, double hours) {
        TimeGrid stamped = gridOf(stretch);
        Series late = Series.of(stamped, unit, Arrays.copyOfRange(values, stretch.from, stretch.until));
        Instant start = stamped.start().plusSeconds(Math.round(3600 * hours));
        double[] moved =
                late.on(new TimeGrid(start, grid.step(), stretch.length())).toArray();
        System.arraycopy(moved, 0, values, stretch.from, moved.length);
        lateFrom.put(stretch.from, steps(hours));
        lateFrom.put(stretch.until, 0);
    }

    /** Records a finding, and blanks its stretch. */
    void setAside(Finding.Kind kind, Stretch stretch, double size, String note) {
        report(kind, stretch, size, note);
        Arrays.fill(values, stretch.from, stretch.until, Double.NaN);
    }

    void report(Finding.Kind kind, Stretch stretch, double size, String note) {
        findings.add(new Finding(kind, Optional.of(stamped(stretch)), siteIds, size, name() + " " + note));
    }

    private String name() {
        return siteIds.isEmpty() ? "The meter" : "The meter of site " + Text.some(siteIds);
    }

    private TimeGrid gridOf(Stretch stretch) {
        return new TimeGrid(grid.startOf(stretch.from), grid.step(), stretch.length());
    }

    /** Returns the intervals that a stretch had before any clock was put right. */
    private TimeGrid stamped(Stretch stretch) {
        int late = stretch.equals(all()) ? 0 : lateFrom.floorEntry(stretch.from).getValue();
        return gridOf(new Stretch(stretch.from + late, stretch.until + late));
    }

    String when(Stretch stretch) {
        return "from " + stamped(stretch).start() + " to " + stamped(stretch).end();
    }

    String amount(double value) {
        return unit == Unit.MEGAWATTS ? Text.power(value) : Text.significant(value) + " " + unit;
    }
}
