package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Finds output that the installed capacity cannot give. */
final class ExcessOutput {
    /** Cold modules in a clear sun give a little more than their rating. */
    private static final double MOST_KW_PER_KWP = 1.1;
    /** Beside a bright cloud they give more again, for minutes. */
    private static final double MOST_BRIEF_KW_PER_KWP = 1.4;

    private static final double BRIEF_HOURS = 0.25;
    /** If more than this share of the days have too much, the fault is not in single readings. */
    private static final double MOST_DAYS = 0.05;

    private static final int MOST_FEW_DAYS = 2;

    private ExcessOutput() {}

    static void mend(Readings readings, Series capacity) {
        double most = readings.grid.stepHours() < BRIEF_HOURS ? MOST_BRIEF_KW_PER_KWP : MOST_KW_PER_KWP;
        IntToDoubleFunction perKwp = i -> {
            double installed = readings.values[i] > 0 ? MeterContext.during(capacity, readings.grid, i) : 0;
            return installed > 0 ? readings.values[i] / installed : 0;
        };
        List<Readings.Stretch> excess = readings.stretches(i -> perKwp.applyAsDouble(i) > most);
        ToDoubleFunction<Readings.Stretch> greatest =
                stretch -> stretch.indices().mapToDouble(perKwp).max().orElseThrow();
        int perDay = Math.max(1, readings.steps(24));
        long days = excess.stream()
                .flatMapToInt(Readings.Stretch::indices)
                .map(i -> i / perDay)
                .distinct()
                .count();
        double allDays = (double) readings.values.length / perDay;
        if (days > Math.min(allDays / 2, Math.max(MOST_FEW_DAYS, MOST_DAYS * allDays))) {
            Readings.Stretch whole = new Readings.Stretch(
                    excess.get(0).from(), excess.get(excess.size() - 1).until());
            double size = greatest.applyAsDouble(whole);
            readings.report(
                    Finding.Kind.CAPACITY_TOO_LOW,
                    whole,
                    size,
                    "is above the capacity on " + Text.count(days, "day") + " " + readings.when(whole) + ", at up to "
                            + Text.significant(size)
                            + " times it. The capacity may be too low, or either may be in another unit.");
            return;
        }
        for (Readings.Stretch stretch : excess) {
            double size = greatest.applyAsDouble(stretch);
            readings.setAside(
                    Finding.Kind.ABOVE_CAPACITY,
                    stretch,
                    size,
                    "gives up to " + Text.significant(size) + " times the capacity " + readings.when(stretch) + ".");
        }
    }
}
