package io.sunfleet.fleet;

import static io.sunfleet.fleet.MeteredFleet.HOUR;
import static io.sunfleet.fleet.MeteredFleet.QUARTER;
import static io.sunfleet.fleet.MeteredFleet.SITES;
import static io.sunfleet.fleet.MeteredFleet.at;
import static io.sunfleet.fleet.MeteredFleet.coverage;
import static io.sunfleet.fleet.MeteredFleet.seriesOf;
import static io.sunfleet.fleet.MeteredFleet.sky;
import static io.sunfleet.fleet.MeteredFleet.times;
import static io.sunfleet.fleet.MeteredFleet.until;
import static io.sunfleet.fleet.MeteredFleet.width;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How weather, steps and limits shape a forecast. */
class ForecastWeatherTest {
    private static final MeteredFleet FLEET = new MeteredFleet(6);
    private static final Site EAST = SITES.get(3);

    private static void assertClose(Series actual, Series expected, double mw) {
        assertThat(actual.on(expected.grid()).toArray()).containsExactly(expected.toArray(), within(mw));
    }

    @Test
    void withoutReadingsItIsTheEstimateWithTheCalibrationsBand() {
        FleetEstimator calibrated = FLEET.estimator.withCalibration(
                Fixtures.calibration(Preset.DEFAULT, 0.9, new Calibration.Response(0, 0, 0, 0)));
        FleetEstimate estimate = calibrated.estimate(FLEET.weather);

        Forecast forecast = Forecaster.builder(calibrated)
                .build()
                .withWeather(FLEET.weather)
                .forecast();

        assertClose(forecast.total().mean(), estimate.total(), 1e-9);
        assertClose(forecast.site("east").mean(), estimate.site("east").power(), 1e-9);
        assertClose(
                forecast.total().quantile(0.9),
                estimate.band().orElseThrow().p90().between(at(0, 7), at(0, 17)),
                1e-9);
        assertThat(forecast.notes()).anyMatch(note -> note.contains("no readings"));
    }

    @Test
    void hourlyWeatherGivesQuarterHoursLikeThoseOfFineWeatherAndKeepsItsEnergy() {
        TimeGrid quarters = Fixtures.JUNE_DAY.splitInto(QUARTER);
        double[] ghi = Fixtures.clearGhi(EAST.location(), quarters);
        Arrays.setAll(ghi, i -> ghi[i] * (0.6 + 0.3 * Math.sin(i / 7.0)));
        Weather fine = Weather.of("p", EAST.location(), Fixtures.mild(quarters, ghi));
        Weather hourly = fine.resample(Fixtures.JUNE_DAY);
        FleetEstimator estimator = FleetEstimator.builder().sites(List.of(EAST)).build();
        Series truth = estimator.estimate(fine).total();
        Series hours = estimator.estimate(hourly).total();

        Forecast forecast = Forecaster.builder(estimator)
                .step(QUARTER)
                .build()
                .withWeather(hourly)
                .forecast();

        assertClose(forecast.total().mean(), hours, 1e-9);
        assertClose(forecast.total().mean(), truth, 0.1);
        assertClose(forecast.site("east").mean(), forecast.total().mean(), 1e-9);
        assertThat(IntStream.range(0, 96).mapToDouble(i -> Math.abs(hours.value(i / 4) - truth.value(i))))
                .as("steps would be far worse")
                .anyMatch(error -> error > 0.6);
    }

    @Test
    void theStepAndItsClockAreTheMetersUnlessOneIsChosen() {
        TimeGrid halfPast = new TimeGrid(at(0, 0).plusSeconds(1800), HOUR, 80);
        Series hourly = FLEET.estimate.total().on(halfPast);
        Series minutes = FLEET.estimate.total().on(new TimeGrid(at(0, 0), Duration.ofMinutes(1), 4808));
        Forecaster quarters = FLEET.builder().step(QUARTER).build().withWeather(FLEET.weather);

        assertThat(FLEET.forecaster().withReadings(hourly).forecast().grid())
                .isEqualTo(new TimeGrid(halfPast.end(), HOUR, 63));
        assertThat(FLEET.forecaster().withReadings(minutes).forecast().grid().step())
                .isEqualTo(Duration.ofMinutes(5));
        assertThat(quarters.withReadings(minutes).forecast().grid())
                .isEqualTo(TimeGrid.between(at(3, 8), at(6, 0), QUARTER));
        assertThat(quarters.withReadings(hourly).forecast().notes()).anyMatch(note -> note.contains("longer steps"));
    }

