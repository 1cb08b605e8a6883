package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.core.SunfleetException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableDialectTest extends FileFixture {
    private static final String HEADER = "id,latitude,longitude,capacity_mw";
    private static final String CLEAN = HEADER + "\nRéal,54.125,-6.5,1234.5\n007,55,-7.25,0.004\n";
    private static final List<Site> SITES = List.of(
            Site.of("Réal", Location.ofLatLon(54.125, -6.5), 1234.5),
            Site.of("007", Location.ofLatLon(55, -7.25), 0.004));

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN.strip(),
                "\ufeff" + CLEAN,
                CLEAN.replace(HEADER, HEADER + "\n,-,-,-"),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(",", " , ").replace("Réal", "\"Réal\""),
                CLEAN.replace("\n", ",\n\n  \n,,,,\n"),
                "Sites, \"all\" of them\nName:,Survey\n\n" + CLEAN + "# the end\n",
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace("1234.5", "\"1,234.5\"").replace("-6.5", "\u22126.5"),
                CLEAN.replace("1234.5", "1.2345E+03"),
                "Name;Lat;Long;Capacity [MWp]\nRéal;54,125;-6,5;1.234,5\n007;55;-7,25;0,004",
                "Capacity (kWp),Lon,LAT,Site ID,notes\n1\u00a0234\u00a0500,-6.5,54.125,Réal,\"x\ny\"\n4,-7.25,55,007,",
                "id,lat,lon,capacity\n,deg,deg,kW\nRéal,54.125,-6.5,1234500\n007,55,-7.25,4");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameSites(String text) {
        assertThat(Sites.read(file(text.getBytes(StandardCharsets.UTF_8)))).isEqualTo(SITES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void encodingAndGzipAreFoundFromContent(String charset) throws IOException {
        byte[] bytes = CLEAN.getBytes(Charset.forName(charset));
        assertThat(Sites.read(file(bytes))).isEqualTo(SITES);
        assertThat(Sites.read(file(gzip(bytes)))).isEqualTo(SITES);
    }

    @Test
    void aLegacyLetterFarIntoTheFileIsStillRead() {
        String text = CLEAN.replace("\nRéal", "\n".repeat(2_000_000) + "Réal");
        assertThat(Sites.read(file(text.getBytes(StandardCharsets.ISO_8859_1)))).isEqualTo(SITES);
    }

    @Test
    void optionsNameTheCharsetColumnAndUnit() {
        Charset polish = Charset.forName("ISO-8859-2");
        Path file = file("id,lat,lon,Moc\nŁódź,51.75,19.5,250\n".getBytes(polish));
        TableOptions options = DEFAULTS.withCharset(polish).withColumn(Column.CAPACITY, "moc");
        assertRefused(() -> Sites.read(file, options), 1, "column Moc", "no unit", "withUnit");
        assertThat(Sites.read(file, options.withUnit(Column.CAPACITY, "kWp")))
                .containsExactly(Site.of("Łódź", Location.ofLatLon(51.75, 19.5), 0.25));
        assertRefused(() -> Sites.read(file, options.withCharset(StandardCharsets.UTF_8)), 0, "withCharset");
        assertThatThrownBy(() -> options.withUnit(Column.CAPACITY, "hp")).hasMessageContaining("kW, MW");
    }

    @Test
    void aMarkThatNothingSettlesNeedsTheOption() {
        Path file = file("id;lat;lon;capacity_mw", "a;54;-6;1,250");
        assertRefused(() -> Sites.read(file), 2, "'1,250'", "withDecimalMark");
        assertThat(Sites.read(file, DEFAULTS.withDecimalMark(',')).get(0).capacityMw())
                .isEqualTo(1.25);
        assertThat(Sites.read(file, DEFAULTS.withDecimalMark('.')).get(0).capacityMw())
                .isEqualTo(1250);
        assertThat(Sites.read(file("id;lat;lon;capacity_mw", "a;54,5;-6;1.250"))
                        .get(0)
                        .capacityMw())
                .isEqualTo(1250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b,55,-7,about 3 | column capacity_mw: 'about 3' is not a number
            b,55,-7,1d      | is not a number
            b,55,-7,1e999   | too large
            b,55,-7,NA      | missing
            b,55,-7,-2      | at least 0
            b,55,-7,342026  | may be in kW
            b,151,-33,1     | swapped
            b,373000,333000,1 | metres
            b,55,-7         | 3 cells but the header has 4
            b,55,-7,2,5     | 5 cells but the header has 4
            a,55,-7,2       | already used on line 2
            ,55,-7,2        | blank
            "b,55,-7,2      | quotation mark
            """)
    void aBadRowIsRefusedByLine(String row, String phrase) {
        Path file = file(HEADER, "a,54,-6,1", row);
        assertRefused(() -> Sites.read(file), 3, file.toString(), phrase);
    }

    @Test
    void pointsBetweenSemicolonsMayBeThousandsButNeverInDegrees() {
        assertRefused(() -> Sites.read(file("id;lat;lon;capacity_kw", "a;54;-6;1.250")), 2, "withDecimalMark");
        assertThat(WeatherPoints.read(file("id;lat;lon", "a;54,125;-6,375"))
                        .get(0)
                        .location())
                .isEqualTo(Location.ofLatLon(54.125, -6.375));
    }

    @Test
    void utf8WithAStrayByteIsNotTakenForWindows1252() {
        byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
        bytes[HEADER.length() + 1] = (byte) 0xE9;
        assertRefused(() -> Sites.read(file(bytes)), 0, "not valid UTF-8", "withCharset");
    }

    @Test
    void aRowOfTotalsIsNotASiteButASiteMayBeCalledTotal() {
        assertRefused(() -> Sites.read(file(HEADER, "a,10,5,1", "b,11,6,2", "Total,21,11,3")), 4, "row of totals");
        assertThat(Sites.read(file(HEADER, "a,10,5,1", "Total,11,6,2"))).hasSize(2);
    }

    @Test
    void anOpenQuoteInTheLastColumnDoesNotSwallowRows() {
        assertRefused(() -> Sites.read(file(HEADER + ",note", "a,54,-6,1,\"big", "b,55,-7,2,")), 2, "quotation mark");
    }

    @Test
    void aFileWithNoTableIsRefused() throws IOException {
        assertRefused(() -> Sites.read(file("")), 0, "empty");
        assertRefused(() -> Sites.read(file(HEADER)), 1, "no rows");
        assertRefused(() -> Sites.read(file("id,lat,lon", "a,1,2")), 1, "no column capacity_mw", "withColumn");
        assertRefused(() -> Sites.read(file(HEADER + ",capacity_kw", "a,1,2,3,4")), 1, "both", "withColumn");
        assertRefused(() -> Sites.read(file("PK\u0003\u0004")), 0, "workbook");
        byte[] zipped = gzip(CLEAN.getBytes(StandardCharsets.UTF_8));
        assertRefused(() -> Sites.read(file(Arrays.copyOf(zipped, zipped.length - 9))), 0, "cut short");
        assertThatThrownBy(() -> Sites.read(folder.resolve("absent.csv")))
                .isExactlyInstanceOf(SunfleetException.class)
                .hasMessageContainingAll("absent.csv", "no such file");
        assertThatThrownBy(() -> Sites.read(folder)).isExactlyInstanceOf(SunfleetException.class);
    }

    @Test
    void sizesPastTheLimitsAreRefused() throws IOException {
        assertRefused(() -> Sites.read(file(HEADER, "x".repeat(3_000_000))), 2, "longer than");
        assertRefused(() -> Sites.read(file(HEADER, ",".repeat(3_000_000))), 2, "longer than");
        assertRefused(() -> Sites.read(file("x".repeat(3_000_000))), 1, "longer than");
        Path bomb = file(gzip((HEADER + ("\n" + " ".repeat(100_000)).repeat(700)).getBytes(StandardCharsets.UTF_8)));
        assertRefused(() -> Sites.read(bomb), 0, "expands");
    }

    @Test
    void plainDecimalsAreRoundedAsTheJdkRoundsThem() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> numbers = IntStream.range(0, 20_000)
                .mapToObj(i -> BigDecimal.valueOf(
                                random.nextLong(-(1L << i % 60), 1L << i % 60), i % 60 / 4 + random.nextInt(4))
                        .toPlainString())
                .toList();
        String[] lines = Stream.concat(
                        Stream.of("time_end_utc,demand_mw"),
                        IntStream.range(0, numbers.size()).mapToObj(i -> NOON.plusSeconds(i) + "," + numbers.get(i)))
                .toArray(String[]::new);
        assertThat(PowerFiles.read(file(lines), Column.DEMAND, DEFAULTS).toArray())
                .containsExactly(
                        numbers.stream().mapToDouble(Double::parseDouble).toArray());
    }
}
