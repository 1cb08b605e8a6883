package io.sunfleet.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cap binds at each moment, whatever the steps of the weather and the schedule. */
class CapsOverTimeTest {
    private static final Location MADRID = Location.ofLatLon(40.4, -3.7);
    private static final TimeGrid JUNE = Fixtures.hours("2023-06-01T00:00:00Z", 30 * 24);
    private static final FleetEstimator PLANT =
            Fixtures.oneSite(Preset.DEFAULT, MADRID).grouping(Grouping.none()).build();

    private static Weather june(int stepHours) {
        return Fixtures.clear(MADRID, TimeGrid.between(JUNE.start(), JUNE.end(), Duration.ofHours(stepHours)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6, 24})
    void aCloudlessJuneLosesTheSameAtEveryStep(int stepHours) {
        double expectedMwh = Arrays.stream(PLANT.estimate(june(1)).total().toArray())
                .map(mw -> Math.max(0, mw - 4))
                .sum();
        Curtailment cap = Curtailment.of(Series.constant(JUNE, Unit.RATIO, 0.4));
        FleetEstimate free = PLANT.estimate(june(stepHours));

        assertThat(expectedMwh).isGreaterThan(300);
        assertThat(PLANT.withCurtailment(cap)
                        .estimate(june(stepHours))
                        .curtailedEnergy()
                        .mwh())
                .isCloseTo(expectedMwh, within(1e-6));
        assertThat(free.energy().mwh() - Energy.of(cap.applyToTotal(free)).mwh())
                .isCloseTo(expectedMwh, within(1e-6));
    }

    @Test
    void aScheduleSolvedOnDailyWeatherDeliversWhatWasAskedFor() {
        Weather daily = june(24);
        Curtailment schedule = Curtailment.toDeliver(
                        Series.constant(daily.grid(), Unit.MEGAWATTS, 1.5), PLANT.estimate(daily))
                .withRampLimit(1e6);
        assertThat(PLANT.withCurtailment(schedule).estimate(daily).total().toArray())
                .containsOnly(new double[] {1.5}, within(1e-6));
    }

    @Test
    void aCapThatMovesWithinAnHourTakesWhatItWouldSecondBySecond() {
        TimeGrid thirds = new TimeGrid(JUNE.startOf(9).plusSeconds(600), Duration.ofMinutes(20), 12);
        Curtailment schedule = Curtailment.of(Series.generate(thirds, Unit.RATIO, i -> i % 3 == 0 ? 0.1 : 0.9))
                .withRampLimit(0.05);
        Series free = PLANT.estimate(june(1)).total();
        FleetEstimate capped = PLANT.withCurtailment(schedule).estimate(june(1));

        for (int hour = 8; hour < 15; hour++) {
            double mw = free.value(hour);
            double expected = Arrays.stream(schedule.cap(new TimeGrid(JUNE.startOf(hour), Duration.ofSeconds(1), 3600))
                            .toArray())
                    .map(cap -> Double.isNaN(cap) ? mw : Math.min(mw, 10 * cap))
                    .average()
                    .orElseThrow();
            assertThat(capped.total().value(hour)).isCloseTo(expected, within(1e-6));
        }
        assertThat(capped.notes()).anyMatch(note -> note.contains("covers 0.6 %"));
    }

    @Test
    void theShareOfADailyForecastCountsItsHours() {
        Curtailment cap = Curtailment.of(Series.constant(june(24).grid(), Unit.RATIO, 0.4));
        double[] firstDay = Arrays.copyOf(PLANT.estimate(june(1)).total().toArray(), 24);
        assertThat(cap.shareOfForecast(PLANT.estimate(june(24))).value(0))
                .isCloseTo(
                        Arrays.stream(firstDay).map(mw -> Math.min(mw, 4)).sum()
                                / Arrays.stream(firstDay).sum(),
                        within(1e-9));
    }

    @Test
    void onOnePlantTheBandUnderACapIsTheFreeBandCapped() {
        FleetEstimator calibrated =
                PLANT.withCalibration(Fixtures.calibration(Preset.DEFAULT, 1, new Calibration.Response(0, 0, 0, 0)));
        PredictionBand free = calibrated.estimate(june(1)).band().orElseThrow();
        PredictionBand capped = calibrated
                .withCurtailment(Curtailment.of(Series.constant(JUNE, Unit.RATIO, 0.4)))
                .estimate(june(1))
                .band()
                .orElseThrow();

        assertThat(capped.p10().value(12)).isEqualTo(4);
        for (int i = 0; i < 24; i++) {
            assertThat(capped.p10().value(i)).isCloseTo(Math.min(4, free.p10().value(i)), within(1e-9));
            assertThat(capped.p90().value(i)).isCloseTo(Math.min(4, free.p90().value(i)), within(1e-9));
        }
    }
}
