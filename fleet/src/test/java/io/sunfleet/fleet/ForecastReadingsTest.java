package io.sunfleet.fleet;

import static io.sunfleet.fleet.MeteredFleet.HOUR;
import static io.sunfleet.fleet.MeteredFleet.QUARTER;
import static io.sunfleet.fleet.MeteredFleet.at;
import static io.sunfleet.fleet.MeteredFleet.seriesOf;
import static io.sunfleet.fleet.MeteredFleet.sizeOf;
import static io.sunfleet.fleet.MeteredFleet.times;
import static io.sunfleet.fleet.MeteredFleet.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a forecaster makes of the readings of a total, good and bad. */
class ForecastReadingsTest {
    private static final MeteredFleet FLEET = new MeteredFleet(64);
    private static final Series METERED = FLEET.total();
    private static final Instant NOW = at(60, 10);
    private static final Forecaster YESTERDAY = FLEET.forecaster().withReadings(until(METERED, at(59, 0)));

    private static Series latest() {
        return METERED.between(at(59, 0), NOW);
    }

    private static double shareOfEstimate(Forecast forecast, Instant from, Instant until) {
        return forecast.total().mean().between(from, until).mean()
                / FLEET.estimate.total().between(from, until).mean();
    }

    /** Returns the days ahead over those that the unchanged readings give. */
    private static double shareOfUsual(Forecast forecast) {
        return shareOfEstimate(forecast, at(62, 0), at(64, 0))
                / shareOfEstimate(YESTERDAY.withReadings(latest()).forecast(), at(62, 0), at(64, 0));
    }

    @Test
    void runsFromTheLastReadingToTheEndOfTheWeather() {
        Series withBlanks = times(METERED, i -> METERED.grid().endOf(i).isAfter(NOW) ? Double.NaN : 1);
        Forecaster forecaster = FLEET.forecaster().withReadings(withBlanks);

        Forecast forecast = forecaster.forecast();

        assertThat(forecaster.lastReading()).hasValue(NOW);
        assertThat(forecast.grid()).isEqualTo(TimeGrid.between(NOW, at(64, 0), HOUR));
        assertThat(forecast.lead(2)).isEqualTo(Duration.ofHours(3));
        assertThat(forecast.notes()).isEqualTo(FLEET.estimate.notes());
        assertThat(forecast.toString()).startsWith("Forecast[4 sites, 86 x 1 h from ");
        assertThat(forecaster).hasToString("Forecaster[4 sites, readings to 2023-05-31T10:00:00Z]");
    }

