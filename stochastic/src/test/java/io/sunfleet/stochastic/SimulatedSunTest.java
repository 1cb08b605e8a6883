package io.sunfleet.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.irradiance.ClearSky;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The light of simulated years, against the top of the atmosphere and against the sky that the stations had. */
class SimulatedSunTest {
    private static final double[][] CLOUDS = KnownWeather.field(2, 80, 1000, 0.7);
    private static final Location PLACE = KnownWeather.station(1).location();
    private static final double GLOW_W_M2 = 40;

    /** Clouds let through 10 to 100 % of a clear sky, and a glow on top makes the indices of twilight as high as 5. */
    private static Weather stations(Function<Location, ClearSky> sky, double glow, int hours) {
        return KnownWeather.of(i -> {
            Location location = KnownWeather.station(i).location();
            double[] ghi = KnownWeather.ghi(CLOUDS[i], sky.apply(location).ghi(location, KnownWeather.GRID));
            Arrays.setAll(ghi, t -> t >= hours ? Double.NaN : ghi[t] > 0 ? ghi[t] + glow : 0);
            return LocalWeather.on(KnownWeather.GRID).with(WeatherVariable.GHI, ghi);
        });
    }

    private static WeatherModel glowing(Preset preset, int hours) {
        return WeatherModel.fit(stations(place -> ClearSky.ineichen(), GLOW_W_M2, hours), preset);
    }

    private static List<NewLocation> at(Location location) {
        return List.of(NewLocation.forSun(new WeatherPoint("park", location)));
    }

    private static Series ghi(WeatherGenerator generator, int run) {
        return generator.weather(1, run).at("park").series(WeatherVariable.GHI);
    }

