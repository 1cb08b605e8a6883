package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.pvmodel.CellLayout;
import io.sunfleet.pvmodel.SolarModule;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProvidersTest extends FileFixture {
    private static final Location MILL = Location.ofLatLon(52, 5);

    private static LocalWeather only(Weather weather) {
        assertThat(weather.points()).hasSize(1);
        return weather.at(weather.points().get(0).id());
    }

    private static double[] ghi(LocalWeather weather) {
        return weather.series(WeatherVariable.GHI).toArray();
    }

    private LocalWeather read(String text) {
        return only(WeatherFiles.read(file(text)));
    }

    @ParameterizedTest
    @MethodSource("io.sunfleet.io.ProviderSamples#weather")
    void everyLayoutGivesTheSameTwoHours(String text) throws IOException {
        Weather weather = WeatherFiles.read(file(text));
        LocalWeather local = only(weather);
        assertThat(weather.points().get(0).location()).isEqualTo(MILL);
        assertThat(weather.grid()).isEqualTo(new TimeGrid(NOON.minus(HOUR), HOUR, 2));
        assertThat(ghi(local)).containsExactly(new double[] {500, 400}, within(1e-9));
        Map.of(WeatherVariable.AIR_TEMPERATURE, 20.0, WeatherVariable.WIND_SPEED, 5.0)
                .forEach((variable, expected) -> {
                    if (local.has(variable)) {
                        assertThat(local.series(variable).mean()).isEqualTo(expected);
                    }
                });
        byte[] windows = text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        assertThat(only(WeatherFiles.read(file(gzip(windows))))).isEqualTo(local);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0 0 0", "60 60 60 60", "15 30 45 60", "0 15 30 45"})
    void anEpwStepComesFromTheHeader(String minutes) {
        String[] rows = Stream.of(minutes.split(" ", -1))
                .map(minute -> ProviderSamples.epwRow("2023,6,1,14," + minute, 500))
                .toArray(String[]::new);
        LocalWeather weather = read(ProviderSamples.epw("IWEC", "", 4, rows));
        assertThat(weather.grid()).isEqualTo(new TimeGrid(NOON, Duration.ofMinutes(15), 4));
        assertThat(ghi(weather)).containsOnly(500);
        assertThat(weather.series(WeatherVariable.DNI).coverage()).isZero();
        assertThat(read(ProviderSamples.epw("IWEC", "", 1, rows[0])).grid()).isEqualTo(new TimeGrid(NOON, HOUR, 1));
    }

    @Test
    void aTypicalYearWithALeapFebruaryHas8760ConsecutiveHours() {
        String[] rows = IntStream.range(0, 8760)
                .mapToObj(hour -> {
                    LocalDate day = LocalDate.ofYearDay(2001, 1 + hour / 24);
                    int year = day.getMonthValue() == 2 ? 1996 : 1980 + day.getMonthValue();
                    return ProviderSamples.epwRow(
                            year + "," + day.getMonthValue() + "," + day.getDayOfMonth() + "," + (1 + hour % 24) + ",0",
                            hour % 1000);
                })
                .toArray(String[]::new);
        Path file = file(ProviderSamples.epw("IWEC", "", 1, rows));
        Weather moved = WeatherFiles.read(file, DEFAULTS.withTypicalYear(2030));
        assertThat(moved.grid()).isEqualTo(new TimeGrid(Instant.parse("2029-12-31T23:00:00Z"), HOUR, 8760));
        assertThat(ghi(only(moved)))
                .containsExactly(IntStream.range(0, 8760)
                        .mapToDouble(hour -> hour % 1000)
                        .toArray());
        assertThat(ghi(only(WeatherFiles.read(file)))).containsExactly(ghi(only(moved)));

        Weather leap = WeatherFiles.read(file, DEFAULTS.withTypicalYear(2028));
        double[] values = ghi(only(leap));
        assertThat(IntStream.range(0, values.length)
                        .filter(i -> Double.isNaN(values[i]))
                        .toArray())
                .containsExactly(IntStream.range(59 * 24, 60 * 24).toArray());
        assertThat(leap.notes()).anyMatch(note -> note.contains("29 February"));
    }

    @Test
    void realDatesAreKept() {
        assertThat(read(ProviderSamples.epw(
                                "AMY",
                                "",
                                1,
                                ProviderSamples.epwRow("2019,12,31,24,0", 0),
                                ProviderSamples.epwRow("2020,1,1,1,0", 0)))
                        .grid())
                .isEqualTo(new TimeGrid(Instant.parse("2019-12-31T22:00:00Z"), HOUR, 2));
        Weather weather = WeatherFiles.read(file(ProviderSamples.KNMI), DEFAULTS.withTypicalYear(2030));
        assertThat(weather.grid().endOf(0)).isEqualTo(NOON);
        assertThat(weather.notes()).anyMatch(note -> note.contains("keeps its own dates"));
    }

    @Test
    void aTiltedOrTrackingPlaneIsNeverGhi() {
        for (String text : List.of(
                ProviderSamples.PVGIS_HOURLY.replace("Slope: 0", "Slope: 30"),
                ProviderSamples.PVGIS_HOURLY.replace("Azimuth: 0", "Azimuth: -"),
                ProviderSamples.PVGIS_HOURLY_JSON.replace("fixed", "inclined_axis"))) {
            assertThat(read(text).variables()).doesNotContain(WeatherVariable.GHI, WeatherVariable.DHI);
            assertThat(read(text).series(WeatherVariable.PLANE_OF_ARRAY).toArray())
                    .containsExactly(500, 400);
        }
    }

    @Test
    void nasaLocalSolarTimeFollowsTheLongitudeAndDaysAreMeans() {
        String local = ProviderSamples.NASA.replace("in UTC", "in LST").replace("Longitude 5.0", "Longitude -100");
        assertThat(read(local).grid().start()).isEqualTo("2023-06-01T18:00:00Z");
        LocalWeather day = read(ProviderSamples.NASA
                .replace("MJ/hr", "kW-hr/m^2/day")
                .replaceFirst("(?s)YEAR.*", "YEAR,DOY,ALLSKY_SFC_SW_DWN\n2023,152,6"));
        assertThat(day.grid()).isEqualTo(new TimeGrid(Instant.parse("2023-06-01T00:00:00Z"), Duration.ofDays(1), 1));
        assertThat(ghi(day)).containsExactly(250);
    }

    @Test
    void pointsFindTheirPlacesByPositionWhenIdsDoNotFit() {
        Path file = file(
                "location_id,latitude,longitude,utc_offset_seconds",
                "0,55.1,-7,0",
                "1,54,-6,0",
                "location_id,time,shortwave_radiation_instant (W/m2)",
                "0,1685620800,1",
                "0,1685624400,2",
                "1,1685620800,3",
                "1,1685624400,4");
        Weather weather = WeatherFiles.read(file, POINTS);
        assertThat(ghi(weather.at("a"))).containsExactly(3, 4);
        assertThat(weather.grid().middleOf(0)).isEqualTo(NOON);
        assertThat(weather.notes()).anyMatch(note -> note.contains("11 km"));
        List<WeatherPoint> swapped = List.of(new WeatherPoint("0", Location.ofLatLon(-7, 55)));
        assertRefused(() -> WeatherFiles.read(file, swapped), 0, "swapped");
    }

    @Test
    void aFileWithNoPositionIsReadButGetsNone() {
        Path file = file(ProviderSamples.KNMI.replaceFirst("# 260.*", "#"));
        assertThat(WeatherFiles.contents(file, DEFAULTS).location("260")).isEmpty();
        assertRefused(() -> WeatherFiles.read(file), 0, "no position for 260");
        assertThat(ghi(WeatherFiles.read(file, List.of(new WeatherPoint("mill", MILL)))
                        .at("mill")))
                .containsExactly(500, 400);
    }

    @Test
    void aWideTableNeedsNoPointsToBeWrittenLong() throws IOException {
        StringWriter out = new StringWriter();
        WeatherFiles.contents(file("time_start_utc,b,a", "2023-06-01T11:00Z,1,"), DEFAULTS.withStep(HOUR))
                .writeTo(out);
        assertThat(out).hasToString("time_end_utc,id,ghi_w_m2\n2023-06-01T12:00:00Z,b,1\n2023-06-01T12:00:00Z,a,\n");
        assertRefused(
                () -> WeatherFiles.contents(file("time_utc,generation_mw", "2023-06-01T11:00Z,1"), DEFAULTS),
                1,
                "ghi_w_m2");
    }

    @Test
    void faultsAreRefusedByLine() {
        assertRefused(() -> read(ProviderSamples.KNMI.replace(",  144", "")), 5, "5 cells");
        assertRefused(() -> read(ProviderSamples.NSRDB.replace("6,1,12", "6,31,12")), 5, "JUNE 31");
        assertRefused(() -> read(ProviderSamples.NSRDB.replace("400", "4o0")), 5, "GHI", "not a number");
        assertRefused(
                () -> read(ProviderSamples.CAMS.replace("Universal time (UT)", "True solar time (TST)")),
                4,
                "universal time");
        assertRefused(() -> read("{\"error\":true,\"reason\":\"no data\"}"), 1, "no data");
    }

    @Test
    void pvOutputNeedsAZoneAndEndsItsIntervals() {
        Path statuses = file(ProviderSamples.PV_OUTPUT);
        TableOptions london = DEFAULTS.withZone(ZoneId.of("Europe/London"));
        assertRefused(() -> PowerFiles.readMetered(statuses), 0, "withZone");
        assertThat(PowerFiles.readMetered(statuses, london))
                .isEqualTo(Series.of(new TimeGrid(NOON.minus(HOUR), HOUR, 2), Unit.MEGAWATTS, 500e-6, 400e-6));
        Series days = PowerFiles.readMetered(
                file("20230327,24000,6,0,0,NaN,NaN,Fine;20230326,12000,3,0,0,NaN,NaN,Fine"), london);
        assertThat(days.grid().start()).isEqualTo("2023-03-26T00:00:00Z");
        assertThat(days.toArray()).containsExactly(500e-6, 1e-3);
    }

    @Test
    void pvLiveStampsEndTheirHalfHours() {
        String text = "gsp_id,datetime_gmt,generation_mw\n0,2023-06-01T12:30:00Z,2\n0,2023-06-01T12:00:00Z,1";
        assertThat(PowerFiles.readMetered(file(text)))
                .isEqualTo(Series.of(
                        new TimeGrid(NOON.minusSeconds(1800), Duration.ofMinutes(30), 2), Unit.MEGAWATTS, 1, 2));
        assertRefused(
                () -> PowerFiles.readMetered(file(text + "\n7,2023-06-01T12:00:00Z,3")), 0, "several systems or areas");
    }

    @Test
    void aCecRowBecomesAModule() {
        ModuleLibrary library = ModuleLibrary.read(file(ProviderSamples.CEC));
        SolarModule module = library.module("maker_inc_m_215");
        assertThat(module.ratedPowerW()).isCloseTo(214.726, within(1e-3));
        assertThat(module.at(1000, 35).photocurrentA()).isCloseTo(5.136695 + 10 * 0.004 * 0.9, within(1e-9));
        assertThat(module.widthM()).isCloseTo(0.75, within(1e-12));
        assertThat(library.module("215B", CellLayout.fullCells(12, 8, 4)).heightM())
                .isEqualTo(1.6);
        assertThatThrownBy(() -> library.module("Maker")).hasMessageContaining("2 modules");
        assertThatThrownBy(() -> library.module("215B", CellLayout.fullCells(10, 6, 3)))
                .hasMessageContaining("96 cells");
    }
}
