package io.sunfleet.fleet;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.internal.meters.CorrectionTable;
import io.sunfleet.fleet.internal.meters.LearntTables;
import io.sunfleet.fleet.internal.meters.Measure;
import io.sunfleet.fleet.internal.meters.SeenConditions;
import io.sunfleet.fleet.internal.meters.WeatherReach;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.pvmodel.Obstacle;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.Scene;
import io.sunfleet.pvmodel.SolarModule;
import io.sunfleet.stochastic.Weibull;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small fleets and weather for the tests. */
final class Fixtures {
    static final Location BELFAST = Location.ofLatLon(54.6, -5.9);
    static final TimeGrid JUNE_DAY = hours("2023-06-21T00:00:00Z", 24);

    private Fixtures() {}

    static TimeGrid hours(String start, int count) {
        return new TimeGrid(Instant.parse(start), Duration.ofHours(1), count);
    }

    static FleetEstimator.Builder oneSite(Preset preset, Location location) {
        return FleetEstimator.builder().preset(preset).sites(List.of(Site.of("a", location, 10)));
    }

    static double[] clearGhi(Location location, TimeGrid grid) {
        return ClearSky.ineichen().ghi(location, grid).toArray();
    }

    static LocalWeather mild(TimeGrid grid, double... ghi) {
        return LocalWeather.on(grid)
                .with(WeatherVariable.GHI, ghi)
                .with(WeatherVariable.AIR_TEMPERATURE, Series.generate(grid, Unit.CELSIUS, i -> 12))
                .with(WeatherVariable.WIND_SPEED, Series.generate(grid, Unit.METRES_PER_SECOND, i -> 4));
    }

    static Weather clear(Location location, TimeGrid grid) {
        return Weather.of("p", location, mild(grid, clearGhi(location, grid)));
    }

    static List<Site> scatteredSites(long seed, int count, Location centre) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> Site.of("s" + i, near(centre, random), random.nextDouble(0.5, 20)))
                .toList();
    }

    /** Each day has its own cloudiness over the whole region, and each hour and point differs from that. */
    static Weather cloudy(long seed, int points, Location centre, TimeGrid grid) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] daily = random.doubles(grid.count(), 0.2, 1).toArray();
        Weather.Builder weather = Weather.builder();
        for (int point = 0; point < points; point++) {
            Location location = near(centre, random);
            double[] clear = clearGhi(location, grid);
            Arrays.setAll(
                    clear, i -> clear[i] * daily[(int) (i * grid.stepHours() / 24)] * random.nextDouble(0.7, 1.1));
            weather.add(new WeatherPoint("p" + point, location), mild(grid, clear));
        }
        return weather.build();
    }

    /** Returns four wind farms and three solar plants. */
    static List<Plant> plants() {
        return List.of(
                Plant.wind("Sperrins", Location.ofLatLon(54.80, -7.05), 90, new Weibull(2.2, 9.0)),
                Plant.wind("Antrim hills", Location.ofLatLon(55.02, -6.15), 60, new Weibull(2.1, 9.3)),
                Plant.wind("Fermanagh", Location.ofLatLon(54.30, -7.80), 50, new Weibull(2.2, 8.2)),
                Plant.wind("Mournes", Location.ofLatLon(54.22, -6.10), 40, new Weibull(2.0, 8.5)),
                Plant.solar("Lagan", Location.ofLatLon(54.48, -6.15), 60),
                Plant.solar("Ards", Location.ofLatLon(54.55, -5.55), 40),
                Plant.solar("Bann", Location.ofLatLon(54.95, -6.55), 50));
    }

    private static Location near(Location centre, SplittableRandom random) {
        return Location.ofLatLon(
                centre.latitude() + random.nextDouble(-1, 1), centre.longitude() + random.nextDouble(-1, 1));
    }

    /** Returns a calibration with errors of up to a tenth of capacity, which keeps the mounts facing the equator. */
    static Calibration calibration(Preset preset, double scale, Calibration.Response response) {
        Instant from = Instant.parse("2021-01-01T00:00:00Z");
        return new Calibration(
                preset,
                scale,
                0,
                response,
                Map.of(Mount.facingEquator(30), 1.0),
                List.of(new Calibration.ErrorLevel(0.3, List.of(-0.1, 0.0, 0.1))),
                new Calibration.Fit(
                        from,
                        from.plus(Duration.ofDays(365)),
                        Duration.ofHours(1),
                        1000,
                        0,
                        0.03,
                        0.02,
                        preset == Preset.DEFAULT ? 2 : 1));
    }

    /** Returns a calibration that also clips early, and whose tables add a little more with the sun's height. */
    static Calibration withLearning(Calibration plain) {
        double[] nodes = new double[CorrectionTable.NODES];
        Arrays.setAll(nodes, i -> i < CorrectionTable.SKY_BY_SUN.size() ? 0.01 * (i % Measure.SUN.nodes()) : 0);
        LearntTables tables = new LearntTables(
                Stream.of(WeatherReach.values())
                        .collect(Collectors.toMap(reach -> reach, reach -> new LearntTables.ForReach(nodes, 1.2))),
                Collections.nCopies(CorrectionTable.ALL.size(), 0.0),
                new SeenConditions(-1, 1, -20, 40));
        return new Calibration(
                plain.preset(),
                plain.scale(),
                plain.driftPerYear(),
                plain.response(),
                plain.mounts(),
                plain.errors(),
                plain.fit(),
                Optional.of(new Calibration.Learning(0, Map.of(0.6, 0.2), 0.3, 0, 0.02, tables.toMap())));
    }

    /** Returns the loss of a row of modules behind a wall, on a plane that faces one way. */
    static ShadingLoss behindAWall(double azimuthDeg, boolean blocksSky) {
        Scene scene = Scene.of(PvArray.of(SolarModule.reference(), 1, 2), Mount.fixed(30, azimuthDeg))
                .with(Obstacle.infiniteWall(1, 3));
        Location place = Location.ofLatLon(azimuthDeg == 0 ? -40 : 40, 0);
        return ShadingStudy.builder()
                .scene(scene)
                .blockSky(blocksSky)
                .build()
                .simulate(place, clear(place, JUNE_DAY))
                .lossBySunPosition();
    }
}
