package io.sunfleet.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Mount;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.SunfleetCommand;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.Finding.Kind;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.MeteredSystem;
import io.sunfleet.fleet.Screening;
import io.sunfleet.fleet.Validation;
import io.sunfleet.io.Column;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.TableOptions;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.Program;
import io.sunfleet.testing.Row;
import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs whose meter or register has one fault. Each meter is an earlier build's estimate, with the fault added. */
class FaultyRunsTest {
    private static final Program SUNFLEET = SunfleetCommand::run;
    private static final Instant UNTIL = Instant.parse("2023-04-04T00:00:00Z");

    private final Weather weather = WeatherFiles.read(file("weather"), WeatherPoints.read(file("point")));
    private final FleetEstimator estimator = estimator("site");

    @TempDir
    Path out;

    private static Path file(String name) {
        return SharedData.projectRoot().resolve("testing/src/main/resources/runs/" + name + ".csv");
    }

    private static FleetEstimator estimator(String sites) {
        return FleetEstimator.builder().sites(Sites.read(file(sites))).build();
    }

    /** Reads a meter's numbers as they stand, whatever a reader would make of them. */
    private Series meter(String name) {
        return Series.of(weather.grid(), Unit.MEGAWATTS, Row.column(file(name), "generation_mw"));
    }

    /** Returns the meter with no fault. */
    private Series sound() {
        Series negative = meter("meter-negative");
        return Series.generate(negative.grid(), Unit.MEGAWATTS, i -> 0 - negative.value(i));
    }

    private List<Object> fleet(String sites) {
        return List.of(
                "fleet", "--sites", file(sites), "--points", file("point"), "--weather", file("weather"), "--out", out);
    }

