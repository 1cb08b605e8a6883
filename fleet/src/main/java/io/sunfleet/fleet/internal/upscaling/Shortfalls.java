package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.internal.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the runs of days on which a system gave much less than its neighbours, as in a partial outage. */
final class Shortfalls {
    /** A cloud may sit over one system for a day or two. */
    private static final int LEAST_DAYS = 3;

    /** On days that are duller than this share of a clear one, neighbours differ too much to judge by. */
    private static final double DULL = 0.4;

    /** The logarithm of the least shortfall that counts, about a fifth. */
    private static final double LEAST_GAP = 0.2;

    /** A shortfall must also be this many times the system's usual change against its neighbours from day to day. */
    private static final double USUAL_CHANGES = 2.5;

    /** A run outlasts this many days that cannot be judged. */
    private static final int LONGEST_PAUSE = 4;

    private final SystemDays own;
    private final List<SystemDays> neighbours;
    private final double[] usualGaps;

    /**
     * Some days on end.
     *
     * @param first the first of them
     * @param last the last
     * @param share what the system gave on them, over what its neighbours suggest
     */
    record Spell(int first, int last, double share) {}

    private Shortfalls(SystemDays own, List<SystemDays> neighbours) {
        this.own = own;
        this.neighbours = neighbours;
        usualGaps = neighbours.stream()
                .mapToDouble(other -> SystemDays.brightGap(own.metered, other.metered))
                .toArray();
    }

    /** Returns a system's spells, given its neighbours from the nearest. */
    static List<Spell> of(SystemDays own, List<SystemDays> neighbours) {
        return new Shortfalls(own, neighbours).find();
    }

    private List<Spell> find() {
        double[] gaps =
                IntStream.range(0, own.metered.length).mapToDouble(this::gap).toArray();
        int[] judged = IntStream.range(0, gaps.length)
                .filter(day -> !Double.isNaN(gaps[day]))
                .toArray();
        if (judged.length <= LEAST_DAYS) {
            return List.of();
        }
        double usualChange = Quantiles.median(IntStream.range(1, judged.length)
                .mapToDouble(i -> Math.abs(gaps[judged[i]] - gaps[judged[i - 1]])));
        double limit = -Math.max(LEAST_GAP, USUAL_CHANGES * usualChange);
        double[] sound = Arrays.stream(gaps).filter(gap -> gap >= limit).toArray();
        double ofSoundDays = sound.length == 0 ? 0 : Quantiles.median(Arrays.stream(sound));
        List<Spell> spells = new ArrayList<>();
        int from = 0;
        while (from < judged.length) {
            int until = from;
            while (until < judged.length
                    && gaps[judged[until]] < limit
                    && (until == from || judged[until] - judged[until - 1] <= LONGEST_PAUSE + 1)) {
                until++;
            }
            if (until - from >= LEAST_DAYS) {
                double gap = Quantiles.median(Arrays.stream(judged, from, until).mapToDouble(day -> gaps[day]));
                spells.add(new Spell(judged[from], judged[until - 1], StrictMath.exp(gap - ofSoundDays)));
            }
            from = Math.max(until, from + 1);
        }
        return spells;
    }

    /**
     * Returns the logarithm of the system's day over its neighbours', or NaN if that cannot be judged. It takes the
     * kindest view: a cloud that the nearest neighbour, half of them or the weather also shows is no shortfall.
     */
    private double gap(int day) {
        int[] present = IntStream.range(0, neighbours.size())
                .filter(rank -> !Double.isNaN(neighbours.get(rank).metered[day]))
                .toArray();
        if (Double.isNaN(own.metered[day])
                || present.length < 2
                || Quantiles.median(Arrays.stream(present).mapToDouble(rank -> neighbours.get(rank).metered[day]))
                        < DULL) {
            return Double.NaN;
        }
        double[] gaps =
                Arrays.stream(present).mapToDouble(rank -> gap(day, rank)).toArray();
        double toNearest = gaps[0];
        Arrays.sort(gaps);
        return Math.max(toNearest, gaps[gaps.length / 2]);
    }

    private double gap(int day, int rank) {
        SystemDays other = neighbours.get(rank);
        double byWeather = StrictMath.log(own.byWeather[day] / other.byWeather[day]);
        return StrictMath.log(own.metered[day] / other.metered[day])
                - usualGaps[rank]
                - (byWeather < 0 ? byWeather : 0);
    }
}
