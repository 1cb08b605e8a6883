package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.TableOptions.Readings;
import io.sunfleet.io.TableOptions.Sign;
import io.sunfleet.pvmodel.SolarModule;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each refusal or note that names an option gives the right value when its advice is followed. */
class AdviceTest extends TableFixture {
    private static final Duration HALF_HOUR = Duration.ofMinutes(30);

    private static Arguments advice(String option, UnaryOperator<TableOptions> follow, String text) {
        return Arguments.of(
                option, follow, text.replace("T1", "2023-06-01 12:00").replace("T2", "2023-06-01 12:30"));
    }

    /** Followed, each of these gives 4 and 2 MW in the half hours from noon UTC. */
    static Stream<Arguments> meters() {
        String utc = "time_start_utc,";
        return Stream.of(
                advice(
                        "withZone",
                        o -> o.withZone(BERLIN),
                        "time_start,power_mw|2023-06-01 14:00,4|2023-06-01 14:30,2"),
                advice(
                        "withZone",
                        o -> o.withZone(ZoneId.of("Asia/Kolkata")),
                        "time_start,power_mw|2023-06-01 17:30 IST,4|2023-06-01 18:00 IST,2"),
                advice("withLabel", o -> o.withLabel(Label.START), "timestamp,power_mw|T1Z,4|T2Z,2"),
                advice(
                        "withDateOrder",
                        o -> o.withDateOrder(DateOrder.MONTH_FIRST),
                        utc + "power_mw|06/01/23 12:00,4|06/01/23 12:30,2"),
                advice(
                        "withDateOrder",
                        o -> o.withDateOrder(DateOrder.YEAR_FIRST),
                        utc + "power_mw|23-06-01 12:00,4|23-06-01 12:30,2"),
                advice("withDecimalMark", o -> o.withDecimalMark(','), "time_start_utc;power_kw|T1;4.000|T2;2.000"),
                advice("withUnit", o -> o.withUnit(Column.GENERATION, "MWh"), utc + "generation|T1,2|T2,1"),
                advice("withUnit", o -> o.withUnit(Column.GENERATION, "MW"), utc + "power (megawatt)|T1,4|T2,2"),
                advice("withUnit", o -> o.withUnit(Column.GENERATION, "W"), utc + "power_mw|T1,4000000|T2,2000000"),
                advice("withUnit", o -> o.withUnit(Column.GENERATION, "kW"), utc + "power_mw|,kW|T1,4000|T2,2000"),
                advice(
                        "withColumn",
                        o -> o.withColumn(Column.TIME, "when"),
                        "power_mw,when,remark|4,T1Z - T2Z,|2,T2Z - 2023-06-01 13:00Z,"),
                advice(
                        "withColumn",
                        o -> o.withColumn(Column.GENERATION, "Netz Verbrauch [MWh]"),
                        utc + "Netz Verbrauch [MWh]|T1,2|T2,1"),
                advice(
                        "withColumn",
                        o -> o.withColumn(Column.GENERATION, "power_mw"),
                        utc + "power_kw,power_mw|T1,9,4|T2,9,2"),
                advice(
                        "withColumn",
                        o -> o.withColumn(Column.ID, "nr").withId("7"),
                        utc + "nr,power_mw|T1,7,4|T1,8,9|T2,7,2|T2,8,9"),
                advice(
                        "withColumn",
                        o -> o.withColumn(Column.TIME, "Klokke").withLabel(Label.START),
                        "date_utc,power_mw,Klokke|2023-06-01,4,1200|2023-06-01,2,1230|2023-06-01,,1200"),
                advice(
                        "withColumn",
                        o -> o.withColumn(Column.GENERATION, "Menge").withUnit(Column.GENERATION, "MW"),
                        utc + "Nr,Menge|T1,7,4|T2,7,2"),
                advice("withUnit", o -> o.withUnit(Column.GENERATION, "MW").withId("b"), utc + "a,b|T1,9,4|T2,9,2"),
                advice("withId", o -> o.withId("b"), utc + "a_mw,b_mw|T1,9,4|T2,9,2"),
                advice("withId", o -> o.withId("b"), utc + "id,power_mw|T1,a,9|T1,b,4|T2,a,9|T2,b,2"),
                advice("withDuplicates", o -> o.withDuplicates(Duplicates.KEEP_LAST), utc + "power_mw|T1,9|T2,2|T1,4"),
                advice(
                        "withStep",
                        o -> o.withStep(HALF_HOUR),
                        "date (UTC),period,power_mw|2023-06-01,25,4|2023-06-01,26,2"));
    }

