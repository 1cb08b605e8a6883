package io.sunfleet.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Preset;
import io.sunfleet.fleet.PortfolioResult;
import io.sunfleet.stochastic.WeatherModel;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TwelveScenariosTest {

    @Test
    void dispersedWindIsSteadierInThePapersScenarios() {
        Map<String, PortfolioResult> results =
                TwelveScenarios.compare(WeatherModel.fit(Samples.weather(), Preset.PUBLISHED), 4);
        assertThat(results).hasSize(12);
        assertThat(results.get("80 % wind, dispersed; solar dispersed")
                        .sigmaMw()
                        .value())
                .isLessThan(results.get("80 % wind, concentrated; solar dispersed")
                        .sigmaMw()
                        .value());
    }
}
