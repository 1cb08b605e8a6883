package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.internal.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A measure of each day's output that should change only with the capacity, and the steps in its logarithm. A step must
 * be large, last, stand out of the scatter, and be more than the season can explain.
 */
final class DailyYields {
    /** How many times the scatter of the yields, around the two levels, a step must be. */
    private static final double LEAST_CONTRAST = 2.5;

    private final Rule rule;
    /** The days that have a yield, and for each the logarithm of that and the measure of its season. */
    private final int[] days;

    private final double[] yields;
    private final double[] seasons;

    /**
     * How a kind of yield is judged.
     *
     * @param quantile which of a window's yields stands for it
     * @param window the days on each side that are compared
     * @param fewest the days that must be there on each side
     * @param leastRatio the smallest step that is named, between full windows
     * @param seasonPower the power of the season's measure with which the yield may change by itself
     * @param winter the measure of the season below which snow, fog and shade move the yield for weeks
     * @param winterFactor how many times as large a step must be then
     */
    record Rule(
            double quantile,
            int window,
            int fewest,
            double leastRatio,
            double seasonPower,
            double winter,
            double winterFactor) {}

    /** The first day of a new level, and that level over the old one. */
    record Step(int day, double ratio) {}

    /** Takes each day's yield, which is NaN if it has none, and the measure of its season. */
    DailyYields(Rule rule, double[] yieldByDay, double[] seasonByDay) {
        this.rule = rule;
        days = IntStream.range(0, yieldByDay.length)
                .filter(day -> yieldByDay[day] > 0 && Double.isFinite(yieldByDay[day]))
                .toArray();
        yields = Arrays.stream(days)
                .mapToDouble(day -> StrictMath.log(yieldByDay[day]))
                .toArray();
        seasons = Arrays.stream(days).mapToDouble(day -> seasonByDay[day]).toArray();
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        int at = rule.fewest;
        while (at <= yields.length - rule.fewest) {
            int split = Math.abs(change(at, rule.window)) < StrictMath.log(rule.leastRatio) ? 0 : bestSplit(at);
            boolean isNew =
                    hasRoom(split) && (steps.isEmpty() || days[split] >= steps.get(steps.size() - 1).day + rule.fewest);
            if (isNew && isStep(split)) {
                steps.add(new Step(days[split], StrictMath.exp(change(split, rule.window))));
                at = Math.max(at, split + rule.window);
            }
            at++;
        }
        return steps;
    }

    /** Returns whether these yields show at least half of a step that others do. */
    boolean bearOut(Step step) {
        int at = (int) Arrays.stream(days).filter(day -> day < step.day).count();
        return hasRoom(at) && change(at, rule.window) / StrictMath.log(step.ratio) > 0.5;
    }

    private boolean hasRoom(int at) {
        return at >= rule.fewest && at <= yields.length - rule.fewest;
    }

    private double season(int from, int until) {
        return Arrays.stream(seasons, Math.max(0, from), Math.min(seasons.length, until))
                .average()
                .orElseThrow();
    }

    private double quantile(int from, int until, double probability) {
        double[] part = Arrays.copyOfRange(yields, Math.max(0, from), Math.min(yields.length, until));
        Arrays.sort(part);
        return Quantiles.ofSorted(part, probability);
    }

    private double level(int from, int until) {
        return quantile(from, until, rule.quantile);
    }

    private double change(int at, int window) {
        return level(at, at + window) - level(at - window, at);
    }

    /** Returns the day near another that best divides the yields between the levels before and after that one. */
    private int bestSplit(int at) {
        double before = level(at - rule.window, at);
        double after = level(at, at + rule.window);
        int first = Math.max(0, at - rule.window);
        int best = first;
        double cost = 0;
        double least = 0;
        for (int i = first; i < Math.min(yields.length, at + rule.window); i++) {
            cost += misfit(yields[i] - before) - misfit(yields[i] - after);
            if (cost < least) {
                least = cost;
                best = i + 1;
            }
        }
        return best;
    }

    /** The loss that a quantile minimises. */
    private double misfit(double above) {
        return above * (above > 0 ? rule.quantile : rule.quantile - 1);
    }

    private boolean isStep(int at) {
        int window = rule.window;
        double change = change(at, window);
        double sign = Math.signum(change);
        double before = season(at - window, at);
        double after = season(at, at + window);
        double trend = IntStream.of(at - window, at + window)
                .filter(this::hasRoom)
                .mapToDouble(other -> sign * change(other, window))
                .average()
                .orElse(0);
        double explained = Math.max(0, Math.max(trend, sign * rule.seasonPower * StrictMath.log(after / before)));
        double size = Math.min(sign * change - explained, sign * change(at, 3 * window));
        double least = Math.max(
                StrictMath.log(rule.leastRatio) * (Math.min(before, after) < rule.winter ? rule.winterFactor : 1),
                LEAST_CONTRAST * Math.max(scatter(at - window, at), scatter(at, at + window)));
        int shorterSide = Math.min(window, Math.min(at, yields.length - at));
        boolean isSudden = sign * change(at, rule.fewest) > 0.6 * sign * change
                && days[at + rule.fewest - 1] - days[at - rule.fewest] <= 4 * rule.fewest;
        return isSudden && size >= least * Math.sqrt((double) window / shorterSide);
    }

    /** Returns how closely the yields of a window keep to its level. */
    private double scatter(int from, int until) {
        return (quantile(from, until, rule.quantile + 0.25) - quantile(from, until, rule.quantile - 0.25)) / 2;
    }
}
