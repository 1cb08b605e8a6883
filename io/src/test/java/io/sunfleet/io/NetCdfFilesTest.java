package io.sunfleet.io;

import static io.sunfleet.core.WeatherVariable.AIR_TEMPERATURE;
import static io.sunfleet.core.WeatherVariable.GHI;
import static io.sunfleet.core.WeatherVariable.WIND_SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.geometry.Region;
import io.sunfleet.io.internal.grid.GridFiles;
import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetCdfFilesTest extends FileFixture {
    private static final TimeGrid MORNING = new TimeGrid(Instant.parse("2023-06-01T09:00:00Z"), HOUR, 4);

    private Path grid(String name) throws IOException {
        return file(BinaryFixture.grid(name));
    }

    private static Path provided(String name) {
        return SharedData.file("data/provider-files/" + name);
    }

    @Test
    void packedSumsOfBothVersionsEndAtTheirStamps() throws IOException {
        Weather weather = NetCdfFiles.read(grid("packed.nc"));
        assertThat(weather.grid()).isEqualTo(MORNING);
        assertThat(weather.points()).hasSize(8);
        assertThat(weather.at("50N90W").series(GHI).toArray()).containsExactly(13, 113, 213, 313);
        assertThat(weather.at("51N0E").series(GHI).value(3)).isNaN();
    }

    @Test
    void aChunkNeverWrittenIsAGap() throws IOException {
        Weather weather = NetCdfFiles.read(grid("chunked.nc"));
        assertThat(weather.grid()).isEqualTo(MORNING);
        assertThat(weather.at("50N90W").series(GHI)).isEqualTo(Series.of(MORNING, GHI.unit(), 13, 113, 213, GAP));
        assertThat(weather.at("51N90E").series(GHI).value(2)).isEqualTo(201);
    }

    @Test
    void instantsAloneAreCentredOnTheirStamps() throws IOException {
        Weather weather = NetCdfFiles.read(grid("instant.nc"));
        assertThat(weather.grid().middleOf(2)).isEqualTo(NOON);
        assertThat(weather.at("50N0E").series(AIR_TEMPERATURE).value(2)).isCloseTo(14, within(1e-9));
        assertThat(weather.notes()).anyMatch(note -> note.contains("no global irradiance"));
    }

    @Test
    void aZipJoinsInstantsToSums() throws IOException {
        Path zip = file(BinaryFixture.zip(
                Map.of("a.nc", BinaryFixture.grid("instant.nc"), "b.nc", BinaryFixture.grid("chunked.nc"))));
        assertThat(GridFiles.recognises(zip)).isTrue();
        assertThat(GridFiles.recognises(file("CDF,id"))).isFalse();
        LocalWeather local = NetCdfFiles.read(zip).at("50N0E");
        assertThat(local.grid()).isEqualTo(MORNING);
        assertThat(local.series(AIR_TEMPERATURE).toArray())
                .containsExactly(new double[] {10, 11, 13, 15}, within(1e-9));
        assertThat(local.series(WIND_SPEED).toArray()).containsOnly(5);
    }

    @Test
    void periodsAreJoinedAndAWindowSpansTheSeam() throws IOException {
        GridWindow window = GridWindow.all()
                .withArea(Location.ofLatLon(49, -100), Location.ofLatLon(50, 10))
                .withPeriod(NOON.minus(HOUR), NOON.plus(HOUR.multipliedBy(3)));
        Weather weather = NetCdfFiles.read(List.of(grid("bounded.nc"), grid("packed.nc")), window);
        assertThat(weather.points()).extracting(WeatherPoint::id).containsExactly("50N0E", "50N90W");
        assertThat(weather.at("50N90W").series(GHI).toArray()).containsExactly(213, 313, 13, 113);
    }

    @Test
    void aSourceServesTheNearestPointOnAnyGrid() throws IOException {
        try (WeatherGrid source = NetCdfFiles.open(List.of(grid("packed.nc")))) {
            TimeGrid pairs = new TimeGrid(MORNING.start(), HOUR.multipliedBy(2), 3);
            assertThat(source.at(Location.ofLatLon(50.2, -80), pairs).series(GHI))
                    .isEqualTo(Series.of(pairs, GHI.unit(), 63, 263, GAP));
            assertThat(source.at(Location.ofLatLon(50, 0), TimeGrid.ofYear(2020, HOUR))
                            .series(GHI)
                            .coverage())
                    .isZero();
            assertThatThrownBy(() -> source.at(Location.ofLatLon(49.4, 0), pairs))
                    .hasMessageContaining("outside");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gregorian, '360_day  ', calendar",
        "hours since, years since, units",
        "J m**-2, K m**-2, units",
        "ssrd, ssrx, no global irradiance",
        "degrees_north, metres_north_, no latitude axis"
    })
    void whatCannotBeMappedIsRefused(String right, String wrong, String phrase) throws IOException {
        String content = new String(BinaryFixture.grid("packed.nc"), StandardCharsets.ISO_8859_1);
        Path file = file(content.replace(right, wrong).getBytes(StandardCharsets.ISO_8859_1));
        assertRefused(() -> NetCdfFiles.read(file), 0, phrase);
    }

    @Test
    void sumsFromMidnightAreDifferenced() throws IOException {
        assertThat(NetCdfFiles.read(grid("running.nc")).at("50N0E").series(GHI).toArray())
                .containsOnly(25);
    }

    @Test
    void hugeDeclaredSizesAreRefused() throws IOException {
        Path records = file(ByteBuffer.wrap(BinaryFixture.grid("packed.nc"))
                .putInt(4, Integer.MAX_VALUE)
                .array());
        assertRefused(() -> NetCdfFiles.read(records), 0, "cut short");
        Path bomb = file(BinaryFixture.zip(Map.of("a.nc", new byte[65 << 20])));
        assertRefused(() -> NetCdfFiles.read(bomb), 0, "expands");
    }

    @Test
    void absentLibrariesAreNamedAndOtherFilesStillRead() throws Exception {
        URL[] required = Stream.of(
                        NetCdfFiles.class,
                        Weather.class,
                        Region.class,
                        org.slf4j.Logger.class,
                        org.locationtech.jts.geom.Coordinate.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(required, ClassLoader.getPlatformClassLoader())) {
            var grids = loader.loadClass(NetCdfFiles.class.getName()).getMethod("read", Path.class);
            assertThat(grids.invoke(null, grid("packed.nc")).toString()).contains("8 points");
            assertThatThrownBy(() -> grids.invoke(null, grid("chunked.nc")))
                    .cause()
                    .hasMessageContaining("io.jhdf:jhdf");
            var regions = loader.loadClass(Regions.class.getName()).getMethod("read", Path.class);
            assertThat(regions.invoke(null, file("SRID=4326;POLYGON((0 0,1 0,1 1))"))
                            .toString())
                    .contains("Region");
            assertThatThrownBy(() -> regions.invoke(null, file("SRID=27700;POINT(4e5 4e5)")))
                    .cause()
                    .hasMessageContaining("proj4j:proj4j");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "era5_-7_-3_49.5_51.5_may_2018.nc",
                "data_stream-oper_stepType-instant.nc data_stream-oper_stepType-accum.nc"
            })
    void era5GivesItsSumWithTheSunInPlace(String names) {
        Weather weather = NetCdfFiles.read(
                Stream.of(names.split(" ", -1)).map(NetCdfFilesTest::provided).toList(), GridWindow.all());
        Series ghi = weather.at("50N5W").series(GHI);
        assertThat(ghi.size()).isEqualTo(744);
        assertThat(ghi.mean() * 744 / 1000).isCloseTo(167.99, within(0.005));
        assertThat(weather.at("50N5W").series(AIR_TEMPERATURE).coverage()).isEqualTo(1);
        // At 5 degrees west in May the sun is highest at 12:17 UTC. A wrong label would move that by 30 or 60 minutes.
        double hour = IntStream.range(0, 744)
                        .mapToDouble(i -> ghi.value(i) * (ghi.grid().middleOf(i).getEpochSecond() % 86_400) / 3600)
                        .sum()
                / (ghi.mean() * 744);
        assertThat(hour).isCloseTo(12 + 17 / 60.0, within(0.25));
    }
}
