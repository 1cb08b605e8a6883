package io.sunfleet.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.stochastic.internal.saved.ParameterTree;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WeatherModelTest {
    private static final double[][] WIND = KnownWeather.field(1, 200, 8, 0.9, 0.1, -0.08);
    private static final double[][] SUN = KnownWeather.field(2, 80, 1000, 0.7);
    private static final Weather STATIONS = KnownWeather.of(i ->
            KnownWeather.wind(KnownWeather.speeds(WIND[i])).with(WeatherVariable.GHI, KnownWeather.ghi(SUN[i], i)));
    private static final Map<Preset, WeatherModel> MODELS = Map.of(
            Preset.PUBLISHED,
            WeatherModel.fit(STATIONS, Preset.PUBLISHED),
            Preset.DEFAULT,
            WeatherModel.fit(STATIONS, Preset.DEFAULT));

    private static NewLocation windAt(int station, Weibull speeds) {
        return NewLocation.forWind(KnownWeather.station(station), speeds);
    }

    private static double[][] years(WeatherModel model, int runs, NewLocation... places) {
        WeatherGenerator.Sampler sampler =
                model.generator(List.of(places), 2030).newSampler();
        double[][] all = new double[places.length][runs * 8760];
        for (int run = 0; run < runs; run++) {
            double[][] year = sampler.sample(7, run);
            for (int place = 0; place < year.length; place++) {
                System.arraycopy(year[place], 0, all[place], run * 8760, 8760);
            }
        }
        return all;
    }

    private static double fleetRampSigma(double[]... sites) {
        return Math.sqrt(IntStream.range(1, sites[0].length)
                .mapToDouble(t -> Math.pow(
                        Arrays.stream(sites)
                                        .mapToDouble(site -> site[t] - site[t - 1])
                                        .sum()
                                / sites.length,
                        2))
                .average()
                .orElseThrow());
    }

    @Test
    void thePublishedFitRecoversKnownParameters() {
        ParameterTree fitted = new ParameterTree(MODELS.get(Preset.PUBLISHED).toTree()).child("dependence");
        assertThat(fitted.child("wind").rows("coefficients", 3)[0])
                .containsExactly(new double[] {0.9, 0.1, -0.08}, within(0.015));
        assertThat(fitted.child("wind").number("degrees_of_freedom")).isCloseTo(8, within(1.0));
        assertThat(fitted.rows("wind_wind", 2)[0][1]).isCloseTo(200, withinPercentage(10));
        assertThat(fitted.rows("sun_sun", 2)[0][1]).isCloseTo(80, withinPercentage(10));
        assertThat(fitted.child("sun").rows("coefficients", 3)).hasNumberOfRows(6);
        for (double[] season : fitted.child("sun").rows("coefficients", 3)) {
            assertThat(season).containsExactly(new double[] {0.7, 0, 0}, within(0.05));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFieldOfOneScaleIsReproduced(Preset preset) {
        WeatherModel model = MODELS.get(preset);
        assertThat(model.correlation(WeatherVariable.WIND_SPEED, WeatherVariable.WIND_SPEED, 100)
                        .orElseThrow())
                .isCloseTo(Math.exp(-0.5), within(0.03));
        assertThat(model.correlation(WeatherVariable.WIND_SPEED, WeatherVariable.GHI, 50)
                        .orElseThrow())
                .isCloseTo(0, within(0.03));
        double[][] simulated = years(model, 12, windAt(0, KnownWeather.SPEEDS), windAt(2, KnownWeather.SPEEDS));
        assertThat(fleetRampSigma(simulated))
                .isCloseTo(
                        fleetRampSigma(KnownWeather.speeds(WIND[0]), KnownWeather.speeds(WIND[2])),
                        withinPercentage(5));
    }

    @Test
    void theDefaultKeepsRampsThatAreLocalAndTakesRoundingForNoise() {
        double[][] slow = KnownWeather.field(3, 600, 1000, 1.8, -0.81);
        double[][] fast = KnownWeather.field(4, 10, 1000, 0.4);
        double[][] truth = IntStream.range(0, KnownWeather.STATIONS)
                .mapToObj(i -> KnownWeather.speeds(IntStream.range(0, slow[i].length)
                        .mapToDouble(t -> 0.98 * slow[i][t] + 0.199 * fast[i][t])
                        .toArray()))
                .toArray(double[][]::new);
        Weather coarse = KnownWeather.of(i -> KnownWeather.wind(
                Arrays.stream(truth[i]).map(speed -> 2 * Math.rint(speed / 2)).toArray()));
        NewLocation[] places = IntStream.range(0, truth.length)
                .mapToObj(i -> windAt(i, KnownWeather.SPEEDS))
                .toArray(NewLocation[]::new);
        double[][] simulated = years(WeatherModel.fit(coarse, Preset.DEFAULT), 6, places);
        assertThat(fleetRampSigma(simulated)).isCloseTo(fleetRampSigma(truth), withinPercentage(8));
        assertThat(fleetRampSigma(simulated[0])).isCloseTo(fleetRampSigma(truth[0]), withinPercentage(8));
        assertThat(fleetRampSigma(years(WeatherModel.fit(coarse, Preset.PUBLISHED), 6, places)))
                .isGreaterThan(1.5 * fleetRampSigma(truth));
    }

    @Test
    void theDefaultsMarginsAreTheOnesAskedForEvenUnderAStrongDailyCycle() {
        Weather breezy = KnownWeather.of(i -> KnownWeather.wind(KnownWeather.speeds(IntStream.range(0, WIND[i].length)
                .mapToDouble(t -> 0.5 * WIND[i][t] + (t % 24 < 6 ? 1.5 : -0.5))
                .toArray())));
        double[] speeds = years(WeatherModel.fit(breezy, Preset.DEFAULT), 40, windAt(1, new Weibull(1.8, 6)))[0];
        for (double speed : new double[] {1, 3, 6, 9, 14}) {
            assertThat(Arrays.stream(speeds).filter(value -> value < speed).count() / (double) speeds.length)
                    .isCloseTo(1 - Math.exp(-Math.pow(speed / 6, 1.8)), within(0.01));
        }
        double[] ghi = years(MODELS.get(Preset.DEFAULT), 20, NewLocation.forSun(KnownWeather.station(1)))[0];
        double clearMean = ClearSky.ineichen()
                .ghi(KnownWeather.station(1).location(), KnownWeather.GRID)
                .mean();
        assertThat(Arrays.stream(ghi).average().orElseThrow()).isCloseTo(0.55 * clearMean, withinPercentage(2));
        assertThat(ghi[0]).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aRunDependsOnItsSeedAndNumberAloneAndSurvivesSaving(Preset preset) {
        NewLocation twin = NewLocation.forWind(
                new WeatherPoint("twin", KnownWeather.station(0).location()), KnownWeather.SPEEDS);
        List<NewLocation> places =
                List.of(windAt(0, KnownWeather.SPEEDS), twin, NewLocation.forSun(KnownWeather.station(3)));
        WeatherGenerator generator = MODELS.get(preset).generator(places, 2032);
        WeatherGenerator.Sampler used = generator.newSampler();
        used.sample(9, 9);
        assertThat(used.sample(1, 5)[1])
                .containsExactly(generator
                        .weather(1, 5)
                        .at("twin")
                        .series(WeatherVariable.WIND_SPEED)
                        .toArray())
                .doesNotContain(Double.NaN);
        assertThat(WeatherModel.fromTree(MODELS.get(preset).toTree())
                        .generator(places, 2032)
                        .weather(1, 5))
                .isEqualTo(generator.weather(1, 5))
                .isNotEqualTo(generator.weather(2, 4));
    }

    @ParameterizedTest
    @EnumSource
    void stationsMayHaveGapsOtherPeriodsAndOneVariable(Preset preset) {
        Weather ragged = KnownWeather.of(i -> {
            double[] values = i % 2 == 0 ? KnownWeather.speeds(WIND[i]) : KnownWeather.ghi(SUN[i], i);
            Arrays.setAll(values, t -> t % 50 == i || t < 3000 * i || (i == 4 && t > 12_100) ? Double.NaN : values[t]);
            return LocalWeather.on(KnownWeather.GRID)
                    .with(i % 2 == 0 ? WeatherVariable.WIND_SPEED : WeatherVariable.GHI, values);
        });
        WeatherModel model = WeatherModel.fit(ragged, preset);
        assertThat(model.notes()).anyMatch(note -> note.contains("s4 covers under 30 days"));
        assertThat(model.correlation(WeatherVariable.WIND_SPEED, WeatherVariable.WIND_SPEED, 80)
                        .orElseThrow())
                .isCloseTo(Math.exp(-0.4), within(0.04));
        assertThat(model.correlation(WeatherVariable.GHI, WeatherVariable.GHI, 80)
                        .orElseThrow())
                .isCloseTo(Math.exp(-1), within(0.04));
    }

    @Test
    void refusesWithTheReason() {
        Weather cycling = KnownWeather.of(i -> KnownWeather.wind(KnownWeather.speeds(IntStream.range(0, WIND[i].length)
                .mapToDouble(t -> Math.sin(Math.PI * t / 3.5 + i))
                .toArray())));
        assertThatThrownBy(() -> WeatherModel.fitPublished(cycling, 6)).hasMessageContaining("unstable");
        assertThatThrownBy(() -> WeatherModel.fit(
                        Weather.of("one", Location.ofLatLon(40, 0), STATIONS.at("s0")), Preset.DEFAULT))
                .hasMessageContaining("two stations");
        assertThatThrownBy(() -> WeatherModel.fit(
                        STATIONS.between(KnownWeather.GRID.start(), KnownWeather.GRID.startOf(100)), Preset.DEFAULT))
                .hasMessageContaining("30 days");
        WeatherModel windOnly =
                WeatherModel.fit(KnownWeather.of(i -> KnownWeather.wind(KnownWeather.speeds(WIND[i]))), Preset.DEFAULT);
        assertThatThrownBy(() -> windOnly.generator(List.of(NewLocation.forSun(KnownWeather.station(0))), 2030))
                .hasMessageContaining("needs sun");
    }
}
