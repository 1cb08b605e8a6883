package io.sunfleet.io.internal.series;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.source.FileFault;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** How far apart the neighbouring stamps of some places are, from which their step follows. All in milliseconds. */
final class Gaps {
    static final long DAY = 86_400_000;
    static final long HOUR = 3_600_000;

    /** So many equal gaps in a row do not come of rows that are missing by chance. */
    static final int LONG_RUN = 12;

    /** The steps at which meters and loggers are set. */
    private static final long[] CUSTOMARY = LongStream.concat(
                    LongStream.of(1, 2, 5, 10, 15, 20, 30)
                            .flatMap(count -> LongStream.of(1000 * count, 60_000 * count)),
                    LongStream.of(180_000, 360_000, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY))
            .toArray();

    private final List<RowStamps> places;
    private final NavigableMap<Long, Tally> tallies = new TreeMap<>();
    private long count;
    private long runs;

    private static final class Tally {
        long count;
        long longestRun;
    }

    private Gaps(List<RowStamps> places) {
        this.places = places;
    }

    static Gaps of(List<RowStamps> places) {
        Gaps gaps = new Gaps(places);
        for (RowStamps stamps : places) {
            if (stamps.isInOrder()) {
                gaps.add(stamps::millis, stamps.size());
            } else {
                long[] times = stamps.times();
                gaps.add(row -> times[row], times.length);
            }
        }
        return gaps;
    }

    private void add(IntToLongFunction ordered, int size) {
        long lastGap = 0;
        long run = 0;
        long previous = ordered.applyAsLong(0);
        for (int row = 1; row < size; row++) {
            long stamp = ordered.applyAsLong(row);
            long gap = Math.abs(stamp - previous);
            if (gap > 0 && gap != lastGap) {
                addRun(lastGap, run);
                lastGap = gap;
                run = 0;
            }
            run += gap > 0 ? 1 : 0;
            previous = stamp;
        }
        addRun(lastGap, run);
    }

    private void addRun(long gap, long length) {
        if (length > 0) {
            Tally tally = tallies.computeIfAbsent(gap, unused -> new Tally());
            tally.count += length;
            tally.longestRun = Math.max(tally.longestRun, length);
            count += length;
            runs++;
        }
    }

    static long gcd(long one, long other) {
        return other == 0 ? Math.abs(one) : gcd(other, one % other);
    }

    static boolean isStep(long millis) {
        return millis > 0 && millis % 1000 == 0 && millis <= DAY;
    }

    /** Returns the customary step within a tenth of a gap, or else the gap. */
    static long customary(long gap) {
        return LongStream.of(CUSTOMARY)
                .filter(step -> 10 * Math.abs(gap - step) < step)
                .findFirst()
                .orElse(gap);
    }

    static boolean isCustomary(long gap) {
        return LongStream.of(CUSTOMARY).anyMatch(step -> step == gap);
    }

    Set<Long> distinct() {
        return tallies.keySet();
    }

    long longest() {
        return tallies.isEmpty() ? 0 : tallies.lastKey();
    }

    long longestRun(long gap) {
        return requireNonNull(tallies.get(gap)).longestRun;
    }

    /** Returns the share of the gaps that lie between two lengths. */
    double shareBetween(long shortest, long longest) {
        return (double) tallies.subMap(shortest, true, longest, true).values().stream()
                        .mapToLong(tally -> tally.count)
                        .sum()
                / count;
    }

    /** Returns whether every stamp is a whole number of steps from every other. */
    boolean fit(long step) {
        return tallies.keySet().stream().allMatch(gap -> gap % step == 0)
                && places.stream()
                        .allMatch(place -> (place.millis(0) - places.get(0).millis(0)) % step == 0);
    }

    /** Returns the gap that most rows are apart, if it can be a step. */
    Optional<Long> commonest() {
        return shortestWith(tally -> tally.count > count / 2).filter(Gaps::isStep);
    }

    /**
     * Returns the shortest gap that makes up a tenth of all gaps or has a long run. The shortest of all would let a few
     * stray stamps halve the step, and the commonest would let missing rows double it.
     */
    Optional<Long> finest() {
        return shortestWith(tally -> 10 * tally.count >= count || tally.longestRun >= LONG_RUN)
                .or(() -> tallies.keySet().stream().findFirst());
    }

    private Optional<Long> shortestWith(Predicate<Tally> test) {
        return tallies.entrySet().stream()
                .filter(gap -> test.test(gap.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns the step that a clock which is not exact was set to. */
    Optional<Long> nominal() {
        Map<Long, Long> counts = new TreeMap<>();
        tallies.forEach((gap, tally) -> counts.merge(customary(gap), tally.count, Long::sum));
        return counts.entrySet().stream()
                .filter(gap -> isCustomary(gap.getKey()) && 10 * gap.getValue() >= count)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns the steps that the rows keep to for a while, the finest first. There are several if the step changes. */
    List<Long> steps() {
        // A table of just two runs is believed even if they are short.
        boolean twoRuns = tallies.size() == 2
                && runs <= 2L * places.size()
                && longest() <= HOUR
                && longestRun(longest()) >= 2
                && tallies.keySet().stream().allMatch(Gaps::isCustomary);
        long finest = finest().orElse(0L);
        return tallies.keySet().stream()
                .filter(gap -> gap == finest || (isStep(gap) && (twoRuns || longestRun(gap) >= LONG_RUN)))
                .toList();
    }

    /** Returns the refusal of stamps that show no step. */
    FileFault refuseStep() {
        String setStep = "give that length with TableOptions.withStep";
        if (tallies.isEmpty()) {
            return places.get(0)
                    .refuse(
                            0,
                            "one stamp does not show the step",
                            "Add rows, or if you know how long its interval is, " + setStep);
        }
        long gap = finest().orElseThrow();
        return places.get(0)
                .refuse(
                        0,
                        "the stamps are " + Text.number(gap / 1e3)
                                + " s apart, but a step must be whole seconds from 1 s to one day",
                        "Export the table at another step"
                                + (gap > DAY
                                        ? ". Only if each row stands for a day or less and the others are missing, "
                                                + setStep
                                        : ""));
    }
}