    /** The meter's errors keep 0.8 of themselves each hour. */
    @Test
    void aRecentErrorCarriesForwardAndFades() {
        Series low = times(FLEET.estimate.total().between(at(60, 6), NOW), i -> 0.7);

        Forecast forecast = YESTERDAY.withReadings(latest()).withReadings(low).forecast();

        assertThat(shareOfEstimate(forecast, NOW, at(60, 11))).isCloseTo(1 - 0.3 * 0.8, within(0.05));
        assertThat(shareOfEstimate(forecast, at(60, 13), at(60, 14))).isCloseTo(1 - 0.3 * 0.41, within(0.07));
        assertThat(shareOfEstimate(forecast, at(62, 0), at(64, 0))).isCloseTo(1, within(0.04));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.75, 1.25})
    void theScaleFollowsAFleetThatChanges(double factor) {
        Series changed = times(METERED, i -> i < 30 * 24 ? 1 : factor);

        Forecast forecast = FLEET.forecaster().withReadings(until(changed, NOW)).forecast();

        assertThat(shareOfUsual(forecast)).isCloseTo(factor, within(0.04));
    }

    @Test
    void lateRepeatedAndCorrectedReadingsGiveTheBitsOfPunctualOnes() {
        List<Series> hours = new ArrayList<>();
        for (Instant end = at(59, 1); !end.isAfter(NOW); end = end.plus(HOUR)) {
            hours.add(METERED.between(end.minus(HOUR), end));
        }
        Collections.shuffle(hours, new Random(5));
        Forecaster shuffled = YESTERDAY;
        for (Series hour : hours) {
            shuffled = shuffled.withReadings(times(hour, i -> 0.5))
                    .withReadings(hour)
                    .withReadings(hour)
                    .withReadings(times(hour, i -> Double.NaN));
        }

        Forecaster punctual = FLEET.forecaster().withReadings(until(METERED, NOW));

        assertThat(seriesOf(shuffled)).isEqualTo(seriesOf(punctual));
        assertThat(shuffled.state()).isEqualTo(punctual.state());
    }

    @Test
    void readingsThatAreTooLateOrFarAheadChangeNothingAndAreNoted() {
        Forecaster current = YESTERDAY.withReadings(latest());
        Series old = times(METERED.between(at(57, 0), at(58, 10)), i -> 0.5);
        Series ahead = Series.constant(new TimeGrid(at(400, 0), HOUR, 2), Unit.MEGAWATTS, 3);

        for (Series unusable : List.of(old, ahead)) {
            assertThat(seriesOf(current.withReadings(unusable))).isEqualTo(seriesOf(current));
        }
        assertThat(current.withReadings(old).forecast().notes())
                .anyMatch(note -> note.contains("34 readings") && note.contains("more than 48 h behind"));
        assertThat(current.withReadings(ahead).forecast().notes())
                .anyMatch(note -> note.contains("2 readings") && note.contains("after the weather's end"));
    }

    @ParameterizedTest
    @CsvSource({"1000, far above", "1e300, far above", "-1, below zero", "0, near zero", "0.001, near zero"})
    void impossibleReadingsCountAsMissingAndAreNoted(double factor, String cause) {
        IntToDoubleFunction faulty = i -> i >= 32 ? factor : 1;

        Forecast forecast = YESTERDAY.withReadings(times(latest(), faulty)).forecast();

        Forecast without = YESTERDAY.withReadings(until(latest(), at(60, 8))).forecast();
        assertThat(forecast.total().mean()).isEqualTo(without.total().mean().between(NOW, at(64, 0)));
        assertThat(forecast.notes()).anyMatch(note -> note.contains("2 readings of the total") && note.contains(cause));
    }

    @Test
    void aWeekInAnotherUnitOrStuckLeavesNoLastingHarm() {
        Series week = METERED.between(at(50, 12), at(57, 12));
        Series stuck = Series.constant(week.grid(), Unit.MEGAWATTS, 12.5);

        for (Series faulty : List.of(stuck, times(week, i -> 1000), times(week, i -> 0))) {
            Forecast forecast = FLEET.forecaster()
                    .withReadings(until(METERED, at(50, 12)))
                    .withReadings(faulty)
                    .withReadings(METERED.between(at(57, 12), NOW))
                    .forecast();

            assertThat(shareOfUsual(forecast)).isCloseTo(1, within(0.04));
            assertThat(forecast.notes()).anyMatch(note -> note.contains(faulty == stuck ? "stuck" : "set aside"));
        }
    }

    @Test
    void aMeterThatClipsIsNotTakenToBeStuck() {
        Series clipped = Series.generate(METERED.grid(), Unit.MEGAWATTS, i -> Math.min(12, METERED.value(i)));

        Forecast forecast = FLEET.forecaster().withReadings(until(clipped, NOW)).forecast();

        assertThat(forecast.notes()).noneMatch(note -> note.contains("set aside"));
        assertThat(shareOfEstimate(forecast, NOW, at(60, 13))).isLessThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 20})
    void aFeedThatStopsLeavesTheWeathersForecastAndGoesOnAfterwards(int days) {
        Forecaster forecaster = FLEET.builder()
                .build()
                .withWeather(FLEET.weather.between(at(0, 0), at(42, 0)))
                .withReadings(until(METERED, at(40, 10)));
        double narrow = width(forecaster.forecast(), 0);
        for (int day = 41; day <= 40 + days; day++) {
            forecaster = forecaster.withWeather(FLEET.weather.between(at(day, 0), at(day + 2, 0)));
        }
        Instant back = at(40 + days, 10);

        Forecast silent = forecaster.forecast();
        Forecast resumed = forecaster
                .withReadings(METERED.between(back.minus(Duration.ofHours(3)), back))
                .forecast();

        assertThat(silent.grid().start()).isEqualTo(at(38 + days, 0));
        assertThat(silent.notes()).anyMatch(note -> note.contains("more than 24 h old for the total"));
        assertThat(shareOfEstimate(silent, back, at(42 + days, 0))).isCloseTo(1, within(0.06));
        assertThat(width(silent, 58)).isGreaterThan(1.2 * narrow).isGreaterThan(1.2 * width(resumed, 0));
        assertThat(resumed.notes()).isEqualTo(FLEET.estimate.notes());
    }

    @Test
    void aWeekThatIsFilledInAfterwardsGivesTheBitsOfPunctualReadings() {
        Forecaster punctual = FLEET.builder()
                .build()
                .withWeather(FLEET.weather.between(at(0, 0), at(22, 0)))
                .withReadings(until(METERED, at(20, 0)));
        Forecaster late = punctual;
        for (int day = 20; day < 27; day++) {
            Weather issued = FLEET.weather.between(at(day, 0), at(day + 3, 0));
            punctual = punctual.withWeather(issued).withReadings(METERED.between(at(day, 0), at(day + 1, 0)));
            late = late.withWeather(issued);
        }

        assertThat(seriesOf(late.withReadings(METERED.between(at(20, 0), at(27, 0)))))
                .isEqualTo(seriesOf(punctual));
    }

    @Test
    void aQuickMeterThatDropsSomeReadingsIsStillHeard() {
        Series hours = until(METERED, NOW);
        Series minutes =
                times(hours.on(hours.grid().splitInto(Duration.ofMinutes(1))), i -> i % 10 == 3 ? Double.NaN : 1);
        Forecaster hourly = FLEET.builder().step(HOUR).build().withWeather(FLEET.weather);

        assertThat(hourly.withReadings(minutes).forecast().total().mean().toArray())
                .containsExactly(
                        hourly.withReadings(hours).forecast().total().mean().toArray(), within(1e-6));
    }

    /** Returns the width of the band as a share of the mean. */
    private static double width(Forecast forecast, int interval) {
        PredictionBand band = forecast.total().band();
        return (band.p90().value(interval) - band.p10().value(interval))
                / forecast.total().mean().value(interval);
    }

    @Test
    void refusesReadingsThatItCannotPlaceAndItsAdviceWorks() {
        Series quarters = latest().on(latest().grid().splitInto(QUARTER));

        assertThatThrownBy(() -> FLEET.builder().build().withReadings(METERED))
                .hasMessageContaining("call withWeather first");
        assertThatThrownBy(() -> YESTERDAY.withReadings(Series.constant(METERED.grid(), Unit.KILOWATTS, 1)))
                .hasMessageContaining("must be in MW");
        assertThatThrownBy(() -> YESTERDAY.withReadings(METERED).forecast())
                .hasMessageContaining("give weather that goes on for longer");
        assertThatThrownBy(() -> YESTERDAY.withReadings(quarters)).hasMessageContaining("with Series.on");
        assertThat(YESTERDAY
                        .withReadings(quarters.on(latest().grid()))
                        .forecast()
                        .total()
                        .mean()
                        .mean())
                .isCloseTo(
                        YESTERDAY
                                .withReadings(latest())
                                .forecast()
                                .total()
                                .mean()
                                .mean(),
                        within(1e-9));
        assertThatThrownBy(() -> FLEET.builder().step(Duration.ofMinutes(7))).hasMessageContaining("divide a day");
        assertThatThrownBy(() -> YESTERDAY.forecast().total().quantile(90)).hasMessageContaining("0.9 for P90");
    }

    @Test
    void theStateStopsGrowing() {
        Forecaster forecaster = FLEET.builder().build();
        List<Integer> sizes = new ArrayList<>();
        for (int day = 1; day < 62; day++) {
            forecaster = forecaster
                    .withWeather(FLEET.weather.between(at(day - 1, 0), at(day + 2, 0)))
                    .withReadings(METERED.between(at(day - 1, 0), at(day, 0)));
            sizes.add(sizeOf(forecaster.state()));
        }

        assertThat(sizes.subList(20, sizes.size())).containsOnly(sizes.get(20));
        assertThat(sizeOf(YESTERDAY.state())).isLessThan(2 * sizes.get(20));
    }
}
