package io.sunfleet.stochastic.internal.climate;

import io.sunfleet.core.Preset;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.stochastic.NewLocation;
import io.sunfleet.stochastic.Weibull;
import io.sunfleet.stochastic.internal.distribution.ScoreTable;
import io.sunfleet.stochastic.internal.distribution.StandardNormal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Turns the anomalies of a new place into wind speed or GHI, with the place's own marginal distribution: the paper's
 * equation 10. Immutable.
 */
public final class MarginTransform {
    private static final ScoreTable NORMAL_PROBABILITY = ScoreTable.of(StandardNormal::probability);

    private final int[] slots;
    private final double[] means;
    private final double[] spreads;
    /** For sun, each hour's clear-sky GHI; empty for wind. */
    private final double[] clearSky;
    /** For sun, the most GHI that each hour may have. */
    private final double[] ceiling;
    /** No index up to this reaches any hour's ceiling, so most hours need not read theirs. */
    private final double safeIndex;
    /** For sun, which table each hour uses. */
    private final byte[] classes;
    /** From the score to the speed, or to the clear-sky index. */
    private final ScoreTable[] tables;

    private MarginTransform(
            int[] slots,
            double[] means,
            double[] spreads,
            SunHours.Light light,
            byte[] classes,
            ScoreTable[] tables,
            double safeIndex) {
        this.slots = slots;
        this.means = means;
        this.spreads = spreads;
        this.clearSky = light.clear;
        this.ceiling = light.ceiling;
        this.safeIndex = safeIndex;
        this.classes = classes;
        this.tables = tables;
    }

    /**
     * Tabulates the transform of a place that has borrowed a climate.
     *
     * <p>As published, a score is taken to be standard normal. It is really a mixture over the months and hours, and by
     * default the tables follow that mixture, so that the simulated margin is the one asked for.
     */
    public static MarginTransform of(
            NewLocation place, Climate climate, SlotCalendar calendar, SunHours sun, Preset preset) {
        int[] slots = calendar.slots;
        double[] means = climate.means;
        double[] spreads = IntStream.range(0, SlotCalendar.SLOTS)
                .mapToDouble(slot -> climate.spreads[slot / 24])
                .toArray();
        Optional<Weibull> wind = place.wind();
        SunHours.Light light = wind.isPresent() ? SunHours.Light.NONE : sun.at(place.point(), climate);
        double[] clearSky = light.clear;
        ScoreTable[] tables = new ScoreTable[Math.max(1, climate.indexQuantiles.length)];
        byte[] classes = new byte[clearSky.length];
        for (int hour = 0; hour < classes.length; hour++) {
            classes[hour] = (byte) Math.min(Climate.classOf(clearSky[hour]), tables.length - 1);
        }
        Arrays.setAll(tables, table -> {
            DoubleUnaryOperator probability = preset == Preset.PUBLISHED
                    ? StandardNormal::probability
                    : mixture(
                            slots,
                            means,
                            spreads,
                            hour -> wind.isPresent() || (clearSky[hour] > 0 && classes[hour] == table));
            DoubleUnaryOperator quantile = wind.isPresent()
                    ? p -> WeatherVariable.WIND_SPEED.limit(wind.get().quantile(p))
                    : p -> climate.indexQuantile(table, p);
            return ScoreTable.of(z -> quantile.applyAsDouble(Math.min(1 - 1e-10, probability.applyAsDouble(z))));
        });
        return new MarginTransform(slots, means, spreads, light, classes, tables, light.safeIndex());
    }

    /** Returns the chance of a score at or below a value, over the chosen hours, each normal about its slot's mean. */
    private static DoubleUnaryOperator mixture(int[] slots, double[] means, double[] spreads, IntPredicate member) {
        int[] counts = new int[SlotCalendar.SLOTS];
        IntStream.range(0, slots.length).filter(member).forEach(hour -> counts[slots[hour]]++);
        int total = Math.max(1, Arrays.stream(counts).sum());
        return z -> {
            double sum = 0;
            for (int slot = 0; slot < counts.length; slot++) {
                sum += counts[slot] == 0 ? 0 : counts[slot] * NORMAL_PROBABILITY.at((z - means[slot]) / spreads[slot]);
            }
            return sum / total;
        };
    }

    /** Replaces a run's anomalies with their values. */
    public void apply(double[] series) {
        if (clearSky.length == 0) {
            ScoreTable speeds = tables[0];
            for (int hour = 0; hour < series.length; hour++) {
                series[hour] = speeds.at(means[slots[hour]] + spreads[slots[hour]] * series[hour]);
            }
            return;
        }
        for (int hour = 0; hour < series.length; hour++) {
            double clear = clearSky[hour];
            double index = clear == 0
                    ? 0
                    : Kernels.positivePart(
                            tables[classes[hour]].at(means[slots[hour]] + spreads[slots[hour]] * series[hour]));
            series[hour] = clear * index;
            if (index > safeIndex) {
                series[hour] = Math.min(series[hour], ceiling[hour]);
            }
        }
    }
}
