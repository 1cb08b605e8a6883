package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a calibration does with the weather around an interval, and outside the time that it saw. */
class CalibrationReachTest {
    private static final TimeGrid YEAR = TimeGrid.ofYear(2022, Duration.ofHours(1));
    private static final FleetEstimator PRESET =
            Fixtures.oneSite(Preset.DEFAULT, BELFAST).build();

    private static final FleetEstimator CALIBRATED = PRESET.calibrate(sky(YEAR, 0.5), meter(YEAR, i -> 0.9));

    /** The fleet feels each day's own sky. One sensor sees that sky with much noise from hour to hour. */
    private static Weather sky(TimeGrid grid, double noise) {
        double[] daily = new Random(grid.start().getEpochSecond())
                .doubles(grid.count(), 0.3, 0.8)
                .toArray();
        Random random = new Random(3);
        double[] ghi = Fixtures.clearGhi(BELFAST, grid);
        Arrays.setAll(ghi, i -> ghi[i] * daily[i / 24] * (1 + noise * (2 * random.nextDouble() - 1)));
        return Weather.of("p", BELFAST, Fixtures.mild(grid, ghi));
    }

    private static Series meter(TimeGrid grid, IntToDoubleFunction factor) {
        Series total = PRESET.estimate(sky(grid, 0)).total();
        return Series.generate(grid, Unit.MEGAWATTS, i -> factor.applyAsDouble(i) * total.value(i));
    }

