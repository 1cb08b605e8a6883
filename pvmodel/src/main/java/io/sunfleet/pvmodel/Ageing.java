package io.sunfleet.pvmodel;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The capacity that a fleet has left, when each part of it declines in a straight line from the month it was
 * commissioned: equation 12 of López Lorente, Liu and Morrow. Ages are whole calendar months in UTC. Each rise in a
 * history of levels is new capacity, and capacity that leaves a history is taken evenly from all ages. Immutable.
 */
public final class Ageing {
    private final double initialShare;
    private final double lossPerMonth;
    private final int unknownAgeMonths;

    private Ageing(double initialShare, double lossPerMonth, int unknownAgeMonths) {
        this.initialShare = initialShare;
        this.lossPerMonth = lossPerMonth;
        this.unknownAgeMonths = unknownAgeMonths;
    }

    /** Returns modules that keep their rating for ever. */
    public static Ageing none() {
        return linear(100, 0);
    }

    /** Returns the line through the usual warranty of 97 % after 1 year, 90 % after 10 and 80 % after 25. */
    public static Ageing warranty() {
        return linear(97.449, 0.0587);
    }

    /**
     * Returns a straight line. Capacity of unknown age does not age, unless {@link #withUnknownAgeMonths} says so.
     *
     * @param initialPercent what new modules give, from 50 to 100
     * @param percentPerMonth the points lost each month, from 0 to 1
     */
    public static Ageing linear(double initialPercent, double percentPerMonth) {
        return new Ageing(
                Checks.inRange("the initial performance in per cent", initialPercent, 50, 100) / 100,
                Checks.inRange("the loss in per cent a month", percentPerMonth, 0, 1) / 100,
                -1);
    }

    /**
     * Returns this line with an age for capacity whose commissioning is unknown: a fleet with no history, which
     * stays at that age, or the first level of a history of levels, which grows older from there.
     */
    public Ageing withUnknownAgeMonths(int months) {
        return new Ageing(initialShare, lossPerMonth, Checks.atLeast("the age in months", months, 0));
    }

    /** Returns the age that it gives to capacity whose commissioning is unknown; nothing if that does not age. */
    public OptionalInt unknownAgeMonths() {
        return unknownAgeMonths < 0 ? OptionalInt.empty() : OptionalInt.of(unknownAgeMonths);
    }

    /** Returns the share of its rating that capacity with no history gives. */
    public double shareWithoutHistory() {
        return unknownAgeMonths < 0 ? 1 : shareAt(unknownAgeMonths);
    }

    /** Returns the effective MW at an instant. */
    public double effectiveMw(CapacityHistory history, Instant instant) {
        return new Cohorts(history).effectiveMw(instant);
    }

    /** Returns the effective MW at the middle of each interval. */
    public Series effectiveMw(CapacityHistory history, TimeGrid grid) {
        Cohorts cohorts = new Cohorts(history);
        double[] effective = new double[grid.count()];
        for (int i = 0; i < effective.length; i++) {
            effective[i] = cohorts.effectiveMw(grid.middleOf(i));
        }
        return Series.of(grid, Unit.MEGAWATTS, effective);
    }

    private double shareAt(double ageMonths) {
        return Math.max(0, initialShare - lossPerMonth * Math.max(0, ageMonths));
    }

    private static int monthOf(Instant instant) {
        LocalDate date = LocalDate.ofInstant(instant, ZoneOffset.UTC);
        return 12 * date.getYear() + date.getMonthValue();
    }

    @Override
    public String toString() {
        return "Ageing[" + Text.rounded(100 * initialShare, 4) + " % less " + Text.rounded(100 * lossPerMonth, 4)
                + " a month]";
    }

    /** Walks forwards through a history. The line is straight, so the mean month of commissioning is all it keeps. */
    private final class Cohorts {
        private final List<Map.Entry<Instant, Double>> changes;
        private int next;
        private double installedMw;
        /** The share of the installed capacity that ages: all but a first level to which no age was given. */
        private double datedShare = 1;

        private double meanMonth;

        Cohorts(CapacityHistory history) {
            changes = List.copyOf(history.levels().entrySet());
            if (!history.startsAtCommissioning()) {
                installedMw = changes.get(0).getValue();
                datedShare = unknownAgeMonths < 0 ? 0 : 1;
                meanMonth = (double) monthOf(changes.get(0).getKey()) - unknownAgeMonths;
            }
        }

        double effectiveMw(Instant instant) {
            for (; next < changes.size() && !changes.get(next).getKey().isAfter(instant); next++) {
                double level = changes.get(next).getValue();
                if (level > installedMw) {
                    double datedMw = level - (1 - datedShare) * installedMw;
                    meanMonth += (monthOf(changes.get(next).getKey()) - meanMonth) * (level - installedMw) / datedMw;
                    datedShare = datedMw / level;
                }
                installedMw = level;
            }
            return installedMw * (1 - datedShare + datedShare * shareAt(monthOf(instant) - meanMonth));
        }
    }
}
