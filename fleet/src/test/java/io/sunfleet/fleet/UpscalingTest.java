package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpscalingTest {
    private static final TimeGrid DAYS = Fixtures.hours("2023-05-01T00:00:00Z", 240);
    private static final Weather TRUE_WEATHER =
            Weather.of("p", BELFAST, Fixtures.cloudy(1, 1, BELFAST, DAYS).at("p0"));
    private static final Site SYSTEM = Site.of("roof", BELFAST, 0.004).withMount(Mount.fixed(15, 150));
    private static final FleetEstimator FLEET =
            Fixtures.oneSite(Preset.DEFAULT, BELFAST).grouping(Grouping.none()).build();
    private static final Series OUTPUT = outputOf(SYSTEM);

    private static Series outputOf(Site site) {
        return FleetEstimator.builder()
                .sites(List.of(site))
                .grouping(Grouping.none())
                .build()
                .estimate(TRUE_WEATHER)
                .total();
    }

    @Test
    void systemsOfOtherOrientationsCorrectWrongWeather() {
        Weather tooBright = Fixtures.clear(BELFAST, DAYS);
        Series truth = FLEET.estimate(TRUE_WEATHER).total();
        Site western = Site.of("west", BELFAST, 0.004).withMount(Mount.fixed(30, 260));
        List<MeteredSystem> sample =
                List.of(new MeteredSystem(SYSTEM, OUTPUT), new MeteredSystem(western, outputOf(western)));
        assertThat(FLEET.estimate(tooBright).validate(truth).overall().nRmse()).isGreaterThan(0.1);
        assertThat(FLEET.upscale(sample, tooBright).validate(truth).overall().nRmse())
                .isLessThan(0.003);
    }

    @Test
    void anOutageIsAGapThatWeatherCanFill() {
        List<MeteredSystem> tripped = List.of(
                new MeteredSystem(SYSTEM, Series.generate(DAYS, Unit.MEGAWATTS, i -> i == 12 ? 0 : OUTPUT.value(i))));
        FleetEstimate alone = FLEET.upscale(tripped);
        assertThat(alone.total().value(12)).isNaN();
        assertThat(alone.total().value(0)).isZero();
        assertThat(alone.notes()).anyMatch(note -> note.contains("1 interval, which were left out as outages"));
        assertThat(FLEET.upscale(tripped, TRUE_WEATHER).total().value(12))
                .isEqualTo(FLEET.estimate(TRUE_WEATHER).total().value(12));
    }

    @Test
    void refusesOutputInKilowatts() {
        assertThatThrownBy(() ->
                        new MeteredSystem(SYSTEM, Series.generate(DAYS, Unit.MEGAWATTS, i -> 1000 * OUTPUT.value(i))))
                .hasMessageContaining("kW");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 24})
    void aMeterWithLongerStepsThanTheWeatherKeepsTheDaysCourse(int stepHours) {
        Weather weather = Fixtures.cloudy(4, 1, BELFAST, Fixtures.hours("2023-06-01T00:00:00Z", 96));
        FleetEstimator estimator = Fixtures.oneSite(Preset.DEFAULT, BELFAST)
                .grouping(Grouping.none())
                .build();
        Series truth = estimator.estimate(weather).total();
        Series meter = truth.on(new TimeGrid(truth.grid().start(), Duration.ofHours(stepHours), 96 / stepHours));

        Function<Series, FleetEstimate> upscaled =
                power -> estimator.upscale(List.of(new MeteredSystem(Site.of("m", BELFAST, 10), power)), weather);
        assertThat(upscaled.apply(meter).total().toArray())
                .containsExactly(upscaled.apply(truth).total().toArray(), within(1e-9));
        assertThat(upscaled.apply(meter).energy().mwh())
                .isCloseTo(Energy.of(truth).mwh(), withinPercentage(0.5));
    }
}
