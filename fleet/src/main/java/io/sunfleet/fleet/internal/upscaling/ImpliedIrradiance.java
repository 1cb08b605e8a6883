package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import io.sunfleet.irradiance.internal.light.Twilight;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the chain backwards: finds the GHI under which a metered system would have given its output. */
final class ImpliedIrradiance {
    private static final double INDEX_STEP = 0.025;
    private static final int INDEX_STEPS = 60;
    /** With no weather to say better, the likelier of two skies that give one output is the one nearer to this. */
    private static final double TYPICAL_INDEX = 0.6;
    /** Added to the clear sky: twice the usual twilight, so that the scan reaches above any light at sunrise. */
    private static final double HEADROOM_W_M2 = 2 * Twilight.W_M2;
    /** Under a sun this high, no cloud stops a working system. */
    private static final double OUTAGE_CLEAR_SKY_W_M2 = 300;

    /** A good sensor gives about twice as much when the light doubles. */
    private static final double LEAST_CONTRAST = 1.5;

    /** So small that nearness to the likely index decides only between skies that explain the output equally well. */
    private static final double TIE_BREAK = 1e-6;

    private final Series power;
    private final Series clearSky;
    private final Function<double[], CellOutput> outputUnder;
    private final double[] likelyIndex;

    private ImpliedIrradiance(
            Series power, Series clearSky, double[] likelyIndex, Function<double[], CellOutput> outputUnder) {
        this.power = power;
        this.clearSky = clearSky;
        this.likelyIndex = likelyIndex;
        this.outputUnder = outputUnder;
    }

    /** Prepares to explain a meter's MW, at any step, on the grid of the clear sky. */
    static ImpliedIrradiance of(
            Series meter, Series clearSky, Series background, Function<double[], CellOutput> outputUnder) {
        TimeGrid grid = clearSky.grid();
        double[] likelyIndex = new double[grid.count()];
        Arrays.setAll(
                likelyIndex,
                i -> Double.isNaN(background.value(i))
                        ? TYPICAL_INDEX
                        : background.value(i) / (clearSky.value(i) + HEADROOM_W_M2));
        if (meter.grid().step().compareTo(grid.step()) <= 0) {
            return new ImpliedIrradiance(meter.on(grid), clearSky, likelyIndex, outputUnder);
        }
        double[] likelyGhi = new double[grid.count()];
        Arrays.setAll(likelyGhi, i -> ghiAt(Math.max(0, likelyIndex[i]), clearSky.value(i)));
        return new ImpliedIrradiance(
                spread(meter, outputUnder.apply(likelyGhi).power(grid)), clearSky, likelyIndex, outputUnder);
    }

    /** Shares each of a meter's long readings among shorter intervals, in proportion to a likely output in them. */
    private static Series spread(Series meter, Series likely) {
        Series means = likely.on(meter.grid());
        Series ratios = Series.generate(
                        meter.grid(), Unit.RATIO, i -> means.value(i) == 0 ? 0 : meter.value(i) / means.value(i))
                .on(likely.grid());
        return Series.generate(likely.grid(), Unit.MEGAWATTS, i -> ratios.value(i) * likely.value(i));
    }

    long outages() {
        return IntStream.range(0, power.size()).filter(this::isOutage).count();
    }

    private boolean isOutage(int i) {
        return isOutage(power.value(i), clearSky.value(i));
    }

    static boolean isOutage(double mw, double clearSkyGhi) {
        return mw <= 0 && clearSkyGhi > OUTAGE_CLEAR_SKY_W_M2;
    }

    /** Returns the meter's MW on the grid of the clear sky. */
    Series power() {
        return power;
    }

    /**
     * Returns the GHI in each interval; NaN in a gap or an outage. It scans the whole range of the clear-sky index,
     * because output need not rise with it: it is flat when clipped, and falls on a roof that faces away from a
     * clearing sun.
     */
    double[] solve() {
        int count = power.size();
        double[] best = new double[count];
        double[] bestMisfit = new double[count];
        Arrays.fill(bestMisfit, Double.POSITIVE_INFINITY);
        CellOutput dark = outputAt(0);
        Series installed = dark.capacity(power.grid());
        Series lower = dark.power(power.grid());
        for (int step = 1; step <= INDEX_STEPS; step++) {
            double top = step * INDEX_STEP;
            Series upper = outputAt(top).power(power.grid());
            for (int i = 0; i < count; i++) {
                double shortfall = Math.max(0, power.value(i)) - lower.value(i);
                double rise = upper.value(i) - lower.value(i);
                // How far up this step of the scan the output is met; where output is flat, at the likeliest index.
                double reached = rise == 0 ? (likelyIndex[i] - top) / INDEX_STEP + 1 : shortfall / rise;
                double part = Math.max(0, Math.min(1, reached));
                double index = top - (1 - part) * INDEX_STEP;
                double misfit = Math.abs(shortfall - part * rise) / installed.value(i)
                        + TIE_BREAK * Math.abs(index - likelyIndex[i]);
                if (misfit < bestMisfit[i]) {
                    bestMisfit[i] = misfit;
                    best[i] = index;
                }
            }
            lower = upper;
        }
        Arrays.setAll(
                best,
                i -> Double.isInfinite(bestMisfit[i]) || isOutage(i) ? Double.NaN : ghiAt(best[i], clearSky.value(i)));
        return best;
    }

    /** Returns the intervals in which the sun is so far to the side that output says little about the sky. */
    BitSet blindIntervals() {
        Series dull = outputAt(0.5).power(power.grid());
        Series clear = outputAt(1).power(power.grid());
        BitSet blind = new BitSet();
        IntStream.range(0, power.size())
                .filter(i -> clear.value(i) < LEAST_CONTRAST * dull.value(i))
                .forEach(blind::set);
        return blind;
    }

    private CellOutput outputAt(double index) {
        return outputUnder.apply(IntStream.range(0, power.size())
                .mapToDouble(i -> ghiAt(index, clearSky.value(i)))
                .toArray());
    }

    private static double ghiAt(double index, double clearSky) {
        return clearSky > 0 ? index * (clearSky + HEADROOM_W_M2) : 0;
    }
}