    @Test
    void aDailyMeterScalesAnHourlyForecastAndLeavesItsBandWide() {
        MeteredFleet fleet = new MeteredFleet(62);
        Series hourly = times(fleet.total(), i -> 0.8);
        Series daily = hourly.on(new TimeGrid(at(0, 0), Duration.ofDays(1), 62));

        PowerForecast forecast = fleet.builder()
                .step(HOUR)
                .build()
                .withWeather(fleet.weather)
                .replay(daily, at(30, 0), List.of(HOUR))
                .total(HOUR);

        assertThat(forecast.mean().mean())
                .isCloseTo(hourly.on(forecast.mean().grid()).mean(), withinPercentage(4));
        assertThat(coverage(forecast, hourly)).isGreaterThan(0.75);
    }

    @Test
    void aGapInTheWeatherIsAGapUnlessEarlierWeatherFillsIt() {
        LocalWeather local = FLEET.weather.at("east");
        double[] ghi = local.series(WeatherVariable.GHI).toArray();
        Weather whole = Weather.of("p", EAST.location(), local);
        Arrays.fill(ghi, 34, 36, Double.NaN);
        Weather gappy = Weather.of("p", EAST.location(), local.with(WeatherVariable.GHI, ghi));
        Forecaster blank = FLEET.builder().step(QUARTER).build();

        Forecast forecast = blank.withWeather(gappy).forecast();

        for (Series series : seriesOf(forecast.site("west"))) {
            assertThat(IntStream.range(0, series.size()).filter(i -> Double.isNaN(series.value(i))))
                    .containsExactly(136, 137, 138, 139, 140, 141, 142, 143);
        }
        assertThat(forecast.notes()).anyMatch(note -> note.contains("no forecast for 8 daylight intervals"));
        assertThat(seriesOf(blank.withWeather(whole).withWeather(gappy))).isEqualTo(seriesOf(blank.withWeather(whole)));
    }

    @Test
    void aShortNowcastReplacesItsOwnHoursAndLeavesTheRestSmooth() {
        Forecaster before = FLEET.builder().step(QUARTER).build().withWeather(FLEET.weather);
        Weather nowcast = sky(2, TimeGrid.between(at(1, 9), at(1, 12), QUARTER), 0.5);

        Series after = before.withWeather(nowcast).forecast().total().mean();

        assertClose(after, FLEET.estimator.estimate(nowcast).total(), 1e-9);
        assertClose(after, before.forecast().total().mean().between(at(1, 12), at(5, 0)), 1e-9);
    }

    @Test
    void snowThatFellBeforeAForecastBeganStillCoversTheModules() {
        TimeGrid grid = Fixtures.hours("2023-01-10T00:00:00Z", 24 * 8);
        double[] dull = Arrays.stream(Fixtures.clearGhi(EAST.location(), grid))
                .map(ghi -> 0.3 * ghi)
                .toArray();
        LocalWeather frost = Fixtures.mild(grid, dull)
                .with(WeatherVariable.AIR_TEMPERATURE, Series.constant(grid, Unit.CELSIUS, -10))
                .with(
                        WeatherVariable.SNOWFALL,
                        Series.generate(grid, Unit.CENTIMETRES_PER_HOUR, i -> i == 30 ? 0.6 : 0));
        Weather weather = Weather.of("p", EAST.location(), frost);
        Forecaster forecaster = FLEET.builder().build();
        for (int day = 0; day < 7; day++) {
            forecaster = forecaster.withWeather(weather.between(grid.startOf(24 * day), grid.startOf(24 * day + 48)));
        }
        Weather last = weather.between(grid.startOf(24 * 6), grid.end());

        Series mean = forecaster.forecast().total().mean();

        assertClose(FLEET.estimator.estimate(weather).total(), mean, 1e-9);
        assertThat(mean.mean())
                .isLessThan(0.7 * FLEET.estimator.estimate(last).total().mean());
    }