    @ParameterizedTest
    @CsvSource({"meter-hour-late,2023-03-16", "meter-summer-time,2023-03-26"})
    void aClockShiftIsNamedWithItsDateAndTurnsNoMountWest(String name, LocalDate date) {
        Series meter = meter(name);
        assertThat(Screening.ofMeter(meter, Sites.read(file("site"))).findings())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.kind()).isEqualTo(Kind.CLOCK_SHIFT);
                    assertThat(found.size()).isEqualTo(1);
                    assertThat(found.period().orElseThrow().start())
                            .isCloseTo(date.atStartOfDay().toInstant(ZoneOffset.UTC), within(2, ChronoUnit.HOURS));
                });

        FleetEstimator calibrated =
                estimator.calibrate(weather, meter.between(meter.grid().start(), UNTIL));
        Map<Mount, Double> expected = estimator
                .calibrate(weather, sound().between(meter.grid().start(), UNTIL))
                .calibration()
                .orElseThrow()
                .mounts();
        assertThat(calibrated.calibration().orElseThrow().mounts())
                .hasSameSizeAs(expected)
                .allSatisfy((mount, share) -> assertThat(share).isCloseTo(expected.get(mount), within(1e-9)));
        assertThat(SUNFLEET.succeeding(fleet("site"), "--metered", file(name), "--calibrate-until", UNTIL)
                        .err())
                .contains(
                        "clock shift from " + date,
                        "1 h later",
                        "realigned for the calibration",
                        "realigned for the validation");
    }

    @Test
    void aReversedSignIsNamedAndTurnedRound() {
        Validation validation = estimator.estimate(weather).validate(meter("meter-negative"));
        assertThat(validation.findings()).extracting(Finding::kind).containsExactly(Kind.REVERSED_SIGN);
        assertThat(validation.metered()).isEqualTo(sound());
        assertThat(estimator.calibrate(weather, meter("meter-negative")).calibration())
                .isEqualTo(estimator.calibrate(weather, sound()).calibration());
        assertThat(SUNFLEET.succeeding(fleet("site"), "--metered", file("meter-negative"))
                        .out())
                .contains(estimator.estimate(weather).validate(sound()).toString());
    }

    @Test
    void aRunningTotalIsRefusedAsOne() {
        Series counter = meter("meter-counter");
        assertThat(Screening.ofMeter(counter).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.RUNNING_TOTAL);
        assertThatThrownBy(() -> estimator.estimate(weather).validate(counter))
                .hasMessageContainingAll(
                        "running total", "give its unit, such as kWh or MWh, with TableOptions.withUnit");
        assertThatThrownBy(() -> estimator.calibrate(weather, counter))
                .hasMessageContaining("running total")
                .hasMessageNotContaining("zone");
        Program.Run run = SUNFLEET.run(fleet("site"), "--metered", file("meter-counter"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("running total", "--unit");
    }

    @Test
    void theAdviceOnARunningTotalGivesItsPower() {
        Series power = PowerFiles.readMetered(
                file("meter-counter"), TableOptions.defaults().withUnit(Column.GENERATION, "MWh"));

        assertThat(power.toArray()).containsExactly(sound().on(power.grid()).toArray(), within(0.002));
        assertThat(power.size()).isGreaterThan(570);
        assertThat(estimator.estimate(weather).validate(power).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"meter-stuck,STUCK,2023-04-05T10:00:00Z,61,5.186", "meter-spike,SPIKE,2023-04-06T10:00:00Z,1,65.535"})
    void faultyHoursAreNamedAndSetAside(String name, Kind kind, Instant from, int hours, double size)
            throws IOException {
        Validation validation = estimator.estimate(weather).validate(meter(name));

        assertThat(validation.findings())
                .extracting(Finding::kind, Finding::period, Finding::size)
                .containsExactly(tuple(kind, Optional.of(new TimeGrid(from, Duration.ofHours(1), hours)), size));
        assertThat(validation.overall().count()).isEqualTo(576 - hours);
        Series sound = sound();
        assertThat(IntStream.range(0, 576).filter(i -> validation.metered().value(i) == sound.value(i)))
                .hasSize(576 - hours);
        assertThat(Screening.ofMeter(meter(name)).findings()).isEqualTo(validation.findings());
        assertThat(estimator.calibrate(weather, meter(name)).estimate(weather).notes())
                .anyMatch(note -> note.contains("from " + from) && note.contains("set aside in the calibration"));
        assertThat(SUNFLEET.succeeding(fleet("site"), "--metered", file(name)).err())
                .contains("from " + from, "set aside");
        assertThat(Files.readString(out.resolve("report.html"))).contains("set aside in the validation");
    }

    @ParameterizedTest
    @CsvSource({
        "azimuth-zero-south,AZIMUTH_FROM_SOUTH,a b c,all faces the pole",
        "one-row-swapped,SWAPPED_COORDINATES,d,look swapped",
        "four-of-twenty-swapped,SWAPPED_COORDINATES,s0 s1 s2 s3,look swapped",
        "sites-lost-minus,STRAY_COORDINATES,C,over 800 km from the other sites"
    })
    void theRowsAtFaultAreNamed(String sites, Kind kind, String ids, String words) {
        List<Finding> findings = Screening.ofSites(Sites.read(file(sites))).findings();

        assertThat(findings)
                .extracting(Finding::kind, Finding::siteIds)
                .containsExactly(tuple(kind, List.of(ids.split(" ", -1))));
        assertThat(findings.get(0).note()).contains(words);
        assertThat(estimator(sites)
                        .upscale(List.of(new MeteredSystem(
                                Sites.read(file("site")).get(0),
                                estimator.estimate(weather).total())))
                        .notes())
                .contains(findings.get(0).note());
        assertThat(SUNFLEET.succeeding(fleet(sites), "--no-report").err())
                .contains(findings.get(0).note());
    }

    @Test
    void swappedRowsAreNamedWithTheirOwnWeatherPoint() {
        Weather june = WeatherFiles.read(file("weather-june"), WeatherPoints.read(file("point-for-twenty")));
        assertThat(estimator("four-of-twenty-swapped").estimate(june).notes())
                .anyMatch(note -> note.startsWith("Sites s0, s1, s2, s3 are") && note.endsWith("look swapped."));
    }

    @Test
    void aCalibrationListsNoMountThatNoSiteHas() {
        FleetEstimator calibrated =
                estimator("own-mount").calibrate(weather, PowerFiles.readMetered(file("meter-own-mount")));

        assertThat(calibrated.calibration().orElseThrow().mounts()).containsOnlyKeys(Mount.fixed(45, 158));
        assertThat(String.join(" ", calibrated.estimate(weather).notes()))
                .doesNotContain("The mounts are")
                .containsPattern("RMSE went from 0\\.0+[1-9]\\d* to 0\\.0+[1-9]");
        assertThat(SUNFLEET.succeeding(
                                fleet("own-mount"), "--metered", file("meter-own-mount"), "--calibrate-until", UNTIL)
                        .out())
                .containsPattern("RMSE [1-9][\\d.]* W|RMSE 0\\.\\d+ W");
    }
}
