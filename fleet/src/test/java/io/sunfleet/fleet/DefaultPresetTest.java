package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static io.sunfleet.fleet.Fixtures.JUNE_DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.pvmodel.Ageing;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class DefaultPresetTest {
    private static final double[] CLEAR = Fixtures.clearGhi(BELFAST, JUNE_DAY);

    private static WeatherPoint point(int index, double kmNorth) {
        return new WeatherPoint(
                "p" + index, Location.ofLatLon(BELFAST.latitude() + kmNorth / 111.195, BELFAST.longitude()));
    }

    private static LocalWeather sky(Location location, double index) {
        return Fixtures.mild(
                JUNE_DAY,
                Arrays.stream(Fixtures.clearGhi(location, JUNE_DAY))
                        .map(ghi -> index * ghi)
                        .toArray());
    }

    private static Series interpolated(Weather.Builder weather) {
        return WeatherInterpolation.inverseDistance()
                .over(weather.build())
                .at(BELFAST, JUNE_DAY)
                .series(WeatherVariable.GHI);
    }

    private static double[] output(LocalWeather weather, Mount mount) {
        return Fixtures.oneSite(Preset.DEFAULT, BELFAST)
                .grouping(Grouping.none())
                .mounts(MountMix.of(mount))
                .build()
                .estimate(Weather.of("p", BELFAST, weather))
                .totalPerKwp()
                .toArray();
    }

    @Test
    void theClearSkyIndexIsWeightedByInverseSquareDistance() {
        Weather.Builder weather = Weather.builder()
                .add(point(0, 1), sky(point(0, 1).location(), 1))
                .add(point(1, -2), sky(point(1, -2).location(), 0.5));
        assertThat(interpolated(weather).value(12) / CLEAR[12]).isCloseTo((4 * 1 + 0.5) / 5, within(1e-4));
    }

    @Test
    void aPlaceKeepsItsOwnSunUnderADistantPoint() {
        WeatherPoint east = new WeatherPoint("east", Location.ofLatLon(54.6, 1));
        Series ghi = interpolated(Weather.builder().add(east, sky(east.location(), 0.8)));
        assertThat(ghi.value(7)).isCloseTo(0.8 * CLEAR[7], withinPercentage(1));
        assertThat(ghi.value(16)).isCloseTo(0.8 * CLEAR[16], withinPercentage(1));
    }

    @Test
    void aGapIsCoveredEvenFromBeyondTheNearestEight() {
        Weather.Builder weather =
                Weather.builder().add(point(99, 30), sky(point(99, 30).location(), 0.5));
        for (int i = 0; i < 9; i++) {
            weather.add(point(i, i), sky(BELFAST, Double.NaN));
        }
        assertThat(interpolated(weather).value(12)).isCloseTo(0.5 * CLEAR[12], withinPercentage(0.1));
    }

    @Test
    void measuredComponentsReplaceTheDecomposition() {
        LocalWeather global = Fixtures.mild(JUNE_DAY, CLEAR);
        Mount steep = Mount.fixed(70, 0);
        double[] none = new double[24];
        double[] allDiffuse = output(global.with(WeatherVariable.DNI, none).with(WeatherVariable.DHI, CLEAR), steep);
        assertThat(allDiffuse[12])
                .as("a north wall under an all-diffuse sky")
                .isGreaterThan(1.2 * output(global, steep)[12]);
        assertThat(output(global.with(WeatherVariable.DNI, none), steep)).containsExactly(allDiffuse, within(1e-12));
        assertThat(output(global.with(WeatherVariable.DHI, CLEAR), steep)).containsExactly(allDiffuse, within(1e-12));
        LocalWeather withoutGhi = Fixtures.mild(
                JUNE_DAY, Arrays.stream(CLEAR).map(ghi -> Double.NaN).toArray());
        assertThat(output(withoutGhi.with(WeatherVariable.DNI, none).with(WeatherVariable.DHI, CLEAR), steep))
                .containsExactly(allDiffuse, within(1e-12));
    }

    @Test
    void planeOfArrayIrradianceNeedsNoMountAndItsGapsStayGaps() {
        double[] measured = CLEAR.clone();
        measured[0] = Double.NaN;
        measured[12] = Double.NaN;
        LocalWeather weather = LocalWeather.on(JUNE_DAY).with(WeatherVariable.PLANE_OF_ARRAY, measured);
        double[] output = output(weather, Mount.fixed(90, 0));
        assertThat(output).containsExactly(output(weather, Mount.tracker()));
        assertThat(output[0]).isZero();
        assertThat(output[11]).isBetween(0.6 * CLEAR[11] / 1000, 0.86 * CLEAR[11] / 1000);
        assertThat(output[12]).isNaN();
    }

    @Test
    void sitesKeepTheirOwnMountsAndHistoriesInsideOneCell() {
        Instant noon = JUNE_DAY.startOf(12);
        Site old = Site.of("old", BELFAST, 4).withMount(Mount.tracker());
        Site young = Site.of("young", BELFAST, CapacityHistory.ofCommissioning(Map.of(noon, 6.0)))
                .withMount(Mount.fixed(30, 200));
        FleetEstimate estimate = FleetEstimator.builder()
                .sites(List.of(old, young))
                .grouping(Grouping.spatialMedian())
                .build()
                .estimate(Fixtures.clear(BELFAST, JUNE_DAY));
        double[] tracking = output(Fixtures.mild(JUNE_DAY, CLEAR), Mount.tracker());
        // New modules give 97.449 % of their rating.
        double[] fixed = Fixtures.oneSite(Preset.DEFAULT, BELFAST)
                .grouping(Grouping.none())
                .mounts(MountMix.of(Mount.fixed(30, 200)))
                .ageing(Ageing.linear(97.449, 0).withUnknownAgeMonths(0))
                .build()
                .estimate(Fixtures.clear(BELFAST, JUNE_DAY))
                .totalPerKwp()
                .toArray();
        assertThat(estimate.capacity().toArray()).startsWith(4).endsWith(10);
        assertThat(estimate.total().value(11)).isCloseTo(4 * tracking[11], within(1e-12));
        assertThat(estimate.total().value(12)).isCloseTo(4 * tracking[12] + 6 * fixed[12], within(1e-12));
    }

    @Test
    void aFleetsHistoryScalesItsSitesAndAgesOnlyIfItDatesThem() {
        Weather weather = Fixtures.clear(BELFAST, JUNE_DAY);
        Map<Instant, Double> since2013 = Map.of(Instant.parse("2013-06-01T00:00:00Z"), 30.0);
        double plain = Fixtures.oneSite(Preset.PUBLISHED, BELFAST)
                .build()
                .estimate(weather)
                .energy()
                .mwh();
        ToDoubleFunction<CapacityHistory> ratio = history -> Fixtures.oneSite(Preset.PUBLISHED, BELFAST)
                        .capacity(history)
                        .build()
                        .estimate(weather)
                        .energy()
                        .mwh()
                / plain;
        assertThat(ratio.applyAsDouble(CapacityHistory.ofLevels(since2013))).isCloseTo(3, within(1e-12));
        assertThat(ratio.applyAsDouble(CapacityHistory.ofCommissioning(since2013)))
                .isCloseTo(3 * (0.97449 - 120 * 0.000587), within(1e-9));
    }

    @Test
    void theMostUnevenDayIsTheOneWithCloudsOverOneCell() {
        TimeGrid days = new TimeGrid(JUNE_DAY.start(), Duration.ofMinutes(10), 3 * 144);
        Location east = Location.ofLatLon(54.6, -4);
        double[] broken = Fixtures.clearGhi(east, days);
        Arrays.setAll(broken, i -> i / 144 == 1 && i % 2 == 0 ? 0.3 * broken[i] : broken[i]);
        Weather weather = Weather.builder()
                .add(new WeatherPoint("w", BELFAST), Fixtures.mild(days, Fixtures.clearGhi(BELFAST, days)))
                .add(new WeatherPoint("e", east), Fixtures.mild(days, broken))
                .build();
        Variability variability = FleetEstimator.builder()
                .sites(List.of(Site.of("w", BELFAST, 1), Site.of("e", east, 1)))
                .grouping(Grouping.none())
                .build()
                .variability(weather, ZoneOffset.UTC);
        LocalDate cloudy = LocalDate.of(2023, 6, 22);
        assertThat(variability.mostUnevenDays(1)).containsExactly(cloudy);
        assertThat(variability.mostEvenDays(2)).hasSize(2).doesNotContain(cloudy);
        assertThat(variability.index("w").values()).containsOnly(1.0);
        assertThat(variability.spread().get(cloudy))
                .isCloseTo((variability.index("e").get(cloudy) - 1) / Math.sqrt(2), within(1e-12));
    }
}