    @ParameterizedTest
    @MethodSource("meters")
    void aRefusedMeter(String option, UnaryOperator<TableOptions> follow, String text) throws IOException {
        Path file = named("meter.csv", text);
        assertAdvises(() -> PowerFiles.readMetered(file), option);
        assertSeries(PowerFiles.readMetered(file, follow.apply(DEFAULTS)), NOON.toString(), 30, 4, 2);
    }

    static Stream<Arguments> notedMeters() {
        return Stream.of(
                advice(
                        "withReadings",
                        o -> o.withReadings(Readings.COUNTER),
                        "time_end_utc,energy_mwh|T1,1|T2,3|2023-06-01 13:00,4"),
                advice(
                        "withSign",
                        o -> o.withSign(Sign.POSITIVE),
                        "time_start_utc,power_mw|T1,4|T2,2|2023-06-01 13:00,-500"),
                advice(
                        "withZone",
                        o -> o.withZone(BERLIN),
                        "time_start,power_mw|2023-06-01 14:00 CET,4|2023-06-01 14:30 CET,2"));
    }

    @ParameterizedTest
    @MethodSource("notedMeters")
    void aMeterWithANote(String option, UnaryOperator<TableOptions> follow, String text) throws IOException {
        Path file = named("meter.csv", text);
        PowerFiles.readMetered(file, noting);
        assertNoted("TableOptions." + option);
        assertSeries(
                PowerFiles.readMetered(file, follow.apply(DEFAULTS)).between(NOON, NOON.plus(HOUR)),
                NOON.toString(),
                30,
                4,
                2);
    }

    /** Followed, each of these gives 12 MW at 51.2488 N 1.7148 W, tilted 30 degrees to the south-east. */
    static Stream<Arguments> sites() {
        String mount = ",tilt,azimuth|a,";
        return Stream.of(
                advice(
                        "withCrs",
                        o -> o.withCrs("EPSG:27700"),
                        "id,easting,northing,capacity_mw" + mount + "420000,150000,12,30,135"),
                advice(
                        "withCrs",
                        o -> o.withCrs("27700"),
                        "id,lat,lon,capacity_mw" + mount + "150000,420000,12,30,135"),
                advice(
                        "withUnit",
                        o -> o.withUnit(Column.AZIMUTH, "from south"),
                        "id,lat,lon,capacity_mw" + mount + "51.2488,-1.7148,12,30,-45"),
                advice(
                        "withUnit",
                        o -> o.withUnit(Column.LONGITUDE, "degrees"),
                        "id,lat,lon (W),capacity_mw" + mount + "51.2488,-1.7148,12,30,135"),
                advice(
                        "withUnit",
                        o -> o.withUnit(Column.CAPACITY, "kWp"),
                        "id,lat,lon,capacity" + mount + "51.2488,-1.7148,12000,30,135"),
                advice(
                        "withUnit",
                        o -> o.withUnit(Column.CAPACITY, "W"),
                        "id,lat,lon,capacity_mw" + mount + "51.2488,-1.7148,12000000,30,135"),
                advice(
                        "withColumn",
                        o -> o.withColumn(Column.CAPACITY, "PV [kW]"),
                        "id,lat,lon,PV [kW]" + mount + "51.2488,-1.7148,12000,30,135"));
    }

    @ParameterizedTest
    @MethodSource("sites")
    void aRefusedRegister(String option, UnaryOperator<TableOptions> follow, String text) throws IOException {
        Path file = named("sites.csv", text);
        assertAdvises(() -> Sites.read(file), option);
        Site site = Sites.read(file, follow.apply(DEFAULTS)).get(0);
        assertThat(site.location().distanceKm(Location.ofLatLon(51.2488, -1.7148)))
                .isLessThan(0.01);
        assertThat(site).isEqualTo(Site.of("a", site.location(), 12).withMount(Mount.fixed(30, 135)));
    }

    @Test
    void aClockThatIgnoresSummerTimeOrFillsEveryDay() {
        Path spring = file("time_start,power_mw", "2023-03-26 01:00,1", "2023-03-26 02:00,2", "2023-03-26 03:00,3");
        TableOptions berlin = DEFAULTS.withZone(BERLIN);
        assertAdvises(() -> PowerFiles.readMetered(spring, berlin), "withZone", "withDuplicates");
        assertSeries(
                PowerFiles.readMetered(spring, DEFAULTS.withZone(ZoneOffset.ofHours(1))),
                "2023-03-26T00:00:00Z",
                60,
                1,
                2,
                3);
        TableOptions filled = berlin.withDuplicates(Duplicates.KEEP_FIRST);
        assertSeries(PowerFiles.readMetered(spring, filled), "2023-03-26T00:00:00Z", 60, 1, 3);

        Path autumn = file("time_start,power_mw", "2023-10-29 01:00,1", "2023-10-29 02:00,2", "2023-10-29 03:00,3");
        assertAdvises(() -> PowerFiles.readMetered(autumn, berlin), "withZone", "withDuplicates");
        assertSeries(
                PowerFiles.readMetered(autumn, DEFAULTS.withZone(ZoneOffset.ofHours(1))),
                "2023-10-29T00:00:00Z",
                60,
                1,
                2,
                3);
        assertSeries(PowerFiles.readMetered(autumn, filled), "2023-10-28T23:00:00Z", 60, 1, 2, GAP, 3);
    }

