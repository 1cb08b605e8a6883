package io.sunfleet.io.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CfTimeTest {
    @ParameterizedTest
    @CsvSource({
        "hours since 1900-01-01 00:00:0.0, 1037256, 2018-05-01T00:00:00Z",
        "hours since 1-1-1 00:00:0.0, 17067072, 1948-01-01T00:00:00Z",
        "seconds since 1992-10-8 15:15:42 -6:00, 18, 1992-10-08T21:16:00Z",
        "days since 2000-01-01T12:00:00Z, 0.25, 2000-01-01T18:00:00Z"
    })
    void timeUnitsAreDecoded(String units, double value, Instant expected) {
        NetCdfVariable time = new NetCdfVariable(
                Path.of("grid.nc"), "time", List.of(), StoredNumber.DOUBLE, Map.of("units", units), (origin, count) ->
                        new double[] {value});
        assertThat(CfTime.seconds(time, time.readAxis())).containsExactly(expected.getEpochSecond());
    }
}
