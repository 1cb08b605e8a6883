package io.sunfleet.io;

import static io.sunfleet.core.WeatherVariable.AIR_TEMPERATURE;
import static io.sunfleet.core.WeatherVariable.DHI;
import static io.sunfleet.core.WeatherVariable.GHI;
import static io.sunfleet.core.WeatherVariable.PRECIPITATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids as reanalyses and the tools around them leave them. */
class GridCasesTest extends FileFixture {
    private static final TimeGrid DECEMBER_NOON = new TimeGrid(Instant.parse("2023-12-01T11:00:00Z"), HOUR, 1);

    private static Weather read(String name) {
        return NetCdfFiles.read(BinaryFixture.resource(name));
    }

    @Test
    void oneDayOfRunningSumsIsDifferenced() {
        Weather weather = read("providers/era5-land-one-day.nc");
        Series ghi = weather.at("55N0E").series(GHI);
        assertThat(ghi.value(0)).isNaN();
        assertThat(ghi.toArray())
                .endsWith(0, 0, 0, 0, 0, 0, 0, 0, 10, 60, 110, 140, 140, 110, 60, 10, 0, 0, 0, 0, 0, 0, 0);
        assertThat(weather.notes()).anyMatch(note -> note.contains("summed from midnight"));
    }

    @Test
    void daytimeRunningSumsAreDifferencedInAnyWindow() {
        Path file = BinaryFixture.resource("providers/era5-land-daytime.nc");
        assertThat(NetCdfFiles.read(file)
                        .at("50.5N10E")
                        .series(GHI)
                        .on(DECEMBER_NOON)
                        .toArray())
                .containsExactly(250);
        try (WeatherGrid source = NetCdfFiles.open(List.of(file))) {
            assertThat(source.at(Location.ofLatLon(50.4, 10.1), DECEMBER_NOON)
                            .series(GHI)
                            .toArray())
                    .containsExactly(250);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"running-summer.nc", "rising-morning.nc"})
    void aFewHoursAreToldApartByTheSun(String name) {
        double[] ghi = read("grids/" + name).at("50N0E").series(GHI).toArray();
        assertThat(ghi)
                .endsWith(name.startsWith("running") ? new double[] {500, 500, 500} : new double[] {300, 400, 500});
    }

    @Test
    void rainIsDifferencedWithTheLight() {
        assertThat(read("grids/running-summer.nc")
                        .at("50N0E")
                        .series(PRECIPITATION)
                        .toArray())
                .endsWith(new double[] {2, 0, 1}, within(1e-9));
    }

    @Test
    void aMeanOfSumsIsRefusedAndItsRateIsRead() {
        assertRefused(() -> read("providers/daily-mean-of-sums.nc"), 0, "mean of sums", "W m-2");
        Series ghi = read("grids/daily-rate.nc").at("50N0E").series(GHI);
        assertThat(ghi.grid().start()).isEqualTo("2023-06-02T00:00:00Z");
        assertThat(ghi.toArray()).containsExactly(50, 50);
    }

    @ParameterizedTest
    @CsvSource({"one-point.nc", "watt-seconds.nc"})
    void onePointAndWattSecondsAreRead(String name) {
        assertThat(read("providers/" + name).at("55N0E").series(GHI))
                .isEqualTo(
                        Series.of(new TimeGrid(Instant.parse("2023-01-15T11:00:00Z"), HOUR, 2), GHI.unit(), 100, 100));
    }

    @Test
    void aCutoutGivesDirectPlusDiffuseInTheHourBeforeItsStamp() {
        LocalWeather local = read("providers/atlite-cutout.nc").at("50.5N10.25E");
        assertThat(local.series(GHI).on(DECEMBER_NOON).value(0)).isCloseTo(250, within(1e-9));
        assertThat(local.series(DHI).on(DECEMBER_NOON).value(0)).isCloseTo(75, within(1e-9));
        assertThat(local.series(AIR_TEMPERATURE).mean()).isCloseTo(6.85, within(1e-9));
    }

    @Test
    void aVariableThatCouldMatterIsNamed() {
        assertThat(read("grids/rising-morning.nc").notes()).anyMatch(note -> note.contains("not read: u100"));
    }
}
