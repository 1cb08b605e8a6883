package io.sunfleet.io.internal.series;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Fits stamps to a time grid: finds the step, and refuses stamps off it and spans out of all proportion. */
public final class TimeGridFitter {
    private static final long DAY_MILLIS = 86_400_000;
    private static final String SET_STEP = "give the length of an interval with TableOptions.withStep";

    private final List<RowStamps> places;
    private final Optional<Duration> givenStep;

    /** How often each gap between neighbouring stamps occurs, by its length in milliseconds. */
    private final NavigableMap<Long, long[]> gaps;

    private final long gapCount;

    private TimeGridFitter(
            List<RowStamps> places, Optional<Duration> givenStep, NavigableMap<Long, long[]> gaps, long gapCount) {
        this.places = places;
        this.givenStep = givenStep;
        this.gaps = gaps;
        this.gapCount = gapCount;
    }

    /** Settles the stamps of each place that a change of the clocks left open, and counts the gaps between them. */
    public static TimeGridFitter survey(List<RowStamps> places, Optional<Duration> givenStep) {
        NavigableMap<Long, long[]> gaps = new TreeMap<>();
        for (RowStamps stamps : places) {
            stamps.settleClockChanges();
            stamps.countGaps(gaps);
        }
        return new TimeGridFitter(
                places,
                givenStep,
                gaps,
                gaps.values().stream().mapToLong(count -> count[0]).sum());
    }

    /** Returns how long after the start of its interval a stamp comes, in milliseconds. */
    public static long lag(Label label, Duration step) {
        return switch (label) {
            case START -> 0;
            case MIDDLE -> step.toMillis() / 2;
            case END -> step.toMillis();
        };
    }

    /** Returns the step that was given, or that most rows are apart, if it is no longer than a day. */
    public Optional<Duration> regularStep() {
        return givenStep.or(() ->
                shortestGap(gapCount / 2 + 1).filter(TimeGridFitter::isStep).map(Duration::ofMillis));
    }

    /** Returns the grid that spans the stamps, given how many series will be put on it for each place. */
    public TimeGrid grid(Label label, int seriesPerPlace) {
        Duration step = givenStep.orElseGet(this::inferredStep);
        long stepMillis = step.toMillis();
        long anchor = places.get(0).millis(0);
        long first = anchor;
        long last = anchor;
        long rows = 0;
        for (RowStamps stamps : places) {
            for (int row = 0; row < stamps.size(); row++) {
                long stamp = stamps.millis(row);
                if ((stamp - anchor) % stepMillis != 0) {
                    throw stamps.refuse(
                            row,
                            Instant.ofEpochMilli(stamp) + " is not a whole number of steps of " + Text.duration(step)
                                    + " from the first stamp, " + Instant.ofEpochMilli(anchor),
                            "Correct the stamp, or " + SET_STEP);
                }
                first = Math.min(first, stamp);
                last = Math.max(last, stamp);
            }
            rows += stamps.size();
        }
        long count = (last - first) / stepMillis + 1;
        double intervals = (double) count * places.size();
        if (count > InputLimits.INTERVALS
                || (intervals * seriesPerPlace > InputLimits.FREE_GRID_VALUES
                        && intervals / InputLimits.SPARSENESS > rows)) {
            throw refuseSpan(
                    first,
                    last,
                    Text.count(rows, "row") + " would be spread over " + count + " intervals of "
                            + Text.duration(step));
        }
        return new TimeGrid(Instant.ofEpochMilli(first - lag(label, step)), step, (int) count);
    }

    /** Blames the end of the span that is further from the middle row, which is where a mistyped year lies. */
    private FileFault refuseSpan(long first, long last, String problem) {
        long middle = places.get(0).millis(places.get(0).size() / 2);
        long outlier = middle - first > last - middle ? first : last;
        return places.stream()
                .flatMap(stamps -> IntStream.range(0, stamps.size())
                        .filter(row -> stamps.millis(row) == outlier)
                        .mapToObj(row -> stamps.refuse(
                                row,
                                problem + ", from " + Instant.ofEpochMilli(first) + " to " + Instant.ofEpochMilli(last),
                                "Correct the stamp, or split the file")))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Returns the shortest gap that makes up a tenth of all gaps. The shortest of all would let a few stray stamps
     * halve the step, and the commonest would let missing rows double it.
     */
    private Duration inferredStep() {
        if (gaps.isEmpty()) {
            throw places.get(0).refuse(0, "one stamp does not show the step", "Add rows, or " + SET_STEP);
        }
        long gap = shortestGap((gapCount + 9) / 10).orElseGet(gaps::firstKey);
        if (!isStep(gap)) {
            throw places.get(0)
                    .refuse(
                            0,
                            "the stamps are " + Text.number(gap / 1e3) + " s apart, but a step must be whole seconds"
                                    + " from 1 s to one day",
                            "Resample the table, or if rows are missing " + SET_STEP);
        }
        return Duration.ofMillis(gap);
    }

    private Optional<Long> shortestGap(long leastCount) {
        return gaps.entrySet().stream()
                .filter(gap -> gap.getValue()[0] >= leastCount)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static boolean isStep(long millis) {
        return millis % 1000 == 0 && millis <= DAY_MILLIS;
    }
}