    @Test
    void weatherInPiecesGivesWhatACalibrationMakesOfItWhole() {
        MeteredFleet fleet = new MeteredFleet(40);
        FleetEstimator calibrated = fleet.estimator.calibrate(
                Fixtures.cloudy(3, 3, EAST.location(), fleet.weather.grid()),
                fleet.estimator
                        .estimate(Fixtures.cloudy(3, 9, EAST.location(), fleet.weather.grid()))
                        .total());
        Forecaster forecaster =
                Forecaster.builder(calibrated).build().withWeather(fleet.weather.between(at(0, 0), at(3, 0)));

        Weather next = fleet.weather.between(at(2, 13), at(5, 0));

        Forecast forecast = forecaster.withWeather(next).forecast();

        assertClose(calibrated.estimate(fleet.weather).total(), forecast.total().mean(), 1e-4);
        assertThat(calibrated.estimate(next).notes()).anyMatch(note -> note.contains("no earlier weather"));
        assertThat(forecast.notes()).noneMatch(note -> note.contains("no earlier weather"));
    }

    /** Each day's weather is exact, but for the days after it it is off by a fifth. */
    @Test
    void aDayAheadBandIsLearntFromDayAheadWeather() {
        MeteredFleet fleet = new MeteredFleet(80);
        Series metered = times(fleet.estimate.total(), i -> 1 + 0.01 * Math.sin(i * i));
        SplittableRandom random = new SplittableRandom(8);
        Forecaster forecaster = fleet.builder().build().withWeather(fleet.weather.between(at(0, 0), at(1, 0)));
        List<Double> covered = new ArrayList<>();
        for (int day = 1; day < 77; day++) {
            Weather wrong = sky(1, fleet.weather.grid(), random.nextDouble(0.7, 1.3));
            forecaster = forecaster
                    .withReadings(metered.between(at(day - 1, 0), at(day, 0)))
                    .withWeather(wrong.between(at(day - 1, 0), at(day + 2, 0)))
                    .withWeather(fleet.weather.between(at(day - 1, 0), at(day + 1, 0)));
            int next = day + 1;
            covered.add(coverage(forecaster.forecast().total(), times(metered, i -> i / 24 == next ? 1 : Double.NaN)));
        }

        assertThat(covered.stream()
                        .skip(20)
                        .mapToDouble(share -> share)
                        .average()
                        .orElseThrow())
                .isBetween(0.65, 0.92);
    }

