package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspectWeatherTest {
    private static final TimeGrid MONTH = Fixtures.hours("2023-04-01T00:00:00Z", 720);

    private static String notes(Weather weather) {
        return String.join(
                " ",
                Fixtures.oneSite(Preset.PUBLISHED, BELFAST)
                        .build()
                        .estimate(weather)
                        .notes());
    }

    @Test
    void soundWeatherRaisesNoSuspicion() {
        assertThat(notes(Fixtures.cloudy(1, 4, BELFAST, MONTH))).doesNotContain("may");
    }

    @Test
    void irradianceInKilowatts() {
        double[] ghi = Arrays.stream(Fixtures.clearGhi(BELFAST, MONTH))
                .map(watts -> watts / 1000)
                .toArray();
        assertThat(notes(Weather.of("p", BELFAST, Fixtures.mild(MONTH, ghi)))).contains("kW/m2");
    }

    @ParameterizedTest
    @CsvSource({"-1,1 h after", "5,5 h before"})
    void stampsAwayFromTheSun(int hours, String expected) {
        TimeGrid trueTimes = new TimeGrid(MONTH.startOf(hours), MONTH.step(), MONTH.count());
        assertThat(notes(Weather.of("p", BELFAST, Fixtures.mild(MONTH, Fixtures.clearGhi(BELFAST, trueTimes)))))
                .contains(expected, "another zone");
    }

    @Test
    void latitudeAndLongitudeSwapped() {
        assertThat(notes(Fixtures.clear(Location.ofLatLon(-5.9, 54.6), MONTH)))
                .contains("km from the largest cell: latitude and longitude");
    }

    @Test
    void capacityInKilowatts() {
        List<Site> sites = Fixtures.scatteredSites(1, 30, BELFAST).stream()
                .map(site -> Site.of(site.id(), site.location(), 1000 * site.capacityMw()))
                .toList();
        assertThat(FleetEstimator.builder()
                        .sites(sites)
                        .build()
                        .estimate(Fixtures.clear(BELFAST, MONTH))
                        .notes())
                .anyMatch(note -> note.contains("in kW, not MW"));
    }
}
