package io.sunfleet.fleet.internal.weather;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.geometry.ExponentialCorrelation;
import io.sunfleet.geometry.Interpolator;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weather at any place, with GHI by ordinary kriging of the clear-sky index from the nearest points. Other variables,
 * and GHI while one of those points has a gap, come by inverse distance. Thread-safe.
 */
public final class KrigedWeather implements WeatherSource {
    private static final int NEIGHBOURS = 24;
    /** Under a dimmer clear sky, the index is too noisy to fit a correlation to. */
    private static final double DAYLIGHT_W_M2 = 100;

    private final InverseDistanceWeather others;
    private final Weather weather;
    private final ExponentialCorrelation correlation;
    private final int[] withGhi;
    private final NearestPoints index;

    private KrigedWeather(
            Weather weather, InverseDistanceWeather others, int[] withGhi, ExponentialCorrelation correlation) {
        this.weather = weather;
        this.others = others;
        this.withGhi = withGhi;
        this.correlation = correlation;
        index = NearestPoints.of(locations(weather, withGhi));
    }

    /** Prepares to krige some weather with a correlation, which is fitted to its points if none is given. */
    public static KrigedWeather over(Weather weather, @Nullable ExponentialCorrelation given) {
        InverseDistanceWeather others = new InverseDistanceWeather(weather);
        int[] withGhi = WeatherChecks.pointsWithGhi(weather);
        Checks.atLeast("the number of weather points with GHI to krige", withGhi.length, 1);
        ExponentialCorrelation correlation = given != null
                ? given
                : ExponentialCorrelation.fit(
                        locations(weather, withGhi),
                        Arrays.stream(withGhi)
                                .mapToObj(point -> daylightIndex(others, point))
                                .toArray(double[][]::new));
        return new KrigedWeather(weather, others, withGhi, correlation);
    }

    private static double[] daylightIndex(InverseDistanceWeather others, int point) {
        Series ghi = others.weatherAt(point).series(WeatherVariable.GHI);
        Series clear = others.clearSkyAt(point);
        return IntStream.range(0, ghi.size())
                .mapToDouble(i -> clear.value(i) > DAYLIGHT_W_M2 ? ghi.value(i) / clear.value(i) : Double.NaN)
                .toArray();
    }

    private static List<Location> locations(Weather weather, int[] points) {
        return Arrays.stream(points)
                .mapToObj(point -> weather.points().get(point).location())
                .toList();
    }

    @Override
    public LocalWeather at(Location location, TimeGrid grid) {
        int[] near = Arrays.stream(index.nearest(location, NEIGHBOURS))
                .map(i -> withGhi[i])
                .toArray();
        double[] weights = Interpolator.ordinaryKriging(locations(weather, near), correlation)
                .weights(location);
        double[] kriged = new double[weather.grid().count()];
        for (int station = 0; station < near.length; station++) {
            Series ghi = others.weatherAt(near[station]).series(WeatherVariable.GHI);
            Series clear = others.clearSkyAt(near[station]);
            for (int i = 0; i < kriged.length; i++) {
                kriged[i] += weights[station] * ghi.value(i) / clear.value(i);
            }
        }
        LocalWeather local = others.at(location, grid);
        Series fallback = local.series(WeatherVariable.GHI);
        Series clearHere = others.clearSkyAt(location);
        Arrays.setAll(
                kriged,
                i -> Double.isNaN(kriged[i])
                        ? fallback.value(i)
                        : WeatherVariable.GHI.limit(Math.max(0, kriged[i]) * clearHere.value(i)));
        return local.with(WeatherVariable.GHI, kriged);
    }
}
