package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static io.sunfleet.fleet.Fixtures.JUNE_DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Preset;
import io.sunfleet.core.Weather;
import io.sunfleet.irradiance.ClearSky;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class VariabilityTest {
    private static final LocalDate DAY = LocalDate.of(2023, 6, 21);
    private static final ClearSky HAZY = ClearSky.ineichen(8);
    private static final Weather HAZY_DAY = Weather.of(
            "p", BELFAST, Fixtures.mild(JUNE_DAY, HAZY.ghi(BELFAST, JUNE_DAY).toArray()));
    private static final FleetEstimator ESTIMATOR = Fixtures.oneSite(Preset.PUBLISHED, BELFAST)
            .grouping(Grouping.none())
            .build();

    @Test
    void aDayThatIsItsOwnClearSkyHasAnIndexOfOne() {
        assertThat(ESTIMATOR.variability(HAZY_DAY, ZoneOffset.UTC).index("a").get(DAY))
                .isLessThan(0.95);
        assertThat(ESTIMATOR
                        .variability(HAZY_DAY, ZoneOffset.UTC, HAZY)
                        .index("a")
                        .get(DAY))
                .isEqualTo(1);
        assertThat(ESTIMATOR
                        .variability(HAZY_DAY, ZoneOffset.UTC, HAZY_DAY)
                        .index("a")
                        .get(DAY))
                .isEqualTo(1);
    }

    @Test
    void aClearSkyOfAnotherTimeIsRefused() {
        Weather morning = HAZY_DAY.between(JUNE_DAY.start(), JUNE_DAY.startOf(12));
        assertThatThrownBy(() -> ESTIMATOR.variability(HAZY_DAY, ZoneOffset.UTC, morning))
                .hasMessageContaining("must span the weather");
    }
}
