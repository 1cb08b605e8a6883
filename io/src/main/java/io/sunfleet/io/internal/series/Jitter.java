package io.sunfleet.io.internal.series;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Puts the stamps of a clock that is not exact on the grid that it was set to. */
final class Jitter {
    private static final long QUARTER_HOUR = Gaps.HOUR / 4;

    private Jitter() {}

    /** Moves every stamp to the nearest step, if none is over a fifth of one away, and returns the largest move. */
    static OptionalLong snap(List<RowStamps> places, long step) {
        long phase = phase(places, step);
        long largest = offsets(places, phase, step).map(Math::abs).max().orElseThrow();
        if (largest > tolerance(step)) {
            return OptionalLong.empty();
        }
        places.forEach(stamps -> stamps.move(stamp -> stamp - offset(stamp, phase, step)));
        return OptionalLong.of(largest);
    }

    /** Returns whether the rows come about a step apart, but so many are off any grid that they are no slips. */
    static boolean drifts(List<RowStamps> places, Gaps gaps, long step) {
        long rows = places.stream().mapToLong(RowStamps::size).sum();
        long off = offsets(places, phase(places, step), step)
                .filter(offset -> Math.abs(offset) > tolerance(step))
                .count();
        return gaps.shareBetween(step / 2 + 1, longestDrift(step)) >= 0.8
                && off > Math.max(1, rows / 10)
                && places.stream().allMatch(stamps -> stamps.times().length == stamps.size());
    }

    /** Returns the longest gap that is not yet a missing row. */
    static long longestDrift(long step) {
        return step * 7 / 4;
    }

    private static long tolerance(long step) {
        return step / 5;
    }

    /** Returns where in a step the typical stamp falls: on the clock's own grid or a quarter hour, if that is near. */
    private static long phase(List<RowStamps> places, long step) {
        long first = places.get(0).millis(0);
        long[] offsets = offsets(places, first, step).sorted().toArray();
        long typical = first + offsets[offsets.length / 2];
        return LongStream.of(step, Math.min(step, QUARTER_HOUR), 1000)
                .filter(unit -> Math.abs(offset(typical, 0, unit)) <= Math.min(tolerance(step), QUARTER_HOUR / 3)
                        || unit == 1000)
                .map(unit -> typical - offset(typical, 0, unit))
                .findFirst()
                .orElseThrow();
    }

    private static LongStream offsets(List<RowStamps> places, long phase, long step) {
        return places.stream()
                .flatMapToLong(stamps ->
                        IntStream.range(0, stamps.size()).mapToLong(row -> offset(stamps.millis(row), phase, step)));
    }

    /** Returns how far a stamp is past the nearest instant that is whole steps from a phase. */
    static long offset(long stamp, long phase, long step) {
        return Math.floorMod(stamp - phase + step / 2, step) - step / 2;
    }
}
