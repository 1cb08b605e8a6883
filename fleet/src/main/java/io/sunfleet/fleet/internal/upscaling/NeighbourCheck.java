package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets aside the systems that disagree with their neighbours: wholly if their level or their weather is another, and
 * for the days of any {@link Shortfalls}. It takes two neighbours that agree to outvote a system.
 */
final class NeighbourCheck {
    private static final int NEIGHBOURS = 6;

    /** Among this many of the nearest systems, those that share enough days are sought. */
    private static final int CANDIDATES = 30;

    private static final int LEAST_DAYS = 5;

    /** Sound systems differ by up to 30 % on bright days; the logarithm. A short record is allowed more. */
    private static final double LEVEL_GAP = 0.26;

    private static final int LEAST_DAYS_FOR_PLACE = 20;

    /** By how much a system must correlate less with its neighbours than they do with each other. */
    private static final double LIKENESS_GAP = 0.3;

    /** That gap must also be this many standard errors. */
    private static final double STANDARD_ERRORS = 3;

    /** Neighbours that are this share of a system's distance apart, or more, show what to expect of it. */
    private static final double LIKE_DISTANCE = 0.75;

    /** Notes give the reasons of this many, and only name the others. */
    private static final int MOST_EXPLAINED = 10;

    private final LocalDate firstDay;
    private final int[] dayOf;
    private final List<SystemDays> systems;
    private final NearestPoints index;
    private final Set<SystemDays> rejected = new HashSet<>();
    private final Map<String, String> reasons = new LinkedHashMap<>();

    /** Readings that were set aside, brought to their neighbours' level, for when no other system has one. */
    private final Map<SystemDays, double[]> reserves = new LinkedHashMap<>();

    private NeighbourCheck(List<Sensor> sensors, TimeGrid grid) {
        ZoneId solarTime = sensors.get(0).site().location().solarZone();
        firstDay = LocalDate.ofInstant(grid.middleOf(0), solarTime);
        dayOf = IntStream.range(0, grid.count())
                .map(i -> (int) ChronoUnit.DAYS.between(firstDay, LocalDate.ofInstant(grid.middleOf(i), solarTime)))
                .toArray();
        systems = sensors.stream().map(sensor -> new SystemDays(sensor, dayOf)).toList();
        index = NearestPoints.of(
                sensors.stream().map(sensor -> sensor.site().location()).toList());
    }

    /** Blanks the readings of the sensors that disagree, and names them in notes. */
    static void setAside(List<Sensor> sensors, TimeGrid grid, Notes notes) {
        NeighbourCheck check = new NeighbourCheck(sensors, grid);
        check.rejectWholeSystems();
        check.rejectSpells();
        check.report(notes);
        check.fillFromReserves(notes);
    }

    private List<SystemDays> neighbours(SystemDays own) {
        return Arrays.stream(index.nearest(own.sensor.site().location(), CANDIDATES))
                .mapToObj(systems::get)
                .filter(other ->
                        !other.equals(own) && !rejected.contains(other) && sharedDays(own, other) >= LEAST_DAYS)
                .limit(NEIGHBOURS)
                .toList();
    }

    private static int sharedDays(SystemDays one, SystemDays other) {
        return SystemDays.shared(one.metered, other.metered).length;
    }

    /** All are judged before any is rejected, so that their order does not matter. */
    private void rejectWholeSystems() {
        Map<SystemDays, Verdict> found = new LinkedHashMap<>();
        for (SystemDays own : systems) {
            List<SystemDays> near = neighbours(own);
            if (near.size() >= 2) {
                otherLevel(own, near).or(() -> otherPlace(own, near)).ifPresent(verdict -> found.put(own, verdict));
            }
        }
        // With no majority left, it is not known which are the sound ones.
        if (2 * found.size() < systems.size()) {
            found.forEach((own, verdict) -> {
                rejected.add(own);
                withdraw(own, interval -> true, verdict.level);
                reasons.put(own.sensor.site().id(), ": " + verdict.reason);
            });
        }
    }

    private void withdraw(SystemDays own, IntPredicate when, double level) {
        double[] implied = own.sensor.implied();
        double[] reserve = reserves.computeIfAbsent(
                own,
                any -> DoubleStream.generate(() -> Double.NaN)
                        .limit(implied.length)
                        .toArray());
        IntStream.range(0, implied.length).filter(when).forEach(i -> {
            reserve[i] = implied[i] / level;
            implied[i] = Double.NaN;
        });
    }

    private void fillFromReserves(Notes notes) {
        int[] gaps = IntStream.range(0, dayOf.length)
                .filter(i -> systems.stream().noneMatch(system -> system.sensor.hasReading(i)))
                .toArray();
        reserves.forEach((own, reserve) -> {
            int[] filled = Arrays.stream(gaps)
                    .filter(i -> own.sensor.clearSky()[i] > 0 && !Double.isNaN(reserve[i]))
                    .toArray();
            Arrays.stream(filled).forEach(i -> own.sensor.implied()[i] = reserve[i]);
            if (filled.length > 0) {
                notes.add("In " + Text.count(filled.length, "interval") + " with no other reading, that of "
                        + own.sensor.site().id() + " was used after all, brought to its neighbours' level.");
            }
        });
    }

