package io.sunfleet.fleet;

import static io.sunfleet.fleet.MadeUpMeters.MAY;
import static io.sunfleet.fleet.MadeUpMeters.fleet;
import static io.sunfleet.fleet.MadeUpMeters.localSky;
import static io.sunfleet.fleet.MadeUpMeters.metered;
import static io.sunfleet.fleet.MadeUpMeters.site;
import static io.sunfleet.fleet.MadeUpMeters.sky;
import static io.sunfleet.fleet.MadeUpMeters.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Site;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How the light at the systems reaches other places. */
class SampleSkyTest {
    private static final Site FAR = site("far", 150);

    /** Returns a clear-sky index of 0.6 that swings by up to 0.25 from hour to hour. */
    private static IntToDoubleFunction brokenCloud(long seed) {
        double[] hourly =
                new SplittableRandom(seed).doubles(MAY.count(), 0.35, 0.85).toArray();
        return hour -> hourly[hour];
    }

    private static List<MeteredSystem> three(IntFunction<IntToDoubleFunction> sky) {
        return IntStream.range(0, 3)
                .mapToObj(i -> metered(site("s" + i, 40.0 * i), MAY, sky.apply(i)))
                .toList();
    }

    private static double error(FleetEstimate estimate, IntToDoubleFunction trueSky) {
        return estimate.validate(metered(FAR, MAY, trueSky).power()).overall().nRmse();
    }

    @Test
    void cloudsThatTheSystemsDoNotShareFadeWithDistance() {
        List<MeteredSystem> sample = three(SampleSkyTest::brokenCloud);
        double ofOneSystem = error(fleet(FAR).estimate(sky(FAR, MAY, brokenCloud(0))), hour -> 0.6);
        // No weighted mean of three independent swings leaves less than 1 / sqrt(3) of one.
        assertThat(error(fleet(FAR).upscale(sample), hour -> 0.6)).isLessThan(0.8 * ofOneSystem / Math.sqrt(3));
    }

    @Test
    void cloudsThatTheyAllShareReachFar() {
        assertThat(error(fleet(FAR).upscale(three(i -> brokenCloud(0))), brokenCloud(0)))
                .isLessThan(0.005);
    }

    @Test
    void differencesInTheWeatherThatTheMetersBelieAreDropped() {
        Weather.Builder wrong = Weather.builder();
        for (int i = 0; i < 4; i++) {
            Site point = i < 3 ? site("s" + i, 40.0 * i) : FAR;
            wrong.add(new WeatherPoint(point.id(), point.location()), localSky(point, MAY, brokenCloud(i)));
        }
        FleetEstimate estimate = fleet(FAR).upscale(three(i -> hour -> 0.6), wrong.build());
        assertThat(error(estimate, hour -> 0.6)).isLessThan(0.005);
        assertThat(estimate.notes())
                .anyMatch(note -> note.matches("The meters bear out \\d % of the weather's differences.*"));
    }

    @Test
    void aFarSystemCoversTheGapOfAllNearOnes() {
        List<MeteredSystem> sample = IntStream.range(0, 26)
                .mapToObj(i -> times(
                        metered(
                                site("s" + i, i),
                                MAY.within(MAY.start(), MAY.endOf(23)).orElseThrow(),
                                hour -> 0.6),
                        hour -> hour == 11 && i > 0 ? Double.NaN : 1))
                .toList();
        assertThat(fleet(FAR).upscale(sample).total().value(11))
                .isCloseTo(metered(FAR, MAY, hour -> 0.6).power().value(11), withinPercentage(1));
    }

    @Test
    void saysWhereMetersAndWeatherDoNotMeet() {
        Weather later = sky(FAR, Fixtures.hours("2023-05-30T00:00:00Z", 48), hour -> 0.6);
        assertThat(fleet(FAR).upscale(three(i -> hour -> 0.6), later).notes())
                .anyMatch(note -> note.contains("leave out some output of s0, s1, s2"))
                .anyMatch(note -> note.contains("the weather stands alone"));
    }
}
