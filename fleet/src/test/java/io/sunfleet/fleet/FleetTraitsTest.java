package io.sunfleet.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Execution;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A calibration finds what a made-up fleet was given, and nothing that it was not. */
class FleetTraitsTest {
    private static final Location MADRID = Location.ofLatLon(40.4, -3.7);
    private static final TimeGrid YEAR = TimeGrid.ofYear(2022, Duration.ofHours(1));
    private static final Weather WEATHER = Fixtures.cloudy(1, 2, MADRID, YEAR);
    private static final List<Site> SITES = Fixtures.scatteredSites(1, 2, MADRID);
    private static final FleetEstimator PRESET = builder(SITES).build();

    private static FleetEstimator.Builder builder(List<Site> sites) {
        return FleetEstimator.builder().sites(sites);
    }

    /** Returns a total times a factor in each interval, with noise of 2 %. */
    private static Series meter(Series total, IntToDoubleFunction factor) {
        Random random = new Random(7);
        return Series.generate(
                YEAR,
                Unit.MEGAWATTS,
                i -> total.value(i) * factor.applyAsDouble(i) * (1 + 0.02 * random.nextGaussian()));
    }

    private static Calibration fittedTo(FleetEstimator truth, FleetEstimator fitted) {
        return fitted.calibrate(WEATHER, meter(truth.estimate(WEATHER).total(), i -> 1))
                .calibration()
                .orElseThrow();
    }

    @Test
    void aPlainFleetHasNoTraits() {
        Calibration fitted = fittedTo(PRESET, PRESET);
        Calibration.Learning learning = fitted.learning().orElseThrow();

        assertThat(learning.clipping()).isEmpty();
        assertThat(learning.snowLoss()).isZero();
        assertThat(learning.curtailed()).isZero();
        assertThat(fitted.response().smoothing()).isBetween(0.0, 0.03);
        assertThat(String.join(" ", fitted.changes()))
                .doesNotContain("goes with", "tracking", "clip", "Snow", "looks curtailed", "part of the year");
    }

    @Test
    void findsTrackers() {
        MountMix mounts = MountMix.of(Mount.tracker(), 0.6).and(Mount.facingEquator(40), 0.4);

        Calibration fitted = fittedTo(builder(SITES).mounts(mounts).build(), PRESET);

        assertThat(fitted.mounts().get(Mount.tracker())).isCloseTo(0.6, within(0.03));
        assertThat(fitted.changes()).anyMatch(change -> change.matches("The mounts are [\\d.]+ % tracking;.*"));
    }

    @Test
    void findsTheShareThatClips() {
        Site roomy = Site.of("roomy", MADRID, 6);
        Site tight = Site.of("tight", MADRID, 4);

        Calibration fitted = fittedTo(
                builder(List.of(roomy, tight.withAcCapacityMw(0.6 * 4))).build(),
                builder(List.of(roomy, tight)).build());

        Map<Double, Double> clipping = fitted.learning().orElseThrow().clipping();
        double lostAtFullSun = clipping.entrySet().stream()
                .mapToDouble(level -> level.getValue() * (0.8 - level.getKey()))
                .sum();
        assertThat(lostAtFullSun).isCloseTo(0.4 * (0.8 - 0.6), within(0.015));
        assertThat(fitted.changes()).anyMatch(change -> change.contains("as if inverters clipped"));
    }

    @Test
    void dailyMeansCannotShowClippingSoNoneIsClaimed() {
        TimeGrid days = TimeGrid.ofYear(2022, Duration.ofDays(1));
        Weather weather = WEATHER.resample(days);
        Series total = PRESET.estimate(weather).total();
        Random random = new Random(1);
        Series meter =
                Series.generate(days, Unit.MEGAWATTS, i -> total.value(i) * (0.8 + 0.04 * random.nextGaussian()));

        assertThat(PRESET.calibrate(weather, meter).calibration().orElseThrow().changes())
                .noneMatch(change -> change.contains("clip"));
    }

