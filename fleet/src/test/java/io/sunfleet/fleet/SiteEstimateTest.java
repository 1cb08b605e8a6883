package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static io.sunfleet.fleet.Fixtures.JUNE_DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.core.Weather;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteEstimateTest {
    private static final Weather WEATHER = Fixtures.clear(BELFAST, JUNE_DAY);
    private static final List<Site> AT_ONE_PLACE = List.of(
            Site.of("plain", BELFAST, 3),
            Site.of("east", BELFAST, 1).withMount(Mount.fixed(40, 90)),
            Site.of("planned", BELFAST, 0).withMount(Mount.tracker()),
            Site.of("from noon", BELFAST, CapacityHistory.ofCommissioning(Map.of(JUNE_DAY.startOf(12), 5.0))));

    private static FleetEstimate estimate(List<Site> sites) {
        return FleetEstimator.builder()
                .sites(sites)
                .grouping(Grouping.spatialMedian())
                .build()
                .estimate(WEATHER);
    }

    @Test
    void aSiteInASharedCellGivesWhatItWouldAlone() {
        FleetEstimate together = estimate(AT_ONE_PLACE);
        for (Site site : AT_ONE_PLACE) {
            FleetEstimate alone = estimate(List.of(site));
            assertThat(together.site(site.id()).power().toArray())
                    .containsExactly(alone.total().toArray(), within(1e-12));
            assertThat(together.site(site.id()).powerPerKwp())
                    .isEqualTo(alone.cell(site.id()).powerPerKwp());
            assertThat(alone.notes()).noneMatch(note -> note.contains("sites share"));
        }
        assertThat(together.notes()).anyMatch(note -> note.startsWith("4 sites share 1 cell"));
        assertThatThrownBy(() -> together.site("west")).hasMessageContaining("no site has the id 'west'");
    }

    @Test
    void likeSitesShareTheirCellByCapacity() {
        FleetEstimate estimate = estimate(List.of(Site.of("a", BELFAST, 3), Site.of("b", BELFAST, 1)));
        assertThat(estimate.site("a").energy().mwh())
                .isCloseTo(0.75 * estimate.energy().mwh(), within(1e-9));
    }
}
