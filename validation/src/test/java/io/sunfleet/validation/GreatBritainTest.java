package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.SunfleetCommand;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.GroupingComparison;
import io.sunfleet.fleet.Validation;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Regions;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.Program;
import io.sunfleet.testing.Row;
import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The fleet estimate on Great Britain's grid supply points. */
class GreatBritainTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/fleet.md");

    private static final Program SUNFLEET = SunfleetCommand::run;

    static Path data(String name) {
        return SharedData.file("data/great-britain/" + name);
    }

    static List<Object> fleet() {
        return List.of(
                "fleet",
                "--sites",
                data("sites.csv"),
                "--points",
                data("points.csv"),
                "--weather",
                data("weather.csv.gz"),
                "--region",
                data("outline.geojson"));
    }

    @Test
    void thePublishedPresetMeetsTheReference(@TempDir Path out) {
        Program.Run run = SUNFLEET.succeeding(fleet(), "--preset", "published", "--out", out);
        Map<String, Double> ours = Row.ofFile(out.resolve("total.csv")).stream()
                .collect(Collectors.toMap(row -> row.text("time_end_utc"), row -> row.number("power_mw")));
        double energy = 0;
        double expectedEnergy = 0;
        for (Row hour : Row.ofFile(SharedData.file("reference/gb_published_2023.csv"))) {
            assertThat(ours.get(hour.text("time_end_utc")))
                    .as("%s", hour)
                    .isCloseTo(hour.number("power_mw"), within(0.003 * 13_079));
            energy += ours.get(hour.text("time_end_utc"));
            expectedEnergy += hour.number("power_mw");
        }
        assertThat(energy).isCloseTo(expectedEnergy, withinPercentage(0.1));
        assertThat(run.out()).contains("318 cells");
        assertThat(run.err()).doesNotContain(" may ");
        assertThat(Regions.read(out.resolve("cells.geojson")).areaKm2()).isCloseTo(241_229, withinPercentage(0.1));
    }

    /** Scores 2023 from the files alone: RMSE in kW/kWp, relative bias, and the band's share of daylight hours. */
    private static double[] score2023(Path out) {
        List<Row> halfHours = Row.ofFile(data("metered.csv.gz"));
        List<Row> total = Row.ofFile(out.resolve("total.csv"));
        List<Row> band = Files.exists(out.resolve("band.csv")) ? Row.ofFile(out.resolve("band.csv")) : List.of();
        double squares = 0;
        double estimated = 0;
        double metered = 0;
        int daylight = 0;
        int inside = 0;
        for (int hour = 2 * 8760; hour < 3 * 8760; hour++) {
            Row second = halfHours.get(2 * hour + 1);
            assertThat(second.text("time_end_utc")).isEqualTo(total.get(hour).text("time_end_utc"));
            double truth = (halfHours.get(2 * hour).number("generation_mw") + second.number("generation_mw")) / 2;
            double power = total.get(hour).number("power_mw");
            squares += Math.pow((power - truth) / second.number("capacity_mw"), 2);
            estimated += power;
            metered += truth;
            if (truth > 0 && !band.isEmpty()) {
                daylight++;
                inside += band.get(hour).number("p10_mw") <= truth
                                && truth <= band.get(hour).number("p90_mw")
                        ? 1
                        : 0;
            }
        }
        return new double[] {Math.sqrt(squares / 8760), estimated / metered - 1, (double) inside / daylight};
    }

    @Test
    void theDefaultNeedsNoMeters(@TempDir Path out) {
        SUNFLEET.succeeding(fleet(), "--capacity", data("metered.csv.gz"), "--out", out);
        assertThat(score2023(out)[0]).isLessThanOrEqualTo(0.034);
    }

    @Test
    void aCalibrationOnEarlierYearsHoldsIn2023AndSeesNothingOfIt(@TempDir Path out) throws IOException {
        Function<Path, List<Object>> calibrated =
                meter -> List.of("--capacity", meter, "--metered", meter, "--calibrate-until", "2023-01-01T00:00:00Z");
        SUNFLEET.succeeding(fleet(), calibrated.apply(data("metered.csv.gz")), "--out", out);
        double[] score = score2023(out);
        assertThat(score[0]).isLessThanOrEqualTo(0.0215);
        assertThat(score[1]).isBetween(-0.03, 0.03);
        assertThat(score[2]).isBetween(0.75, 0.85);

        List<String> altered = new ArrayList<>(List.of("time_end_utc,generation_mw,capacity_mw"));
        for (Row row : Row.ofFile(data("metered.csv.gz"))) {
            double factor = row.text("time_end_utc").compareTo("2023-01-01T00:00:00Z") > 0 ? 2 : 1;
            altered.add(row.text("time_end_utc") + "," + factor * row.number("generation_mw") + ","
                    + factor * row.number("capacity_mw"));
        }
        SUNFLEET.succeeding(
                fleet(),
                calibrated.apply(Files.write(out.resolve("altered.csv"), altered)),
                "--out",
                out.resolve("again"));
        assertThat(out.resolve("again/calibration.json")).hasSameTextualContentAs(out.resolve("calibration.json"));
    }

    private static FleetEstimator estimator(Preset preset) {
        return FleetEstimator.builder()
                .preset(preset)
                .sites(Sites.read(data("sites.csv")))
                .region(Regions.read(data("outline.geojson")))
                .capacity(PowerFiles.readCapacity(data("metered.csv.gz")))
                .build();
    }

    private static Series meteredIn(int year) {
        return PowerFiles.readMetered(data("metered.csv.gz")).on(TimeGrid.ofYear(year, Duration.ofHours(1)));
    }

    @Test
    void theManualHasEveryGrouping() {
        Weather weather = WeatherFiles.read(data("weather.csv.gz"), WeatherPoints.read(data("points.csv")));
        Series metered = meteredIn(2023);
        List<GroupingComparison.Entry> published =
                estimator(Preset.PUBLISHED).compareGroupings(weather, metered).rows();
        List<GroupingComparison.Entry> byDefault =
                estimator(Preset.DEFAULT).compareGroupings(weather, metered).rows();
        for (int row = 0; row < published.size(); row++) {
            MANUAL.quotes(
                    "| %s | %d | %s | %s |",
                    published.get(row).grouping().toString().replaceFirst("k-means \\d+", "k-means"),
                    published.get(row).cells(),
                    columns(published.get(row).errors()),
                    columns(byDefault.get(row).errors()));
        }
    }

    @Test
    void theManualHasEveryYearBesideThePublishedPresetTimesOneConstant() {
        Weather weather = WeatherFiles.read(data("weather.csv.gz"), WeatherPoints.read(data("points.csv")));
        FleetEstimate published = estimator(Preset.PUBLISHED).estimate(weather);
        FleetEstimate byDefault = estimator(Preset.DEFAULT).estimate(weather);
        List<Integer> years = List.of(2021, 2022, 2023);
        Map<Integer, Validation> plain =
                years.stream().collect(Collectors.toMap(year -> year, year -> published.validate(meteredIn(year))));
        double[] meanRmse = new double[3];
        for (int year : years) {
            ToDoubleFunction<Function<Validation, Series>> inOtherYears = series -> years.stream()
                    .filter(other -> other != year)
                    .mapToDouble(other -> series.apply(plain.get(other)).mean())
                    .sum();
            double constant =
                    inOtherYears.applyAsDouble(Validation::metered) / inOtherYears.applyAsDouble(Validation::estimated);
            Validation own = plain.get(year);
            List<ErrorMetrics> errors = List.of(
                    own.overall(),
                    ErrorMetrics.of(
                            Arrays.stream(own.estimated().toArray())
                                    .map(mw -> constant * mw)
                                    .toArray(),
                            own.metered().toArray(),
                            published.capacity().on(own.metered().grid()).toArray()),
                    byDefault.validate(meteredIn(year)).overall());
            MANUAL.quotes(
                    "| %d | %s |",
                    year,
                    errors.stream()
                            .map(error -> String.format(
                                    Locale.ROOT, "%.4f | %+.1f %%", error.nRmse(), 100 * error.relativeBias()))
                            .collect(Collectors.joining(" | ")));
            Arrays.setAll(meanRmse, i -> meanRmse[i] + errors.get(i).nRmse() / years.size());
        }
        MANUAL.quotesOn(
                "README.md", "| %.3f; %.3f times one fitted constant | %.3f |", meanRmse[0], meanRmse[1], meanRmse[2]);
    }

    @Test
    void theSitesAddUpToTheTotalThoughSomeShareCells() {
        Weather weather = WeatherFiles.read(data("weather.csv.gz"), WeatherPoints.read(data("points.csv")));
        FleetEstimate estimate =
                estimator(Preset.DEFAULT).estimate(weather.resample(TimeGrid.ofYear(2023, Duration.ofHours(1))));
        assertThat(estimate.sites()).hasSize(338);
        assertThat(estimate.sites().stream()
                        .mapToDouble(site -> site.energy().mwh())
                        .sum())
                .isCloseTo(estimate.energy().mwh(), withinPercentage(1e-9));
        assertThat(estimate.notes()).anyMatch(note -> note.contains("sites share"));
    }

    private static String columns(ErrorMetrics errors) {
        return String.format(
                Locale.ROOT, "%.4f | %+.1f %% | %.3f", errors.nRmse(), 100 * errors.relativeBias(), errors.rSquared());
    }
}
