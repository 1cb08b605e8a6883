package io.sunfleet.fleet;

import static io.sunfleet.fleet.MadeUpMeters.MAY;
import static io.sunfleet.fleet.MadeUpMeters.days;
import static io.sunfleet.fleet.MadeUpMeters.fleet;
import static io.sunfleet.fleet.MadeUpMeters.localSky;
import static io.sunfleet.fleet.MadeUpMeters.metered;
import static io.sunfleet.fleet.MadeUpMeters.mwh;
import static io.sunfleet.fleet.MadeUpMeters.site;
import static io.sunfleet.fleet.MadeUpMeters.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Execution;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OddSystemsTest {
    private static final IntToDoubleFunction SKY = days(1);
    private static final Site ODD = site("odd", 0);
    private static final MeteredSystem SOUND = metered(ODD, MAY, SKY);
    private static final FleetEstimator FLEET = fleet(site("target", 1));

    /** Returns a system with sound ones to its east, 20 km apart. */
    private static List<MeteredSystem> among(int others, MeteredSystem system) {
        return Stream.concat(
                        Stream.of(system),
                        IntStream.rangeClosed(1, others).mapToObj(i -> metered(site("s" + i, 20.0 * i), MAY, SKY)))
                .toList();
    }

    private static List<String> setAside(FleetEstimate estimate) {
        return estimate.notes().stream()
                .filter(note -> note.startsWith("Metered system "))
                .toList();
    }

    /** Returns a factor that holds from 11 May for some days. */
    private static IntToDoubleFunction forDays(int days, double factor) {
        return hour -> hour / 24 >= 10 && hour / 24 < 10 + days ? factor : 1;
    }

    private static IntToDoubleFunction underCloud(int days) {
        return hour -> SKY.applyAsDouble(hour) * forDays(days, 0.4).applyAsDouble(hour);
    }

    private static void assertMended(List<MeteredSystem> sample, String... words) {
        FleetEstimate estimate = FLEET.upscale(sample);
        assertThat(setAside(estimate))
                .singleElement()
                .asString()
                .contains("odd was set aside")
                .contains(words);
        assertThat(estimate.energy().mwh()).isCloseTo(mwh(SOUND), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5", "2, 1.6", "5, 0.1", "5, 0.65", "5, 1.9"})
    void aWrongCapacityIsSetAside(int others, double factor) {
        assertMended(among(others, times(SOUND, hour -> factor)), factor + " times", "capacity");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void aSystemUnderAnotherSkyIsSetAside(int others) {
        assertMended(among(others, metered(ODD, MAY, days(2))), "its place");
    }

    @ParameterizedTest
    @CsvSource({"2, 4, 2023-05-14", "5, 4, 2023-05-14", "5, 12, 2023-05-22"})
    void aPartialOutageIsSetAsideForItsDays(int others, int days, String last) {
        assertMended(among(others, times(SOUND, forDays(days, 0.6))), "2023-05-11 to " + last + " (at 60 %)");
    }

    @Test
    void daysOfCurtailmentAreSetAside() {
        Series capped = Series.generate(
                MAY,
                Unit.MEGAWATTS,
                i -> Math.min(forDays(6, 0.2).applyAsDouble(i), SOUND.power().value(i)));
        assertMended(among(3, new MeteredSystem(ODD, capped)), "2023-05-11 to 2023-05-16");
    }

    @Test
    void aSystemThatWasSetAsideStillFillsTheGapsOfAllOthers() {
        List<MeteredSystem> sample = among(2, times(SOUND, hour -> 0.5)).stream()
                .map(system -> system.site().equals(ODD) ? system : times(system, forDays(1, Double.NaN)))
                .toList();
        FleetEstimate estimate = FLEET.upscale(sample);
        int noon = 10 * 24 + 11;
        // Half the output is not quite that of half the light.
        assertThat(estimate.total().value(noon)).isCloseTo(SOUND.power().value(noon), withinPercentage(10));
        assertThat(estimate.notes()).anyMatch(note -> note.contains("that of odd was used after all"));
    }

    @Test
    void twoDaysOfLocalCloudAreKept() {
        MeteredSystem clouded = metered(ODD, MAY, underCloud(2));
        FleetEstimate estimate = fleet(ODD).upscale(among(5, clouded));
        assertThat(setAside(estimate)).isEmpty();
        Instant from = MAY.startOf(10 * 24);
        Instant until = MAY.startOf(12 * 24);
        assertThat(estimate.total().between(from, until).toArray())
                .containsExactly(clouded.power().between(from, until).toArray(), within(0.002));
    }

    @Test
    void aLongCloudIsKeptIfTheNearestNeighbourIsUnderIt() {
        List<MeteredSystem> sample = new ArrayList<>(among(5, metered(ODD, MAY, underCloud(6))));
        sample.add(metered(site("beside", -5), MAY, underCloud(6)));
        assertThat(setAside(FLEET.upscale(sample))).isEmpty();
    }

    @Test
    void aLongCloudIsKeptIfTheWeatherShowsIt() {
        List<MeteredSystem> sample = among(3, metered(ODD, MAY, underCloud(6)));
        Weather.Builder weather = Weather.builder();
        sample.stream()
                .map(MeteredSystem::site)
                .forEach(site -> weather.add(
                        new WeatherPoint(site.id(), site.location()),
                        localSky(site, MAY, site.equals(ODD) ? underCloud(6) : SKY)));
        assertThat(setAside(FLEET.upscale(sample))).hasSize(1);
        assertThat(setAside(FLEET.upscale(sample, weather.build()))).isEmpty();
    }

    @Test
    void oneOrTwoSystemsAreAllUsed() {
        MeteredSystem half = times(SOUND, hour -> 0.5);
        assertThat(FLEET.upscale(List.of(half)).energy().mwh()).isCloseTo(mwh(half), withinPercentage(1));
        FleetEstimate ofTwo = FLEET.upscale(among(1, half));
        assertThat(setAside(ofTwo)).isEmpty();
        assertThat(ofTwo.notes()).anyMatch(note -> note.contains("odd gives 0.5 times what s1 suggests"));
    }

    @Test
    void aMeterWithNoReadingIsNamedAndChangesNothing() {
        FleetEstimate estimate = FLEET.upscale(among(2, times(SOUND, hour -> Double.NaN)));
        assertThat(estimate.notes()).anyMatch(note -> note.contains("no usable reading of odd"));
        assertThat(estimate.energy().mwh()).isCloseTo(mwh(SOUND), withinPercentage(0.5));
    }

    @Test
    void theBitsDoNotDependOnTheThreads() {
        List<MeteredSystem> sample = among(4, times(SOUND, forDays(5, 0.5)));
        FleetEstimator known =
                fleet(site("a", 7).withAnnualKwhPerKwp(900), site("b", 33).withAnnualKwhPerKwp(1300));
        assertThat(known.withExecution(Execution.onThreads(3)).upscale(sample).total())
                .isEqualTo(known.withExecution(Execution.onThreads(1))
                        .upscale(sample)
                        .total());
    }
}
