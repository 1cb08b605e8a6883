package io.sunfleet.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.pvmodel.Ageing;
import io.sunfleet.pvmodel.Inverter;
import io.sunfleet.pvmodel.Losses;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** 10 MWp behind a 6 MW inverter, under a cloudless June in Madrid. */
class InverterLimitTest {
    private static final Location MADRID = Location.ofLatLon(40.4, -3.7);
    private static final Weather JUNE = Fixtures.clear(MADRID, Fixtures.hours("2023-06-01T00:00:00Z", 30 * 24));
    private static final Instant LONG_AGO = Instant.parse("2013-06-01T00:00:00Z");

    private static FleetEstimator.Builder plant() {
        return Fixtures.oneSite(Preset.DEFAULT, MADRID)
                .mounts(MountMix.of(Mount.facingEquator(30)))
                .chain(PvChain.builder(Preset.DEFAULT)
                        .inverter(Inverter.pvWatts(0.96, 10.0 / 6))
                        .build());
    }

    private static double peakMw(FleetEstimator estimator) {
        return estimator.estimate(JUNE).peak().orElseThrow().value();
    }

    @Test
    void agedModulesStillFillTheInverter() {
        CapacityHistory tenYears = CapacityHistory.ofCommissioning(Map.of(LONG_AGO, 10.0));
        assertThat(peakMw(plant().build())).isCloseTo(6, within(1e-9));
        assertThat(peakMw(plant().capacity(tenYears).build())).isCloseTo(6, within(1e-9));
        assertThat(peakMw(plant().sites(List.of(Site.of("a", MADRID, tenYears))).build()))
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void ageIsALossLikeAnyOtherBeforeTheInverter() {
        Losses worn = Losses.none().withPercent(Losses.Kind.NAMEPLATE, 20);
        PvChain.Builder chain = PvChain.builder(Preset.DEFAULT).inverter(Inverter.pvWatts(0.96, 10.0 / 6));
        Series aged = plant().chain(chain.losses(Losses.none()).build())
                .ageing(Ageing.linear(80, 0).withUnknownAgeMonths(0))
                .build()
                .estimate(JUNE)
                .total();
        Series lossy = plant().chain(chain.losses(worn).build())
                .ageing(Ageing.none())
                .build()
                .estimate(JUNE)
                .total();
        assertThat(aged.toArray()).containsExactly(lossy.toArray(), within(1e-12));
    }

    @Test
    void aCalibrationLiftsNeitherTheTotalNorItsBandPastTheInverter() {
        FleetEstimate plain = plant().build().estimate(JUNE);
        FleetEstimate lifted = plant().build()
                .withCalibration(Fixtures.calibration(Preset.DEFAULT, 1.3, new Calibration.Response(0, 0, 0, 0)))
                .estimate(JUNE);
        for (int i = 0; i < 24; i++) {
            assertThat(lifted.total().value(i))
                    .isCloseTo(Math.min(6, 1.3 * plain.total().value(i)), within(1e-9));
        }
        assertThat(lifted.band().orElseThrow().p90().peak().orElseThrow().value())
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void aFitIsNotPulledDownByTheHoursInWhichTheInverterOrAKnownCapBinds() {
        Weather spring = Fixtures.cloudy(1, 1, MADRID, Fixtures.hours("2023-03-01T00:00:00Z", 100 * 24));
        Series plain = plant().build().estimate(spring).total();
        Curtailment cap = Curtailment.of(Series.constant(spring.grid(), Unit.RATIO, 0.3));
        Map.of(6.0, plant().build(), 3.0, plant().curtailment(cap).build()).forEach((mostMw, estimator) -> {
            // A little noise keeps the clipped hours from being set aside as a stuck meter.
            Series meter = Series.generate(
                    spring.grid(),
                    Unit.MEGAWATTS,
                    i -> Math.min(mostMw, 1.2 * plain.value(i)) * (1 + 1e-3 * Math.sin(i)));
            assertThat(estimator
                            .calibrate(spring, meter)
                            .calibration()
                            .orElseThrow()
                            .scale())
                    .isCloseTo(1.2, within(0.01));
        });
    }
}
