package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static io.sunfleet.fleet.Fixtures.JUNE_DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A network in which only a far, overcast station measures more than GHI. */
class ScatteredComponentsTest {
    private static final Location FAR = Location.ofLatLon(52, -2);
    private static final double[] DULL = Arrays.stream(Fixtures.clearGhi(FAR, JUNE_DAY))
            .map(ghi -> 0.2 * ghi)
            .toArray();

    private static FleetEstimate estimate(WeatherInterpolation method, Location site, LocalWeather far) {
        Weather weather = Weather.builder()
                .add(
                        new WeatherPoint("near", Location.ofLatLon(54.5, -5.9)),
                        Fixtures.mild(JUNE_DAY, Fixtures.clearGhi(BELFAST, JUNE_DAY)))
                .add(new WeatherPoint("far", FAR), far)
                .build();
        return Fixtures.oneSite(Preset.DEFAULT, site)
                .grouping(Grouping.none())
                .interpolation(method)
                .build()
                .estimate(weather);
    }

    @Test
    void itsComponentsCountNearItAndDoNotSilenceTheGhiElsewhere() {
        LocalWeather plain = Fixtures.mild(JUNE_DAY, DULL);
        Location beside = Location.ofLatLon(52.1, -2);
        double[] half = Arrays.stream(DULL).map(ghi -> ghi / 2).toArray();
        for (WeatherInterpolation method :
                List.of(WeatherInterpolation.nearestPoint(), WeatherInterpolation.inverseDistance())) {
            for (LocalWeather far : List.of(
                    plain.with(WeatherVariable.DHI, half).with(WeatherVariable.DNI, new double[24]),
                    plain.with(WeatherVariable.PLANE_OF_ARRAY, half))) {
                FleetEstimate farFromIt = estimate(method, BELFAST, far);
                assertThat(farFromIt.total().toArray())
                        .containsExactly(
                                estimate(method, BELFAST, plain).total().toArray(), within(1e-12));
                assertThat(farFromIt.notes()).anyMatch(note -> note.startsWith("Only some points measure"));
                assertThat(estimate(method, beside, far).energy().mwh())
                        .isLessThan(
                                0.6 * estimate(method, beside, plain).energy().mwh());
            }
        }
    }
}
