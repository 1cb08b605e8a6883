package io.sunfleet.core;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * Consecutive intervals of equal length. A value on the grid is the mean over its interval, never an instant's.
 *
 * @param start when the first interval begins
 * @param step the length of each: whole seconds, from one second to one day
 * @param count how many there are, at least one
 */
public record TimeGrid(Instant start, Duration step, int count) {
    /** Checks the step and the count. */
    public TimeGrid {
        Checks.given("start", start);
        Checks.inRange("the step in seconds", Checks.given("step", step).toMillis() / 1e3, 1, 86_400);
        if (step.toNanosPart() != 0) {
            throw new InvalidInputException("the step is " + step + " but must be whole seconds");
        }
        Checks.atLeast("the number of intervals", count, 1);
    }

    /** Returns the grid from one instant to a later one, which must be a whole number of steps away. */
    public static TimeGrid between(Instant start, Instant end, Duration step) {
        TimeGrid first = new TimeGrid(start, step, 1);
        // Duration.dividedBy goes through BigDecimal, which short grids would feel.
        long count = (end.getEpochSecond() - start.getEpochSecond()) / step.toSeconds();
        if (count < 1
                || count > Integer.MAX_VALUE
                || !first.startOf((int) count).equals(end)) {
            throw new InvalidInputException("from " + start + " to " + end + " must be a whole number of steps of "
                    + Text.duration(step) + ", from 1 to " + Integer.MAX_VALUE);
        }
        return new TimeGrid(start, step, (int) count);
    }

    /** Returns the grid that covers a calendar year in UTC. */
    public static TimeGrid ofYear(int year, Duration step) {
        OffsetDateTime start = OffsetDateTime.of(year, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);
        return between(start.toInstant(), start.plusYears(1).toInstant(), step);
    }

    /** Returns when the last interval ends. */
    public Instant end() {
        return startOf(count);
    }

    /** Returns when an interval begins; the first has index 0. */
    public Instant startOf(int index) {
        return start.plusSeconds(step.toSeconds() * index);
    }

    /** Returns the middle of an interval. */
    public Instant middleOf(int index) {
        return startOf(index).plusMillis(step.toMillis() / 2);
    }

    /** Returns when an interval ends. */
    public Instant endOf(int index) {
        return startOf(index + 1);
    }

    /** Returns the length of an interval in hours. */
    public double stepHours() {
        return step.toSeconds() / 3600.0;
    }

    /** Returns how many steps after the start an instant lies: interval {@code i} spans {@code i} to {@code i + 1}. */
    public double positionOf(Instant instant) {
        Duration since = Duration.between(start, instant);
        return (since.toSeconds() + since.toNanosPart() / 1e9) / step.toSeconds();
    }

    /** Returns those of its intervals that lie wholly between two instants, or nothing if there are none. */
    public Optional<TimeGrid> within(Instant from, Instant until) {
        int first = from.isAfter(start) ? (int) Math.ceil(positionOf(from)) : 0;
        int last = until.isBefore(end()) ? (int) Math.floor(positionOf(until)) : count;
        return first < last ? Optional.of(new TimeGrid(startOf(first), step, last - first)) : Optional.empty();
    }

    /** Returns the same span with each interval cut into the fewest equal parts that are no longer than given. */
    public TimeGrid splitInto(Duration longest) {
        long seconds = Math.max(1, Math.min(step.toSeconds(), longest.toSeconds()));
        while (step.toSeconds() % seconds != 0) {
            seconds--;
        }
        return between(start, end(), Duration.ofSeconds(seconds));
    }

    @Override
    public String toString() {
        return count + " x " + Text.duration(step) + " from " + start;
    }
}
