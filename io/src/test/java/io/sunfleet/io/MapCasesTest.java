package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Location;
import io.sunfleet.core.WeatherPoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapCasesTest {
    @ParameterizedTest
    @CsvSource({"irish-grid.wkt, 53.34397, -6.27406", "rdn2008.wkt, 42, 12"})
    void datumsAreKnown(String name, double latitude, double longitude) {
        Location found = WeatherPoints.read(BinaryFixture.resource("maps/" + name))
                .get(0)
                .location();
        assertThat(found.latitude()).isCloseTo(latitude, within(1e-5));
        assertThat(found.longitude()).isCloseTo(longitude, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"cpg-932.shp, \u6771\u4eac\u2460", "cpg-iso.shp, Le\u00f3n", "dbf-driver.shp, \u0141\u00f3d\u017a"})
    void idsKeepTheirLetters(String name, String id) {
        assertThat(WeatherPoints.read(BinaryFixture.resource("maps/" + name)))
                .extracting(WeatherPoint::id)
                .containsExactly(id);
    }
}
