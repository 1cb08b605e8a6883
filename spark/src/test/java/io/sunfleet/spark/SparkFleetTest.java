package io.sunfleet.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.CellEstimate;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Grouping;
import io.sunfleet.fleet.PvChain;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.pvmodel.Ageing;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SparkFleetTest {
    private static final TimeGrid GRID = new TimeGrid(Instant.parse("2024-04-06T00:00:00Z"), Duration.ofHours(1), 48);
    private static final Weather WEATHER = gappyWeather();
    private static final List<Site> SITES = sites();
    private static Dataset<Row> points;
    private static Dataset<Row> weather;

    @BeforeAll
    static void writeParquet(@TempDir Path folder) {
        String file = folder.resolve("weather").toString();
        LocalSpark.weather(WEATHER).write().parquet(file);
        weather = LocalSpark.SESSION.read().parquet(file);
        points = LocalSpark.points(WEATHER);
    }

    /** Six rows of six. The southern five have no light at 11 and 12 h; nobody has any at 13 h. */
    private static Weather gappyWeather() {
        Random random = new Random(2);
        Weather.Builder builder = Weather.builder();
        for (int point = 0; point < 36; point++) {
            Location place = Location.ofLatLon(52 + 0.25 * Math.floorDiv(point, 6), -2 + 0.25 * (point % 6));
            double[] ghi = ClearSky.ineichen().ghi(place, GRID).toArray();
            double[] air = random.doubles(ghi.length, 0, 20).toArray();
            Arrays.setAll(ghi, i -> random.nextInt(12) == 0 ? Double.NaN : ghi[i] * random.nextDouble());
            Arrays.fill(ghi, point < 30 ? 11 : 13, 14, Double.NaN);
            Arrays.fill(air, 34, point % 6 < 4 ? 37 : 34, Double.NaN);
            air[13] = Double.NaN;
            builder.add(
                    new WeatherPoint("p" + (10 + point), place),
                    LocalWeather.on(GRID).with(WeatherVariable.GHI, ghi).with(WeatherVariable.AIR_TEMPERATURE, air));
        }
        return builder.build();
    }

    /** Two share a place, one is on a point, one is midway between two points, and one has no capacity. */
    private static List<Site> sites() {
        Random random = new Random(3);
        List<Site> sites = new ArrayList<>(List.of(
                Site.of("a", Location.ofLatLon(52.1, -1.9), 3),
                Site.of("b", Location.ofLatLon(52.1, -1.9), 5),
                Site.of("c", Location.ofLatLon(52.5, -1.5), 7),
                Site.of("d", Location.ofLatLon(52.25, -1.125), 2),
                Site.of("e", Location.ofLatLon(53.2, -0.8), 0)));
        for (int i = 10; i < 17; i++) {
            sites.add(Site.of(
                    "s" + i,
                    Location.ofLatLon(52 + random.nextDouble(), -2 + random.nextDouble()),
                    10 * random.nextDouble()));
        }
        return sites;
    }

    private static Calibration calibration(Preset preset) {
        return new Calibration(
                preset,
                0.93,
                -0.01,
                new Calibration.Response(0.1, 0.05, -0.01, 0.2),
                Map.of(Mount.facingEquator(20), 0.7, Mount.fixed(35, 120), 0.2, Mount.tracker(), 0.1),
                List.of(new Calibration.ErrorLevel(0.3, List.of(-0.01, 0.0, 0.01))),
                new Calibration.Fit(
                        GRID.start().minus(Duration.ofDays(700)), GRID.start(), GRID.step(), 99, 1, 0.2, 0.1));
    }

    private static SparkFleet.Builder fleet() {
        return SparkFleet.builder().sites(LocalSpark.sites(SITES));
    }

    private static void assertSameCells(SparkFleetEstimate actual, FleetEstimate expected) {
        Map<Integer, double[]> power = LocalSpark.series(actual.power(), GRID);
        assertThat(power).hasSameSizeAs(expected.cells());
        for (CellEstimate cell : expected.cells()) {
            assertThat(actual.cells().get(cell.cell().number() - 1).ids())
                    .isEqualTo(cell.cell().ids());
            assertThat(Series.of(GRID, Unit.MEGAWATTS, power.get(cell.cell().number())))
                    .isEqualTo(cell.power());
        }
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void cellsMatchToTheBitAndTheTotalToRounding(Preset preset) {
        FleetEstimate expected =
                FleetEstimator.builder().preset(preset).sites(SITES).build().estimate(WEATHER);
        SparkFleetEstimate actual =
                fleet().preset(preset).cellsPerTask(3).build().estimate(points, weather, GRID);

        assertSameCells(actual, expected);
        double[] total =
                LocalSpark.series(actual.total().selectExpr("0", "*"), GRID).get(0);
        assertThat(total).containsExactly(expected.total().toArray(), within(1e-12));
        assertThat(total[13]).isNaN();
        assertThat(Double.isNaN(total[12])).isEqualTo(preset == Preset.PUBLISHED);
    }

    @Test
    void snowAltitudeRowsAndEquipmentMatchToTheBit() {
        Weather.Builder high = Weather.builder();
        for (WeatherPoint point : WEATHER.points()) {
            LocalWeather local = WEATHER.at(point.id());
            Series air = local.series(WeatherVariable.AIR_TEMPERATURE);
            Series ghi = local.series(WeatherVariable.GHI);
            // A row with neither light nor air is absent from the table, and so has no snow either.
            Series snow = Series.generate(
                    GRID,
                    Unit.CENTIMETRES_PER_HOUR,
                    i -> Double.isNaN(air.value(i)) && Double.isNaN(ghi.value(i)) ? Double.NaN : 0.25);
            high.add(
                    new WeatherPoint(
                            point.id(),
                            point.location()
                                    .withAltitudeM(1000 * (point.location().latitude() - 51))),
                    local.with(WeatherVariable.SNOWFALL, snow));
        }
        List<Site> plants = SITES.stream()
                .map(site -> site.withMount(Mount.facingEquator(25).inRows(0.5).bifacial(0.75))
                        .withAcCapacityMw(site.capacityMw() / 4))
                .toList();
        assertSameCells(
                SparkFleet.builder()
                        .sites(LocalSpark.sites(SITES)
                                .selectExpr(
                                        "*",
                                        "25 as tilt_deg",
                                        "0.5 as ground_cover_ratio",
                                        "0.75 as bifaciality",
                                        "capacity_mw / 4 as ac_capacity_mw"))
                        .cellsPerTask(3)
                        .build()
                        .estimate(
                                points.selectExpr("*", "1000 * (latitude - 51) as altitude_m"),
                                weather.selectExpr("*", "0.25 as snowfall_cm_h"),
                                GRID),
                FleetEstimator.builder().sites(plants).build().estimate(high.build()));
    }

    @Test
    void asPublishedATaskGetsTheLightFromBeyondPointsThatHaveOnlyAir() {
        Weather.Builder apart = Weather.builder();
        for (WeatherPoint point : WEATHER.points()) {
            LocalWeather local = WEATHER.at(point.id());
            boolean hasLight = point.id().equals("p45") || point.id().equals("p10");
            apart.add(
                    point,
                    hasLight
                            ? local
                            : local.with(
                                    WeatherVariable.GHI,
                                    Series.constant(GRID, Unit.WATTS_PER_SQUARE_METRE, Double.NaN)));
        }
        FleetEstimate expected = FleetEstimator.builder()
                .preset(Preset.PUBLISHED)
                .sites(SITES)
                .build()
                .estimate(apart.build());

        assertThat(expected.coverage()).isGreaterThan(0.5);
        assertSameCells(
                fleet().preset(Preset.PUBLISHED)
                        .cellsPerTask(4)
                        .build()
                        .estimate(points, LocalSpark.weather(apart.build()), GRID),
                expected);
    }

    @ParameterizedTest
    @CsvSource({"DEFAULT, 1", "PUBLISHED, 12"})
    void historyAndCalibrationMatchToTheBit(Preset preset, int cellsPerTask) {
        CapacityHistory history =
                CapacityHistory.ofCommissioning(Map.of(GRID.startOf(14), 0.7, GRID.middleOf(33), 101.3));
        FleetEstimator local = FleetEstimator.builder()
                .preset(preset)
                .sites(SITES)
                .grouping(Grouping.none())
                .capacity(history)
                .build()
                .withCalibration(calibration(preset));
        SparkFleet fleet = fleet().preset(preset)
                .grouping(Grouping.none())
                .capacity(history)
                .calibration(calibration(preset))
                .cellsPerTask(cellsPerTask)
                .build();

        assertSameCells(fleet.estimate(points, weather, GRID), local.estimate(WEATHER));
    }

    @Test
    void aFittedCalibrationMatchesToTheBit() {
        FleetEstimator plain =
                FleetEstimator.builder().sites(SITES).grouping(Grouping.none()).build();
        TimeGrid month = new TimeGrid(GRID.start().minus(Duration.ofDays(30)), GRID.step(), 720);
        WeatherSource flickering = (place, grid) -> {
            Series clear = ClearSky.ineichen().ghi(place, grid);
            return LocalWeather.on(grid)
                    .with(
                            WeatherVariable.GHI,
                            Series.generate(grid, clear.unit(), i -> clear.value(i) * (0.4 + 0.1 * (i % 7))));
        };
        Series total = plain.estimate(flickering, month).total();
        FleetEstimator local = plain.calibrate(
                flickering, month, Series.generate(month, total.unit(), i -> total.value(i) * (1 - 0.05 * (i % 7))));
        SparkFleet fleet = fleet().grouping(Grouping.none())
                .calibration(local.calibration().orElseThrow())
                .cellsPerTask(5)
                .build();

        assertSameCells(fleet.estimate(points, weather, GRID), local.estimate(WEATHER));
    }

    @Test
    void takesOwnPartsTiltedSitesAndZonelessMiddleStampsBeyondThePeriod() {
        Factory<MountMix> mounts = () -> MountMix.of(Mount.tracker(), 3).and(Mount.fixed(10, 90), 4);
        Factory<PvChain> chain = () -> PvChain.of(Preset.PUBLISHED);
        List<Site> sites = new ArrayList<>(SITES);
        sites.set(0, sites.get(0).withMount(Mount.facingEquator(60)));
        FleetEstimator local = FleetEstimator.builder()
                .sites(sites)
                .grouping(Grouping.kMeans(4, 0))
                .mounts(mounts.make())
                .ageing(Ageing.none())
                .chain(chain.make())
                .build();
        SparkFleet fleet = SparkFleet.builder()
                .sites(LocalSpark.sites(SITES).selectExpr("*", "if(id = 'a', 60, null) as tilt_deg"))
                .grouping(Grouping.kMeans(4, 0))
                .mounts(mounts)
                .ageing(Ageing::none)
                .chain(chain)
                .build();
        Dataset<Row> middles = weather.selectExpr(
                "id",
                "timestamp_ntz'1970-01-01 00:00' + make_dt_interval(0, 0, 0, unix_seconds(time_end_utc) - 1800)"
                        + " as time_utc",
                "ghi_w_m2",
                "temp_air_c");
        Dataset<Row> later = middles.withColumn("time_utc", functions.expr("time_utc + interval 48 hours"));

        assertSameCells(fleet.estimate(points, middles.union(later), GRID), local.estimate(WEATHER));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            temp_air_c   | temp_air_c + 273                  | may be in kelvin
            ghi_w_m2     | 'bright'                          | column ghi_w_m2 of the weather is string
            id           | 'p10'                             | two rows for point 'p10'
            id           | concat(id, 'x')                   | not among the points: p10x
            id           | nullif(id, 'p11')                 | a row of the weather has no id
            time_end_utc | time_end_utc + interval 5 minutes | fits no interval
            time_end_utc | time_end_utc + interval 9 days    | has no row in 48 x
            time_end_utc | 'noon'                            | has the stamp 'noon'
            time_utc     | time_end_utc                      | keep one
            """)
    void refusesBadWeather(String column, String value, String message) {
        Dataset<Row> bad = weather.withColumn(column, functions.expr(value));
        assertRefused(() -> fleet().build().estimate(points, bad, GRID), message);
    }

    @Test
    void refusesBadTablesAndParts() {
        Dataset<Row> sites = LocalSpark.sites(SITES);
        Ageing captured = Ageing.none();
        assertRefused(() -> fleet().build().estimate(points, weather.drop("ghi_w_m2"), GRID), "needs GHI");
        assertRefused(() -> fleet().build().estimate(points.drop("latitude"), weather, GRID), "no column latitude");
        assertRefused(
                () -> fleet().sites(sites.withColumn("latitude", functions.lit(200)))
                        .build(),
                "row 'a'");
        assertRefused(
                () -> fleet().sites(sites.withColumn("capacity_mw", functions.lit(-1)))
                        .build(),
                "site a");
        assertRefused(
                () -> fleet().sites(sites.withColumn("tracking", functions.lit("x")))
                        .build(),
                "not supported");
        assertRefused(() -> fleet().calibration(calibration(Preset.PUBLISHED)).build(), "was fitted under");
        assertRefused(() -> fleet().ageing(() -> captured).build(), "make it inside the factory");
    }

    private static void assertRefused(Runnable action, String message) {
        assertThatThrownBy(action::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