    private static Weather overcastButAt(int clearHour) {
        double[] ghi = Fixtures.clearGhi(BELFAST, Fixtures.JUNE_DAY);
        Arrays.setAll(ghi, i -> i == clearHour ? ghi[i] : 0.2 * ghi[i]);
        return Weather.of("p", BELFAST, Fixtures.mild(Fixtures.JUNE_DAY, ghi));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 12, 14})
    void oneClearHourStaysAboveItsOvercastNeighbours(int hour) {
        Series total = CALIBRATED.estimate(overcastButAt(hour)).total();

        assertThat(CALIBRATED.calibration().orElseThrow().response().smoothing())
                .isBetween(0.9, 1.0);
        assertThat(total.value(hour)).isGreaterThan(total.value(hour - 1)).isGreaterThan(total.value(hour + 1));
    }

    @Test
    void theLightIsSmoothedBeforeTheChain() {
        Weather weather = overcastButAt(12);
        double[] ghi = weather.at("p").series(WeatherVariable.GHI).toArray();
        double[] clear = Fixtures.clearGhi(BELFAST, Fixtures.JUNE_DAY);
        double[] smoothed = ghi.clone();
        for (int i = 3; i < 21; i++) {
            double light = 0;
            double reference = 0;
            for (int j = i - 3; j <= i + 3; j++) {
                light += Math.pow(0.5, Math.abs(j - i) / 1.5) * ghi[j];
                reference += Math.pow(0.5, Math.abs(j - i) / 1.5) * clear[j];
            }
            smoothed[i] = 0.4 * ghi[i] + 0.6 * clear[i] * light / reference;
        }

        Series total = PRESET.withCalibration(withNoTables(smoothingOnly(0.6)))
                .estimate(weather)
                .total();
        Series expected = PRESET.withCalibration(withNoTables(smoothingOnly(0)))
                .estimate(Weather.of("p", BELFAST, Fixtures.mild(Fixtures.JUNE_DAY, smoothed)))
                .total();

        assertThat(total.toArray()).containsExactly(expected.toArray(), within(1e-9));
    }

    private static Calibration smoothingOnly(double weight) {
        Calibration fitted = CALIBRATED.calibration().orElseThrow();
        return new Calibration(
                Preset.DEFAULT,
                1,
                0,
                new Calibration.Response(0, 0, 0, weight),
                fitted.mounts(),
                fitted.errors(),
                fitted.fit(),
                fitted.learning());
    }

    private static Calibration withNoTables(Calibration fitted) {
        Calibration.Learning learnt = fitted.learning().orElseThrow();
        Map<String, List<Double>> tables = new HashMap<>(learnt.tables());
        tables.replaceAll((name, values) -> name.contains("_by_") ? Collections.nCopies(values.size(), 0.0) : values);
        return new Calibration(
                fitted.preset(),
                fitted.scale(),
                fitted.driftPerYear(),
                fitted.response(),
                fitted.mounts(),
                fitted.errors(),
                fitted.fit(),
                Optional.of(new Calibration.Learning(0, learnt.clipping(), learnt.snowLoss(), 0, 0, tables)));
    }

    @Test
    void aSmoothingOutsideZeroToOneIsRefused() {
        assertThatThrownBy(() -> smoothingOnly(1.2)).hasMessageContainingAll("the smoothing is 1.2", "0 to 1");
    }

    @Test
    void withLessWeatherAroundItStillGainsSaysSoAndWidensItsBand() {
        TimeGrid summer = Fixtures.hours("2023-05-01T00:00:00Z", 24 * 60);
        Weather weather = sky(summer, 0.5);
        Series meter = meter(summer, i -> 0.9);
        FleetEstimate batch = CALIBRATED.estimate(weather);
        Series plain = PRESET.estimate(weather).total();
        double[] squares = new double[4];
        for (int noon = 36; noon < summer.count(); noon += 24) {
            FleetEstimate latest = CALIBRATED.estimate(weather.between(summer.startOf(noon - 12), summer.endOf(noon)));
            FleetEstimate alone = CALIBRATED
                    .live(weather.points())
                    .estimate(weather.between(summer.startOf(noon), summer.endOf(noon)));
            double[] values = {
                batch.total().value(noon),
                latest.total().value(12),
                alone.total().value(0),
                plain.value(noon)
            };
            for (int i = 0; i < values.length; i++) {
                squares[i] += Math.pow(values[i] - meter.value(noon), 2);
            }
            assertThat(latest.notes()).anyMatch(note -> note.contains("under three hours of later weather"));
            assertThat(alone.notes()).anyMatch(note -> note.contains("had no earlier weather"));
        }

        assertThat(squares).isSorted();
        assertThat(batch.notes()).noneMatch(note -> note.contains("a longer run"));
        assertThat(width(CALIBRATED.estimate(weather.between(summer.startOf(36), summer.endOf(36))), 0))
                .isGreaterThan(1.3 * width(batch, 36));
    }

    private static double width(FleetEstimate estimate, int interval) {
        PredictionBand band = estimate.band().orElseThrow();
        return band.p90().value(interval) - band.p10().value(interval);
    }

    @Test
    void aDayBeforeAndThreeHoursAfterGiveTheValueOfAWholeRun() {
        Weather weather = sky(YEAR, 0.5);

        Series part = CALIBRATED
                .estimate(weather.between(YEAR.startOf(4020 - 24), YEAR.endOf(4020 + 3)))
                .total();

        assertThat(part.value(24))
                .isPositive()
                .isCloseTo(CALIBRATED.estimate(weather).total().value(4020), withinPercentage(1e-7));
    }

    @Test
    void aGapStaysAGapAndSpreadsNoFurther() {
        double[] ghi = Fixtures.clearGhi(BELFAST, Fixtures.JUNE_DAY);
        ghi[12] = Double.NaN;

        Series total = CALIBRATED
                .estimate(Weather.of("p", BELFAST, Fixtures.mild(Fixtures.JUNE_DAY, ghi)))
                .total();

        assertThat(total.value(12)).isNaN();
        assertThat(total.coverage()).isEqualTo(23.0 / 24);
    }

    @Test
    void aWinterFitLeavesTheSummerNearlyAloneAndSaysSo() {
        // The meter is a quarter short in winter alone, as it would be behind a high horizon.
        TimeGrid winter = Fixtures.hours("2022-11-15T00:00:00Z", 24 * 45);
        Series meter = meter(winter, i -> 0.75);
        Weather june = sky(Fixtures.hours("2023-06-01T00:00:00Z", 24 * 30), 0.5);

        FleetEstimator calibrated = PRESET.calibrate(sky(winter, 0.5), meter);

        Calibration fitted = calibrated.calibration().orElseThrow();
        FleetEstimate summer = calibrated.estimate(june);
        assertThat(calibrated
                        .estimate(sky(winter, 0.5))
                        .validate(meter)
                        .overall()
                        .relativeBias())
                .isCloseTo(0, within(0.03));
        assertThat(summer.energy().mwh() / PRESET.estimate(june).energy().mwh())
                .as("a tenth above the winter's ratio")
                .isBetween(0.85, 1.0);
        assertThat(summer.total())
                .isEqualTo(PRESET.withCalibration(withNoTables(fitted))
                        .estimate(june)
                        .total());
        assertThat(summer.notes()).anyMatch(note -> note.contains("did not see the seasons that have 100 %"));
        assertThat(fitted.changes()).anyMatch(change -> change.contains("only part of the year"));
        assertThat(fitted.learning().orElseThrow().nRmseUnseen())
                .isGreaterThan(fitted.fit().nRmseAfter());
    }

    @Test
    void theTablesFadeToNothingInAirThatTheFitNeverSaw() {
        Weather mild = overcastButAt(12);
        Weather hot = Weather.of(
                "p",
                BELFAST,
                mild.at("p").with(WeatherVariable.AIR_TEMPERATURE, Series.constant(mild.grid(), Unit.CELSIUS, 18)));
        FleetEstimator physics =
                PRESET.withCalibration(withNoTables(CALIBRATED.calibration().orElseThrow()));

        assertThat(CALIBRATED.estimate(mild).total())
                .isNotEqualTo(physics.estimate(mild).total());
        assertThat(CALIBRATED.estimate(hot).total())
                .isEqualTo(physics.estimate(hot).total());
    }

    @Test
    void aDriftEndsWithTheFit() {
        TimeGrid twoYears = new TimeGrid(YEAR.start(), YEAR.step(), 2 * 8760);
        TimeGrid later = TimeGrid.ofYear(2026, Duration.ofHours(1));

        FleetEstimator calibrated = PRESET.calibrate(sky(twoYears, 0), meter(twoYears, i -> 1 - 0.05 * i / 8760));

        assertThat(calibrated.estimate(sky(later, 0)).energy().mwh()
                        / PRESET.estimate(sky(later, 0)).energy().mwh())
                .isCloseTo(0.9, within(0.003));
    }
}
