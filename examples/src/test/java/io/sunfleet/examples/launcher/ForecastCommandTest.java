package io.sunfleet.examples.launcher;

import static io.sunfleet.examples.launcher.ForecastFolder.METER;
import static io.sunfleet.examples.launcher.ForecastFolder.PLAIN;
import static io.sunfleet.examples.launcher.ForecastFolder.SITES;
import static io.sunfleet.examples.launcher.ForecastFolder.START;
import static io.sunfleet.examples.launcher.ForecastFolder.WEATHER;
import static io.sunfleet.examples.launcher.ForecastFolder.at;
import static io.sunfleet.examples.launcher.ForecastFolder.changedAfter;
import static io.sunfleet.examples.launcher.ForecastFolder.end;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.Calibrations;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.testing.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastCommandTest {
    private static final Instant NOW = at(28, 11);
    private static final Series SO_FAR = METER.between(START, NOW);

    private ForecastFolder folder;

    @BeforeEach
    void writeFleet(@TempDir Path path) {
        folder = new ForecastFolder(path).filled();
    }

    private static double first(List<Row> rows) {
        return rows.get(0).number("power_mw");
    }

    @Test
    void itRunsFromTheLastReadingThatIsNotBlankToTheWeathersEnd() {
        List<Row> rows = folder.forecast(folder.meter(changedAfter(METER, NOW, value -> Double.NaN)));
        assertThat(folder.file("out/forecast.csv"))
                .content()
                .startsWith("time_end_utc,lead_h,power_mw,p10_mw,p50_mw,p90_mw\n2023-05-29T12:00:00Z,1,");
        assertThat(rows).hasSize(37).allSatisfy(row -> {
            assertThat(row.number("lead_h"))
                    .isEqualTo(Duration.between(NOW, end(row)).toHours());
            assertThat(row.number("p50_mw")).isBetween(row.number("p10_mw"), row.number("p90_mw"));
        });
        assertThat(first(rows)).isCloseTo(METER.value(SO_FAR.size()), withinPercentage(5));
        assertThat(folder.file("out/report.html")).content().contains("Fleet forecast", "Metered");
        assertThat(Calibrations.read(folder.file("out/calibration.json")).fit().until())
                .isEqualTo(NOW);
        assertThat(folder.forecast(folder.meter(SO_FAR), "--calibration", folder.file("out/calibration.json")))
                .isEqualTo(rows);
    }

    @Test
    void anInstantEndsTheCalibrationButNotTheReadings() {
        assertThat(end(folder.forecast(folder.meter(SO_FAR), "--calibrate-until", at(20, 12))
                        .get(0)))
                .isEqualTo(at(28, 12));
        assertThat(Calibrations.read(folder.file("out/calibration.json")).fit().until())
                .isEqualTo(at(20, 12));
    }

    @Test
    void tooFewReadingsGiveNoCalibrationUnlessOneWasAskedFor() {
        List<Object> days = folder.meter(METER.between(at(25, 0), NOW));
        assertThat(folder.notes(days, "--no-report")).contains("not calibrated", "at least 14");
        assertThat(folder.file("out/calibration.json")).doesNotExist();
        assertThat(folder.file("out/report.html")).doesNotExist();
        assertThat(folder.refusal(days, "--calibrate-until", NOW)).contains("at least 14");
        assertThat(folder.refusal(days, "--calibrate-until", at(3, 0))).contains("do not overlap before");
    }

    @Test
    void readingsThatAllPrecedeTheWeatherStillStartTheLeads() {
        WeatherFiles.write(WEATHER.between(at(29, 0), at(30, 0)), folder.file("weather.csv"));
        assertThat(folder.notes(folder.meter(SO_FAR))).contains("not calibrated", "without weather");
        assertThat(folder.rows("forecast.csv")).hasSize(37).last().matches(row -> row.number("lead_h") == 37);
    }

    @Test
    void aMeterInAnotherUnitIsRefused() {
        assertThat(folder.refusal(folder.meter(changedAfter(SO_FAR, START, mw -> 1000 * mw))))
                .contains("unit");
        assertThat(first(folder.forecast("--metered", folder.file("metered.csv"), "--unit", "metered.generation=kW")))
                .isCloseTo(METER.value(SO_FAR.size()), withinPercentage(5));
    }

    @Test
    void aShiftedClockIsNotedWithAdviceThatWorks() {
        List<Row> right = folder.forecast(folder.meter(SO_FAR));
        List<Object> late = folder.meter(Series.of(
                new TimeGrid(at(0, 1), Duration.ofHours(1), SO_FAR.size()), Unit.MEGAWATTS, SO_FAR.toArray()));
        assertThat(folder.notes(late)).contains("--zone metered=ZONE");
        List<Object> early = folder.meter(Series.of(
                new TimeGrid(at(0, -1), Duration.ofHours(1), SO_FAR.size()), Unit.MEGAWATTS, SO_FAR.toArray()));
        assertThat(folder.notes(early)).contains("--label metered=start");
        assertThat(folder.forecast(early, "--label", "metered=start")).isEqualTo(right);
    }

    @Test
    void weatherThatEndsBeforeTheLastReadingIsRefusedWithAdviceThatWorks() {
        WeatherFiles.write(WEATHER.between(START, at(25, 0)), folder.file("weather.csv"));
        assertThat(folder.refusal(folder.meter(SO_FAR)))
                .contains("weather ends at " + at(25, 0), "last reading at " + NOW, "--leads 1,3,24");
        assertThat(folder.forecast(folder.meter(SO_FAR), "--calibrate-until", at(20, 0), "--leads", "1,3,24"))
                .hasSize(3 * 5 * 24);
    }

    @Test
    void sitesAddUpToTheTotalInQuarterHours() {
        List<Row> total = folder.forecast(folder.meter(SO_FAR), "--site-power", "--forecast-step", "PT15M");
        List<Row> sites = folder.rows("site_forecast.csv");
        assertThat(total).hasSize(4 * 37).first().matches(row -> row.number("lead_h") == 0.25);
        assertThat(sites).hasSize(SITES.size() * total.size());
        total.forEach(row -> assertThat(sites.stream()
                        .filter(site -> end(site).equals(end(row)))
                        .mapToDouble(site -> site.number("power_mw"))
                        .sum())
                .isCloseTo(row.number("power_mw"), within(1e-9)));
    }

    @Test
    void metersOfSitesOrOfSystemsMoveTheForecast() {
        Site site = SITES.get(0);
        Series low = changedAfter(PLAIN.site(site.id()).power().between(START, NOW), START, mw -> 0.6 * mw);
        double plain = PLAIN.total().value(low.size());
        assertThat(folder.notes(folder.power(Map.of(site.id(), low, "other", low))))
                .contains("left out: other", "not calibrated");
        assertThat(first(folder.rows("forecast.csv"))).isBetween(0.55 * plain, 0.95 * plain);
        List<Object> roof = folder.power(Map.of("roof", low));
        assertThat(folder.refusal(roof)).contains("--systems");
        Sites.write(List.of(Site.of("roof", site.location(), site.capacityMw()), site), folder.file("systems.csv"));
        assertThat(first(folder.forecast(roof, "--systems", folder.file("systems.csv"))))
                .isBetween(0.55 * plain, 0.95 * plain);
        assertThat(folder.refusal(folder.power(Map.of(site.id(), changedAfter(low, START, mw -> 1000 * mw)))))
                .contains("--unit power.generation=kW");
    }

    private Path member(String name, double light) {
        Weather last = WEATHER.between(NOW, at(30, 0));
        Weather.Builder member = Weather.builder();
        last.points().forEach(point -> {
            LocalWeather local = last.at(point.id());
            Series ghi = changedAfter(local.series(WeatherVariable.GHI), START, value -> light * value);
            member.add(point, local.with(WeatherVariable.GHI, ghi));
        });
        WeatherFiles.write(member.build(), folder.file(name));
        return folder.file(name);
    }

    @Test
    void anEnsembleReplacesTheWeatherFromItsStartAndKeepsWhatWasLearnt() {
        List<Object> days = folder.meter(METER.between(at(18, 0), NOW));
        Row alone = folder.forecast(days).get(24);
        Row same = folder.forecast(days, "--ensemble", member("a.csv", 1)).get(24);
        assertThat(same.number("power_mw")).isCloseTo(alone.number("power_mw"), withinPercentage(0.1));
        Row apart = folder.forecast(days, "--ensemble", member("a.csv", 1), member("b.csv", 0.2))
                .get(24);
        assertThat(apart.number("power_mw")).isLessThan(0.8 * alone.number("power_mw"));
        assertThat(apart.number("p90_mw") - apart.number("p10_mw"))
                .isGreaterThan(alone.number("p90_mw") - alone.number("p10_mw"));
        assertThat(folder.refusal(
                        folder.meter(METER),
                        "--ensemble",
                        folder.file("a.csv"),
                        "--calibrate-until",
                        at(20, 0),
                        "--leads",
                        1))
                .contains("--ensemble must begin by " + at(20, 0));
    }

    @Test
    void aCapHoldsTheWholeBand() {
        PowerFiles.write(
                folder.file("caps.csv"),
                Map.of("allowed_share", Series.generate(METER.grid(), Unit.RATIO, i -> i < 29 * 24 ? 1 : 0.05)));
        double cap = 0.05 * SITES.stream().mapToDouble(Site::capacityMw).sum();
        assertThat(folder.forecast(folder.meter(SO_FAR), "--curtail", folder.file("caps.csv")).stream()
                        .filter(row -> end(row).isAfter(at(29, 3)))
                        .mapToDouble(row -> row.number("p90_mw"))
                        .max()
                        .orElseThrow())
                .isCloseTo(cap, withinPercentage(0.01));
    }

    @Test
    void aDailyJobGoesOnFromItsOwnFolder() throws IOException {
        List<Row> atOnce = folder.forecast(folder.meter(SO_FAR), "--calibrate-until", at(26, 0));
        folder.notes(folder.meter(METER.between(START, at(26, 0))), "--save-state");
        Path state = folder.file("out/state.json");
        WeatherFiles.write(WEATHER.between(at(26, 0), at(30, 0)), folder.file("weather.csv"));
        folder.notes(folder.meter(METER.between(at(26, 0), at(27, 0))), "--state", state);
        List<Row> inSteps = folder.forecast(folder.meter(METER.between(at(27, 0), NOW)), "--state", state);
        assertThat(inSteps).hasSameSizeAs(atOnce);
        assertThat(first(inSteps)).isCloseTo(first(atOnce), withinPercentage(1));
        assertThat(folder.forecast("--state", state)).isEqualTo(inSteps);
        assertThat(SmallInputs.namesIn(folder.file("out")))
                .containsExactly(".sunfleet-results", "calibration.json", "forecast.csv", "report.html", "state.json");
        Path fitted = Files.move(folder.file("out/calibration.json"), folder.file("moved.json"));
        assertThat(folder.refusal("--state", state)).contains("another calibration");
        assertThat(folder.forecast("--state", state, "--calibration", fitted)).isEqualTo(inSteps);
    }

    @Test
    void optionsThatCannotGoTogetherAreRefusedByName() {
        List<Object> meter = folder.meter(SO_FAR);
        assertThat(folder.refusal()).contains("--metered", "--power");
        assertThat(folder.refusal(meter, "--systems", folder.file("sites.csv"))).contains("--systems", "--power");
        assertThat(folder.refusal(meter, "--calibrate-until", NOW, "--calibration", "any"))
                .contains("not both");
        assertThat(folder.refusal(meter, "--leads", 1, "--save-state")).contains("--leads", "--save-state");
        assertThat(folder.refusal(meter, "--forecast-step", "PT7M")).contains("divide a day");
        assertThat(folder.file("out")).doesNotExist();
    }

    @Test
    void aDailyJobOutlastsShortFilesAndItsAdviceWorks() throws IOException {
        List<Row> before = folder.forecast(folder.meter(SO_FAR), "--save-state");
        List<Object> goOn = List.of("--state", folder.file("out/state.json"), "--metered", folder.file("metered.csv"));
        String header = "time_end_utc,generation_mw\n";

        Files.writeString(folder.file("metered.csv"), header);
        assertThat(folder.notes(goOn)).contains("has no rows");
        assertThat(folder.rows("forecast.csv")).isEqualTo(before);

        Files.writeString(folder.file("metered.csv"), header + at(28, 12) + ",5\n" + at(28, 14) + ",4\n");
        assertThat(folder.refusal(goOn)).contains("--step metered=DURATION");
        assertThat(end(folder.forecast(goOn, "--step", "metered=PT1H").get(0))).isEqualTo(at(28, 15));
    }

    @Test
    void aCalibrationOfAnotherPresetNamesTheFlagThatTakesIt() {
        folder.notes(folder.meter(SO_FAR), "--preset", "published");
        List<Object> again =
                List.of("--metered", folder.file("metered.csv"), "--calibration", folder.file("out/calibration.json"));

        assertThat(folder.refusal(again)).contains("--preset published");
        assertThat(folder.forecast(again, "--preset", "published")).hasSize(37);
    }
}
