package io.sunfleet.io.internal.series;

import io.sunfleet.io.TableOptions.Label;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Puts the days of a clock with summer time, which last 23 to 25 hours, on a grid of 24 hours in winter time. */
final class LocalDays {
    private LocalDays() {}

    static boolean isDay(long millis) {
        return Math.abs(millis - Gaps.DAY) <= Gaps.HOUR;
    }

    /** Moves the stamps, keeps the true length of each odd day, and returns whether there was any to move or keep. */
    static boolean settle(List<RowStamps> places, Label label, Optional<ZoneId> zone) {
        long first = places.get(0).millis(0);
        long[] offsets = places.stream()
                .flatMapToLong(stamps -> LongStream.of(stamps.times()))
                .map(stamp -> Jitter.offset(stamp, first, Gaps.DAY))
                .distinct()
                .sorted()
                .limit(3)
                .toArray();
        long winter = offsets[offsets.length - 1];
        if (offsets.length > 2 || (offsets.length == 2 && winter - offsets[0] != Gaps.HOUR)) {
            return false;
        }
        for (RowStamps stamps : places) {
            long[] times = stamps.times();
            for (int row = 0; row < stamps.size(); row++) {
                long length = stamps.length(row, lengthOfDay(stamps.millis(row), times, label, zone));
                if (length != Gaps.DAY) {
                    stamps.dayShares().put(row, (double) length / Gaps.DAY);
                }
            }
            stamps.dropLengths();
            stamps.move(stamp -> stamp - Jitter.offset(stamp, first + winter, Gaps.DAY));
        }
        return offsets.length > 1
                || places.stream().anyMatch(stamps -> !stamps.dayShares().isEmpty());
    }

    private static long lengthOfDay(long stamp, long[] times, Label label, Optional<ZoneId> zone) {
        // The clocks change at night, before the middle of a day.
        int way = label == Label.START ? 1 : -1;
        if (zone.isPresent()) {
            return Math.abs(Instant.ofEpochMilli(stamp)
                            .atZone(zone.get())
                            .plusDays(way)
                            .toInstant()
                            .toEpochMilli()
                    - stamp);
        }
        int neighbour = Arrays.binarySearch(times, stamp) + way;
        long gap = neighbour < 0 || neighbour == times.length ? 0 : Math.abs(times[neighbour] - stamp);
        return isDay(gap) ? gap : Gaps.DAY;
    }
}
