package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static io.sunfleet.fleet.Fixtures.JUNE_DAY;
import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.geometry.Region;
import io.sunfleet.irradiance.Smoothing;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The published preset, with GHI at one point and air at another. */
class NearestPointTest {
    private static final Location NEAR = Location.ofLatLon(54.7, -5.9);
    private static final Location FAR = Location.ofLatLon(55, -5.9);
    private static final LocalWeather ALL = Fixtures.mild(JUNE_DAY, Fixtures.clearGhi(BELFAST, JUNE_DAY));
    private static final FleetEstimator PUBLISHED = Fixtures.oneSite(Preset.PUBLISHED, BELFAST)
            .grouping(Grouping.none())
            .build();

    /** A table gives a point empty columns for what it does not measure, and a program leaves them out. */
    private static LocalWeather only(boolean withEmptyColumns, WeatherVariable... measured) {
        LocalWeather local = LocalWeather.on(JUNE_DAY);
        for (WeatherVariable variable : ALL.variables()) {
            if (List.of(measured).contains(variable)) {
                local = local.with(variable, ALL.series(variable));
            } else if (withEmptyColumns) {
                local = local.with(variable, Series.constant(JUNE_DAY, variable.unit(), Double.NaN));
            }
        }
        return local;
    }

    private static Weather twoPoints(LocalWeather near, LocalWeather far) {
        return Weather.builder()
                .add(new WeatherPoint("near", NEAR), near)
                .add(new WeatherPoint("far", FAR), far)
                .build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachVariableComesFromItsOwnNearestPoint(boolean withEmptyColumns) {
        Series expected = PUBLISHED.estimate(Weather.of("all", NEAR, ALL)).total();
        LocalWeather light = only(withEmptyColumns, WeatherVariable.GHI);
        LocalWeather air = only(withEmptyColumns, WeatherVariable.AIR_TEMPERATURE, WeatherVariable.WIND_SPEED);
        for (Weather apart : List.of(twoPoints(light, air), twoPoints(air, light))) {
            assertThat(PUBLISHED.estimate(apart).total()).isEqualTo(expected);
            assertThat(PUBLISHED.estimate(apart).notes()).isEmpty();
        }
    }

    @Test
    void theNextPointCoversAGapInTheAirButNotInTheLight() {
        LocalWeather ragged = ALL.with(
                        WeatherVariable.GHI,
                        IntStream.range(0, 24)
                                .mapToDouble(i -> i == 12 ? Double.NaN : 100)
                                .toArray())
                .with(
                        WeatherVariable.AIR_TEMPERATURE,
                        IntStream.range(0, 24)
                                .mapToDouble(i -> i == 12 ? Double.NaN : 30)
                                .toArray());
        LocalWeather local =
                WeatherInterpolation.nearestPoint().over(twoPoints(ragged, ALL)).at(BELFAST, JUNE_DAY);
        assertThat(local.series(WeatherVariable.GHI).value(12)).isNaN();
        assertThat(Arrays.copyOfRange(
                        local.series(WeatherVariable.AIR_TEMPERATURE).toArray(), 11, 14))
                .containsExactly(30, 12, 30);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPointWithNoLightTakesNoAreaFromThoseThatAreSmoothed(boolean withEmptyColumns) {
        TimeGrid minutes = new TimeGrid(JUNE_DAY.start(), Duration.ofMinutes(1), 1440);
        LocalWeather flickering = Fixtures.cloudy(1, 1, BELFAST, minutes).at("p0");
        LocalWeather air = only(withEmptyColumns, WeatherVariable.WIND_SPEED).resample(minutes);
        FleetEstimator smoothed = Fixtures.oneSite(Preset.PUBLISHED, BELFAST)
                .region(Region.around(List.of(BELFAST, FAR)))
                .grouping(Grouping.none())
                .smoothing(Smoothing.of(Preset.DEFAULT))
                .build();
        assertThat(smoothed.estimate(twoPoints(flickering, air)).total())
                .isEqualTo(
                        smoothed.estimate(Weather.of("near", NEAR, flickering)).total());
    }
}
