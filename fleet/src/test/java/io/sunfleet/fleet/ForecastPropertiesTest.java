package io.sunfleet.fleet;

import static io.sunfleet.fleet.MeteredFleet.HOUR;
import static io.sunfleet.fleet.MeteredFleet.QUARTER;
import static io.sunfleet.fleet.MeteredFleet.erring;
import static io.sunfleet.fleet.MeteredFleet.seriesOf;
import static io.sunfleet.fleet.MeteredFleet.times;
import static io.sunfleet.fleet.MeteredFleet.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Mount;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** What must hold of a forecast, whichever options and meters are combined. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class ForecastPropertiesTest {
    private static final double[] PROBABILITIES = {1e-6, 0.01, 0.1, 0.1001, 0.3, 0.5, 0.9, 0.99, 1 - 1e-6};

    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.longs().withoutEdgeCases().map(Case::new);
    }

    @Property(seed = "1")
    void changingReadingsAfterAnInstantChangesNoForecastMadeBeforeIt(@ForAll("cases") Case drawn) {
        Replay honest = drawn.forecaster.replay(drawn.total, drawn.sites(drawn.site), drawn.start, drawn.leads);

        Replay changed = drawn.forecaster.replay(
                drawn.spoilt(drawn.total), drawn.sites(drawn.spoilt(drawn.site)), drawn.start, drawn.leads);

        for (Duration lead : drawn.leads) {
            Instant until = drawn.now.plus(lead);
            assertThat(before(changed.total(lead), until)).isEqualTo(before(honest.total(lead), until));
            for (String id : honest.siteIds()) {
                assertThat(before(changed.site(id, lead), until)).isEqualTo(before(honest.site(id, lead), until));
            }
        }
    }

    private static List<Series> before(PowerForecast forecast, Instant until) {
        return seriesOf(forecast).stream().map(series -> until(series, until)).toList();
    }

    @Property(seed = "2")
    void sitesAddUpAndQuantilesRiseFromZeroAndAreZeroAtNight(@ForAll("cases") Case drawn) {
        Forecast forecast = drawn.informed().forecast();

        double[] sum = new double[forecast.grid().count()];
        forecast.sites().values().forEach(site -> site.mean().addTo(sum, 1));
        assertThat(forecast.total().mean().coverage()).isEqualTo(1);
        assertThat(sum).containsExactly(forecast.total().mean().toArray(), within(1e-9));
        assertRising(forecast.total(), i -> 1.7);
        for (FleetCell cell : drawn.estimator.cells()) {
            double[] sun = Fixtures.clearGhi(cell.location(), forecast.grid());
            for (Site site : cell.sites()) {
                double rating = site.capacityMw() > 0 && site.acCapacityMw().isPresent() ? 0.5 : 1.7;
                assertRising(forecast.site(site.id()), i -> isNight(sun, i) ? 0 : rating);
            }
        }
    }

    /** Intervals that are out of step with the weather's may share a quarter of an hour with the dawn. */
    private static boolean isNight(double[] sun, int i) {
        return i > 0 && i < sun.length - 1 && sun[i - 1] + sun[i] + sun[i + 1] == 0;
    }

    private static void assertRising(PowerForecast forecast, IntToDoubleFunction mostPerKwp) {
        List<Series> quantiles =
                Arrays.stream(PROBABILITIES).mapToObj(forecast::quantile).toList();
        Series capacity = forecast.capacity();
        for (int i = 0; i < capacity.size(); i++) {
            double below = 0;
            for (Series quantile : quantiles) {
                assertThat(quantile.value(i)).isBetween(below, mostPerKwp.applyAsDouble(i) * capacity.value(i) + 1e-9);
                below = quantile.value(i);
            }
        }
    }

    @Property(seed = "3")
    void aRestoredStateGoesOnWithTheSameBits(@ForAll("cases") Case drawn) {
        Forecaster running = drawn.informed();

        Forecaster restored = drawn.blank.withState(running.state());

        assertThat(seriesOf(restored)).isEqualTo(seriesOf(running));
        assertThat(seriesOf(drawn.updated(restored))).isEqualTo(seriesOf(drawn.updated(running)));
        assertThat(drawn.updated(restored).state())
                .isEqualTo(drawn.updated(running).state());
    }

    /** A fleet with any options, a step, and meters of its total and a site on clocks of their own. */
    private static final class Case {
        final FleetEstimator estimator;
        final Forecaster blank;
        final Forecaster forecaster;
        final Instant start;
        final Instant now;
        final Series total;
        final Series site;
        final List<Duration> leads;
        private final long seed;
        private final Combination options;
        private final Weather later;

        Case(long seed) {
            this.seed = seed;
            SplittableRandom random = new SplittableRandom(~seed);
            options = new Combination(seed);
            estimator = options.estimator();
            Forecaster.Builder builder = Forecaster.builder(estimator)
                    .sample(List.of(Site.of("roof", estimator.cells().get(0).location(), 30)
                            .withMount(Mount.tracker())));
            int minutes = List.of(0, 10, 15, 60).get(random.nextInt(4));
            blank = (minutes == 0 ? builder : builder.step(Duration.ofMinutes(minutes))).build();
            Weather weather = options.cloudy(1);
            forecaster = random.nextBoolean()
                    ? blank.withWeather(weather)
                    : blank.withEnsemble(List.of(weather, options.cloudy(0.6)));
            start = weather.grid().start();
            now = start.plus(Duration.ofMinutes(random.nextInt(24 * 60, 60 * 60)));
            later = options.cloudy(0.8)
                    .between(start.plus(Duration.ofDays(2)), weather.grid().end());
            FleetEstimate truth = estimator.estimate(options.steady(QUARTER, 0.7));
            total = metered(truth.total(), random);
            site = metered(truth.site("s0").power(), random);
            leads = List.of(Duration.ofMinutes(random.nextInt(1, 200)), Duration.ofHours(random.nextInt(4, 30)));
        }

        private Series metered(Series power, SplittableRandom random) {
            int minutes = List.of(1, 15, 30, 60).get(random.nextInt(4));
            TimeGrid grid = new TimeGrid(
                    start.plusSeconds(1800L * random.nextInt(2)), Duration.ofMinutes(minutes), 71 * 60 / minutes);
            return times(erring(power.on(grid), seed), i -> i > 0 && random.nextInt(200) == 0 ? Double.NaN : 1);
        }

        /** The second site has no readings, and is listed so that a replay holds it. */
        Map<String, Series> sites(Series readings) {
            return Map.of("s0", readings, "roof", readings, "s2", times(readings, i -> Double.NaN));
        }

        Series spoilt(Series readings) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] factors = {0, 0.5, 1.3, 1000, -1, Double.NaN};
            return times(readings, i -> readings.grid().endOf(i).isAfter(now) ? factors[random.nextInt(6)] : 1);
        }

        Forecaster informed() {
            Forecaster withSite = seed % 3 == 0 ? forecaster : forecaster.withReadings(sites(until(site, now)));
            return seed % 3 == 1 ? withSite : withSite.withReadings(until(total, now));
        }

        Forecaster updated(Forecaster earlier) {
            return earlier.withWeather(later).withReadings(total.between(now.minus(HOUR), now.plusSeconds(4 * 3600)));
        }

        @Override
        public String toString() {
            return seed + " " + options;
        }
    }
}