    @Test
    void anEnsembleGivesItsMeanAndAWiderBand() {
        TimeGrid grid = FLEET.weather.grid();
        List<Weather> members = List.of(sky(1, grid, 0.5), sky(1, grid, 1.5));
        Forecaster blank = FLEET.builder().build();

        Forecast forecast = blank.withEnsemble(members).forecast();

        assertThat(forecast.total().mean().mean())
                .isCloseTo(
                        members.stream()
                                .mapToDouble(member ->
                                        FLEET.estimator.estimate(member).total().mean())
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(width(forecast.total()))
                .isGreaterThan(1.5 * width(FLEET.forecaster().forecast().total()));
        assertThat(seriesOf(blank.withEnsemble(List.of(FLEET.weather, FLEET.weather))))
                .isEqualTo(seriesOf(FLEET.forecaster()));
        assertThatThrownBy(() -> blank.withEnsemble(List.of(FLEET.weather, FLEET.weather.between(at(1, 0), at(2, 0)))))
                .hasMessageContaining("must share their points and their grid");
    }

    /** The truth is one more draw like the members, on days that are either sure or unsure. */
    @Test
    void anEnsemblesSpreadIsNotCountedTwice() {
        TimeGrid grid = new TimeGrid(at(0, 0), HOUR, 24 * 200);
        SplittableRandom random = new SplittableRandom(4);
        List<Weather> draws = IntStream.range(0, 11)
                .mapToObj(member -> {
                    double[] ghi = Fixtures.clearGhi(EAST.location(), grid);
                    Arrays.setAll(ghi, i -> ghi[i] * (0.6 + (i / 24 % 3 == 0 ? 0.3 : 0.08) * random.nextDouble(-1, 1)));
                    return Weather.of("p", EAST.location(), Fixtures.mild(grid, ghi));
                })
                .toList();
        Series truth = FLEET.estimator.estimate(draws.get(0)).total();
        Duration day = Duration.ofDays(1);

        PowerForecast forecast = FLEET.builder()
                .build()
                .withEnsemble(draws.subList(1, 11))
                .replay(truth, at(60, 0), List.of(day))
                .total(day);

        assertThat(coverage(forecast, times(truth, i -> i / 24 % 3 == 0 ? 1 : Double.NaN)))
                .isBetween(0.72, 0.88);
        assertThat(coverage(forecast, times(truth, i -> i / 24 % 3 == 0 ? Double.NaN : 1)))
                .isBetween(0.72, 0.88);
    }

    @Test
    void aCapBindsEveryQuantileAndCappedReadingsDoNotLowerWhatFollows() {
        Curtailment schedule = Curtailment.of(
                Series.constant(TimeGrid.between(at(0, 0), at(4, 12).plus(QUARTER), QUARTER), Unit.RATIO, 0.1));
        Series capped = FLEET.estimator
                .withCurtailment(schedule)
                .estimate(FLEET.weather)
                .total();

        Forecast forecast = FLEET.builder()
                .step(QUARTER)
                .build()
                .withCurtailment(schedule)
                .withWeather(FLEET.weather)
                .withReadings(until(capped, at(4, 11)))
                .forecast();

        for (Series series : seriesOf(forecast.total())) {
            assertClose(series, Series.constant(new TimeGrid(at(4, 11), QUARTER, 5), Unit.MEGAWATTS, 5), 1e-9);
        }
        assertThat(forecast.site("middle").quantile(0.999).value(0)).isCloseTo(2, within(1e-9));
        assertThat(forecast.total().mean().between(at(4, 13), at(6, 0)).mean())
                .isCloseTo(FLEET.estimate.total().between(at(4, 13), at(6, 0)).mean(), withinPercentage(3));
    }

    @Test
    void readingsLiftAnAssumedRatingButNotAStatedOne() {
        Weather clear = Fixtures.clear(EAST.location(), new TimeGrid(at(0, 0), HOUR, 24 * 12));
        FleetEstimator assumed = FleetEstimator.builder().sites(List.of(EAST)).build();
        FleetEstimator stated = FleetEstimator.builder()
                .sites(List.of(EAST.withAcCapacityMw(8)))
                .build();
        Series metered = until(times(assumed.estimate(clear).total(), i -> 1.55), at(10, 0));

        Forecast lifted = Forecaster.builder(assumed)
                .build()
                .withWeather(clear)
                .withReadings(metered)
                .forecast();
        Forecast held = Forecaster.builder(stated)
                .build()
                .withWeather(clear)
                .withReadings(metered)
                .forecast();

        assertThat(lifted.total().mean().peak().orElseThrow().value())
                .isGreaterThan(10)
                .isCloseTo(metered.peak().orElseThrow().value(), withinPercentage(3));
        assertThat(held.total().quantile(0.999).peak().orElseThrow().value()).isCloseTo(8, within(1e-9));
        assertThat(List.of(lifted.notes(), held.notes()))
                .allMatch(notes -> notes.stream().anyMatch(note -> note.contains("pass the inverters' rating")));
    }

    @Test
    void capacityThatComesIntoServiceIsNoErrorOfTheWeather() {
        MeteredFleet growing = new MeteredFleet(
                FleetEstimator.builder()
                        .sites(SITES)
                        .capacity(CapacityHistory.ofLevels(Map.of(at(0, 0), 50.0, at(2, 9), 100.0, at(4, 0), 300.0))),
                6);

        Forecast forecast = growing.forecaster()
                .withReadings(until(growing.estimate.total(), at(2, 11)))
                .forecast();

        assertClose(forecast.total().mean(), growing.estimate.total().between(at(2, 13), at(6, 0)), 0.5);
        assertThat(forecast.site("middle").capacity().value(60)).isEqualTo(120);
    }
}
