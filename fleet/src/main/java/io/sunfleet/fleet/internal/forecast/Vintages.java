package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.internal.learning.StateTree;
import io.sunfleet.fleet.internal.series.Refinement;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One quantity of one place as the latest weather gives it, and as weather gave it that was older by some hours. A
 * day-ahead band must be learnt from day-ahead weather, though better has come since.
 *
 * @param byAge on one grid, from the latest to the oldest; the last also stands for any older ones
 */
record Vintages(List<Series> byAge) {
    private static final long[] AGE_HOURS = {0, 3, 6, 24, 48, 120};

    /** New weather changes the estimate of this much time before it, whose neighbouring hours it holds. */
    static final Duration LOOK_BACK = Duration.ofHours(3);

    /** Returns the number of the oldest vintage that it has and that was known some seconds before. */
    int ageAt(long leadSeconds) {
        int age = byAge.size() - 1;
        while (AGE_HOURS[age] * 3600 > leadSeconds) {
            age--;
        }
        return age;
    }

    TimeGrid grid() {
        return byAge.get(0).grid();
    }

    /**
     * Returns these on a grid, after weather that starts at an instant.
     *
     * @param known when that weather became known, or null to keep the latest vintage alone
     */
    Vintages with(Series newer, Instant start, TimeGrid grid, @Nullable Instant known) {
        Series latest = Splices.overlay(byAge.get(0), newer, start.minus(LOOK_BACK), grid);
        List<Series> all = new ArrayList<>(List.of(latest));
        for (int age = 1; known != null && age < AGE_HOURS.length; age++) {
            Instant from = known.plusSeconds(3600 * AGE_HOURS[age]).minus(grid.step());
            Series aged = Splices.overlay(byAge.get(Math.min(age, byAge.size() - 1)), newer, from, grid);
            // Where no weather looked so far ahead, the first that reached the interval stands in.
            all.add(Splices.overlay(latest, aged, grid.start(), grid));
        }
        return new Vintages(all);
    }

    /** Returns these cut into parts of a step, if that is shorter than their own, as a nowcast's may be. */
    Vintages inPartsOf(Duration step, Function<TimeGrid, double[]> clearDay) {
        TimeGrid parts = grid().splitInto(step);
        if (parts.equals(grid())) {
            return this;
        }
        double[] clear = clearDay.apply(parts);
        return new Vintages(byAge.stream()
                .map(series -> Series.of(parts, series.unit(), Refinement.of(series.toArray(), clear)))
                .toList());
    }

    /** Returns these without what ends before an instant, but never empty. */
    Vintages since(Instant from) {
        TimeGrid kept = Splices.covering(
                grid(),
                Splices.earlier(Splices.later(from, grid().start()), grid().startOf(grid().count() - 1)),
                grid().end());
        return new Vintages(byAge.stream().map(series -> series.on(kept)).toList());
    }

    void saveTo(StateTree tree, String name) {
        tree.putChildren(
                name,
                byAge.stream()
                        .map(series -> new StateTree().put("kw_per_kwp", series))
                        .toList());
    }

    static Vintages load(StateTree saved, String name) {
        List<Series> byAge = saved.children(name).stream()
                .map(child -> child.series("kw_per_kwp", Unit.KILOWATTS_PER_KWP))
                .toList();
        if (byAge.size() > AGE_HOURS.length
                || byAge.stream().map(Series::grid).distinct().count() != 1) {
            throw StateTree.damaged(name);
        }
        return new Vintages(byAge);
    }
}