    private static void staysBelow(ClearSky ceiling, WeatherGenerator generator, Location location) {
        Series most = ceiling.ghi(location, generator.grid());
        for (int run = 0; run < 5; run++) {
            double[] drawn = generator.newSampler().sample(1, run)[0];
            assertThat(ghi(generator, run).toArray()).isEqualTo(drawn);
            assertThat(IntStream.range(0, drawn.length).filter(t -> !(drawn[t] >= 0 && drawn[t] <= most.value(t))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void noonDoesNotDrawTheIndicesOfTwilight(Preset preset) {
        WeatherGenerator generator = glowing(preset, 8760).generator(at(PLACE), 2030);
        Series clear = ClearSky.ineichen().ghi(PLACE, generator.grid());
        Series ghi = ghi(generator, 0);
        double highest = IntStream.range(0, clear.size())
                .filter(t -> clear.value(t) >= 550)
                .mapToDouble(t -> ghi.value(t) / clear.value(t))
                .max()
                .orElseThrow();
        // The top of the atmosphere is at an index of 1.3 or more, so that ceiling alone would not pass.
        assertThat(highest).isBetween(1.0, 1 + GLOW_W_M2 / 550);
        assertThat(generator.notes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void noHourAtAnyLatitudeGetsMoreThanTheTopOfTheAtmosphere(Preset preset) {
        WeatherModel model = WeatherModel.fit(stations(place -> ClearSky.ineichen(), 150, 8760), preset);
        for (double latitude : new double[] {-90, -67, -35, 0, 23, 52, 70, 90}) {
            Location place = Location.ofLatLon(latitude, 5);
            staysBelow(ClearSky.topOfAtmosphere(), model.generator(at(place), 2030), place);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theIndicesOfAWinterAreHeldBelowTheCleanestSkyInSummer(Preset preset) {
        WeatherGenerator generator = glowing(preset, 31 * 24).generator(at(PLACE), 2030);
        Series clear = ClearSky.ineichen().ghi(PLACE, generator.grid());
        Series cleanest = ClearSky.ineichen(1).ghi(PLACE, generator.grid());
        Series ghi = ghi(generator, 0);
        assertThat(IntStream.range(0, clear.size())
                        .filter(t -> clear.value(t) >= 550)
                        .mapToDouble(t -> ghi.value(t) / cleanest.value(t))
                        .max())
                .hasValue(1);
        assertThat(generator.notes()).anyMatch(note -> note.contains("highest sun at park"));
    }

    /** Monthly turbidities that are hazy in the south, where the stations are, and clean from 50° north. */
    private static ClearSky byLatitude(Location place) {
        return ClearSky.ineichen(IntStream.range(0, 12)
                .mapToDouble(month -> place.latitude() > 50 ? 2 : 5 + month / 4.0)
                .toArray());
    }

    @ParameterizedTest
    @EnumSource
    void eachPlaceHasItsOwnTurbidityOrThatOfItsStationEvenAfterSaving(Preset preset) {
        Function<Location, ClearSky> sky = SimulatedSunTest::byLatitude;
        WeatherModel model =
                WeatherModel.fromTree(WeatherModel.fit(stations(sky, 0, 3 * 8760), preset, sky, Execution.onThreads(1))
                        .toTree());
        Location north = Location.ofLatLon(51, 0);
        WeatherGenerator own = model.generator(at(north), 2030, sky);
        WeatherGenerator lent = model.generator(at(north), 2030);

        Map.of(own, ClearSky.ineichen(2), lent, byLatitude(PLACE))
                .forEach((generator, clear) -> assertThat(IntStream.range(0, 10)
                                .mapToDouble(run -> ghi(generator, run).mean())
                                .average()
                                .orElseThrow())
                        .isCloseTo(0.55 * clear.ghi(north, generator.grid()).mean(), withinPercentage(3)));
        assertThat(lent.notes()).anyMatch(note -> note.contains("No turbidity was given"));
        assertThat(own.notes())
                .noneMatch(note -> note.contains("No turbidity was given"))
                .anyMatch(note -> note.contains("change the light at park by"));
        assertThatThrownBy(() -> model.generator(at(north), 2030, place -> {
                    throw new IllegalStateException("no map");
                }))
                .isInstanceOf(SunfleetException.class)
                .hasMessageContainingAll("clear sky by place", "no map");
        assertThatThrownBy(() -> model.generator(at(north), 2030, place -> ClearSky.ineichen()))
                .hasMessageContainingAll("station s5", "fit the model again");
    }

    @Test
    void aClearSkyThatTheFitDidNotHaveOrThatHasNoAtmosphereIsRefused() {
        WeatherModel model = glowing(Preset.DEFAULT, 8760);
        assertThatThrownBy(() -> model.generator(at(PLACE), 2030, place -> ClearSky.ineichen(5)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("station s1", "[3.0]", "[5.0]");
        assertThatThrownBy(() -> model.generator(at(PLACE), 2030, place -> ClearSky.topOfAtmosphere()))
                .hasMessageContainingAll("no atmosphere", "'s1'");
        assertThatThrownBy(() -> model.generator(at(PLACE), 2030, place -> null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("gave null");
    }

    @Test
    void aStationThatReportsEveryThirdHourIsNoted() {
        Weather whole = stations(place -> ClearSky.ineichen(), 0, 3 * 8760);
        Weather.Builder thinned = Weather.builder();
        for (WeatherPoint point : whole.points()) {
            Series ghi = whole.at(point.id()).series(WeatherVariable.GHI);
            boolean isThin = point.equals(whole.points().get(0));
            thinned.add(
                    point,
                    LocalWeather.on(ghi.grid())
                            .with(
                                    WeatherVariable.GHI,
                                    Series.generate(
                                            ghi.grid(),
                                            ghi.unit(),
                                            t -> isThin && t % 3 > 0 ? Double.NaN : ghi.value(t))));
        }
        assertThat(WeatherModel.fit(thinned.build(), Preset.DEFAULT).notes())
                .filteredOn(note -> note.contains("two hours in a row"))
                .hasSize(1);
    }
}