    @Test
    void aPeriodThatTheZoneHasNot() {
        Path file = file("date,settlement_period,power_mw", "2023-10-29,49,1", "2023-10-29,50,2");
        assertAdvises(() -> PowerFiles.readMetered(file, DEFAULTS.withZone(ZoneOffset.UTC)), "withZone");
        assertSeries(PowerFiles.readMetered(file, DEFAULTS.withZone(LONDON)), "2023-10-29T23:00:00Z", 30, 1, 2);
    }

    @Test
    void rowsThatShowNoStep() {
        Path one = file("time_start_utc,energy_mwh", "2023-06-01 12:00,2");
        assertAdvises(() -> PowerFiles.readMetered(one), "withStep");
        assertSeries(PowerFiles.readMetered(one, DEFAULTS.withStep(HALF_HOUR)), NOON.toString(), 30, 4);
        Path sparse = file("date_utc,energy_mwh", "2023-06-01,48", "2023-06-03,24");
        assertAdvises(() -> PowerFiles.readMetered(sparse), "withStep");
        assertSeries(
                PowerFiles.readMetered(sparse, DEFAULTS.withStep(Duration.ofDays(1))),
                "2023-06-01T00:00:00Z",
                1440,
                2,
                GAP,
                1);
    }

    @Test
    void noOptionIsAdvisedWhereNoneWouldBeRight() {
        Path months = file("month_utc,energy_mwh", "Jan 2023,700", "Feb 2023,600");
        assertThatThrownBy(() -> PowerFiles.readMetered(months))
                .hasMessageContaining("longer than a day")
                .hasMessageNotContaining("TableOptions");
        assertThatThrownBy(() -> PowerFiles.readCapacity(file("date,Capacity (MWac)", "2023-01-01,10")))
                .hasMessageContaining("inverters")
                .hasMessageNotContaining("TableOptions");
    }

    @Test
    void aCounterUnderAHeadingOfPower() {
        Path file = meter("power_mw", 30, 100, 102, 103);
        TableOptions counter = DEFAULTS.withReadings(Readings.COUNTER);
        assertAdvises(() -> PowerFiles.readMetered(file, counter), "withUnit");
        assertSeries(
                PowerFiles.readMetered(file, counter.withUnit(Column.GENERATION, "MWh")), NOON.toString(), 30, 4, 2);
    }

    @Test
    void sharesInPercentAndLevelsAtTheEndOfTheYear() {
        Path schedule = meter("allowed_share", 60, 100, 65);
        assertAdvises(() -> PowerFiles.read(schedule, Column.ALLOWED_SHARE, DEFAULTS), "withUnit");
        assertThat(PowerFiles.read(schedule, Column.ALLOWED_SHARE, DEFAULTS.withUnit(Column.ALLOWED_SHARE, "%"))
                        .toArray())
                .containsExactly(1, 0.65);
        assertThat(PowerFiles.readCapacity(table("capacity-year.csv"), DEFAULTS.withLabel(Label.END))
                        .levels())
                .isEqualTo(Map.of(
                        Instant.parse("2023-01-01T00:00:00Z"), 100.0, Instant.parse("2024-01-01T00:00:00Z"), 110.0));
    }

    @Test
    void filesThatDisagreeOrCannotBeJoined() throws IOException {
        Input meters = Input.of(List.of(
                named("first.csv", "time_start_utc,id,power_mw|2023-06-01 12:00,a,9|2023-06-01 12:30,a,2"),
                named("second.csv", "time_start_utc,id,power_mw|2023-06-01 12:00,a,4|2023-06-01 12:30,a,2")));
        assertAdvises(() -> PowerFiles.readMetered(meters, DEFAULTS), "withDuplicates");
        assertSeries(
                PowerFiles.readMetered(meters, DEFAULTS.withDuplicates(Duplicates.KEEP_LAST)),
                NOON.toString(),
                30,
                4,
                2);

        Path versions = file(BinaryFixture.zip(Map.of(
                "old.csv", BinaryFixture.utf8("id,lat,lon,capacity_mw,date\na,48,11,1,2023-01-01"),
                "new.csv", BinaryFixture.utf8("id,lat,lon,capacity_mw,date\na,48,11,2,2023-01-01"))));
        assertAdvises(() -> Sites.read(versions), "withSheet");
        assertAdvises(() -> Sites.read(versions, DEFAULTS.withSheet("newest")), "withSheet");
        assertThat(Sites.read(versions, DEFAULTS.withSheet("new")).get(0).capacityMw())
                .isEqualTo(2);
        assertAdvises(() -> PowerFiles.readCapacity(versions), "withDuplicates");
        assertThat(PowerFiles.readCapacity(versions, DEFAULTS.withDuplicates(Duplicates.KEEP_FIRST))
                        .latestMw())
                .isEqualTo(2);
    }

