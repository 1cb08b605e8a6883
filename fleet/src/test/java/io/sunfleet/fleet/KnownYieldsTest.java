package io.sunfleet.fleet;

import static io.sunfleet.fleet.MadeUpMeters.MAY;
import static io.sunfleet.fleet.MadeUpMeters.days;
import static io.sunfleet.fleet.MadeUpMeters.fleet;
import static io.sunfleet.fleet.MadeUpMeters.localSky;
import static io.sunfleet.fleet.MadeUpMeters.metered;
import static io.sunfleet.fleet.MadeUpMeters.mwh;
import static io.sunfleet.fleet.MadeUpMeters.site;
import static io.sunfleet.fleet.MadeUpMeters.sky;
import static io.sunfleet.fleet.MadeUpMeters.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Energy;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownYieldsTest {
    private static final TimeGrid YEAR = TimeGrid.ofYear(2023, Duration.ofHours(1));
    private static final IntToDoubleFunction SKY = days(1);
    private static final Site HERE = site("here", 0);
    private static final MeteredSystem SYSTEM = metered(site("system", 0).withAnnualKwhPerKwp(1250), MAY, SKY);

    private static double mwhOf(Site site, MeteredSystem... sample) {
        return fleet(site).upscale(List.of(sample)).energy().mwh();
    }

    @ParameterizedTest
    @ValueSource(doubles = {600, 1250, 2000})
    void aSiteGivesWhatTheSystemDoesInTheRatioOfTheirYields(double kwhPerKwp) {
        FleetEstimate estimate = fleet(HERE.withAnnualKwhPerKwp(kwhPerKwp)).upscale(List.of(SYSTEM));
        assertThat(estimate.energy().mwh()).isCloseTo(mwh(SYSTEM) * kwhPerKwp / 1250, withinPercentage(0.2));
        assertThat(estimate.notes())
                .contains("Known annual yields were used for 1 of 1 metered system and 1 of 1 site.")
                .noneMatch(note -> note.contains("was not used"));
    }

    @Test
    void aPoorSystemIsNotTakenForCloud() {
        MeteredSystem poor = times(metered(site("poor", 20).withAnnualKwhPerKwp(625), MAY, SKY), hour -> 0.5);
        assertThat(mwhOf(site("near", 19).withAnnualKwhPerKwp(1250), SYSTEM, poor))
                .isCloseTo(mwh(SYSTEM), withinPercentage(0.5));
    }

    @Test
    void whatStatesNoYieldIsLikeTheSystemsThatDo() {
        MeteredSystem silent = metered(site("silent", 20), MAY, SKY);
        FleetEstimate estimate =
                fleet(HERE, site("half", 20).withAnnualKwhPerKwp(625)).upscale(List.of(SYSTEM, silent));
        assertThat(estimate.energy().mwh()).isCloseTo(1.5 * mwh(SYSTEM), withinPercentage(0.5));
        assertThat(estimate.notes())
                .anyMatch(note -> note.contains("1 of 2 metered systems and 1 of 2 sites. The others"));
    }

    @Test
    void sitesOfOneCellKeepTheirOwnYields() {
        FleetEstimate estimate = FleetEstimator.builder()
                .sites(List.of(HERE.withAnnualKwhPerKwp(1250), site("half", 0).withAnnualKwhPerKwp(625)))
                .build()
                .upscale(List.of(SYSTEM));
        assertThat(estimate.cells()).hasSize(1);
        assertThat(estimate.energy().mwh()).isCloseTo(1.5 * mwh(SYSTEM), withinPercentage(0.5));
        assertThat(Energy.of(estimate.site("half").power()).mwh()).isCloseTo(0.5 * mwh(SYSTEM), withinPercentage(0.5));
    }

    /** The yields are what each really gives, so a mount, an age or a loss that counted twice would show. */
    @Test
    void whatTheChainAlreadyKnowsDoesNotCountTwice() {
        MeteredSystem system = metered(site("system", 0), YEAR, SKY);
        MeteredSystem known = new MeteredSystem(system.site().withAnnualKwhPerKwp(mwh(system)), system.power());
        Site old = Site.of(
                "old",
                HERE.location(),
                CapacityHistory.ofCommissioning(Map.of(Instant.parse("1985-01-01T00:00:00Z"), 1.0)));
        for (Site other : List.of(HERE.withMount(Mount.fixed(60, 90)), HERE.withLossPercent(35), old)) {
            double truth = mwh(metered(other, YEAR, SKY));
            assertThat(truth).isLessThan(0.9 * mwh(system));
            assertThat(mwhOf(other.withAnnualKwhPerKwp(truth), known)).isCloseTo(truth, withinPercentage(3));
        }
    }

    @Test
    void aStatedInverterStillClips() {
        MeteredSystem system = metered(site("system", 0), YEAR, SKY);
        MeteredSystem known = new MeteredSystem(system.site().withAnnualKwhPerKwp(mwh(system)), system.power());
        Site clipped = HERE.withAcCapacityMw(0.65);
        double withBetterModules = mwh(metered(clipped.withLossPercent(0), YEAR, SKY));
        FleetEstimate estimate =
                fleet(clipped.withAnnualKwhPerKwp(withBetterModules)).upscale(List.of(known));
        assertThat(estimate.total().peak().orElseThrow().value()).isCloseTo(0.65, within(1e-9));
        assertThat(estimate.energy().mwh()).isCloseTo(withBetterModules, withinPercentage(3));
    }

    @Test
    void aDullerClimateThatBothYieldAndWeatherShowCountsOnce() {
        Site dull = site("dull", 200);
        IntToDoubleFunction dullSky = hour -> 0.8 * SKY.applyAsDouble(hour);
        MeteredSystem system = metered(site("system", 0), YEAR, SKY);
        double truth = mwh(metered(dull, YEAR, dullSky));
        Weather weather = Weather.builder()
                .add(new WeatherPoint("a", HERE.location()), localSky(HERE, YEAR, SKY))
                .add(new WeatherPoint("b", dull.location()), localSky(dull, YEAR, dullSky))
                .build();
        MeteredSystem known = new MeteredSystem(system.site().withAnnualKwhPerKwp(mwh(system)), system.power());
        assertThat(fleet(dull).upscale(List.of(system), weather).energy().mwh()).isCloseTo(truth, withinPercentage(2));
        assertThat(fleet(dull.withAnnualKwhPerKwp(truth))
                        .upscale(List.of(known), weather)
                        .energy()
                        .mwh())
                .isCloseTo(truth, withinPercentage(2));
    }

    @Test
    void aLongMeterShowsItsOwnYield() {
        MeteredSystem poor = times(metered(site("poor", 0), YEAR, SKY), hour -> 0.7);
        FleetEstimate estimate = fleet(HERE.withAnnualKwhPerKwp(1400)).upscale(List.of(poor));
        assertThat(estimate.energy().mwh()).isCloseTo(1400, withinPercentage(1));
        assertThat(estimate.notes()).anyMatch(note -> note.contains("Those of 1 system were found from the meters"));
    }

    @Test
    void withAShortMeterOfNoYieldTheSitesYieldsOnlySetThemApart() {
        MeteredSystem plain = metered(site("plain", 0), MAY, SKY);
        FleetEstimate estimate = fleet(
                        HERE.withAnnualKwhPerKwp(800), site("good", 0).withAnnualKwhPerKwp(1200))
                .upscale(List.of(plain));
        assertThat(Energy.of(estimate.site("here").power()).mwh()).isCloseTo(0.8 * mwh(plain), withinPercentage(0.5));
        assertThat(estimate.energy().mwh()).isCloseTo(2 * mwh(plain), withinPercentage(0.5));
        assertThat(estimate.notes()).anyMatch(note -> note.contains("only set the sites apart"));
    }

    @Test
    void anEstimateFromWeatherSaysThatItPassesOverAYield() {
        FleetEstimate estimate = fleet(HERE.withAnnualKwhPerKwp(800)).estimate(sky(HERE, MAY, SKY));
        assertThat(estimate.total()).isEqualTo(metered(HERE, MAY, SKY).power());
        assertThat(estimate.notes()).anyMatch(note -> note.contains("(annual_kwh_per_kwp) was not used"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.2, 14, 1.2e6, Double.NaN})
    void refusesAYieldInAnotherUnit(double value) {
        assertThatThrownBy(() -> HERE.withAnnualKwhPerKwp(value)).hasMessageContainingAll("kWh/kWp", "here");
    }
}
