package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Location;
import io.sunfleet.irradiance.ClearSky;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurbiditiesTest extends FileFixture {
    private static final String PLAIN = "latitude,longitude,linke_turbidity";
    private static final String MONTHLY = PLAIN + ",month";

    @Test
    void aPlaceTakesTheNearestPosition() {
        Function<Location, ClearSky> sky = Turbidities.read(file(PLAIN, "50,179,2.5", "50,-170,4"));
        assertThat(sky.apply(Location.ofLatLon(50, -179)).linkeTurbidity())
                .hasSize(12)
                .containsOnly(2.5);
        assertThat(sky.apply(Location.ofLatLon(40, -171)).linkeTurbidity()).containsOnly(4);
    }

    @Test
    void monthsMayComeInAnyOrder() {
        List<String> lines = new ArrayList<>(List.of(MONTHLY));
        IntStream.range(0, 12).forEach(i -> lines.add("50,5," + (12 - i) + "," + (12 - i)));
        assertThat(Turbidities.read(file(lines.toArray(String[]::new)))
                        .apply(Location.ofLatLon(0, 0))
                        .linkeTurbidity())
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    }

    @Test
    void refusesWithTheReason() {
        assertRefused(() -> Turbidities.read(file(PLAIN, "50,5,64")), 2, "from 1 to 12");
        assertRefused(() -> Turbidities.read(file(PLAIN, "50,5,3", "50,5,4")), 3, "already has");
        assertRefused(() -> Turbidities.read(file(MONTHLY, "50,5,3,0")), 2, "no month");
        assertThatThrownBy(() -> Turbidities.read(file(MONTHLY, "50,5,3,1")))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining("lacks these months: 2, 3");
    }
}
