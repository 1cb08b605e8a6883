package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Lazy;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.light.Relighting;
import io.sunfleet.irradiance.internal.light.Twilight;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weather at any place from sensors. Given other weather too, the sensors correct its GHI and it supplies the rest.
 * Thread-safe.
 */
final class SampleWeather implements WeatherSource {
    /** Until pairs of sensors show otherwise, the weather is trusted as if by a day of differences of 50 W/m². */
    private static final double PRIOR_W2_HOURS = 24 * 50.0 * 50;

    private static final int PAIRED_NEIGHBOURS = 4;
    private static final double HOURS_A_YEAR = 8760;

    private final @Nullable WeatherSource background;
    private final Function<Location, Series> clearSky;
    private final Lazy<CloudField> implied;
    /** What the sensors show beyond the part of the weather that is trusted. */
    private final Lazy<CloudField> unexplained;

    private final double trust;
    /** How much of a place's brightness over the record is climate that known yields already hold. */
    private final double climateShare;

    private final double sampleBrightness;

    SampleWeather(List<Sensor> sensors, @Nullable WeatherSource background, TimeGrid grid, boolean yieldsAreInUse) {
        this.background = background;
        // The clear sky of high ground says little about its clouds.
        clearSky = ClearSky.ineichen().ghiOn(grid).compose(Location::withoutAltitude);
        List<Location> places =
                sensors.stream().map(sensor -> sensor.site().location()).toList();
        double[][] clear = places.stream()
                .map(place -> withTwilight(clearSky.apply(place)))
                .toArray(double[][]::new);
        double[][] measured = sensors.stream().map(Sensor::implied).toArray(double[][]::new);
        // A day's weather says little of a place's climate, and a year's says all.
        climateShare = yieldsAreInUse ? Math.sqrt(Math.min(1, grid.count() * grid.stepHours() / HOURS_A_YEAR)) : 0;
        sampleBrightness = IntStream.range(0, clear.length)
                .mapToDouble(i -> brightness(sensors.get(i).background(), clear[i]))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        double[][] expected = new double[clear.length][];
        Arrays.setAll(expected, i -> withoutClimate(sensors.get(i).background(), clear[i]));
        trust = background == null ? 1 : trust(places, measured, expected, grid);
        implied = new Lazy<>(() -> new CloudField(places, measured, clear, grid));
        unexplained = new Lazy<>(() -> new CloudField(places, less(measured, expected), clear, grid));
    }

    private static double[] withTwilight(Series clear) {
        return Arrays.stream(clear.toArray()).map(ghi -> ghi + Twilight.W_M2).toArray();
    }

    private static double brightness(double[] ghi, double[] clear) {
        double sum = 0;
        double ofClear = 0;
        for (int i = 0; i < ghi.length; i++) {
            if (!Double.isNaN(ghi[i])) {
                sum += ghi[i];
                ofClear += clear[i];
            }
        }
        return sum / ofClear;
    }

    /** A sunnier place has a higher yield, so the weather must not give it more light as well. */
    private double[] withoutClimate(double[] ghi, double[] clear) {
        double climate = 1 + climateShare * (brightness(ghi, clear) / sampleBrightness - 1);
        return climate > 0 && Double.isFinite(climate)
                ? Arrays.stream(ghi).map(value -> value / climate).toArray()
                : ghi;
    }

    /** Regresses the differences between neighbouring sensors on those that the weather has between them. */
    private static double trust(List<Location> places, double[][] measured, double[][] expected, TimeGrid grid) {
        NearestPoints index = NearestPoints.of(places);
        double products = PRIOR_W2_HOURS / grid.stepHours();
        double squares = products;
        for (int one = 0; one < measured.length; one++) {
            for (int other : index.nearest(places.get(one), PAIRED_NEIGHBOURS + 1)) {
                // Systems differ in quality, which is no difference in the sky.
                double level = ratioWhereBothKnown(measured[one], measured[other])
                        / ratioWhereBothKnown(expected[one], expected[other]);
                for (int i = 0; i < grid.count(); i++) {
                    double said = expected[one][i] - expected[other][i];
                    double found = (measured[one][i] - level * measured[other][i]) / Math.sqrt(level);
                    if (Double.isFinite(said + found)) {
                        products += said * found;
                        squares += said * said;
                    }
                }
            }
        }
        return Math.max(0, Math.min(1, products / squares));
    }

    private static double ratioWhereBothKnown(double[] one, double[] other) {
        int[] both = SystemDays.shared(one, other);
        return Arrays.stream(both).mapToDouble(i -> one[i]).sum()
                / Arrays.stream(both).mapToDouble(i -> other[i]).sum();
    }

    private double[][] less(double[][] measured, double[][] expected) {
        double[][] rest = new double[measured.length][];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = measured[i].clone();
            Kernels.addScaled(expected[i], -trust, rest[i], rest[i].length);
        }
        return rest;
    }

    /** Returns the share of the weather's differences between places that the sensors bear out, from 0 to 1. */
    double trust() {
        return trust;
    }

    @Override
    public LocalWeather at(Location location, TimeGrid grid) {
        LocalWeather local = background == null ? LocalWeather.on(grid) : background.at(location, grid);
        Series sky = clearSky.apply(location);
        double[] clear = withTwilight(sky);
        double[] ghi = local.has(WeatherVariable.GHI)
                ? corrected(
                        location,
                        withoutClimate(local.series(WeatherVariable.GHI).toArray(), clear),
                        clear)
                : implied.get().at(location, clear);
        Arrays.setAll(ghi, i -> sky.value(i) > 0 ? WeatherVariable.GHI.limit(Math.max(0, ghi[i])) : 0);
        return Relighting.withGhi(local, ghi);
    }

    /** The sensors stand alone in the weather's gaps, and the weather in theirs. */
    private double[] corrected(Location location, double[] expected, double[] clear) {
        double[] ghi = unexplained.get().at(location, clear);
        Kernels.addScaled(expected, trust, ghi, ghi.length);
        if (Arrays.stream(ghi).anyMatch(Double::isNaN)) {
            double[] alone = implied.get().at(location, clear);
            Arrays.setAll(ghi, i -> Double.isNaN(ghi[i]) ? alone[i] : ghi[i]);
            Arrays.setAll(ghi, i -> Double.isNaN(ghi[i]) ? expected[i] : ghi[i]);
        }
        return ghi;
    }
}
