package io.sunfleet.fleet.internal.series;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Some readings, parted from those that follow a long gap and have no other soon after. Such a one is more often a
 * wrong stamp than a feed that has come back, and would make the true readings too late.
 *
 * @param confirmed the others, up to the last; null if there are none
 * @param waiting the last reading if it is lone, since another may yet confirm it
 * @param dropped how many lone readings no other can confirm any more
 */
public record LoneReadings(
        @Nullable Series confirmed, @Nullable Series waiting, int dropped) {
    /** The longest gap that is usual, unless it is only two readings. */
    public static final Duration GAP = Duration.ofDays(1);

    /** Parts readings that end with a value, given the end of the meter's latest and any that has been waiting. */
    public static LoneReadings of(Series readings, @Nullable Instant latest, @Nullable Series waiting) {
        LoneReadings own = of(readings, latest);
        if (waiting == null) {
            return own;
        }
        TimeGrid grid = readings.grid();
        TimeGrid held = waiting.grid();
        // Punctual readings that draw near to a wrong stamp do not confirm it.
        if (own.waiting == null && grid.end().isBefore(held.start())) {
            return new LoneReadings(own.confirmed, waiting, own.dropped);
        }
        if (isGap(grid.end(), held.start(), grid) || isGap(held.end(), grid.start(), grid)) {
            return new LoneReadings(own.confirmed, own.waiting, own.dropped + 1);
        }
        TimeGrid both = Splices.covering(
                grid, Splices.earlier(grid.start(), held.start()), Splices.later(grid.end(), held.end()));
        return of(Splices.overlay(waiting, readings, both.start(), both), latest);
    }

    private static LoneReadings of(Series readings, @Nullable Instant latest) {
        TimeGrid grid = readings.grid();
        double[] values = readings.toArray();
        Series waiting = null;
        int dropped = 0;
        Instant previous = latest;
        for (int i = nextValue(readings, 0); i < values.length; i = nextValue(readings, i + 1)) {
            int next = nextValue(readings, i + 1);
            if (previous == null || !isGap(previous, grid.startOf(i), grid)) {
                previous = previous == null ? grid.endOf(i) : Splices.later(previous, grid.endOf(i));
            } else if (next == values.length) {
                waiting = readings.between(grid.startOf(i), grid.end());
                values[i] = Double.NaN;
            } else if (isGap(grid.endOf(i), grid.startOf(next), grid)) {
                dropped++;
                values[i] = Double.NaN;
            } else {
                previous = grid.endOf(i);
            }
        }
        return new LoneReadings(
                upToLastValue(Series.of(grid, readings.unit(), values)).orElse(null), waiting, dropped);
    }

    /** Returns when a reading among confirmed ones could first be used: at its end, or after a gap at the next's. */
    public static Instant usableAt(Series confirmed, int index) {
        TimeGrid grid = confirmed.grid();
        int previous = index - 1;
        while (previous >= 0 && Double.isNaN(confirmed.value(previous))) {
            previous--;
        }
        return previous >= 0 && isGap(grid.endOf(previous), grid.startOf(index), grid)
                ? grid.endOf(Math.min(grid.count() - 1, nextValue(confirmed, index + 1)))
                : grid.endOf(index);
    }

    /** Returns readings up to the last that has a value, or nothing if none has. */
    public static Optional<Series> upToLastValue(Series readings) {
        int count = readings.size();
        while (count > 0 && Double.isNaN(readings.value(count - 1))) {
            count--;
        }
        TimeGrid grid = readings.grid();
        return count == 0 ? Optional.empty() : Optional.of(readings.on(new TimeGrid(grid.start(), grid.step(), count)));
    }

    private static int nextValue(Series readings, int from) {
        int next = from;
        while (next < readings.size() && Double.isNaN(readings.value(next))) {
            next++;
        }
        return next;
    }

    private static boolean isGap(Instant from, Instant until, TimeGrid grid) {
        return until.getEpochSecond() - from.getEpochSecond()
                > Math.max(GAP.toSeconds(), 2 * grid.step().toSeconds());
    }
}
