package io.sunfleet.samples;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.irradiance.ClearSky;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Made-up weather of a mild, cloudy coast: near places and near times are alike, as they are in real weather. */
final class SyntheticWeather {
    private final TimeGrid grid;
    private final Function<Location, Series> clearSky;
    /** From -1 in the depth of winter to 1 at the height of summer. */
    private final double[] season;

    private final List<Wave> cloud = new ArrayList<>();
    private final List<Wave> wind = new ArrayList<>();

    /** The scale shrinks the local clouds, in size and in how long they last. */
    SyntheticWeather(TimeGrid grid, long seed, double cloudScale) {
        this.grid = grid;
        clearSky = ClearSky.ineichen().ghiOn(grid);
        season = IntStream.range(0, grid.count())
                .map(i -> LocalDate.ofInstant(grid.middleOf(i), ZoneOffset.UTC).getDayOfYear())
                .mapToDouble(day -> StrictMath.cos(2 * Math.PI * (day - 205) / 365))
                .toArray();
        Random random = new Random(seed);
        for (int i = 0; i < 12; i++) {
            cloud.add(Wave.draw(random, grid, 0.23, 250, 20));
            cloud.add(Wave.draw(random, grid, 0.17, 35 * cloudScale, 2 * cloudScale));
            wind.add(Wave.draw(random, grid, 0.27, 400, 24));
            wind.add(Wave.draw(random, grid, 0.10, 25, 2));
        }
    }

    Weather at(List<WeatherPoint> points) {
        Weather.Builder weather = Weather.builder().note("The weather is synthetic, not measured.");
        points.forEach(point -> weather.add(point, at(point.location())));
        return weather.build();
    }

    private LocalWeather at(Location location) {
        Series clear = clearSky.apply(location);
        double[] cloudiness = field(cloud, location);
        double[] windiness = field(wind, location);
        double[] ghi = new double[grid.count()];
        double[] temperature = new double[grid.count()];
        double[] speed = new double[grid.count()];
        for (int i = 0; i < ghi.length; i++) {
            double index = 0.12 + 0.93 / (1 + StrictMath.exp(1.5 * cloudiness[i] + 0.4 * windiness[i]));

            ghi[i] = tenths(index * clear.value(i));
            temperature[i] = tenths(8.5 + 5 * season[i] + ghi[i] / 150 + windiness[i]);
            double root = 2.2 + 0.55 * windiness[i];
            speed[i] = tenths(root * root);
        }
        return LocalWeather.on(grid)
                .with(WeatherVariable.GHI, ghi)
                .with(WeatherVariable.AIR_TEMPERATURE, temperature)
                .with(WeatherVariable.WIND_SPEED, speed);
    }

    private double[] field(List<Wave> waves, Location location) {
        double[] sum = new double[grid.count()];
        for (Wave wave : waves) {
            double phase = wave.perDegreeNorth * location.latitude() + wave.perDegreeEast * location.longitude();
            double cos = StrictMath.cos(phase);
            double sin = StrictMath.sin(phase);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += cos * wave.inPhase[i] + sin * wave.inQuadrature[i];
            }
        }
        return sum;
    }

    private static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }

    /** A plane wave whose two amplitudes wander. */
    private static final class Wave {
        final double perDegreeNorth;
        final double perDegreeEast;
        final double[] inPhase;
        final double[] inQuadrature;

        private Wave(double perDegreeNorth, double perDegreeEast, double[] inPhase, double[] inQuadrature) {
            this.perDegreeNorth = perDegreeNorth;
            this.perDegreeEast = perDegreeEast;
            this.inPhase = inPhase;
            this.inQuadrature = inQuadrature;
        }

        static Wave draw(Random random, TimeGrid grid, double amplitude, double reachKm, double memoryHours) {
            double memory = StrictMath.exp(-grid.stepHours() / memoryHours);
            return new Wave(
                    111 * random.nextGaussian() / reachKm,
                    64 * random.nextGaussian() / reachKm,
                    wander(random, grid.count(), amplitude, memory),
                    wander(random, grid.count(), amplitude, memory));
        }

        private static double[] wander(Random random, int count, double sigma, double memory) {
            double[] path = new double[count];
            path[0] = sigma * random.nextGaussian();
            for (int i = 1; i < count; i++) {
                path[i] = memory * path[i - 1] + sigma * Math.sqrt(1 - memory * memory) * random.nextGaussian();
            }
            return path;
        }
    }
}
