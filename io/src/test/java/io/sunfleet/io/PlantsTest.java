package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Series;
import io.sunfleet.fleet.Plant;
import io.sunfleet.fleet.PortfolioSimulation;
import io.sunfleet.stochastic.FarmLayout;
import io.sunfleet.stochastic.JensenFarm;
import io.sunfleet.stochastic.PowerCurve;
import io.sunfleet.stochastic.WindRose;
import io.sunfleet.testing.SharedData;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantsTest extends FileFixture {
    private static final String HEADER =
            "id,latitude,longitude,capacity_mw,weibull_shape,weibull_scale,type,wakes,turbines,spacing_diameters";
    private static final String PLACE = "a,54.5,-7,20,2,8,";

    private static Series power(String preset, Plant plant) {
        return PortfolioSimulation.builder()
                .model(WeatherModels.read(SharedData.projectRoot()
                        .resolve("io/src/test/resources/saved/weather-model-" + preset + "-1.json")))
                .plants(List.of(plant))
                .build()
                .power(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "default   | onshore,,    | 2 | 2 | 896 | 0.075",
                "default   | Offshore,6,5 | 2 | 3 | 640 | 0.04",
                "default   | yes,9,       | 3 | 3 | 896 | 0.075",
                "default   | ,9,5         | 1 | 1 | 896 | 0.075",
                "published | ,,           | 2 | 2 | 896 | 0.075",
                "published | None,,       | 1 | 1 | 896 | 0.075"
            })
    void theColumnsDescribeTheFarm(String preset, String cells, int rows, int columns, double spacingM, double decay) {
        Plant read = Plants.read(file(HEADER, PLACE + "wind," + cells)).get(0);
        Plant expected = read.withTurbine(JensenFarm.of(
                PowerCurve.generic5Mw(),
                FarmLayout.grid(rows, columns, spacingM, spacingM),
                WindRose.uniform(),
                decay));
        assertThat(power(preset, read).toArray())
                .containsExactly(power(preset, expected).toArray(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wind,jensen,,     | no kind of wakes",
                "wind,0.08,,       | no kind of wakes",
                "wind,onshore,2.5, | whole number",
                "wind,onshore,0,   | whole number",
                "wind,onshore,900, | split a larger farm",
                "wind,onshore,,600 | rotor diameters is 600",
                "solar,onshore,,   | solar plant"
            })
    void aFarmThatCannotBeIsRefused(String cells, String phrase) {
        assertRefused(() -> Plants.read(file(HEADER, PLACE + cells)), 2, phrase);
    }
}
