package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    private static final TimeGrid YEAR = TimeGrid.ofYear(2022, Duration.ofHours(1));
    private static final Weather WEATHER = Fixtures.cloudy(1, 3, BELFAST, YEAR);
    private static final Weather NEXT_YEAR = Fixtures.cloudy(2, 3, BELFAST, TimeGrid.ofYear(2023, Duration.ofHours(1)));
    private static final FleetEstimator PRESET = builder().build();
    private static final Mount WEST = new Mount.FacingEquator(40, 69);
    private static final FleetEstimator TRUTH = builder()
            .mounts(MountMix.of(Mount.facingEquator(40), 1).and(WEST, 1))
            .build();

    private static FleetEstimator.Builder builder() {
        return FleetEstimator.builder().sites(Fixtures.scatteredSites(1, 4, BELFAST));
    }

    /** The true fleet at 85 %, with noise of 5 %. */
    private static Series meter(Weather weather) {
        Series total = TRUTH.estimate(weather).total();
        Random random = new Random(weather.grid().start().toEpochMilli());
        return Series.generate(
                total.grid(), Unit.MEGAWATTS, i -> 0.85 * total.value(i) * (1 + 0.05 * random.nextGaussian()));
    }

    @Test
    void recoversScaleAndOrientationFromAnExactMeter() {
        Series total = TRUTH.estimate(WEATHER).total();
        Calibration fitted = PRESET.calibrate(
                        WEATHER, Series.generate(YEAR, Unit.MEGAWATTS, i -> 0.85 * total.value(i)))
                .calibration()
                .orElseThrow();
        assertThat(fitted.scale()).isCloseTo(0.85, within(0.002));
        assertThat(fitted.mounts().get(WEST)).isCloseTo(0.5, within(0.005));
        assertThat(fitted.changes()).anyMatch(change -> change.contains("scaled by 0.85"));
        assertThat(PRESET.calibration()).isEmpty();
    }

    @Test
    void aNoisyMeterGivesNoBiasAndABandThatHoldsEightInTen() {
        FleetEstimator calibrated = PRESET.calibrate(WEATHER, meter(WEATHER));
        Series unseen = meter(NEXT_YEAR);
        FleetEstimate estimate = calibrated.estimate(NEXT_YEAR);
        assertThat(estimate.validate(unseen).overall().relativeBias()).isCloseTo(0, within(0.005));
        PredictionBand band = estimate.band().orElseThrow();
        double inside = IntStream.range(0, unseen.size())
                .filter(i -> unseen.value(i) > 0)
                .mapToDouble(i -> band.p10().value(i) <= unseen.value(i)
                                && unseen.value(i) <= band.p90().value(i)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
        assertThat(inside).isBetween(0.75, 0.85);
        assertThat(band.p90().value(0)).isZero();
    }

    @Test
    void outagesAndCurtailmentDoNotPullTheFit() {
        Series sound = meter(WEATHER);
        Series faulty = Series.generate(YEAR, Unit.MEGAWATTS, i -> switch (i / 24 % 12) {
            case 0 -> 0;
            case 1 -> 0.5 * sound.value(i);
            case 2 -> Math.min(sound.value(i), 6);
            default -> sound.value(i);
        });
        FleetEstimator calibrated = PRESET.calibrate(WEATHER, faulty);
        assertThat(calibrated
                        .estimate(NEXT_YEAR)
                        .validate(meter(NEXT_YEAR))
                        .overall()
                        .relativeBias())
                .isCloseTo(0, within(0.01));
        assertThat(calibrated.calibration().orElseThrow().fit().setAside()).isGreaterThan(600);
    }

    @Test
    void recoversALowLightResponseAndADriftFromTwoYears() {
        TimeGrid grid = new TimeGrid(YEAR.start(), YEAR.step(), 2 * 8760);
        FleetEstimator estimator = Fixtures.oneSite(Preset.PUBLISHED, BELFAST).build();
        Weather weather = Fixtures.cloudy(3, 1, BELFAST, grid);
        Series ghi = weather.at("p0").series(WeatherVariable.GHI);
        Series total = estimator.estimate(weather).total();
        Series meter = Series.generate(
                grid,
                Unit.MEGAWATTS,
                i -> total.value(i)
                        * (1 + 0.03 * (grid.count() - i) / 8766)
                        * (1 - 0.3 * Math.exp(-ghi.value(i) / 200)));
        Calibration fitted = estimator.calibrate(weather, meter).calibration().orElseThrow();
        assertThat(fitted.driftPerYear()).isCloseTo(-0.03, within(0.001));
        assertThat(fitted.response().lowLight()).isCloseTo(-0.3, within(0.005));
    }

    @Test
    void aMeterMayHaveAnyStep() {
        for (Duration step : List.of(Duration.ofMinutes(15), Duration.ofDays(1))) {
            FleetEstimator calibrated = PRESET.calibrate(WEATHER, meter(WEATHER).on(TimeGrid.ofYear(2022, step)));
            assertThat(calibrated
                            .estimate(NEXT_YEAR)
                            .validate(meter(NEXT_YEAR))
                            .overall()
                            .relativeBias())
                    .isCloseTo(0, within(0.01));
        }
    }

    @Test
    void refusesWithTheReason() {
        Series meter = meter(WEATHER);
        assertThatThrownBy(() -> PRESET.calibrate(NEXT_YEAR, meter)).hasMessageContaining("do not overlap");
        assertThatThrownBy(() -> PRESET.calibrate(WEATHER, meter.between(YEAR.startOf(4008), YEAR.startOf(4128))))
                .hasMessageContaining("on 5 days, but at least 14");
        assertThatThrownBy(() ->
                        PRESET.calibrate(WEATHER, Series.generate(YEAR, Unit.MEGAWATTS, i -> 1000 * meter.value(i))))
                .hasMessageContainingAll("not physical", "another unit");
        double[] shuffled = new Random(1).doubles(YEAR.count(), 0, 10).toArray();
        assertThatThrownBy(() -> PRESET.calibrate(WEATHER, Series.of(YEAR, Unit.MEGAWATTS, shuffled)))
                .hasMessageContainingAll("correlation", "another fleet's", "at night");
        Calibration fitted = PRESET.calibrate(WEATHER, meter).calibration().orElseThrow();
        assertThatThrownBy(() -> builder().preset(Preset.PUBLISHED).build().withCalibration(fitted))
                .hasMessageContaining("under the DEFAULT preset");
    }

    @Test
    void anEnsemblesBandIsThePercentilesOfItsMembers() {
        List<FleetEstimate> members = IntStream.range(0, 5)
                .mapToObj(seed -> PRESET.estimate(Fixtures.cloudy(seed, 3, BELFAST, Fixtures.JUNE_DAY)))
                .toList();
        double[] noon = members.stream()
                .mapToDouble(member -> member.total().value(12))
                .sorted()
                .toArray();
        PredictionBand band = PredictionBand.ofEnsemble(members);
        assertThat(new double[] {
                    band.p10().value(12), band.p50().value(12), band.p90().value(12)
                })
                .containsExactly(new double[] {noon[0], noon[2], noon[4]}, within(1e-12));
        assertThat(members.get(0).band()).isEmpty();
    }
}
