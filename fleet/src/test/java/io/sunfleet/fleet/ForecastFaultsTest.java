package io.sunfleet.fleet;

import static io.sunfleet.fleet.MeteredFleet.HOUR;
import static io.sunfleet.fleet.MeteredFleet.SITES;
import static io.sunfleet.fleet.MeteredFleet.at;
import static io.sunfleet.fleet.MeteredFleet.seriesOf;
import static io.sunfleet.fleet.MeteredFleet.times;
import static io.sunfleet.fleet.MeteredFleet.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One plant that is off, one meter that is wrong, or one stray stamp must not spoil the rest. */
class ForecastFaultsTest {
    private static final MeteredFleet FLEET = new MeteredFleet(40);
    private static final Instant NOW = at(30, 11);
    private static final Forecaster PUNCTUAL = FLEET.forecaster().withReadings(until(FLEET.total(), NOW));

    private static Series truth(String id) {
        return FLEET.estimate.site(id).power();
    }

    private static double share(Forecast forecast, String id, int hours) {
        Instant end = NOW.plus(Duration.ofHours(hours));
        return forecast.site(id).mean().between(NOW, end).mean()
                / truth(id).between(NOW, end).mean();
    }

    private static Series without(Series power, Instant from, Instant until, double value) {
        TimeGrid grid = power.grid();
        return Series.generate(
                grid,
                Unit.MEGAWATTS,
                i -> grid.endOf(i).isAfter(from) && !grid.endOf(i).isAfter(until) ? value : power.value(i));
    }

    /** The meter of west has read zero for some hours, and the total shows that or not. */
    private static Forecaster westDead(int hours, boolean isOff, String... others) {
        Series west = without(truth("west"), NOW.minus(Duration.ofHours(hours)), NOW, 0);
        Series total = Series.generate(
                west.grid(),
                Unit.MEGAWATTS,
                i -> FLEET.estimate.total().value(i) - (isOff ? truth("west").value(i) - west.value(i) : 0));
        Map<String, Series> sites = new TreeMap<>(Map.of("west", until(west, NOW)));
        List.of(others).forEach(id -> sites.put(id, until(truth(id), NOW)));
        return FLEET.forecaster().withReadings(until(total, NOW)).withReadings(sites);
    }

    @ParameterizedTest
    @ValueSource(ints = {48, 240})
    void aPlantThatTheTotalShowsToBeOffIsForecastAsOffAndTheOthersAreNotTouched(int hours) {
        Forecaster forecaster = westDead(hours, true, "beside", "middle", "east");

        Forecast forecast = forecaster.forecast();

        assertThat(share(forecast, "west", 120)).isCloseTo(0, within(1e-9));
        for (String id : List.of("beside", "middle", "east")) {
            assertThat(share(forecast, id, 1)).isCloseTo(1, within(0.01));
            assertThat(share(forecast, id, 120)).isCloseTo(1, within(0.01));
        }
        assertThat(seriesOf(FLEET.builder().build().withState(forecaster.state())))
                .isEqualTo(seriesOf(forecaster));
    }

    @Test
    void aNewOutageTakesTheTotalsShortfallAndIsNamed() {
        Forecast forecast = westDead(3, true, "beside", "middle", "east").forecast();

        assertThat(share(forecast, "west", 1)).isLessThan(0.5);
        assertThat(share(forecast, "middle", 1)).isCloseTo(1, within(0.01));
        assertThat(forecast.notes())
                .anyMatch(note -> note.startsWith("The latest readings of west (since 2023-05-01T09:00:00Z) are"));
    }

    @Test
    void anOutageDoesNotLowerSitesWithNoMeter() {
        Forecast forecast = westDead(240, true).forecast();

        assertThat(share(forecast, "west", 1)).isLessThan(0.2);
        assertThat(share(forecast, "beside", 1)).isCloseTo(1, within(0.03));
        assertThat(share(forecast, "east", 48)).isCloseTo(1, within(0.03));
    }

    @Test
    void aDeadFeedThatTheTotalDoesNotShowIsForecastAsWorking() {
        Forecast forecast = westDead(240, false, "beside", "middle", "east").forecast();

        SITES.forEach(site -> assertThat(share(forecast, site.id(), 48)).isCloseTo(1, within(0.01)));
    }

