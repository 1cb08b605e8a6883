package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the days on which output changes for good: against an estimate, or by the peaks of the clearest days. */
final class CapacitySteps {
    /**
     * For a day's energy over the estimate's, which the errors of modelled weather move by a tenth for weeks. The
     * season's measure is the estimated kWh per kWp; the ratio falls a little with it, as shade and snow take more.
     */
    private static final DailyYields.Rule AGAINST_WEATHER = new DailyYields.Rule(0.5, 21, 7, 1.18, 0.3, 2, 2);
    /**
     * For a day's peak, of which it takes weeks to be sure of a few under a clear sky. The season's measure is the
     * hours of output, with whose cube the peak rises in a high latitude's spring.
     */
    private static final DailyYields.Rule BY_PEAKS = new DailyYields.Rule(0.85, 28, 10, 1.3, 3, 9.5, 5);
    /** A day with fewer estimated kWh per kWp says little about the capacity. */
    private static final double LEAST_KWH_PER_KWP = 0.7;
    /** The share of its peak above which an interval counts towards a day's hours of output. */
    private static final double LIT_SHARE = 0.02;

    private CapacitySteps() {}

    static void find(Readings readings, MeterContext context) {
        MeterDays days = new MeterDays(readings);
        List<DailyYields.Step> steps =
                days.hasCycle() ? peaks(readings, days, context.capacity()).steps() : List.of();
        Series estimate = context.estimate();
        if (estimate != null) {
            DailyYields ratios = ratios(readings, days, estimate.on(readings.grid), context.capacity());
            List<DailyYields.Step> sharper = ratios.steps();
            steps = sharper.isEmpty() ? steps.stream().filter(ratios::bearOut).toList() : sharper;
        }
        for (DailyYields.Step step : steps) {
            readings.report(
                    Finding.Kind.CAPACITY_STEP,
                    days.between(step.day(), days.count()),
                    step.ratio(),
                    "steps to " + Text.rounded(step.ratio(), step.ratio() < 0.1 ? 5 : 2)
                            + " times its earlier output around " + days.dateOf(step.day())
                            + ". Capacity may have been " + (step.ratio() > 1 ? "added" : "lost")
                            + " then; if so, give its history. Snow or a long outage looks the same.");
        }
    }

    private static DailyYields ratios(Readings readings, MeterDays days, Series estimate, @Nullable Series capacity) {
        double[] ratios = new double[days.count()];
        double[] kwhPerKwp = new double[days.count()];
        for (int day = 0; day < ratios.length; day++) {
            double metered = 0;
            double estimated = 0;
            Readings.Stretch stretch = days.day(day);
            for (int i = stretch.from(); i < stretch.until(); i++) {
                if (!Double.isNaN(readings.values[i] + estimate.value(i))) {
                    metered += readings.values[i];
                    estimated += estimate.value(i);
                }
            }
            kwhPerKwp[day] = estimated
                    * readings.grid.stepHours()
                    / MeterContext.during(capacity, readings.grid, stretch.from());
            ratios[day] = kwhPerKwp[day] > LEAST_KWH_PER_KWP ? metered / estimated : Double.NaN;
        }
        return new DailyYields(AGAINST_WEATHER, ratios, kwhPerKwp);
    }

    private static DailyYields peaks(Readings readings, MeterDays days, @Nullable Series capacity) {
        double[] peaks = new double[days.count()];
        double[] litHours = new double[days.count()];
        for (int day = 0; day < peaks.length; day++) {
            int noon = (int) days.middleOf(day);
            double peak = Double.isNaN(readings.at(noon))
                    ? Double.NaN
                    : readings.known(days.day(day)).max().orElse(Double.NaN);
            peaks[day] = capacity == null ? peak : peak / MeterContext.during(capacity, readings.grid, noon);
            litHours[day] = readings.known(days.day(day))
                            .filter(value -> value > LIT_SHARE * peak)
                            .count()
                    * readings.grid.stepHours();
        }
        return new DailyYields(BY_PEAKS, peaks, litHours);
    }
}
