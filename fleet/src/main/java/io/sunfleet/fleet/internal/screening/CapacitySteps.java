package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the days on which output changes for good. Each day has a yield: its energy over the estimate's or, with no
 * weather, its peak, whose upper quantile follows the clear days. A step is a change in the logarithm of that yield
 * which is large, lasts, stands out of the scatter, and is not the trend of the season.
 */
final class CapacitySteps {
    private final Readings readings;
    private final MeterDays days;
    private final Rule rule;
    /** The days that have a yield, and its logarithm on each. */
    private final int[] dated;

    private final double[] yields;

    /**
     * How a kind of yield is judged.
     *
     * @param quantile which of a window's yields stands for it
     * @param window the days on each side that are compared
     * @param fewest the days that must be there on each side
     * @param leastRatio the smallest step that is named
     */
    private record Rule(double quantile, int window, int fewest, double leastRatio) {}

    /** Snow, haze and the errors of modelled weather move the ratio to an estimate by a tenth or more for weeks. */
    private static final Rule AGAINST_WEATHER = new Rule(0.5, 21, 7, 1.18);
    /** Without weather, it takes weeks to be sure of a few clear days. */
    private static final Rule BY_PEAKS = new Rule(0.85, 28, 10, 1.35);
    /** How many times the scatter of the yields, around the two levels, a step must be. */
    private static final double LEAST_CONTRAST = 2.5;
    /** A day with less than this share of the estimate's usual energy says little about the capacity. */
    private static final double LEAST_LIGHT = 0.3;

    private CapacitySteps(Readings readings, MeterDays days, Rule rule, IntToDoubleFunction yieldOn) {
        this.readings = readings;
        this.days = days;
        this.rule = rule;
        double[] all = IntStream.range(0, days.count())
                .mapToDouble(yieldOn)
                .map(StrictMath::log)
                .toArray();
        dated = IntStream.range(0, all.length)
                .filter(day -> Double.isFinite(all[day]))
                .toArray();
        yields = Arrays.stream(dated).mapToDouble(day -> all[day]).toArray();
    }

    static void findAgainst(Readings readings, MeterDays days, Series estimate) {
        Series expected = estimate.on(readings.grid);
        double least = LEAST_LIGHT * estimate.mean() * 24 / readings.grid.stepHours();
        new CapacitySteps(readings, days, AGAINST_WEATHER, day -> {
                    double metered = 0;
                    double estimated = 0;
                    Readings.Stretch stretch = days.day(day);
                    for (int i = stretch.from(); i < stretch.until(); i++) {
                        if (!Double.isNaN(readings.values[i] + expected.value(i))) {
                            metered += readings.values[i];
                            estimated += expected.value(i);
                        }
                    }
                    return estimated > least ? metered / estimated : Double.NaN;
                })
                .find();
    }

    static void findByPeaks(Readings readings, MeterDays days, @Nullable Series capacity) {
        new CapacitySteps(readings, days, BY_PEAKS, day -> {
                    Readings.Stretch stretch = days.day(day);
                    int noon = (int) days.middleOf(day);
                    double peak = Double.isNaN(readings.at(noon))
                            ? Double.NaN
                            : readings.known(stretch).max().orElse(Double.NaN);
                    return capacity == null ? peak : peak / MeterContext.during(capacity, readings.grid, noon);
                })
                .find();
    }

    private void find() {
        int at = rule.fewest;
        while (at <= yields.length - rule.fewest) {
            if (Math.abs(change(at, rule.window)) < StrictMath.log(rule.leastRatio)) {
                at++;
                continue;
            }
            int split = bestSplit(at);
            if (isStep(split)) {
                report(split);
                at = Math.max(at, split + rule.window);
            }
            at++;
        }
    }

    private double[] sorted(int from, int until) {
        double[] part = Arrays.copyOfRange(yields, Math.max(0, from), Math.min(yields.length, until));
        Arrays.sort(part);
        return part;
    }

    private double level(int from, int until) {
        return Quantiles.ofSorted(sorted(from, until), rule.quantile);
    }

    private double change(int at, int window) {
        return level(at, at + window) - level(at - window, at);
    }

    /** Returns the day near another that best divides the yields between the levels before and after that one. */
    private int bestSplit(int at) {
        double before = level(at - rule.window, at);
        double after = level(at, at + rule.window);
        int best = Math.max(0, at - rule.window);
        double cost = 0;
        double least = 0;
        for (int i = best; i < Math.min(yields.length, at + rule.window); i++) {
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
        if (at < rule.fewest || at > yields.length - rule.fewest) {
            return false;
        }
        int window = rule.window;
        double change = change(at, window);
        double sign = Math.signum(change);
        double trend = IntStream.of(at - window, at + window)
                .filter(other -> other >= rule.fewest && other <= yields.length - rule.fewest)
                .mapToDouble(other -> sign * change(other, window))
                .average()
                .orElse(0);
        double smallest = DoubleStream.of(
                        sign * change - Math.max(0, trend),
                        sign * change(at, rule.fewest),
                        sign * change(at, 3 * window))
                .min()
                .orElseThrow();
        double scatter = Math.max(scatter(at - window, at), scatter(at, at + window));
        boolean isUnbroken = dated[at + rule.fewest - 1] - dated[at - rule.fewest] <= 4 * rule.fewest;
        return isUnbroken && smallest >= Math.max(StrictMath.log(rule.leastRatio), LEAST_CONTRAST * scatter);
    }

    /** Returns how closely the yields of a window keep to its level. */
    private double scatter(int from, int until) {
        double[] part = sorted(from, until);
        double reach = Math.min(0.25, 1 - rule.quantile);
        return (Quantiles.ofSorted(part, rule.quantile + reach) - Quantiles.ofSorted(part, rule.quantile - 0.25)) / 2;
    }

    private void report(int at) {
        double ratio = StrictMath.exp(change(at, rule.window));
        readings.report(
                Finding.Kind.CAPACITY_STEP,
                days.between(dated[at], days.count()),
                ratio,
                "steps to " + Text.rounded(ratio, ratio < 0.1 ? 5 : 2) + " times its earlier output around "
                        + days.dateOf(dated[at]) + ". Capacity may have been " + (ratio > 1 ? "added" : "lost")
                        + " then; if so, give its history.");
    }
}
