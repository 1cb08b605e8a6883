package io.sunfleet.irradiance.internal.smoothing;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.light.Twilight;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Passes GHI on one grid through a filter day by day, as a preset does. Gaps stay gaps. Thread-safe. */
public final class DayFilter {

    private final Fourier fourier = new Fourier();
    private final double stepSeconds;

    /** The clear-sky GHI at a place; null as published, where GHI itself is filtered and not the clear-sky index. */
    private final @Nullable Function<Location, Series> clearSky;

    private DayFilter(double stepSeconds, @Nullable Function<Location, Series> clearSky) {
        this.stepSeconds = stepSeconds;
        this.clearSky = clearSky;
    }

    /** Prepares a preset's filter for any number of series on a grid. */
    public static DayFilter of(Preset preset, TimeGrid grid) {
        return new DayFilter(
                (double) grid.step().toSeconds(),
                preset == Preset.PUBLISHED ? null : ClearSky.ineichen().ghiOn(grid));
    }

    /** Returns one day's unbroken series with each frequency, in Hz, scaled by a gain, and the whole delayed. */
    public double[] scaleFrequencies(double[] series, DoubleUnaryOperator gain, double delaySeconds) {
        return fourier.filter(series, stepSeconds, gain, delaySeconds);
    }

    /**
     * Returns GHI in W/m² with each local day filtered.
     *
     * @param filter takes a day's series with its gaps bridged, and the irradiance that one unit of that series stands
     *     for in each interval; it returns the filtered series
     */
    public Series apply(Series ghi, Location location, BinaryOperator<double[]> filter) {
        if (ghi.unit() != Unit.WATTS_PER_SQUARE_METRE) {
            throw new InvalidInputException("smoothing needs irradiance in W/m2, not " + ghi.unit());
        }
        double[] values = ghi.toArray();
        Series clear = clearSky == null ? null : clearSky.apply(location);
        for (IntervalRange day : IntervalRange.solarDays(ghi.grid(), location)) {
            if (clear == null) {
                filterGhi(values, day.trim(i -> !Double.isNaN(values[i])), filter);
            } else {
                IntStream.range(day.from(), day.to()).forEach(i -> values[i] = Kernels.positivePart(values[i]));
                filterIndex(values, clear, day.trim(i -> !Double.isNaN(values[i]) && clear.value(i) > 0), filter);
            }
        }
        return Series.generate(ghi.grid(), ghi.unit(), i -> WeatherVariable.GHI.limit(values[i]));
    }

    private static void filterGhi(double[] values, IntervalRange span, BinaryOperator<double[]> filter) {
        if (span.length() > 1) {
            double[] smooth = filter.apply(span.bridged(i -> values[i]), span.bridged(i -> 1));
            for (int i = span.from(); i < span.to(); i++) {
                values[i] = Double.isNaN(values[i]) ? Double.NaN : smooth[i - span.from()];
            }
        }
    }

    /** Filters one day's clear-sky index, and scales the result so that the day keeps its energy. */
    private static void filterIndex(
            double[] values, Series clear, IntervalRange span, BinaryOperator<double[]> filter) {
        if (span.length() < 2) {
            return;
        }
        double[] scale = span.bridged(i -> clear.value(i) + Twilight.W_M2);
        double[] smooth = filter.apply(span.bridged(i -> values[i] / scale[i - span.from()]), scale);
        double before = 0;
        double after = 0;
        for (int i = span.from(); i < span.to(); i++) {
            if (!Double.isNaN(values[i])) {
                before += values[i];
                values[i] = Kernels.positivePart(smooth[i - span.from()]) * scale[i - span.from()];
                after += values[i];
            }
        }
        for (int i = span.from(); i < span.to() && after > 0; i++) {
            values[i] *= before / after;
        }
    }
}
