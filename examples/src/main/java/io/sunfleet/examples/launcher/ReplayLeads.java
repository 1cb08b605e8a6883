package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Replay;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The leads of {@code forecast --leads}. A calibration has seen the readings up to the replay's start, which the first
 * rows of a lead longer than a step may not know. They get a short replay of their own, with an earlier calibration.
 *
 * @param all in any order; none if there is no replay
 */
record ReplayLeads(List<Duration> all) {
    private static final double NANOS_PER_HOUR = 3.6e12;
    private static final int LONGEST_HOURS = 366 * 24;

    /** An estimate looks at the weather after an interval, and smoothing at its whole day. */
    private static final Duration MARGIN = Duration.ofDays(2);

    static ReplayLeads ofHours(List<Double> leads) {
        for (double hours : leads) {
            if (!(hours * 3600 >= 1 && hours <= LONGEST_HOURS)) {
                throw new InvalidInputException("--leads has " + hours + ", but a lead is in hours, from a second to "
                        + LONGEST_HOURS + ", as in --leads 0.25,1,24");
            }
        }
        return new ReplayLeads(leads.stream()
                .map(hours -> Duration.ofNanos(Math.round(hours * NANOS_PER_HOUR)))
                .toList());
    }

    Duration longest() {
        return all.stream().max(Comparator.naturalOrder()).orElse(Duration.ZERO);
    }

    /** Returns an instant that every row of a replay may know. Whole days make it the same for all leads up to one. */
    Instant knownToAll(Instant from) {
        return from.minus(Duration.ofDays(longest().minusNanos(1).toDays() + 1));
    }

    /**
     * Returns the replays from an instant, by the end of the readings that their calibrations saw.
     *
     * @param plain the estimator before its calibration, if that has seen readings up to the instant
     */
    NavigableMap<Instant, Replay> replays(
            ForecastInputs inputs,
            FleetEstimator estimator,
            Instant from,
            List<String> siteIds,
            @Nullable FleetEstimator plain,
            Reading reading) {
        Replay whole = inputs.replay(estimator, from, all, siteIds);
        NavigableMap<Instant, Replay> replays = new TreeMap<>(Map.of(from, whole));
        if (plain != null && whole.grid().endOf(0).minus(longest()).isBefore(from)) {
            Instant limit = knownToAll(from);
            FleetEstimator earlier = calibrateEarlier(plain, inputs, limit, reading);
            Instant end = from.plus(Duration.between(limit, from)).plus(MARGIN);
            replays.put(limit, inputs.until(end, whole.grid().step()).replay(earlier, from, all, whole.siteIds()));
        }
        return replays;
    }

    /** Whatever stops this fit, the later one has shown that the meter is this fleet's. */
    private static FleetEstimator calibrateEarlier(
            FleetEstimator plain, ForecastInputs inputs, Instant limit, Reading reading) {
        String rows = "The first rows of a long lead may not know all the readings that the calibration saw, so they";
        try {
            FleetEstimator earlier = inputs.calibrate(plain, limit);
            reading.note(rows + " have one that ends at " + limit + ". The scores use the later one throughout.");
            return earlier;
        } catch (InvalidInputException e) {
            reading.note(rows + " have none (" + e.getMessage() + "). The scores use it throughout.");
            return plain;
        }
    }
}
