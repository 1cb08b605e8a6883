package io.sunfleet.io.internal.series;

import io.sunfleet.io.internal.source.FileFault;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a stamp that lies far from all the others, as one with a mistyped year does. */
final class StrayStamps {
    private static final long MONTH = 28 * Gaps.DAY;
    private static final long MOST_OF_A_YEAR = 300 * Gaps.DAY;
    private static final String REMEDY = "Correct the stamp, or remove the row";

    private StrayStamps() {}

    static void refuseAny(List<RowStamps> places, Gaps gaps) {
        if (gaps.longest() < MONTH) {
            return;
        }
        for (RowStamps stamps : places) {
            if (stamps.size() > 3) {
                refuseOutlier(stamps);
                refuseBreakInRun(stamps);
            }
        }
    }

    /** Refuses a few rows at either end that are ten times further from the rest than those span. */
    private static void refuseOutlier(RowStamps stamps) {
        long[] times = stamps.times();
        int last = times.length - 1;
        for (int few = 1; few <= Math.max(1, times.length / 100) && last - few >= 2; few++) {
            refuseIfFar(stamps, times[last - few + 1], times[last - few], times[0]);
            refuseIfFar(stamps, times[few - 1], times[few], times[last]);
        }
    }

    private static void refuseIfFar(RowStamps stamps, long stamp, long nearest, long furthest) {
        long distance = Math.abs(stamp - nearest);
        if (distance > MOST_OF_A_YEAR && distance > 10 * Math.abs(furthest - nearest)) {
            throw refuse(
                    List.of(stamps),
                    stamp,
                    Instant.ofEpochMilli(stamp) + " is " + distance / Gaps.DAY + " days from the other stamps");
        }
    }

    /** Refuses a row that breaks an even run: in its middle, or at its end by whole years. */
    private static void refuseBreakInRun(RowStamps stamps) {
        int last = stamps.size() - 1;
        for (int row = 0; row <= last; row++) {
            int way = row < 2 ? -1 : 1;
            if (row - 2 * way > last) {
                continue;
            }
            long stride = stamps.millis(row - way) - stamps.millis(row - 2 * way);
            long expected = stamps.millis(row - way) + stride;
            long stamp = stamps.millis(row);
            if (stride != 0 && Math.abs(stride) <= Gaps.DAY && Math.abs(stamp - expected) >= MONTH) {
                boolean atEnd = row == 0 || row == last;
                if (atEnd ? differOnlyInYear(stamp, expected) : stamps.millis(row + way) == expected + stride) {
                    throw stamps.refuse(
                            row,
                            Instant.ofEpochMilli(stamp) + " stands where the rows around it have "
                                    + Instant.ofEpochMilli(expected),
                            REMEDY);
                }
            }
        }
    }

    private static boolean differOnlyInYear(long one, long other) {
        OffsetDateTime first = Instant.ofEpochMilli(one).atOffset(ZoneOffset.UTC);
        return Instant.ofEpochMilli(other)
                .atOffset(ZoneOffset.UTC)
                .withYear(first.getYear())
                .equals(first);
    }

    /** Blames the stamp that is furthest from the middle row. */
    static FileFault refuseFurthest(List<RowStamps> places, String problem) {
        long middle = places.get(0).millis(places.get(0).size() / 2);
        long furthest = places.stream()
                .flatMapToLong(stamps -> IntStream.range(0, stamps.size()).mapToLong(stamps::millis))
                .reduce(middle, (one, other) -> Math.abs(other - middle) > Math.abs(one - middle) ? other : one);
        return refuse(places, furthest, problem);
    }

    private static FileFault refuse(List<RowStamps> places, long stamp, String problem) {
        return places.stream()
                .flatMap(stamps -> IntStream.range(0, stamps.size())
                        .filter(row -> stamps.millis(row) == stamp)
                        .mapToObj(row -> stamps.refuse(row, problem, REMEDY)))
                .findFirst()
                .orElseThrow();
    }
}
