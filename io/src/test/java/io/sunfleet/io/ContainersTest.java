package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks, archives, streams and several files. */
class ContainersTest extends TableFixture {
    private static final String GHI = "time_end_utc,ghi|";

    @Test
    void aWorkbookAndAnArchiveAreRead() {
        assertThat(Sites.read(table("sites.xlsx"))).containsExactly(Site.of("A", Location.ofLatLon(54.6, -5.9), 12));
        WeatherContents weather = WeatherFiles.contents(table("long-csv.zip"), DEFAULTS);
        assertThat(weather.ids()).containsExactly("Aldergrove", "Castlederg");
        assertThat(weather.at("Castlederg").series(WeatherVariable.GHI).toArray())
                .containsExactly(412.5, 503.125, 340);
    }

    @ParameterizedTest
    @ValueSource(strings = {"meters.xlsx", "meters-1904.xlsx"})
    void theSheetsThatFitAreJoinedWithTheirDatesAndPercentages(String name) {
        Series both = PowerFiles.readMetered(table(name), noting);
        assertThat(both.grid()).isEqualTo(new TimeGrid(Instant.parse("2023-06-13T00:00:00Z"), HOUR, 27));
        assertThat(both.value(25)).isEqualTo(0.001234);
        assertNoted("left out, About");
        assertNoted("hidden sheet", "Draft");
        assertSeries(
                PowerFiles.read(table(name), Column.ALLOWED_SHARE, DEFAULTS.withSheet("june 14")),
                "2023-06-14T00:00:00Z",
                60,
                0.65,
                0.65,
                0.65);
    }

    @Test
    void aFaultNamesItsSheetAndRow() {
        assertRefused(
                () -> PowerFiles.readMetered(table("meters.xlsx"), DEFAULTS.withSheet("Draft")), 3, "Draft", "=1+1");
    }

    @Test
    void anArchiveMayHoldAFileForEachStationAndYearAndOtherThings() throws IOException {
        Map<String, byte[]> members =
                new TreeMap<>(Map.of("README.txt", BinaryFixture.utf8("Made up."), "logo.png", new byte[9]));
        for (String name : List.of("a_2022", "a_2023", "data/b-2023")) {
            String year = name.substring(name.length() - 4);
            String rows = year.equals("2022")
                    ? "2022-12-31 23:00,1|2023-01-01 00:00,2"
                    : "2023-01-01 01:00,3|2023-01-01 02:00,4";
            members.put(name + ".csv", BinaryFixture.utf8((GHI + rows).replace('|', '\n')));
        }
        Path archive = file(BinaryFixture.zip(members));
        Weather weather = WeatherFiles.read(archive, POINTS);
        assertSeries(weather.at("a").series(WeatherVariable.GHI), "2022-12-31T22:00:00Z", 60, 1, 2, 3, 4);
        assertSeries(weather.at("b").series(WeatherVariable.GHI), "2022-12-31T22:00:00Z", 60, GAP, GAP, 3, 4);
        assertThat(String.join(" ", weather.notes())).contains("README.txt", "logo.png");
        assertThat(WeatherFiles.contents(archive, DEFAULTS).ids()).containsExactly("a", "b-2023");
    }

    @Test
    void aDamagedTableInAnArchiveIsRefusedAndNotPassedOver() throws IOException {
        Path archive = file(BinaryFixture.zip(Map.of(
                "good.csv",
                BinaryFixture.utf8("id,lat,lon\na,48,11"),
                "bad.csv",
                BinaryFixture.utf8("id,lat,lon\nb,north,11"))));
        assertRefused(() -> WeatherPoints.read(archive), 2, "bad.csv");
    }

    @Test
    void filesThatFollowOneAnotherAreOneMeterAtTheFinerStep() throws IOException {
        Input input = Input.of(List.of(
                named("june.csv", "time_start_utc,power_mw|2023-06-01 12:00,1|2023-06-01 13:00,2"),
                named("later.csv", "time_start_utc,power_kw|2023-06-01 14:00,3000|2023-06-01 14:30,4000")));
        assertSeries(PowerFiles.readMetered(input, noting), NOON.toString(), 30, 1, 1, 2, 2, 3, 4);
        assertNoted("differ in their steps");
    }

