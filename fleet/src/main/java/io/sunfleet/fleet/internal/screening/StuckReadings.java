package io.sunfleet.fleet.internal.screening;

import io.sunfleet.fleet.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds readings that repeat because the meter has stopped. Sound readings repeat too: in the dark, at an inverter's
 * limit or a cap, when they are rounded coarsely, and when means of longer steps fill shorter ones.
 */
final class StuckReadings {
    private static final int LEAST_READINGS = 3;
    private static final double LEAST_HOURS = 2;
    private static final int LEAST_DAYS = 4;
    /** No limit binds for so long, since the sun goes down. */
    private static final double ALL_DAY_HOURS = 20;
    /** Below this share of a bright noon, a steady reading is the meter's offset. */
    private static final double LEAST_SHARE = 0.01;
    /** Below this share, it may be for the length of a night. */
    private static final double LEAST_BRIEF_SHARE = 0.05;
    /** From hour to hour, sound output moves by about this share of itself. */
    private static final double USUAL_CHANGE = 0.2;
    /** A year has some 4,000 hours of daylight, so rounding alone passes this once in decades. */
    private static final double LEAST_CHANCE = 1e-5;
    /** Limits that differ by less than this share are the same one. */
    private static final double SAME_LIMIT = 0.01;

    private final Readings readings;
    private final MeterContext context;
    private final double level;
    private final List<Readings.Stretch> runs = new ArrayList<>();
    private final double resolution;

    private StuckReadings(Readings readings, MeterContext context, double level) {
        this.readings = readings;
        this.context = context;
        this.level = level;
        resolution = readings.resolution();
    }

    static void mend(Readings readings, MeterContext context, double level) {
        StuckReadings check = new StuckReadings(readings, context, level);
        check.findRuns();
        double[] held = check.runs.stream().mapToDouble(check::valueOf).sorted().toArray();
        List<Readings.Stretch> stuck =
                check.runs.stream().filter(run -> check.isStuck(run, held)).toList();
        for (Readings.Stretch run : stuck) {
            double value = check.valueOf(run);
            readings.setAside(
                    Finding.Kind.STUCK,
                    run,
                    value,
                    "is stuck at " + readings.amount(value) + " " + readings.when(run) + ".");
        }
    }

    private double valueOf(Readings.Stretch run) {
        return readings.values[run.from()];
    }

    /** Finds the runs of one reading that outlast an hourly mean. A gap does not end one. */
    private void findRuns() {
        int from = 0;
        int until = 0;
        for (int i = 0; i <= readings.values.length; i++) {
            if (i < readings.values.length && Double.isNaN(readings.values[i])) {
                continue;
            }
            if (readings.at(i) != readings.values[from]) {

                if (until - from > Math.max(1, readings.steps(1)) && readings.values[from] > LEAST_SHARE * level) {
                    runs.add(new Readings.Stretch(from, until));
                }
                from = i;
            }
            until = i + 1;
        }
    }

    private boolean isStuck(Readings.Stretch run, double[] held) {
        long count = readings.known(run).count();
        double hours = count * readings.grid.stepHours();
        if (count < LEAST_READINGS || hours < LEAST_HOURS || isStair(run)) {
            return false;
        }
        double value = valueOf(run);
        if (readings.showsDays() && hours >= ALL_DAY_HOURS) {
            return true;
        }
        if (value < LEAST_BRIEF_SHARE * level) {
            return false;
        }
        double chanceOfRepeat = Math.min(1, resolution / (USUAL_CHANGE * value));
        boolean isChance = StrictMath.pow(chanceOfRepeat, Math.min((double) count, hours) - 1) >= LEAST_CHANCE;
        return outlastsTheSun(run, value) || !(isChance || isLimit(run, held));
    }

    /** Returns whether a run is one of several of the same length, as the means of a longer step are. */
    private boolean isStair(Readings.Stretch run) {
        return isRun(run.from() - run.length(), run.from()) || isRun(run.until(), run.until() + run.length());
    }

    private boolean isRun(int from, int until) {
        double value = readings.at(from);
        return value != 0
                && readings.at(from - 1) != value
                && readings.at(until) != value
                && IntStream.range(from, until).allMatch(i -> readings.at(i) == value);
    }

    /** A limit only ever lowers output, so it cannot hold it above what other days give at that hour. */
    private boolean outlastsTheSun(Readings.Stretch run, double value) {
        int stride = Math.max(1, readings.steps(0.5));
        return readings.showsDays()
                && run.indices()
                        .filter(i -> (run.until() - 1 - i) % stride == 0 && !Double.isNaN(readings.values[i]))
                        .anyMatch(i -> readings.usualMost(i, LEAST_DAYS, value) < 0.25 * value - resolution);
    }

    /** Returns whether a run is at the top of the output, at a level that is held again, or at one that was chosen. */
    private boolean isLimit(Readings.Stretch run, double[] held) {
        double value = valueOf(run);
        int at = Arrays.binarySearch(held, value);
        boolean recurs = IntStream.of(at - 1, at + 1)
                .anyMatch(i -> i >= 0 && i < held.length && Math.abs(held[i] - value) <= SAME_LIMIT * value);
        double percent = 100 * value / MeterContext.during(context.capacity(), readings.grid, run.from());
        double twoDigits = value / StrictMath.pow(10, Math.floor(StrictMath.log10(value)) - 1);
        boolean isTop = readings.showsDays()
                && value >= level
                && readings.usualMost(run.from() + run.length() / 2, LEAST_DAYS, value) <= value;
        double estimated = MeterContext.during(context.estimate(), readings.grid, run.from());
        // The estimate is level too if it knows of the cap.
        boolean isForeseen = estimated > 0
                && run.indices()
                        .allMatch(i ->
                                Math.abs(MeterContext.during(context.estimate(), readings.grid, i) / estimated - 1)
                                        < 1e-9);
        return recurs || isForeseen || isTop || isWhole(percent) || isWhole(twoDigits);
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-3;
    }
}
