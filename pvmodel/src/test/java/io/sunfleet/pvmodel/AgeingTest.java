package io.sunfleet.pvmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AgeingTest {
    private static final Instant JANUARY = Instant.parse("2020-01-01T00:00:00Z");
    private static final Instant JUNE = Instant.parse("2020-06-01T00:00:00Z");

    private static double line(int months) {
        return (97.449 - 0.0587 * months) / 100;
    }

    @Test
    void installedAndAgedCapacityAreDefinedAtEveryInstant() {
        CapacityHistory history = CapacityHistory.ofCommissioning(Map.of(JANUARY, 10.0, JUNE, 5.0));
        Ageing ageing = Ageing.warranty();
        assertThat(Stream.of(JANUARY.minusNanos(1), JANUARY, JUNE.minusNanos(1), JUNE)
                        .map(history::installedMw))
                .containsExactly(0.0, 10.0, 10.0, 15.0);
        assertThat(ageing.effectiveMw(history, JANUARY.minusNanos(1))).isZero();
        assertThat(ageing.effectiveMw(history, JUNE.minusNanos(1))).isCloseTo(10 * line(4), within(1e-9));
        assertThat(ageing.effectiveMw(history, Instant.parse("2030-01-15T00:00:00Z")))
                .isCloseTo(10 * line(120) + 5 * line(115), within(1e-9));
    }

    @Property(seed = "1")
    void equalsTheSumOverMonthsOfEquation12(@ForAll long seed) {
        double[] added = new SplittableRandom(seed).doubles(40, 0, 10).toArray();
        Map<Instant, Double> months = new HashMap<>();
        double expected = 0;
        for (int i = 0; i < added.length; i++) {
            months.put(JANUARY.atOffset(ZoneOffset.UTC).plusMonths(i).toInstant(), added[i]);
            expected += line(47 - i) * added[i];
        }
        Series effective = Ageing.warranty()
                .effectiveMw(CapacityHistory.ofCommissioning(months), TimeGrid.ofYear(2023, Duration.ofDays(1)));
        assertThat(effective.value(364)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void levelsAgeOnlyOnceTheirAgeIsAssumedAndRetireEvenly() {
        CapacityHistory levels = CapacityHistory.ofLevels(Map.of(JANUARY, 10.0, JUNE, 4.0));
        assertThat(Ageing.warranty().effectiveMw(levels, JUNE)).isEqualTo(4);
        assertThat(Ageing.warranty().shareWithoutHistory()).isEqualTo(1);
        Ageing assumed = Ageing.warranty().withUnknownAgeMonths(60);
        assertThat(assumed.effectiveMw(levels, JUNE)).isCloseTo(4 * line(65), within(1e-9));
        assertThat(assumed.shareWithoutHistory()).isCloseTo(line(60), within(1e-12));
    }

    @Test
    void everyRiseInAHistoryOfLevelsAgesAsIfCommissionedThen() {
        Instant later = Instant.parse("2030-01-15T00:00:00Z");
        Instant before = JANUARY.minusSeconds(1);
        CapacityHistory fromNothing = CapacityHistory.ofLevels(Map.of(before, 0.0, JANUARY, 10.0, JUNE, 15.0));
        assertThat(Ageing.warranty().effectiveMw(fromNothing, later))
                .isCloseTo(10 * line(120) + 5 * line(115), within(1e-9));

        CapacityHistory halved = CapacityHistory.ofLevels(Map.of(before, 4.0, JANUARY, 14.0, JUNE, 7.0));
        assertThat(Ageing.warranty().effectiveMw(halved, later)).isCloseTo(2 + 5 * line(120), within(1e-9));
    }
}
