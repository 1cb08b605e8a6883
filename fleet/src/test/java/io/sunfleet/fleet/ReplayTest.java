package io.sunfleet.fleet;

import static io.sunfleet.fleet.MeteredFleet.HOUR;
import static io.sunfleet.fleet.MeteredFleet.QUARTER;
import static io.sunfleet.fleet.MeteredFleet.at;
import static io.sunfleet.fleet.MeteredFleet.seriesOf;
import static io.sunfleet.fleet.MeteredFleet.times;
import static io.sunfleet.fleet.MeteredFleet.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.CancelledException;
import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    private static final Duration DAY = Duration.ofDays(1);
    private static final List<Duration> LEADS = List.of(HOUR, Duration.ofHours(3), DAY);
    private static final MeteredFleet SHORT = new MeteredFleet(8);
    private static final MeteredFleet LONG = new MeteredFleet(200);

    @ParameterizedTest
    @CsvSource({"60, 60", "15, 15", "60, 15", "15, 60", "30, 20"})
    void givesTheBitsOfAForecasterThatIsFedStepByStep(int meterMinutes, int stepMinutes) {
        TimeGrid grid = SHORT.weather.grid().splitInto(Duration.ofMinutes(meterMinutes));
        Series total =
                times(MeteredFleet.erring(SHORT.estimate.total().on(grid), 3), i -> i % 29 == 5 ? Double.NaN : 1);
        Series west = MeteredFleet.erring(SHORT.estimate.site("west").power().on(grid), 4);
        Forecaster live =
                SHORT.builder().step(Duration.ofMinutes(stepMinutes)).build().withWeather(SHORT.weather);
        Replay replay = live.replay(total, Map.of("west", west), at(3, 0), LEADS);

        for (Instant now = at(0, 1); now.isBefore(at(5, 0)); now = now.plus(HOUR)) {
            live = live.withReadings(total.between(now.minus(HOUR), now))
                    .withReadings(Map.of("west", west.between(now.minus(HOUR), now)));
            if (now.isAfter(at(3, 0))) {
                Forecast forecast = live.forecast();
                for (Duration lead : LEADS) {
                    Instant end = now.plus(lead);
                    assertThat(ending(replay.total(lead), end)).isEqualTo(ending(forecast.total(), end));
                    assertThat(ending(replay.site("west", lead), end)).isEqualTo(ending(forecast.site("west"), end));
                }
            }
        }
    }

    private static List<Series> ending(PowerForecast forecast, Instant end) {
        return seriesOf(forecast).stream()
                .map(series -> series.between(end.minus(series.grid().step()), end))
                .toList();
    }

    /** An error that keeps 0.8 of itself each hour leaves sqrt(1 - 0.8^2h) of its size after h hours. */
    @Test
    void comesNearTheBestPossibleErrorAndHoldsItsBands() {
        Series metered = LONG.total();
        double weatherOnly = LONG.estimate
                .validate(metered.between(at(50, 0), at(200, 0)))
                .overall()
                .rmse();

        List<ForecastScore> scores =
                LONG.forecaster().replay(metered, at(50, 0), LEADS).scores();

        assertThat(scores).extracting(ForecastScore::lead).isEqualTo(LEADS);
        for (ForecastScore score : scores) {
            double best = Math.sqrt(1 - Math.pow(0.8, 2.0 * score.lead().toHours()));
            assertThat(score.errors().rmse()).isCloseTo(best * weatherOnly, withinPercentage(8));
            assertThat(score.coverage()).isBetween(0.75, 0.85);
            assertThat(score.skill()).isPositive();
        }
    }

    @Test
    void itsScoresAreThoseOfItsSeries() {
        Series metered = SHORT.total();
        Replay replay = SHORT.forecaster().replay(metered, at(4, 0), List.of(HOUR));
        Series seen = metered.on(replay.grid());
        double loss = 0;
        for (double p : new double[] {0.1, 0.5, 0.9}) {
            Series quantile = replay.total(HOUR).quantile(p);
            loss += IntStream.range(0, seen.size())
                    .mapToDouble(i -> seen.value(i) - quantile.value(i))
                    .map(above -> Math.max(p * above, (p - 1) * above))
                    .average()
                    .orElseThrow();
        }

        ForecastScore score = replay.scores().get(0);

        assertThat(score.pinballLoss()).isCloseTo(loss / 3 / 50, within(1e-12));
        assertThat(score.errors().bias()).isCloseTo(replay.total(HOUR).mean().mean() - seen.mean(), within(1e-9));
        assertThat(score.errors().count()).isEqualTo(96);
    }

    @Test
    void hasNoSkillWhereEveryDayIsTheSameShareOfAClearOne() {
        Series steady = times(
                SHORT.estimator
                        .estimate(
                                (place, grid) -> Fixtures.mild(grid, Fixtures.clearGhi(place, grid)),
                                SHORT.weather.grid())
                        .total(),
                i -> 0.7);

        assertThat(SHORT.forecaster().replay(steady, at(2, 0), LEADS).scores()).allMatch(score -> score.skill() < 0);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBitsAndItCanBeCancelled() {
        Map<String, Series> sites = Map.of("west", LONG.site("west"), "east", LONG.site("east"));
        Forecaster forecaster = LONG.forecaster();

        assertThat(seriesOf(forecaster
                        .withExecution(Execution.onThreads(3))
                        .replay(sites, at(1, 0), LEADS)
                        .total(HOUR)))
                .isEqualTo(seriesOf(forecaster.replay(sites, at(1, 0), LEADS).total(HOUR)));
        Forecaster cancelled = forecaster.withExecution(Execution.onThreads(1).withCancellation(() -> true));
        assertThatThrownBy(() -> cancelled.replay(sites, at(1, 0), LEADS)).isInstanceOf(CancelledException.class);
    }

    @Test
    void goesOnPastTheLastReadingAndSaysWhatAShortLeadMeans() {
        Replay replay = SHORT.forecaster().replay(until(SHORT.total(), at(4, 0)), at(5, 0), List.of(QUARTER));

        assertThat(replay.grid()).isEqualTo(TimeGrid.between(at(5, 0), at(8, 0), HOUR));
        assertThat(replay.total(QUARTER).mean().coverage()).isEqualTo(1);
        assertThat(replay.scores()).isEmpty();
        assertThat(replay.notes()).anyMatch(note -> note.contains("any shorter lead gives the next interval"));
    }

    @Test
    void refusesWhatItCannotGiveAndItsAdviceWorks() {
        Series total = SHORT.total();
        Replay replay = SHORT.forecaster().replay(total, at(4, 0), List.of(HOUR));

        assertThatThrownBy(() -> replay.total(DAY)).hasMessageContaining("no lead of 24 h; it has 1 h");
        assertThatThrownBy(() -> replay.site("east", HOUR)).hasMessageContaining("all missing will do");
        Replay withEast = SHORT.forecaster()
                .replay(total, Map.of("east", times(total, i -> Double.NaN)), at(4, 0), List.of(HOUR));
        assertThat(withEast.site("east", HOUR).mean().mean()).isBetween(0.15 * total.mean(), 0.25 * total.mean());
        assertThat(seriesOf(withEast.total(HOUR))).isEqualTo(seriesOf(replay.total(HOUR)));
        assertThatThrownBy(() -> SHORT.forecaster().withReadings(total).replay(total, at(4, 0), LEADS))
                .hasMessageContaining("weather alone");
        assertThatThrownBy(() -> SHORT.forecaster().replay(total, at(8, 0), LEADS))
                .hasMessageContaining("nothing to forecast");
        assertThatThrownBy(() -> SHORT.forecaster().replay(total, at(4, 0), List.of(Duration.ZERO)))
                .isInstanceOf(InvalidInputException.class);
    }
}
