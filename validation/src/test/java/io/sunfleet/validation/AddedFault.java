package io.sunfleet.validation;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.Finding.Kind;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A fault to add to a meter.
 *
 * @param name what the manual calls it
 * @param change gives each interval's faulty reading
 * @param isNamedBy whether a finding names the fault
 */
record AddedFault(String name, Change change, Match isNamedBy) {
    private static final Set<Kind> SET_ASIDE =
            Set.of(Kind.STUCK, Kind.SPIKE, Kind.OUTPUT_AT_NIGHT, Kind.ABOVE_CAPACITY);

    /** A sound meter, and the interval of a bright hour in which a fault begins. */
    record Onset(Series meter, int index, int midnight, double peak, double capacity) {
        int steps(double hours) {
            return (int) Math.round(hours / meter.grid().stepHours());
        }

        double at(int i) {
            return i < 0 || i >= meter.size() ? Double.NaN : meter.value(i);
        }

        boolean isWithin(int i, int from, double hours) {
            return i >= from && i < from + Math.max(1, steps(hours));
        }

        boolean startsNear(Finding finding, int i, int days) {
            return Duration.between(
                                    meter.grid().startOf(i),
                                    finding.period().orElseThrow().start())
                            .abs()
                            .compareTo(Duration.ofDays(days))
                    <= 0;
        }

        boolean setsAside(Finding finding, int i) {
            TimeGrid period = finding.period().orElseThrow();
            double position = period.positionOf(meter.grid().middleOf(i));
            return SET_ASIDE.contains(finding.kind()) && position > 0 && position < period.count();
        }
    }

    interface Change {
        double reading(Onset onset, int i);
    }

    interface Match {
        boolean test(Onset onset, Finding finding);
    }

    Series addTo(Onset onset) {
        return Series.generate(onset.meter.grid(), Unit.MEGAWATTS, i -> change.reading(onset, i));
    }

    static List<AddedFault> all() {
        return List.of(
                new AddedFault(
                        "the clock jumps by 1 h",
                        (onset, i) -> onset.at(i < onset.midnight ? i : i - onset.steps(1)),
                        // Alone, the longer part is taken to be right, so the earlier may be the one that is named.
                        (onset, found) -> found.kind() == Kind.CLOCK_SHIFT
                                && (found.size() == 1
                                        ? onset.startsNear(found, onset.midnight, 3)
                                        : found.size() == -1
                                                && Math.abs(found.period()
                                                                        .orElseThrow()
                                                                        .count()
                                                                - onset.midnight)
                                                        <= onset.steps(72))),
                late("the clock is 1 h late throughout", 1),
                late("the clock is 30 min early throughout", -0.5),
                late("the clock is 8 h late throughout", 8),
                stuck("stuck for 4 h", 4),
                stuck("stuck for 2 days", 48),
                new AddedFault(
                        "one reading of twice the peak",
                        (onset, i) -> i == onset.index ? 2 * onset.peak : onset.at(i),
                        (onset, found) -> onset.setsAside(found, onset.index)),
                new AddedFault(
                        "a tenth of the peak for 3 h at night",
                        (onset, i) -> onset.isWithin(i, onset.midnight, 3)
                                ? onset.peak * (0.1 + 0.001 * (i % 5))
                                : onset.at(i),
                        (onset, found) -> onset.setsAside(found, onset.midnight)),
                new AddedFault(
                        "1.2 times the capacity for 3 h",
                        (onset, i) -> onset.isWithin(i, onset.index, 3)
                                ? onset.capacity * (1.2 + 0.001 * (i % 5))
                                : onset.at(i),
                        (onset, found) -> onset.setsAside(found, onset.index)),
                step("output doubles", 2),
                step("output falls by 30 %", 0.7),
                new AddedFault(
                        "the sign is reversed",
                        (onset, i) -> -onset.at(i),
                        (onset, found) -> found.kind() == Kind.REVERSED_SIGN),
                new AddedFault(
                        "a total that restarts daily",
                        AddedFault::sinceMidnight,
                        (onset, found) -> found.kind() == Kind.RUNNING_TOTAL));
    }

    private static double sinceMidnight(Onset onset, int i) {
        int from = i - Math.floorMod(i - onset.midnight, onset.steps(24));
        return Double.isNaN(onset.at(i))
                ? Double.NaN
                : IntStream.rangeClosed(from, i)
                        .mapToDouble(onset::at)
                        .filter(Double::isFinite)
                        .sum();
    }

    private static AddedFault late(String name, double hours) {
        return new AddedFault(
                name,
                (onset, i) -> {
                    double from = i - hours / onset.meter.grid().stepHours();
                    return (onset.at((int) Math.floor(from)) + onset.at((int) Math.ceil(from))) / 2;
                },
                (onset, found) -> found.kind() == Kind.CLOCK_SHIFT
                        && found.size() == hours
                        && found.period().orElseThrow().count() > 0.9 * onset.meter.size());
    }

    private static AddedFault stuck(String name, double hours) {
        return new AddedFault(
                name,
                (onset, i) -> onset.at(onset.isWithin(i, onset.index, hours) ? onset.index : i),
                (onset, found) -> found.kind() == Kind.STUCK && onset.setsAside(found, onset.index + 1));
    }

    private static AddedFault step(String name, double ratio) {
        return new AddedFault(
                name,
                (onset, i) -> onset.at(i) * (i < onset.midnight ? 1 : ratio),
                (onset, found) -> found.kind() == Kind.CAPACITY_STEP
                        && (found.size() > 1) == (ratio > 1)
                        && onset.startsNear(found, onset.midnight, 7));
    }
}
