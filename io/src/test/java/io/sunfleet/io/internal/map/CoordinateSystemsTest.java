package io.sunfleet.io.internal.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.source.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class CoordinateSystemsTest {
    private static final Path FILE = Path.of("sites.csv");

    private static List<String[]> pyproj() throws IOException {
        try (InputStream in = CoordinateSystemsTest.class.getResourceAsStream("/io/sunfleet/io/maps/systems.tsv")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
    }

    private static double metres(Location found, double latitude, double longitude) {
        return 1000 * found.distanceKm(Location.ofLatLon(latitude, longitude));
    }

    /** The manual promises 5 m. Where one shift serves a whole country, pyproj may pick a local one. */
    @Test
    void everyCodeAndPrjAgreesWithPyproj() throws IOException {
        assertThat(pyproj()).hasSizeGreaterThan(400).allSatisfy(row -> {
            CoordinateSystem system = row[0].contains("[") ? PrjFile.parse(FILE, row[0]) : CrsCodes.given(FILE, row[0]);
            Location found = system.locate(new Coordinate(Double.parseDouble(row[1]), Double.parseDouble(row[2])));
            assertThat(metres(found, Double.parseDouble(row[3]), Double.parseDouble(row[4])))
                    .as(row[0])
                    .isLessThan(5);
        });
    }

    @Test
    void noKnownCodeGoesUnchecked() throws IOException {
        assertThat(pyproj().stream().map(row -> row[0]))
                .containsAll(IntStream.range(1000, 33_000)
                        .mapToObj(String::valueOf)
                        .filter(GridCoordinates::isKnown)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:27700, true",
        "epsg 27700, true",
        "urn:ogc:def:crs:EPSG::2056, true",
        "25832, true",
        "WGS84, true",
        "EPSG:2065, false",
        "EPSG:1227700, false",
        "ESRI:27700, false"
    })
    void namesAreKnownInTheirUsualSpellings(String name, boolean known) {
        assertThat(GridCoordinates.isKnown(name)).isEqualTo(known);
    }

    @Test
    void whatCannotBePlacedIsRefused() {
        assertThatThrownBy(() -> GridCoordinates.of(FILE, "EPSG:2065")).hasMessageContainingAll("2065", "UTM zones");
        assertThatThrownBy(() -> GridCoordinates.of(FILE, "EPSG:31467").locate(5_550_000, 3_480_000))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("swapped");
    }

    @Test
    void aNamedSystemFillsInOnlyWhereAMapDeclaresNone(@TempDir Path folder) throws IOException {
        for (String text : List.of(
                "POINT(600000 750000)",
                "{\"type\":\"Point\",\"coordinates\":[600000,750000]}",
                "SRID=4326;POINT(-8 53.5)")) {
            Path file = Files.writeString(folder.resolve("map"), text);
            Location found = MapFormats.read(InputFile.of(file), ReadSettings.NONE.with(Setting.CRS, "EPSG:2157"))
                    .get(0)
                    .points()
                    .get(0);
            assertThat(metres(found, 53.5, -8)).isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "932, windows-31j",
        "CP932, windows-31j",
        "SJIS, windows-31j",
        "936, GBK",
        "949, x-windows-949",
        "950, x-windows-950",
        "874, x-windows-874",
        "ANSI 1251, windows-1251",
        "OEM 866, IBM866",
        "88592, ISO-8859-2",
        "ISO 885915, ISO-8859-15",
        "28591, ISO-8859-1",
        "65001, UTF-8",
        "utf8, UTF-8"
    })
    void codePagesAreMicrosofts(String text, String charset) {
        assertThat(CodePages.named(FILE, text).orElseThrow().name()).isEqualTo(charset);
    }
}
