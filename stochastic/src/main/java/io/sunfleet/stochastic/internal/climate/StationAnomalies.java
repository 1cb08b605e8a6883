package io.sunfleet.stochastic.internal.climate;

import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.stochastic.internal.distribution.NormalScores;
import io.sunfleet.stochastic.internal.distribution.TiedSample;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One station's wind or sun as normal scores less their monthly diurnal means: the series that is modelled. */
public final class StationAnomalies {
    private static final int LEAST_PER_CLASS = 100;

    private final Climate climate;
    /** NaN in gaps and, for sun, at night. As published they keep their spread; by default it is 1. */
    private final double[] values;
    /** The part of their variance that comes of rounding; 0 as published, which takes it for weather. */
    private final double noise;

    private final double sigma;

    private StationAnomalies(Climate climate, double[] values, double noise) {
        this.climate = climate;
        this.values = values;
        this.noise = noise;
        sigma = rootMeanSquare(values);
    }

    /**
     * By default, dependence is measured on the speeds and not on their scores. Storms are shared more widely than
     * light airs, which scores would hide, and power comes of the storms.
     */
    static StationAnomalies ofWind(WeatherPoint station, double[] speeds, SlotCalendar calendar, Preset preset) {
        double mean = Arrays.stream(speeds).filter(Double::isFinite).average().orElseThrow();
        StationAnomalies scores = ofScores(
                preset == Preset.PUBLISHED ? NormalScores.byWeibull(speeds) : NormalScores.byRank(speeds),
                calendar,
                preset,
                (means, spreads) -> Climate.ofWind(station, means, spreads, mean));
        if (preset == Preset.PUBLISHED) {
            return scores;
        }
        double[] values = lessMeans(speeds, calendar.means(speeds), calendar);
        double spread = Checks.positive("the variation of the wind at station " + station.id(), rootMeanSquare(values));
        Kernels.scale(values, 1 / spread, values.length);
        return new StationAnomalies(
                scores.climate, values, Math.pow(TiedSample.of(speeds).resolution() / spread, 2) / 12);
    }

    private static StationAnomalies ofScores(
            double[] scores, SlotCalendar calendar, Preset preset, BiFunction<double[], double[], Climate> climate) {
        double[] means = calendar.means(scores);
        double[] values = lessMeans(scores, means, calendar);
        double[] spreads = new double[12];
        Arrays.fill(spreads, 1);
        if (preset == Preset.DEFAULT) {
            double[] monthly = calendar.meansBy(
                    Arrays.stream(values).map(value -> value * value).toArray(), slot -> slot / 24, 12);
            Arrays.setAll(spreads, month -> monthly[month] > 0 ? Math.sqrt(monthly[month]) : rootMeanSquare(values));
            Arrays.setAll(values, i -> values[i] / spreads[calendar.month(i)]);
        }
        return new StationAnomalies(climate.apply(means, spreads), values, 0);
    }

    private static double[] lessMeans(double[] values, double[] means, SlotCalendar calendar) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - means[calendar.slots[i]])
                .toArray();
    }

    private static double rootMeanSquare(double[] values) {
        return Math.sqrt(Arrays.stream(values)
                .filter(Double::isFinite)
                .map(value -> value * value)
                .average()
                .orElseThrow());
    }

    /**
     * The index has a margin for each height of the sun, since the clear-sky model errs with that. Near the horizon it
     * gives so little light that indices of 3 and more are measured, which one margin for all hours would draw at noon.
     */
    static StationAnomalies ofSun(
            WeatherPoint station, double[] ghi, ClearSky sky, Series clearSky, SlotCalendar calendar, Preset preset) {
        double[] index = new double[ghi.length];
        Arrays.setAll(
                index,
                i -> clearSky.value(i) < Climate.CLEAR_SKY_CLASSES[0]
                        ? Double.NaN
                        : Math.max(0, ghi[i]) / clearSky.value(i));
        double[][] quantiles = new double[Climate.CLEAR_SKY_CLASSES.length][];
        double[] scores = NormalScores.byRank(index);
        for (int sunClass = 0; sunClass < quantiles.length; sunClass++) {
            int wanted = sunClass;
            int[] members = IntStream.range(0, index.length)
                    .filter(i -> !Double.isNaN(index[i]) && Climate.classOf(clearSky.value(i)) == wanted)
                    .toArray();
            double[] sample = Arrays.stream(members).mapToDouble(i -> index[i]).toArray();
            if (members.length >= LEAST_PER_CLASS) {
                double[] own = NormalScores.byRank(sample);
                IntStream.range(0, members.length).forEach(i -> scores[members[i]] = own[i]);
                quantiles[sunClass] = quantilesOf(sample);
            } else {
                quantiles[sunClass] = sunClass > 0 ? quantiles[sunClass - 1] : quantilesOf(index);
            }
        }
        return ofScores(
                scores,
                calendar,
                preset,
                (means, spreads) -> new Climate(station, WeatherResource.SUN, means, spreads, quantiles, sky, 0));
    }

    /** The ends lie a little inside the sample, so that one wild value does not stretch the last segment. */
    private static double[] quantilesOf(double[] sample) {
        double[] sorted =
                Arrays.stream(sample).filter(Double::isFinite).sorted().toArray();
        return IntStream.range(0, Climate.QUANTILES)
                .mapToDouble(i -> Quantiles.ofSorted(sorted, Math.min(0.999, i / (Climate.QUANTILES - 1.0))))
                .toArray();
    }

    /** Returns the cycles that were taken out. */
    public Climate climate() {
        return climate;
    }

    /** Returns the anomaly of each hour, in the array itself, for reading only. */
    public double[] values() {
        return values;
    }

    /** Returns the part of their variance that comes of rounding the measurements. */
    public double noise() {
        return noise;
    }

    /** Returns whether they are of wind or of sun. */
    public WeatherResource resource() {
        return climate.resource();
    }

    double distanceKm(StationAnomalies other) {
        return climate.station().location().distanceKm(other.climate.station().location());
    }

    /** Returns their root mean square. */
    public double sigma() {
        return sigma;
    }
}
