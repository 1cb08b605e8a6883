package io.sunfleet.stochastic;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.stochastic.internal.distribution.ScoreTable;
import io.sunfleet.stochastic.internal.distribution.StandardNormal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Stations along a meridian, simulated here from stated parameters, without the generator under test. */
final class KnownWeather {
    static final TimeGrid GRID = new TimeGrid(Instant.parse("2020-01-01T00:00:00Z"), Duration.ofHours(1), 3 * 8760);
    static final Weibull SPEEDS = new Weibull(2.2, 8);
    static final int STATIONS = 6;
    static final double SPACING_KM = 40;

    private KnownWeather() {}

    static WeatherPoint station(int index) {
        return new WeatherPoint("s" + index, Location.ofLatLon(40 + index * SPACING_KM / 111.195, 0));
    }

    /** Unit-variance autoregressions whose innovations have the correlation {@code exp(-distance / range)}. */
    static double[][] field(long seed, double rangeKm, double freedom, double... coefficients) {
        Random random = new Random(seed);
        double neighbour = Math.exp(-SPACING_KM / rangeKm);
        TDistribution t = TDistribution.of(freedom);
        ScoreTable toT = ScoreTable.of(z -> t.inverseCumulativeProbability(StandardNormal.probability(z)));
        double[][] z = new double[STATIONS][GRID.count()];
        for (int hour = coefficients.length; hour < GRID.count(); hour++) {
            double shock = random.nextGaussian();
            for (double[] series : z) {
                shock = neighbour * shock + Math.sqrt(1 - neighbour * neighbour) * random.nextGaussian();
                series[hour] = toT.at(shock);
                for (int lag = 0; lag < coefficients.length; lag++) {
                    series[hour] += coefficients[lag] * series[hour - 1 - lag];
                }
            }
        }
        for (double[] series : z) {
            double sigma = Math.sqrt(
                    Arrays.stream(series).map(value -> value * value).average().orElseThrow());
            Arrays.setAll(series, hour -> series[hour] / sigma);
        }
        return z;
    }

    static double[] speeds(double[] scores) {
        return Arrays.stream(scores)
                .map(z -> 8 * Math.pow(-Math.log(StandardNormal.probability(-z)), 1 / 2.2))
                .toArray();
    }

    static double[] ghi(double[] scores, int station) {
        return ghi(scores, ClearSky.ineichen().ghi(station(station).location(), GRID));
    }

    static double[] ghi(double[] scores, Series clear) {
        return IntStream.range(0, scores.length)
                .mapToDouble(hour -> clear.value(hour) * (0.1 + 0.9 * StandardNormal.probability(scores[hour])))
                .toArray();
    }

    static Weather of(IntFunction<LocalWeather> atStation) {
        Weather.Builder weather = Weather.builder();
        IntStream.range(0, STATIONS).forEach(i -> weather.add(station(i), atStation.apply(i)));
        return weather.build();
    }

    static LocalWeather wind(double[] speeds) {
        return LocalWeather.on(GRID).with(WeatherVariable.WIND_SPEED, speeds);
    }
}
