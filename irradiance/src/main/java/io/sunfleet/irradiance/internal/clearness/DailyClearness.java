package io.sunfleet.irradiance.internal.clearness;

import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;

/**
 * The clearness of some days at one point. The arrays are shared, and must not be changed.
 *
 * @param index each day's insolation over that above the atmosphere; NaN in a gap
 * @param extraterrestrial each day's mean irradiance above the atmosphere, in W/m². It only weighs errors, so single
 *     precision will do.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record DailyClearness(double[] index, float[] extraterrestrial) {
    /** A day is a gap unless its measured intervals hold this share of its light above the atmosphere. */
    private static final double LEAST_COVERAGE = 0.9;

    /** In W/m². Around the polar night, twilight would outshine the sun and the index would mean nothing. */
    private static final double LEAST_EXTRATERRESTRIAL = 5;

    /** Sums GHI over each day, given the horizontal irradiance above the atmosphere on the same grid. */
    public static DailyClearness of(Series ghi, Series topOfAtmosphere, SolarDays days) {
        double[] index = new double[days.dates().size()];
        float[] extraterrestrial = new float[index.length];
        for (int day = 0; day < index.length; day++) {
            SolarDays.Intervals intervals = days.intervalsOf(day);
            double light = 0;
            double covered = 0;
            double possible = 0;
            for (int i = intervals.from(); i < intervals.to(); i++) {
                possible += topOfAtmosphere.value(i);
                if (!Double.isNaN(ghi.value(i))) {
                    light += Kernels.positivePart(ghi.value(i));
                    covered += topOfAtmosphere.value(i);
                }
            }
            extraterrestrial[day] = (float) (possible * ghi.grid().stepHours() / 24);
            boolean known = covered >= LEAST_COVERAGE * possible && extraterrestrial[day] > LEAST_EXTRATERRESTRIAL;
            index[day] = known ? light / covered : Double.NaN;
        }
        return new DailyClearness(index, extraterrestrial);
    }

    /** Returns whether every day is a gap. */
    public boolean isEmpty() {
        return Arrays.stream(index).allMatch(Double::isNaN);
    }

    /** Returns some of the days, chosen by their positions. */
    public DailyClearness on(int[] days) {
        double[] keptIndex = new double[days.length];
        float[] keptExtraterrestrial = new float[days.length];
        for (int i = 0; i < days.length; i++) {
            keptIndex[i] = index[days[i]];
            keptExtraterrestrial[i] = extraterrestrial[days[i]];
        }
        return new DailyClearness(keptIndex, keptExtraterrestrial);
    }
}