    @Test
    void weatherWithOtherHeadingsUnitsOrEncoding() {
        Path file = file("Messort,time_start_utc,ghi", "a,2023-06-01 12:00,2880", "a,2023-06-01 13:00,3240");
        assertAdvises(() -> WeatherFiles.read(file, POINTS), "withColumn");
        TableOptions byPlace = DEFAULTS.withColumn(Column.ID, "Messort");
        assertAdvises(() -> WeatherFiles.read(file, POINTS, byPlace), "withUnit");
        Weather weather = WeatherFiles.read(file, POINTS, byPlace.withUnit(Column.GHI, "kJ/m2"));
        assertSeries(weather.at("a").series(WeatherVariable.GHI), NOON.toString(), 60, 800, 900);

        Charset japanese = Charset.forName("Shift_JIS");
        Path points = file("id,lat,lon\n\u3042,35,139".getBytes(japanese));
        WeatherPoints.read(points, noting);
        assertNoted("TableOptions.withCharset");
        assertThat(WeatherPoints.read(points, DEFAULTS.withCharset(japanese))
                        .get(0)
                        .id())
                .isEqualTo("\u3042");
    }

    @Test
    void aMapInMetresThatDeclaresNoSystem() {
        Path square = file("POLYGON((420000 150000,421000 150000,421000 151000,420000 151000,420000 150000))");
        assertAdvises(() -> Regions.read(square), "withCrs");
        TableOptions grid = DEFAULTS.withCrs("EPSG:27700");
        for (TableOptions options : List.of(grid, DEFAULTS.orElse(grid, outcome -> {}))) {
            assertThat(Regions.read(Input.of(square), options).areaKm2()).isCloseTo(1, within(0.01));
        }
    }

    @Test
    void anArchiveOfTablesThatCannotBeJoined() throws IOException {
        String header = "scenario,strings,modules_per_string,tilt,azimuth,boxes\n";
        Path archive = file(BinaryFixture.zip(Map.of(
                "barn.csv",
                BinaryFixture.utf8(header + "barn,1,2,30,180,"),
                "roof.csv",
                BinaryFixture.utf8(header + "roof,1,2,30,180,"))));
        assertAdvises(() -> Scenes.read(archive), "withSheet");
        assertThat(Scenes.read(archive, SolarModule.reference(), DEFAULTS.withSheet("roof")))
                .containsOnlyKeys("roof");
    }

    @Test
    void metersWithAnUnknownColumnOfIdsOverAChangeOfTheClocks() {
        Path file = file(
                "time_start,nr,power_mw",
                "2023-10-29 02:00,7,1",
                "2023-10-29 02:00,8,9",
                "2023-10-29 02:00,7,2",
                "2023-10-29 02:00,8,9");
        assertAdvises(() -> PowerFiles.readMetered(file, DEFAULTS.withZone(BERLIN)), "withColumn");
        TableOptions byNumber = DEFAULTS.withZone(BERLIN).withColumn(Column.ID, "nr");
        assertAdvises(() -> PowerFiles.readMetered(file, byNumber.withId("07")), "withId");
        assertSeries(PowerFiles.readMetered(file, byNumber.withId("7")), "2023-10-29T00:00:00Z", 60, 1, 2);
    }

    @Test
    void textThatIsNeitherUtf8NorWindows1252() {
        Charset korean = Charset.forName("EUC-KR");
        Path file = file("id,lat,lon\n\ud654\uc131\uc2dc \uccad\uc8fc,37,127".getBytes(korean));
        assertAdvises(() -> WeatherPoints.read(file), "withCharset");
        assertThat(WeatherPoints.read(file, DEFAULTS.withCharset(korean)).get(0).id())
                .isEqualTo("\ud654\uc131\uc2dc \uccad\uc8fc");
    }

    private static void assertAdvises(ThrowingCallable read, String... options) {
        assertThatThrownBy(read)
                .isInstanceOf(FileFormatException.class)
                .hasMessageContainingAll(Stream.of(options)
                        .map(option -> "TableOptions." + option)
                        .toArray(String[]::new));
    }
}
