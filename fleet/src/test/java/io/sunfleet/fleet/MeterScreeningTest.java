package io.sunfleet.fleet;

import static io.sunfleet.fleet.Fixtures.BELFAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.Finding.Kind;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterScreeningTest {
    private static final Instant MAY = Instant.parse("2023-05-01T00:00:00Z");
    private static final Site SITE = Site.of("a", BELFAST, 10);
    private static final FleetEstimate HOURLY = estimate(SITE, MAY, 60, 60);
    /** The hour from 11:00 on a bright day. */
    private static final int BRIGHT = IntStream.range(20, 40)
            .map(day -> 24 * day + 11)
            .filter(i -> HOURLY.total().value(i) > 6)
            .findFirst()
            .orElseThrow();

    private static FleetEstimator estimator(Site site) {
        return FleetEstimator.builder()
                .sites(List.of(site))
                .grouping(Grouping.none())
                .build();
    }

    private static Weather weather(Location place, Instant start, int stepMinutes, int days) {
        TimeGrid grid = new TimeGrid(start, Duration.ofMinutes(stepMinutes), days * 1440 / stepMinutes);
        SplittableRandom random = new SplittableRandom(1);
        double[] daily = random.doubles(days, 0.2, 1.3).toArray();
        double[] ghi = Fixtures.clearGhi(place, grid);
        Arrays.setAll(ghi, i -> ghi[i] * Math.min(1, daily[i * stepMinutes / 1440] * random.nextDouble(0.8, 1.1)));
        return Weather.of("p", place, Fixtures.mild(grid, ghi));
    }

    private static FleetEstimate estimate(Site site, Instant start, int stepMinutes, int days) {
        return estimator(site).estimate(weather(site.location(), start, stepMinutes, days));
    }

    /** Gives an interval's reading from its sound one. */
    private interface Fault {
        double reading(int index, double sound);
    }

    private static Series meter(FleetEstimate estimate, Fault fault) {
        return Series.generate(
                estimate.total().grid(),
                Unit.MEGAWATTS,
                i -> fault.reading(i, estimate.total().value(i)));
    }

    private static double earlier(FleetEstimate estimate, int index, int steps) {
        return estimate.total()
                .value(Math.floorMod(index - steps, estimate.total().size()));
    }

    private static List<List<Finding>> everyWay(Series meter, Site site, FleetEstimate estimate) {
        return Stream.of(
                        Screening.ofMeter(meter),
                        Screening.ofMeter(meter, List.of(site)),
                        Screening.ofMeter(meter, estimate))
                .map(Screening::findings)
                .toList();
    }

    private static void assertSound(Series meter, Site site, FleetEstimate estimate) {
        assertThat(everyWay(meter, site, estimate))
                .allSatisfy(findings -> assertThat(findings).isEmpty());
    }

    private static void assertFoundEveryWay(Fault fault, Kind kind, int from, int count) {
        TimeGrid period = new TimeGrid(HOURLY.total().grid().startOf(from), Duration.ofHours(1), count);
        assertThat(everyWay(meter(HOURLY, fault), SITE, HOURLY))
                .allSatisfy(findings -> assertThat(findings)
                        .extracting(Finding::kind, Finding::period)
                        .containsExactly(tuple(kind, Optional.of(period))));
    }

    @Property(tries = 60, seed = "16")
    void soundOutputHasNoFindingsAnywhere(
            @ForAll @IntRange(min = -85, max = 85) int latitude,
            @ForAll @IntRange(min = -180, max = 179) int longitude,
            @ForAll @IntRange(max = 8759) int hourOfYear,
            @ForAll @IntRange(max = 5) int step,
            @ForAll @IntRange(max = 3) int quarter,
            @ForAll boolean nightsAreGaps) {
        Site site = Site.of("a", Location.ofLatLon(latitude, longitude), 10).withMount(Mount.fixed(45, 90 * quarter));
        FleetEstimate estimate =
                estimate(site, MAY.plus(Duration.ofHours(hourOfYear)), new int[] {5, 15, 60, 180, 360, 1440}[step], 30);
        assertSound(meter(estimate, (i, mw) -> nightsAreGaps && mw == 0 ? Double.NaN : mw), site, estimate);
    }

    @ParameterizedTest
    @CsvSource({"48,11,90,60", "48,11,270,60", "-34,151,90,15", "21,-158,270,1", "-17,179,270,30"})
    void modulesThatFaceEastOrWestAreNoClockShiftAndHideNone(
            double latitude, double longitude, int azimuth, int stepMinutes) {
        Site unstated = Site.of("a", Location.ofLatLon(latitude, longitude), 10);
        FleetEstimate truth = estimate(unstated.withMount(Mount.fixed(45, azimuth)), MAY, stepMinutes, 20);
        FleetEstimate assumed = estimate(unstated, MAY, stepMinutes, 20);
        assertSound(truth.total(), unstated, assumed);
        for (int hours : new int[] {-1, 1, 9}) {
            assertThat(Screening.ofMeter(meter(truth, (i, mw) -> earlier(truth, i, hours * 60 / stepMinutes)), assumed)
                            .findings())
                    .extracting(Finding::kind, Finding::size)
                    .containsExactly(tuple(Kind.CLOCK_SHIFT, (double) hours));
        }
    }

    @Test
    void aYearOfLocalStampsNamesBothSouthernSummers() {
        Site site = Site.of("a", Location.ofLatLon(-34, 151), 10);
        FleetEstimate year = estimate(site, Instant.parse("2022-12-31T14:00:00Z"), 30, 365);
        ZoneId sydney = ZoneId.of("Australia/Sydney");
        Series meter = meter(
                year,
                (i, mw) ->
                        sydney.getRules().isDaylightSavings(year.total().grid().startOf(i)) ? earlier(year, i, 2) : mw);

        assertThat(everyWay(meter, site, year))
                .allSatisfy(findings -> assertThat(findings)
                        .extracting(Finding::note)
                        .satisfiesExactly(
                                note -> assertThat(note)
                                        .contains("2023-01-01 to 2023-04-01", "1 h later", "summer time"),
                                note -> assertThat(note)
                                        .contains("2023-10-01 to 2023-12-31", "1 h later", "summer time")));
        assertThat(year.validate(meter).overall().rmse()).isCloseTo(0, within(1e-9));
    }

    @Test
    void longStepsShowOnlyALargeShift() {
        FleetEstimate estimate = estimate(SITE, MAY.minus(Duration.ofDays(60)), 180, 30);
        assertThat(Screening.ofMeter(meter(estimate, (i, mw) -> earlier(estimate, i, 2)), estimate)
                        .findings())
                .extracting(Finding::kind, Finding::size)
                .containsExactly(tuple(Kind.CLOCK_SHIFT, 6.0));
    }

    @Test
    void soundReadingsMayRepeat() {
        assertSound(meter(HOURLY, (i, mw) -> Math.min(mw, 5.4321)), SITE, HOURLY);
        assertSound(meter(HOURLY, (i, mw) -> i / 24 == BRIGHT / 24 ? Math.min(mw, 3) : mw), SITE, HOURLY);
        assertSound(meter(HOURLY, (i, mw) -> i / 24 % 7 == 0 ? Math.min(mw, 2.3456) : mw), SITE, HOURLY);
        assertSound(meter(HOURLY, (i, mw) -> Math.rint(mw)), SITE, HOURLY);
        assertSound(meter(HOURLY, (i, mw) -> mw == 0 ? -0.012 : mw), SITE, HOURLY);
        assertSound(HOURLY.total().on(HOURLY.total().grid().splitInto(Duration.ofMinutes(15))), SITE, HOURLY);
    }

    @Test
    void stuckReadings() {
        assertFoundEveryWay(
                (i, mw) -> i > BRIGHT && i < BRIGHT + 4 ? HOURLY.total().value(BRIGHT) : mw, Kind.STUCK, BRIGHT, 4);
        assertFoundEveryWay((i, mw) -> i >= BRIGHT && i < BRIGHT + 14 ? 3 : mw, Kind.STUCK, BRIGHT, 14);
    }

    @Test
    void spikesAndCodesForAMissingValue() {
        assertFoundEveryWay((i, mw) -> i == BRIGHT ? 16 : mw, Kind.SPIKE, BRIGHT, 1);
        assertFoundEveryWay((i, mw) -> i / 24 == 9 ? -9999 : mw, Kind.SPIKE, 9 * 24, 24);
    }

    @Test
    void outputAtNight() {
        assertFoundEveryWay((i, mw) -> i / 2 == 120 ? 1 + i / 1000.0 : mw, Kind.OUTPUT_AT_NIGHT, 240, 2);
        Screening offset = Screening.ofMeter(meter(HOURLY, (i, mw) -> mw + 1));
        assertThat(offset.findings()).hasSizeGreaterThan(55).allMatch(found -> found.kind() == Kind.OUTPUT_AT_NIGHT);
        assertThat(offset.notes()).hasSize(4).last().asString().contains("more findings of the kind 'output at night'");
    }

    @Test
    void aSignThatReversesForSomeWeeks() {
        Series meter = meter(HOURLY, (i, mw) -> i >= 240 && i < 720 ? -mw : mw);
        assertThat(Screening.ofMeter(meter).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.REVERSED_SIGN);
        assertThat(HOURLY.validate(meter).overall().rmse()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"60,24", "60,100000", "1440,100000"})
    void aRunningTotalWithOrWithoutRestarts(int stepMinutes, int restartEvery) {
        FleetEstimate estimate = estimate(SITE, MAY, stepMinutes, 30);
        Series counter = meter(
                estimate,
                (i, mw) -> IntStream.rangeClosed(i - i % restartEvery, i)
                        .mapToDouble(estimate.total()::value)
                        .sum());
        assertThat(everyWay(counter, SITE, estimate))
                .allSatisfy(findings ->
                        assertThat(findings).extracting(Finding::kind).containsExactly(Kind.RUNNING_TOTAL));
        assertThatThrownBy(() -> new MeteredSystem(SITE, counter)).hasMessageContaining("running total");
    }

    @Test
    void aFewReadingsAboveTheCapacityAreSetAsideButManyAreNot() {
        Validation few = HOURLY.validate(meter(HOURLY, (i, mw) -> i == BRIGHT ? 12 : mw));
        assertThat(few.findings())
                .extracting(Finding::kind, Finding::size)
                .containsExactly(tuple(Kind.ABOVE_CAPACITY, 1.2));
        assertThat(few.overall().rmse()).isZero();

        Validation many = HOURLY.validate(meter(HOURLY, (i, mw) -> 1000 * mw));
        assertThat(many.findings()).extracting(Finding::kind).containsExactly(Kind.CAPACITY_TOO_LOW);
        assertThat(many.overall().count()).isEqualTo(1440);
    }

    @Test
    void aStepInCapacityUnlessTheHistoryHasIt() {
        Series meter = meter(HOURLY, (i, mw) -> i < 720 ? 0.5 * mw : mw);
        Instant step = MAY.plus(Duration.ofDays(30));
        assertThat(everyWay(meter, SITE, HOURLY))
                .allSatisfy(findings -> assertThat(findings).singleElement().satisfies(found -> {
                    assertThat(found.kind()).isEqualTo(Kind.CAPACITY_STEP);
                    assertThat(found.size()).isCloseTo(2, within(0.1));
                    assertThat(found.period().orElseThrow().start()).isCloseTo(step, within(3, ChronoUnit.DAYS));
                }));
        Site grown = Site.of("a", BELFAST, CapacityHistory.ofLevels(Map.of(MAY, 5.0, step, 10.0)));
        assertThat(Screening.ofMeter(meter, List.of(grown)).findings()).isEmpty();
    }

    @Test
    void aFindingKeepsTheMetersOwnStampsUnderAShift() {
        Series meter = meter(HOURLY, (i, mw) -> i == BRIGHT + 2 ? 12 : earlier(HOURLY, i, 2));
        assertThat(HOURLY.validate(meter).findings())
                .extracting(Finding::kind, found -> found.period().orElseThrow().start())
                .containsExactly(
                        tuple(Kind.CLOCK_SHIFT, MAY),
                        tuple(Kind.ABOVE_CAPACITY, meter.grid().startOf(BRIGHT + 2)));
    }

    @Test
    void upscalingMendsEachSystemAndNamesIt() {
        Series faulty = meter(HOURLY, (i, mw) -> i == BRIGHT ? 65.535 : earlier(HOURLY, i, 1));
        FleetEstimate upscaled =
                estimator(SITE).upscale(List.of(new MeteredSystem(SITE, faulty)), weather(BELFAST, MAY, 60, 60));

        assertThat(upscaled.validate(HOURLY.total()).overall().nRmse()).isLessThan(0.001);
        assertThat(String.join(" ", upscaled.notes()))
                .contains("site a has a spike", "site a has a clock shift", "realigned for the upscaling");
    }

    @Test
    void aMeterWithNothingLeftIsRefusedWithTheReason() {
        assertThatThrownBy(() -> HOURLY.validate(meter(HOURLY, (i, mw) -> 3.21)))
                .hasMessageContaining("stuck at 3.21 MW");
    }

    @Property(tries = 300, seed = "16")
    void anyReadingsCanBeScreened(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TimeGrid grid = new TimeGrid(
                MAY.plusSeconds(random.nextInt(86_400)),
                Duration.ofSeconds(new int[] {1, 420, 3600, 5400, 10_800, 25_200, 86_400}[random.nextInt(7)]),
                1 + random.nextInt(1 << random.nextInt(10)));
        double[] odd = {Double.NaN, 0, -1, 3, 1e12, -9999, 1e-300};
        double share = random.nextDouble();
        int kinds = 1 + random.nextInt(odd.length);
        Series sound = HOURLY.total().on(grid);
        Series meter = Series.generate(
                grid,
                Unit.MEGAWATTS,
                i -> random.nextDouble() < share * share ? odd[random.nextInt(kinds)] : sound.value(i));

        assertThat(Stream.of(Screening.ofMeter(meter), Screening.ofMeter(meter, List.of(SITE)))
                        .flatMap(screening -> screening.findings().stream()))
                .allSatisfy(found -> assertThat(found.size()).isFinite());
    }
}
