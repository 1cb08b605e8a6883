package io.sunfleet.io.internal.series;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Fits stamps to a time grid: finds the step, and refuses stamps off it and spans out of all proportion. */
public final class TimeGridFitter {
    private final List<RowStamps> places;
    private final Optional<Duration> givenStep;
    private final Gaps gaps;

    private TimeGridFitter(List<RowStamps> places, Optional<Duration> givenStep, Gaps gaps) {
        this.places = places;
        this.givenStep = givenStep;
        this.gaps = gaps;
    }

    /** Settles the stamps of each place that a change of the clocks left open, and counts the gaps between them. */
    public static TimeGridFitter survey(List<RowStamps> places, Optional<Duration> givenStep) {
        places.forEach(stamps -> stamps.settleClockChanges(() -> false));
        return new TimeGridFitter(places, givenStep, Gaps.of(places));
    }

    /** Returns how long after the start of its interval a stamp comes, given the interval's length in milliseconds. */
    public static long lag(Label label, long length) {
        return switch (label) {
            case START -> 0;
            case MIDDLE -> length / 2;
            case END -> length;
        };
    }

    /** Returns the step that was given, or that most rows are apart, if it is no longer than a day. */
    public Optional<Duration> regularStep() {
        return givenStep.or(() -> gaps.commonest().map(Duration::ofMillis));
    }

    /** Returns the grid that spans the stamps, given how many series will be put on it for each place. */
    public TimeGrid grid(Label label, int seriesPerPlace) {
        long step = givenStep
                .map(Duration::toMillis)
                .or(() -> gaps.finest().filter(Gaps::isStep))
                .orElseThrow(gaps::refuseStep);
        StrayStamps.refuseAny(places, gaps);
        return span(places, step, label, seriesPerPlace, true);
    }

    /**
     * Returns the grid of a step that spans the rows' intervals.
     *
     * @param aligned whether each must begin with an interval of the grid; if not, the grid follows the clock
     */
    static TimeGrid span(List<RowStamps> places, long step, Label label, int seriesPerPlace, boolean aligned) {
        long anchor = places.get(0).start(0, label, step);
        long from = anchor;
        long until = anchor;
        long rows = 0;
        for (RowStamps stamps : places) {
            for (int row = 0; row < stamps.size(); row++) {
                long start = stamps.start(row, label, step);
                if (aligned && (start - anchor) % step != 0) {
                    throw refuseOffGrid(stamps, row, step, places.get(0).millis(0));
                }
                from = Math.min(from, start);
                until = Math.max(until, start + stamps.length(row, step));
            }
            rows += stamps.size();
        }
        long start = aligned ? from : Math.floorDiv(from + step / 2, step) * step;
        long count = Math.max(1, (until - start + step / 2) / step);
        double intervals = (double) count * places.size();
        if (count > InputLimits.INTERVALS
                || (intervals * seriesPerPlace > InputLimits.FREE_GRID_VALUES
                        && intervals / InputLimits.SPARSENESS > rows)) {
            throw StrayStamps.refuseFurthest(
                    places,
                    Text.count(rows, "row") + " would be spread over " + count + " intervals of "
                            + Text.duration(Duration.ofMillis(step)) + ", from " + Instant.ofEpochMilli(from) + " to "
                            + Instant.ofEpochMilli(until));
        }
        return new TimeGrid(Instant.ofEpochMilli(start), Duration.ofMillis(step), (int) count);
    }

    /** No option is advised: a finer step would put each value in a part of its interval and leave the rest blank. */
    private static FileFault refuseOffGrid(RowStamps stamps, int row, long step, long first) {
        return stamps.refuse(
                row,
                Instant.ofEpochMilli(stamps.millis(row)) + " is not a whole number of steps of "
                        + Text.duration(Duration.ofMillis(step)) + " from the first stamp, "
                        + Instant.ofEpochMilli(first),
                "Correct the stamp, or remove the row");
    }
}
