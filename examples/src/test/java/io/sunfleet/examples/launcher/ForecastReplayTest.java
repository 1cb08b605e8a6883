package io.sunfleet.examples.launcher;

import static io.sunfleet.examples.launcher.ForecastFolder.METER;
import static io.sunfleet.examples.launcher.ForecastFolder.PLAIN;
import static io.sunfleet.examples.launcher.ForecastFolder.SITES;
import static io.sunfleet.examples.launcher.ForecastFolder.START;
import static io.sunfleet.examples.launcher.ForecastFolder.at;
import static io.sunfleet.examples.launcher.ForecastFolder.changedAfter;
import static io.sunfleet.examples.launcher.ForecastFolder.end;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.testing.Row;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's {@code forecast --leads}. */
class ForecastReplayTest {
    private static final Instant FROM = at(20, 10);

    private ForecastFolder folder;

    @BeforeEach
    void writeFleet(@TempDir Path path) {
        folder = new ForecastFolder(path).filled();
    }

    private List<Row> replay(Series meter, String leads, Object... more) {
        return folder.forecast(
                folder.meter(meter), "--calibrate-until", FROM, "--leads", leads, "--no-report", List.of(more));
    }

    private static Instant knownUntil(Row row) {
        return end(row).minusSeconds(Math.round(3600 * row.number("lead_h")));
    }

    private static List<Row> atLead(List<Row> rows, double hours) {
        return rows.stream().filter(row -> row.number("lead_h") == hours).toList();
    }

    /** The first two change readings that the calibration sees, and the last two give screening something to find. */
    @ParameterizedTest
    @CsvSource({"-20, 0.7", "-2, 0.7", "0, 0.7", "50, 0.7", "50, 1000", "50, -1"})
    void noRowKnowsAReadingWithinItsLead(int hours, double factor) {
        Instant last = FROM.plus(Duration.ofHours(hours));
        List<Row> before = replay(METER, "1,3,24");
        List<Row> after = replay(changedAfter(METER, last, mw -> factor * mw), "1,3,24", "--sign", "metered=positive");
        Predicate<Row> blind = row -> !knownUntil(row).isAfter(last);
        assertThat(after.stream().filter(blind))
                .isNotEmpty()
                .isEqualTo(before.stream().filter(blind).toList());
        assertThat(after).hasSameSizeAs(before).isNotEqualTo(before);
    }

    @Test
    void aRowIsWhatALiveRunWouldHaveSaidAndOwesNothingToOtherLeads() {
        List<Row> rows = replay(METER, "24,1,3,1");
        assertThat(rows).hasSize(3 * 230);
        assertThat(rows.subList(0, 3))
                .allMatch(row -> end(row).equals(at(20, 11)))
                .extracting(row -> row.text("lead_h"))
                .containsExactly("1", "3", "24");
        assertThat(replay(METER, "3")).isEqualTo(atLead(rows, 3));
        Row live = folder.forecast(folder.meter(METER.between(START, at(25, 9))), "--calibrate-until", FROM)
                .get(2);
        Row replayed = atLead(rows, 3).get(5 * 24 + 1);
        assertThat(end(replayed)).isEqualTo(end(live));
        Stream.of("power_mw", "p10_mw", "p90_mw")
                .forEach(column -> assertThat(replayed.number(column)).isCloseTo(live.number(column), within(1e-9)));
    }

    @Test
    void theScoresAreThoseOfTheRows() {
        List<Row> rows = replay(METER, "1");
        Series truth = METER.between(FROM, at(30, 0));
        double squares = IntStream.range(0, truth.size())
                .mapToDouble(i -> Math.pow(rows.get(i).number("power_mw") - truth.value(i), 2))
                .sum();
        assertThat(folder.rows("scores.csv")).singleElement().satisfies(score -> {
            assertThat(score.number("intervals")).isEqualTo(230);
            assertThat(score.number("rmse_mw")).isCloseTo(Math.sqrt(squares / 230), within(1e-9));
        });
    }

    @Test
    void aLeadShorterThanTheStepGivesTheNextIntervalAndAFractionIsRoundedUp() {
        List<Row> rows = replay(METER, "0.25,1,1.1,2");
        Function<Double, List<String>> power = hours ->
                atLead(rows, hours).stream().map(row -> row.text("power_mw")).toList();
        assertThat(power.apply(0.25)).hasSize(230).isEqualTo(power.apply(1.0));
        assertThat(power.apply(1.1)).isEqualTo(power.apply(2.0)).isNotEqualTo(power.apply(1.0));
    }

    @Test
    void aQuickerMeterThatComesLateGivesAllRowsItsStep() {
        Series site = PLAIN.site(SITES.get(0).id()).power();
        Series quarters = site.on(TimeGrid.between(at(27, 0), at(30, 0), Duration.ofMinutes(15)));
        List<Row> rows = replay(
                METER,
                "3",
                folder.power(Map.of(SITES.get(0).id(), quarters)).get(0),
                folder.file("power.csv"),
                "--site-power");
        assertThat(rows).hasSize(4 * 230);
        assertThat(folder.rows("site_forecast.csv")).hasSize(SITES.size() * rows.size());
        assertThat(folder.rows("scores.csv"))
                .extracting(row -> row.text("id"))
                .containsExactly("", SITES.get(0).id());
    }

    @Test
    void aSavedCalibrationIsReplayedFromWhereNoLeadCanKnowTooMuch() {
        replay(METER, "1");
        assertThat(folder.forecast(
                        folder.meter(METER), "--calibration", folder.file("out/calibration.json"), "--leads", "1,24"))
                .allMatch(row -> knownUntil(row).isAfter(FROM))
                .hasSize(2 * (230 - 24));
        assertThat(folder.file("out/report.html")).content().contains("Scores by lead");
    }

    @Test
    void aReplayWithNoLaterReadingsHasNoScores() {
        assertThat(folder.forecast(folder.meter(METER.between(START, FROM)), "--calibrate-until", FROM, "--leads", 3))
                .hasSize(230);
        assertThat(folder.file("out/report.html")).content().contains("has no scores");
    }

    @Test
    void leadsNeedAnInstantWithinTheWeatherAndALength() {
        List<Object> meter = folder.meter(METER);
        assertThat(folder.refusal(meter, "--leads", 1)).contains("--calibrate-until");
        assertThat(folder.refusal(meter, "--leads", 1, "--calibrate-until", at(30, 0)))
                .contains("nothing to forecast");
        Stream.of("0", "1,-3", "NaN", "1e9", "1h")
                .forEach(leads -> assertThat(folder.refusal(meter, "--calibrate-until", FROM, "--leads", leads))
                        .contains("--leads"));
    }
}
