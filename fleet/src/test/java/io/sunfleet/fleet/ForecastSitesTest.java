package io.sunfleet.fleet;

import static io.sunfleet.fleet.MeteredFleet.HOUR;
import static io.sunfleet.fleet.MeteredFleet.SITES;
import static io.sunfleet.fleet.MeteredFleet.at;
import static io.sunfleet.fleet.MeteredFleet.coverage;
import static io.sunfleet.fleet.MeteredFleet.erring;
import static io.sunfleet.fleet.MeteredFleet.times;
import static io.sunfleet.fleet.MeteredFleet.until;
import static io.sunfleet.fleet.MeteredFleet.width;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.Unit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What meters at some sites, or a sample of systems, say about the others. */
class ForecastSitesTest {
    private static final MeteredFleet FLEET = new MeteredFleet(34);
    private static final Instant NOW = at(30, 11);

    /** Returns readings that fall to 0.6 of the weather's output in their last three hours. */
    private static Series underACloud(Series power) {
        Series readings = until(power, NOW);
        return times(readings, i -> i < readings.size() - 3 ? 1 : 0.6);
    }

    private static double nextShare(Forecast forecast, String id) {
        return forecast.site(id).mean().value(0)
                / FLEET.estimate.site(id).power().on(forecast.grid()).value(0);
    }

    private static Series westUnderACloud() {
        Series west = until(FLEET.site("west"), NOW.minus(Duration.ofHours(3)));
        Series cloud = underACloud(FLEET.estimate.site("west").power());
        return Series.generate(cloud.grid(), Unit.MEGAWATTS, i -> (i < west.size() ? west : cloud).value(i));
    }

    @Test
    void aSitesErrorReachesItsNeighbourAndFadesWithDistance() {
        Forecast forecast = FLEET.forecaster()
                .withReadings(Map.of("west", westUnderACloud()))
                .forecast();

        assertThat(nextShare(forecast, "west")).isCloseTo(1 - 0.4 * 0.8, within(0.07));
        assertThat(Stream.of("west", "beside", "middle", "east").map(id -> nextShare(forecast, id)))
                .isSorted();
        assertThat(nextShare(forecast, "beside")).isLessThan(0.85);
        assertThat(nextShare(forecast, "east")).isCloseTo(1, within(0.03));
        assertThat(Stream.of("west", "beside", "east").map(id -> nextWidth(forecast, id)))
                .isSorted();
        assertThat(forecast.notes()).anyMatch(note -> note.contains("The total has no meter"));
    }

    private static double nextWidth(Forecast forecast, String id) {
        PredictionBand band = forecast.site(id).band();
        return (band.p90().value(0) - band.p10().value(0))
                / FLEET.estimate.site(id).power().on(forecast.grid()).value(0);
    }

    @Test
    void aMeterThatHasFallenSilentLeavesItsNeighbourToTheTotal() {
        Series total = until(FLEET.total(), at(31, 11));
        Forecaster alone = FLEET.forecaster().withReadings(total);

        Forecast forecast =
                alone.withReadings(Map.of("west", westUnderACloud())).forecast();

        assertThat(nextShare(forecast, "beside")).isCloseTo(nextShare(alone.forecast(), "beside"), within(0.04));
        assertThat(forecast.total().mean()).isEqualTo(alone.forecast().total().mean());
    }

    @Test
    void sitesTakeTheTotalsErrorAndHaveWiderBands() {
        Forecast forecast =
                FLEET.forecaster().withReadings(underACloud(FLEET.total())).forecast();

        double ofTotal = forecast.total().mean().value(0)
                / FLEET.estimate.total().on(forecast.grid()).value(0);
        assertThat(ofTotal).isLessThan(0.85);
        for (Site site : SITES) {
            assertThat(nextShare(forecast, site.id())).isCloseTo(ofTotal, within(0.02));
            assertThat(width(forecast.site(site.id()))).isGreaterThan(1.2 * width(forecast.total()));
        }
    }

    @Test
    void theOnlySiteIsTheTotal() {
        MeteredFleet one = new MeteredFleet(FleetEstimator.builder().sites(SITES.subList(0, 1)), 34);

        Forecast forecast =
                one.forecaster().withReadings(underACloud(one.total())).forecast();

        assertThat(forecast.site("west").quantile(0.9).toArray())
                .containsExactly(forecast.total().quantile(0.9).toArray(), within(1e-9));
    }

    @Test
    void eachMeteredSiteHasTheBandThatItsOwnErrorsDemand() {
        MeteredFleet fleet = new MeteredFleet(150);
        Series calm = fleet.estimate.site("east").power();
        double[] noise = MeteredFleet.wander(6, calm.size(), 0.5);
        Map<String, Series> sites = Map.of("west", fleet.site("west"), "east", times(calm, i -> 1 + 0.03 * noise[i]));

        Replay replay = fleet.forecaster().replay(sites, at(40, 0), List.of(HOUR));

        assertThat(replay.siteIds()).containsExactly("west", "east");
        sites.forEach((id, readings) ->
                assertThat(coverage(replay.site(id, HOUR), readings)).isBetween(0.75, 0.85));
        // The errors that no forecast can foresee are 0.15 x 0.6 and 0.03 x 0.87 of the output.
        assertThat(width(replay.site("west", HOUR)) / width(replay.site("east", HOUR)))
                .isCloseTo(0.09 / 0.026, withinPercentage(20));
    }

    @Test
    void aSystemOfTheSampleIsJudgedByItsOwnMountAndSpeaksForTheSitesNearIt() {
        Site roof = Site.of("roof", Location.ofLatLon(45, 8.98), 0.005).withMount(Mount.fixed(40, 270));
        Series own = FleetEstimator.builder()
                .sites(List.of(roof))
                .grouping(Grouping.none())
                .build()
                .estimate(FLEET.weather)
                .total();
        Forecaster forecaster = FLEET.builder().sample(List.of(roof)).build().withWeather(FLEET.weather);

        Forecast asExpected =
                forecaster.withReadings(Map.of("roof", until(own, NOW))).forecast();
        Forecast cloudy = forecaster
                .withReadings(Map.of("roof", underACloud(erring(own, 9))))
                .forecast();

        assertThat(nextShare(asExpected, "east")).isCloseTo(1, within(0.01));
        assertThat(nextShare(cloudy, "east")).isLessThan(0.87);
        assertThat(nextShare(cloudy, "west")).isCloseTo(1, within(0.04));
        assertThat(cloudy.sites()).doesNotContainKey("roof");
        assertThatThrownBy(() -> FLEET.forecaster().withReadings(Map.of("roof", own)))
                .hasMessageContaining("list it in the builder's sample");
        assertThatThrownBy(() -> FLEET.builder().sample(SITES).build()).hasMessageContaining("is that of a site too");
    }

    @Test
    void aLastingErrorOfAllMetersScalesTheSitesWithout() {
        Map<String, Series> low = Map.of(
                "west", until(times(FLEET.site("west"), i -> 0.7), NOW),
                "beside", until(times(FLEET.site("beside"), i -> 0.7), NOW),
                "middle", until(times(FLEET.site("middle"), i -> 0.7), NOW));

        Series east =
                FLEET.forecaster().withReadings(low).forecast().site("east").mean();

        assertThat(east.mean()
                        / FLEET.estimate.site("east").power().on(east.grid()).mean())
                .isBetween(0.7, 0.82);
    }
}