    @Test
    void anOutageThatIsOverIsOnlyCounted() {
        Series total = without(FLEET.total(), at(28, 0), at(30, 0), 0);

        assertThat(FLEET.forecaster().withReadings(until(total, NOW)).forecast().notes())
                .anyMatch(note -> note.startsWith("So far"))
                .noneMatch(note -> note.startsWith("The latest"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 2})
    void oneMeterWithAWrongCapacityDoesNotSetTheLevelOfOthers(double factor) {
        Forecaster alone =
                FLEET.forecaster().withReadings(Map.of("west", until(times(truth("west"), i -> factor), NOW)));
        Forecaster among = alone.withReadings(Map.of("middle", until(truth("middle"), NOW)));

        for (Forecast forecast : List.of(alone.forecast(), among.forecast())) {
            assertThat(share(forecast, "west", 48)).isCloseTo(factor, within(0.05));
            assertThat(share(forecast, "beside", 48)).isCloseTo(1, within(0.05));
            assertThat(share(forecast, "east", 48)).isCloseTo(1, within(0.01));
            assertThat(forecast.notes())
                    .anyMatch(note -> note.startsWith("The readings of west (") && note.contains("check the capacity"));
        }
    }

    @Test
    void aSamplesStatedYieldsAreNotedAsUnused() {
        Site roof = Site.of("roof", Location.ofLatLon(45, 1), 0.005).withAnnualKwhPerKwp(900);

        Forecaster forecaster = FLEET.builder().sample(List.of(roof)).build().withWeather(FLEET.weather);

        assertThat(forecaster.forecast().notes()).anyMatch(note -> note.contains("annual yield of 1 system"));
    }

    @Test
    void aStrayStampIsNamedAndChangesNothingEvenAsTrueReadingsPassIt() {
        Series blank = without(FLEET.total(), NOW, at(40, 0), Double.NaN);
        Forecaster stray = FLEET.forecaster().withReadings(without(blank, at(35, 11), at(35, 12), 3));
        Forecaster clean = PUNCTUAL;
        assertThat(stray.forecast().notes())
                .anyMatch(note -> note.contains("lone reading of the total (ending at 2023-05-06T12:00:00Z)"));

        for (int day = 30; day < 36; day++) {
            assertThat(seriesOf(stray)).isEqualTo(seriesOf(clean));
            Series next = FLEET.total().between(at(day, 10), at(day + 1, 10));
            stray = FLEET.builder().build().withState(stray.state()).withReadings(next);
            clean = clean.withReadings(next);
        }

        assertThat(stray.state()).isEqualTo(clean.state());
    }

    @Test
    void oneStrayStampDoesNotConfirmAnother() {
        Forecaster twice = PUNCTUAL.withReadings(FLEET.total().between(at(33, 11), at(33, 12)))
                .withReadings(FLEET.total().between(at(36, 11), at(36, 12)));

        assertThat(seriesOf(twice)).isEqualTo(seriesOf(PUNCTUAL));
        assertThat(twice.forecast().notes()).anyMatch(note -> note.contains("from any other"));
    }

    @Test
    void aFeedThatComesBackIsBelievedAtItsSecondReadingInAnyOrderAndInAReplay() {
        Series first = FLEET.total().between(at(34, 9), at(34, 10));
        Series second = FLEET.total().between(at(34, 10), at(34, 11));
        Series all = without(FLEET.total(), NOW, at(34, 9), Double.NaN);
        Forecaster waiting =
                FLEET.builder().build().withState(PUNCTUAL.withReadings(first).state());
        Forecaster back = waiting.withReadings(second);

        Series replayed =
                FLEET.forecaster().replay(all, NOW, List.of(HOUR)).total(HOUR).mean();

        assertThat(waiting.lastReading()).hasValue(NOW);
        assertThat(back.lastReading()).hasValue(at(34, 11));
        assertThat(seriesOf(back))
                .isEqualTo(seriesOf(PUNCTUAL.withReadings(second).withReadings(first)))
                .isEqualTo(seriesOf(FLEET.forecaster().withReadings(until(all, at(34, 11)))));
        assertThat(replayed.on(second.grid()))
                .isEqualTo(waiting.forecast().total().mean().on(second.grid()));
        assertThat(replayed.between(at(34, 11), at(34, 12)))
                .isEqualTo(back.forecast().total().mean().between(at(34, 11), at(34, 12)));
    }

    @Test
    void zerosThatPadAnExportAreNotedAndGiveWayToTheTrueReadings() {
        Series padded = until(without(FLEET.total(), NOW, at(40, 0), 0), at(35, 0));
        Forecaster forecaster = FLEET.forecaster().withReadings(padded);

        Forecaster mended = FLEET.builder()
                .build()
                .withState(forecaster.state())
                .withReadings(FLEET.total().between(NOW, at(35, 0)));

        assertThat(forecaster.forecast().grid().start()).isEqualTo(at(35, 0));
        assertThat(forecaster.forecast().notes()).anyMatch(note -> note.contains("leave them blank"));
        assertThat(seriesOf(mended))
                .isEqualTo(seriesOf(FLEET.forecaster().withReadings(until(FLEET.total(), at(35, 0)))));
    }
}
