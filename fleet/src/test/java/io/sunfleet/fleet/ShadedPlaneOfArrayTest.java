package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.pvmodel.Inverter;
import io.sunfleet.pvmodel.Losses;
import io.sunfleet.pvmodel.PvModel;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ShadedPlaneOfArrayTest {
    private static final TimeGrid MARCH_DAY = Fixtures.hours("2023-03-21T00:00:00Z", 24);
    private static final LocalWeather HORIZONTAL = Fixtures.mild(MARCH_DAY, Fixtures.clearGhi(BELFAST, MARCH_DAY));
    private static final double[] IN_PLANE = Arrays.stream(Fixtures.clearGhi(BELFAST, MARCH_DAY))
            .map(ghi -> 1.4 * ghi)
            .toArray();
    private static final ShadingLoss WALL = Fixtures.behindAWall(180, false);

    /** Power is in proportion to light, so that shares of light can be read from it. */
    private static FleetEstimator.Builder roof() {
        return Fixtures.oneSite(Preset.DEFAULT, BELFAST)
                .mounts(MountMix.of(Mount.fixed(30, 180)))
                .chain(PvChain.builder(Preset.DEFAULT)
                        .module(PvModel.performanceRatio(0.8))
                        .losses(Losses.none())
                        .inverter(Inverter.constant(1))
                        .build());
    }

    private static double keptAtNoon(LocalWeather local) {
        Weather weather = Weather.of("p", BELFAST, local);
        return roof().shading(WALL).build().estimate(weather).total().value(12)
                / roof().build().estimate(weather).total().value(12);
    }

    @Test
    void measuredLightLosesTheShareThatModelledLightDoes() {
        assertThat(keptAtNoon(HORIZONTAL)).isLessThan(0.5);
        assertThat(keptAtNoon(HORIZONTAL.with(WeatherVariable.PLANE_OF_ARRAY, IN_PLANE)))
                .isCloseTo(keptAtNoon(HORIZONTAL), within(1e-12));
    }

    @Test
    void withNoGhiThePairIsRefused() {
        assertThatThrownBy(() -> keptAtNoon(LocalWeather.on(MARCH_DAY).with(WeatherVariable.PLANE_OF_ARRAY, IN_PLANE)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("shading loss", "PLANE_OF_ARRAY", "add GHI");
    }
}