    /** Returns the logarithm of one system's bright days over another's, less what the weather explains. */
    private static double levelGap(SystemDays own, SystemDays other) {
        double gap = SystemDays.brightGap(own.metered, other.metered);
        double explained = SystemDays.brightGap(own.byWeather, other.byWeather);
        return gap - Math.max(Math.min(0, gap), Math.min(Math.max(0, gap), explained));
    }

    private static boolean differInLevel(SystemDays own, SystemDays other) {
        return Math.abs(levelGap(own, other)) > LEVEL_GAP + 1.0 / sharedDays(own, other);
    }

    private static Optional<Verdict> otherLevel(SystemDays own, List<SystemDays> near) {
        double gap = Quantiles.median(near.stream().mapToDouble(other -> levelGap(own, other)));
        long agreeing = near.stream()
                .filter(other -> differInLevel(own, other) && Math.abs(levelGap(own, other) - gap) < Math.abs(gap) / 3)
                .count();
        return 2 * agreeing > near.size() && differInLevel(own, near.get(0))
                ? Optional.of(new Verdict(
                        StrictMath.exp(gap),
                        "on bright days it gives " + Text.rounded(StrictMath.exp(gap), 2)
                                + " times what its neighbours suggest,"
                                + " so its capacity or its annual yield may be wrong"))
                : Optional.empty();
    }

    /** Compares its best likeness to a neighbour with that of neighbours which are about as far apart. */
    private static Optional<Verdict> otherPlace(SystemDays own, List<SystemDays> all) {
        List<SystemDays> near = all.stream()
                .filter(other -> sharedDays(own, other) >= LEAST_DAYS_FOR_PLACE)
                .toList();
        DoubleStream.Builder ofPairs = DoubleStream.builder();
        for (int i = 0; i < near.size(); i++) {
            for (SystemDays other : near.subList(0, i)) {
                if (near.get(i).distanceKm(other) >= LIKE_DISTANCE * own.distanceKm(near.get(0))
                        && sharedDays(near.get(i), other) >= LEAST_DAYS_FOR_PLACE) {
                    ofPairs.add(SystemDays.likeness(near.get(i).metered, other.metered));
                }
            }
        }
        double[] usual = ofPairs.build().filter(Double::isFinite).toArray();
        if (usual.length == 0) {
            return Optional.empty();
        }
        double best = Stream.concat(near.stream().map(other -> other.metered), Stream.of(own.byWeather))
                .mapToDouble(other -> SystemDays.likeness(own.metered, other))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double expected = Quantiles.median(Arrays.stream(usual));
        // Fisher's standard error of a difference of two correlations, for changes that share a day with the next.
        double error = Math.sqrt(3.0 / sharedDays(own, near.get(0)));
        return expected - best > LIKENESS_GAP && fisher(expected) - fisher(best) > STANDARD_ERRORS * error
                ? Optional.of(new Verdict(
                        Double.NaN,
                        "its sunny and dull days are not those of its neighbours,"
                                + " so its place or its dates may be wrong"))
                : Optional.empty();
    }

    private static double fisher(double correlation) {
        return StrictMath.log((1 + correlation) / Math.max(0, 1 - correlation)) / 2;
    }

    private void rejectSpells() {
        for (SystemDays own : systems) {
            List<Shortfalls.Spell> spells = rejected.contains(own) ? List.of() : Shortfalls.of(own, neighbours(own));
            if (spells.isEmpty()) {
                continue;
            }
            spells.forEach(
                    spell -> withdraw(own, i -> dayOf[i] >= spell.first() && dayOf[i] <= spell.last(), spell.share()));
            int days = spells.stream()
                    .mapToInt(spell -> spell.last() + 1 - spell.first())
                    .sum();
            reasons.put(
                    own.sensor.site().id(),
                    " for " + Text.count(days, "day")
                            + " on which it gave far less than its neighbours, as in a partial outage or curtailment: "
                            + Text.some(spells.stream().map(this::describe).toList()));
        }
    }

    private String describe(Shortfalls.Spell spell) {
        return firstDay.plusDays(spell.first()) + " to " + firstDay.plusDays(spell.last()) + " (at "
                + Math.round(100 * spell.share()) + " %)";
    }

    private void report(Notes notes) {
        reasons.entrySet().stream()
                .limit(MOST_EXPLAINED)
                .forEach(entry ->
                        notes.add("Metered system " + entry.getKey() + " was set aside" + entry.getValue() + "."));
        if (reasons.size() > MOST_EXPLAINED) {
            notes.add("These metered systems also disagree with their neighbours, and were set aside"
                    + " wholly or for some days: "
                    + String.join(
                            ", ", reasons.keySet().stream().skip(MOST_EXPLAINED).toList()) + ".");
        }
        List<SystemDays> kept =
                systems.stream().filter(own -> !rejected.contains(own)).toList();
        if (kept.size() == 2
                && sharedDays(kept.get(0), kept.get(1)) >= LEAST_DAYS
                && differInLevel(kept.get(0), kept.get(1))) {
            notes.add("On bright days " + kept.get(0).sensor.site().id() + " gives "
                    + Text.rounded(StrictMath.exp(levelGap(kept.get(0), kept.get(1))), 2) + " times what "
                    + kept.get(1).sensor.site().id() + " suggests, so a capacity or an annual yield may be wrong. Both"
                    + " were used, since it takes a third system to tell which.");
        }
    }

    /** Why a system is rejected, and its output over what it should be; NaN if no factor would mend it. */
    private record Verdict(double level, String reason) {}
}
