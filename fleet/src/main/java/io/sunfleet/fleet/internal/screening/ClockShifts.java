package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import io.sunfleet.irradiance.SunPosition;
import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the days on which a meter's stamps are late or early, and moves their readings back. Each day's {@link LitSpan}
 * says how late it is. The clock is the sequence of half hours that explains those best with few changes, by Viterbi's
 * algorithm. With no place the sun's noon is not known, and only the changes count.
 */
final class ClockShifts {
    private static final int STATES = 48;
    private static final double STATE_HOURS = 0.5;
    /** A day that is further than this from the clock, in hours, says no more against it. */
    private static final double MOST_MISFIT = 0.75;
    /** What a change of the clock costs. A shift of an hour needs three days at an end, and five in the middle. */
    private static final double CHANGE_COST = 1.7;
    /** What each day costs at an odd half hour, which is rarer than a whole one, and nearer to what shade can do. */
    private static final double HALF_HOUR_COST = 0.2;
    /** Days that peak below this share of a bright noon start late and end early. */
    private static final double LEAST_PEAK = 0.1;
    /** Readings that are rounded to more than this share of the peak hide the first light. */
    private static final double COARSEST_ROUNDING = 0.03;
    /** A day that is shorter or longer than those around it by more hours than this has lost an end. */
    private static final double MOST_ODD_HOURS = 1.25;
    /** Modules that face east or west move the peak by less than this many hours. */
    private static final double LEAST_PEAK_SHIFT = 4;

    private static final Location NULL_ISLAND = Location.ofLatLon(0, 0);

    private final Readings readings;
    private final MeterDays days;

    ClockShifts(Readings readings, MeterDays days) {
        this.readings = readings;
        this.days = days;
    }

    /** Days with one clock, from the first to just before the next, and the hours by which it is late. */
    private record Spell(int first, int next, double hours) {}

    /** Mends the readings against a clear sky, over a fleet whose noons are some hours apart. */
    void mendAgainst(Series clearSky, double spreadHours, double level) {
        Readings sun = new Readings(clearSky, List.of());
        MeterDays sunDays = new MeterDays(sun);
        if (!sunDays.hasCycle()) {
            return;
        }
        double lead = sun.grid.positionOf(readings.grid.start()) * sun.grid.stepHours();
        double peakLate = Math.IEEEremainder(
                days.middleOf(0) * readings.grid.stepHours() + lead - sunDays.middleOf(0) * sun.grid.stepHours(), 24);
        double[] late = middles(level);
        for (int day = 0; day < late.length; day++) {
            double noon = (days.middleOf(day) * readings.grid.stepHours() + lead - peakLate) / sun.grid.stepHours();
            late[day] +=
                    lead - LitSpan.around(sun, noon, 0).map(LitSpan::middle).orElse(Double.NaN);
        }
        double least = spreadHours / 2;
        if (Arrays.stream(late).filter(Double::isFinite).count() < late.length / 10.0 && hasLongNights(sun)) {
            // Long steps or gaps hide dawn and dusk, and only the peak is left to go by.
            Arrays.fill(late, Math.rint(peakLate));
            least += LEAST_PEAK_SHIFT;
        }
        for (Spell spell : spells(late, true)) {
            if (Math.abs(spell.hours) > least) {
                mend(spell, "the sun");
            }
        }
    }

    /** Where nights are short, a wall that faces west can peak six hours after noon. */
    private static boolean hasLongNights(Readings sun) {
        return 3 * Arrays.stream(sun.values).filter(light -> light == 0).count() > sun.values.length;
    }

    /** Mends the readings against their own usual clock. */
    void mendAlone(double level) {
        double[] late = middles(level);
        double cosine = 0;
        double sine = 0;
        for (int day = 0; day < late.length; day++) {
            if (!Double.isNaN(late[day])) {
                late[day] -= greenwichNoon(day);
                cosine += Kernels.cos(2 * Math.PI * late[day]);
                sine += Kernels.sin(2 * Math.PI * late[day]);
            }
        }
        // The longitude adds an unknown time to every day. Its part of an hour is the same in summer time.
        double partOfHour = StrictMath.atan2(sine, cosine) / (2 * Math.PI);
        Arrays.setAll(late, day -> late[day] - partOfHour);
        List<Spell> spells = spells(late, false);
        double usual = usualClock(spells);
        for (Spell spell : spells) {
            if (spell.hours != usual) {
                mend(
                        new Spell(spell.first, spell.next, Math.IEEEremainder(spell.hours - usual, 24)),
                        "on its other days");
            }
        }
    }

    /** Returns when the sun is highest at Greenwich on a day, in hours since the start of the grid. */
    private double greenwichNoon(int day) {
        Instant twelve = days.dateOf(day).atTime(12, 0).toInstant(ZoneOffset.UTC);
        SunPosition sun = SunPosition.at(NULL_ISLAND, twelve);
        double east =
                StrictMath.tan(Math.toRadians(sun.zenithDeg())) * StrictMath.sin(Math.toRadians(sun.azimuthDeg()));
        return readings.grid.positionOf(twelve) * readings.grid.stepHours()
                + Math.toDegrees(StrictMath.atan(east)) / 15;
    }