    @Test
    void filesOfOneTimeAreSeveralSystems() throws IOException {
        String rows = "time_start_utc,power_mw|2023-06-01 12:00,1|2023-06-01 13:00,";
        Input input = Input.of(List.of(named("barn.csv", rows + 2), named("roof.csv", rows + 3)));
        assertThat(PowerFiles.readSystems(input, DEFAULTS)).containsOnlyKeys("barn", "roof");
        assertRefused(() -> PowerFiles.readMetered(input, DEFAULTS), 0, "barn, roof");
    }

    @Test
    void registersAreJoinedButShareNoId() throws IOException {
        Path north = named("north.csv", "id,lat,lon,capacity_mw|a,55,-6,1");
        Path south = named("south.csv", "name;Latitude;Longitude;Capacity (kW)|b;54;-6;2000");
        assertThat(Sites.read(Input.of(north).and(Input.of(south)), DEFAULTS))
                .extracting(Site::capacityMw)
                .containsExactly(1.0, 2.0);
        assertRefused(() -> Sites.read(Input.of(List.of(north, north)), DEFAULTS), 0, "'a' is in both");
    }

    static Stream<byte[]> streamedSites() throws IOException {
        String text = "id,lat,lon,capacity_mw\nA,54.6,-5.9,12\n";
        return Stream.of(
                BinaryFixture.utf8(text),
                gzip(text.getBytes(StandardCharsets.UTF_16)),
                ("Stra\u00dfe\n" + text).getBytes(StandardCharsets.ISO_8859_1),
                BinaryFixture.zip(Map.of("sites.csv", BinaryFixture.utf8(text))),
                Files.readAllBytes(table("sites.xlsx")),
                BinaryFixture.utf8("""
                        {"type":"Feature","properties":{"id":"A","capacity_mw":12},
                         "geometry":{"type":"Point","coordinates":[-5.9,54.6]}}"""));
    }

    @ParameterizedTest
    @MethodSource("streamedSites")
    void aStreamOfAnyKindIsReadAndLeftOpen(byte[] content) {
        Input input = Input.of(
                new ByteArrayInputStream(content) {
                    @Override
                    public void close() {
                        throw new AssertionError("closed");
                    }
                },
                "upload");
        List<Site> expected = List.of(Site.of("A", Location.ofLatLon(54.6, -5.9), 12));
        assertThat(Sites.read(input, DEFAULTS)).isEqualTo(expected);
        assertThat(Sites.read(input, DEFAULTS)).isEqualTo(expected);
    }

    @Test
    void aFaultInAStreamedMapHasTheStreamsName() {
        byte[] point = BinaryFixture.utf8("{\"type\":\"Point\",\"coordinates\":[-5.9,54.6]}");
        assertThatThrownBy(() -> Regions.read(Input.of(new ByteArrayInputStream(point), "upload"), DEFAULTS))
                .hasMessageStartingWith("upload")
                .hasMessageContaining("no Polygon");
    }

    @Test
    void aGridIsReadFromAStream() throws IOException {
        byte[] grid = BinaryFixture.grid("packed.nc");
        WeatherContents streamed = WeatherFiles.contents(Input.of(new ByteArrayInputStream(grid), "era5"), DEFAULTS);
        Weather fromDisk = NetCdfFiles.read(file(grid));
        fromDisk.points().forEach(point -> assertThat(streamed.at(point.id())).isEqualTo(fromDisk.at(point.id())));
    }

    @Test
    void aLongStreamIsReadWholeButOnlyOnce() {
        String rows = IntStream.range(0, 800_000)
                .mapToObj(i -> NOON.plusSeconds(i) + "," + i % 7)
                .collect(Collectors.joining("\n"));
        Input input =
                Input.of(new ByteArrayInputStream(BinaryFixture.utf8("time_end_utc,power_mw\n" + rows)), "upload");
        assertThat(PowerFiles.readMetered(input, DEFAULTS).value(799_999)).isEqualTo(799_999 % 7);
        assertThatThrownBy(() -> PowerFiles.readMetered(input, DEFAULTS)).hasMessageContaining("only once");
    }

    @Test
    void aWorkbookThatExpandsOutOfAllProportionIsRefused() throws IOException {
        Path bomb = file(BinaryFixture.zip(Map.of("xl/workbook.xml", new byte[80 << 20])));
        assertRefused(() -> Sites.read(bomb), 0, "expands");
    }
}