    @Test
    void findsSnowThatTheWeatherDoesNotShow() {
        // In each of six weeks of frost, snow falls on a dull first day and halves the output until the thaw.
        IntPredicate frost = i -> i / 168 < 12 && i / 168 % 2 == 0;
        double[] ghi = WEATHER.at("p0").series(WeatherVariable.GHI).toArray();
        double[] clear = Fixtures.clearGhi(MADRID, YEAR);
        Arrays.setAll(ghi, i -> frost.test(i) && i % 168 < 24 ? 0.15 * clear[i] : ghi[i]);
        Series air = Series.generate(YEAR, Unit.CELSIUS, i -> frost.test(i) ? -6 : i / 168 == 50 ? 2 : 12);
        Weather weather = Weather.of("p", MADRID, Fixtures.mild(YEAR, ghi).with(WeatherVariable.AIR_TEMPERATURE, air));
        Series meter = meter(PRESET.estimate(weather).total(), i -> frost.test(i) && i % 168 > 12 ? 0.5 : 1);

        FleetEstimator calibrated = PRESET.calibrate(weather, meter);

        Calibration fitted = calibrated.calibration().orElseThrow();
        assertThat(fitted.learning().orElseThrow().snowLoss()).isCloseTo(0.5, within(0.05));
        assertThat(calibrated.estimate(weather).notes()).anyMatch(note -> note.contains("free of snow"));
        assertThat(fitted.changes()).anyMatch(change -> change.startsWith("Snow"));
    }

    @Test
    void findsHoursThatWereCurtailedOnSundaysAndKeepsThemFromTheScale() {
        FleetEstimate free = PRESET.estimate(WEATHER);
        IntPredicate sunday = i -> YEAR.middleOf(i).atZone(ZoneOffset.UTC).getDayOfWeek() == DayOfWeek.SUNDAY;
        IntToDoubleFunction left = i -> sunday.test(i) && free.totalPerKwp().value(i) > 0.4
                ? 0.4 / free.totalPerKwp().value(i)
                : 1;

        Calibration fitted = PRESET.calibrate(WEATHER, meter(free.total(), left))
                .calibration()
                .orElseThrow();

        long capped = IntStream.range(0, YEAR.count())
                .filter(i -> left.applyAsDouble(i) < 1)
                .count();
        assertThat((long) fitted.learning().orElseThrow().curtailed()).isBetween(capped / 3, capped);
        assertThat(fitted.scale()).isCloseTo(1, within(0.01));
        assertThat(fitted.learning().orElseThrow().clipping()).isEmpty();
        assertThat(fitted.changes()).anyMatch(change -> change.contains("looks curtailed"));
    }

    @Test
    void describesTheMountsThatSitesState() {
        Site east = Site.of("east", MADRID, 3).withMount(Mount.fixed(20, 90));
        Site tracking = Site.of("tracking", MADRID, 1).withMount(Mount.tracker());
        FleetEstimator all = builder(List.of(east, tracking)).build();
        FleetEstimator some =
                builder(List.of(east, Site.of("unknown", MADRID, 9))).build();

        assertThat(fittedTo(all, all).changes())
                .contains("The mounts are those that the sites state: 75 % tilted 20 towards 90; 25 % tracking.");
        assertThat(fittedTo(some, some).changes())
                .anyMatch(change ->
                        change.startsWith("Sites with 25 % of the capacity keep the mounts that they state."));
    }

    @Test
    void aFleetOfMoreCellsThanAreSampledIsFittedAsWell() {
        List<Site> many = Fixtures.scatteredSites(2, 80, MADRID);
        Weather spring = WEATHER.between(YEAR.startOf(60 * 24), YEAR.startOf(120 * 24));
        Series meter = builder(many)
                .mounts(MountMix.of(Mount.facingEquator(40)))
                .build()
                .estimate(spring)
                .total();

        FleetEstimator calibrated = builder(many).build().calibrate(spring, meter);

        assertThat(calibrated.estimate(spring).validate(meter).overall().nRmse())
                .isLessThan(0.001);
        assertThat(builder(many)
                        .execution(Execution.onThreads(1))
                        .build()
                        .calibrate(spring, meter)
                        .calibration())
                .isEqualTo(calibrated.calibration());
    }
}