    /** Returns the clock that is taken to be right: that of winter if there is a summer time, or else the commonest. */
    private double usualClock(List<Spell> spells) {
        Map<Double, Integer> lengths = new TreeMap<>();
        spells.forEach(spell -> lengths.merge(spell.hours, spell.next - spell.first, Integer::sum));
        double commonest = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        boolean changesWithSeasons = spells.stream().skip(1).allMatch(spell -> isSeasonOfChange(spell.first));
        return lengths.keySet().stream()
                .filter(hours -> changesWithSeasons && Math.IEEEremainder(commonest - hours, 24) == 1)
                .findFirst()
                .orElse(commonest);
    }

    private boolean isSeasonOfChange(int day) {
        return Set.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER)
                .contains(days.dateOf(day).getMonth());
    }

    /** Returns the middle of each day's light in hours since the start of the grid; NaN if the day does not show it. */
    private double[] middles(double level) {
        double leastPeak = Math.max(LEAST_PEAK * level, readings.resolution() / COARSEST_ROUNDING);
        List<Optional<LitSpan>> spans = IntStream.range(0, days.count())
                .mapToObj(day -> readings.showsHours()
                        ? LitSpan.around(readings, days.peakOf(day), leastPeak)
                        : Optional.<LitSpan>empty())
                .toList();
        double[] middles = new double[spans.size()];
        Arrays.setAll(
                middles,
                day -> spans.get(day)
                        .filter(span -> Math.abs(span.hours() - usualHours(spans, day)) <= MOST_ODD_HOURS)
                        .map(LitSpan::middle)
                        .orElse(Double.NaN));
        return middles;
    }

    private static double usualHours(List<Optional<LitSpan>> spans, int day) {
        return Quantiles.median(spans.subList(Math.max(0, day - 7), Math.min(spans.size(), day + 8)).stream()
                .flatMap(Optional::stream)
                .mapToDouble(LitSpan::hours));
    }

    /** Cuts the days into spells, given how late each seems to be, and whether a clock that is on time is known. */
    private static List<Spell> spells(double[] late, boolean knowsNoon) {
        double[] costs = new double[STATES];
        // To be wrong from the start costs a little less than to go wrong on the first day that can tell.
        Arrays.fill(costs, 1, STATES, knowsNoon ? 0.9 * CHANGE_COST : 0);
        byte[][] cameFrom = new byte[late.length][STATES];
        for (int day = 0; day < late.length; day++) {
            int best = cheapest(costs);
            double changed = costs[best] + CHANGE_COST;
            for (int state = 0; state < STATES; state++) {
                cameFrom[day][state] = (byte) (costs[state] < changed || day == 0 ? state : best);
                costs[state] = Math.min(costs[state], changed) + misfit(late[day], state);
            }
        }
        List<Spell> spells = new ArrayList<>();
        int state = cheapest(costs);
        int next = late.length;
        for (int day = late.length - 1; day >= 0; day--) {
            if (day == 0 || cameFrom[day][state] != state) {
                spells.add(0, new Spell(day, next, Math.IEEEremainder(state * STATE_HOURS, 24)));
                next = day;
                state = cameFrom[day][state];
            }
        }
        return spells;
    }

    private static double misfit(double late, int state) {
        double off = Math.abs(late - state * STATE_HOURS);
        off = Math.abs(off - 24 * Math.rint(off / 24));
        return Double.isNaN(late) ? 0 : Math.min(MOST_MISFIT, off + (state % 2) * HALF_HOUR_COST);
    }

    private static int cheapest(double[] costs) {
        int best = 0;
        for (int state = 1; state < costs.length; state++) {
            best = costs[state] < costs[best] ? state : best;
        }
        return best;
    }

    private void mend(Spell spell, String than) {
        Readings.Stretch stretch = days.between(spell.first, spell.next);
        boolean starts = spell.first > 0;
        boolean ends = spell.next < days.count();
        boolean isSummerTime = Math.abs(spell.hours) == 1
                && (!starts || isSeasonOfChange(spell.first))
                && (!ends || isSeasonOfChange(spell.next));
        String cause = !starts && !ends
                ? "Its stamps may be in another zone, or mark another end of their interval."
                : isSummerTime
                        ? "Its stamps may be in a zone with summer time."
                        : "Its clock or its zone may have been changed.";
        // A scrap of a day at either end of the meter does not date it.
        int first = days.middleOf(spell.first) < 0 ? spell.first + 1 : spell.first;
        int last = days.middleOf(spell.next - 1) > readings.values.length ? spell.next - 2 : spell.next - 1;
        readings.report(
                Finding.Kind.CLOCK_SHIFT,
                stretch,
                spell.hours,
                "has a clock shift from " + days.dateOf(first) + " to " + days.dateOf(last) + ": its output comes "
                        + Text.duration(Duration.ofMinutes(Math.round(60 * Math.abs(spell.hours))))
                        + (spell.hours > 0 ? " later than " : " earlier than ") + than + ". " + cause);
        readings.moveEarlier(stretch, spell.hours);
    }
}
