package io.sunfleet.io.internal.power;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * What one file says of one system.
 *
 * @param power its output in MW
 * @param counterMwh the first and the last reading by their times, if it is a counter; else empty
 */
record MeterReadings(Series power, NavigableMap<Instant, Double> counterMwh) {
    static MeterReadings of(Series power) {
        return new MeterReadings(power, Collections.emptyNavigableMap());
    }

    /** Returns the output in the one interval between this counter's last reading and the first in another file. */
    Optional<Series> until(MeterReadings next) {
        if (counterMwh.isEmpty() || next.counterMwh.isEmpty()) {
            return Optional.empty();
        }
        Duration step = power.grid().step();
        TimeGrid between = new TimeGrid(counterMwh.lastKey(), step, 1);
        double riseMwh =
                next.counterMwh.firstEntry().getValue() - counterMwh.lastEntry().getValue();
        return between.end().equals(next.counterMwh.firstKey()) && riseMwh >= 0
                ? Optional.of(Series.of(between, Unit.MEGAWATTS, riseMwh / between.stepHours()))
                : Optional.empty();
    }
}
