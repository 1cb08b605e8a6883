package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.examples.Samples;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.testing.Program;
import io.sunfleet.testing.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
    private static final Program SUNFLEET = SunfleetCommand::run;

    @TempDir
    static Path demo;

    private static Program.Run demoRun;

    @BeforeAll
    static void runTheDemo() {
        demoRun = SUNFLEET.succeeding("demo", "--out", demo);
    }

    private static List<Object> fleetOn(Path sites) {
        Path inputs = demo.resolve("inputs");
        return List.of(
                "fleet",
                "--sites",
                sites,
                "--points",
                inputs.resolve("points.csv"),
                "--weather",
                inputs.resolve("synthetic-weather.csv"),
                "--region",
                inputs.resolve("illustrative-outline.geojson"));
    }

    @Test
    void theDemoSaysThatItIsSyntheticAndWhereItsResultsAre() {
        assertThat(demoRun.out()).contains("synthetic", "33 cells", demo.toString());
        double kwhPerKwp = Arrays.stream(Row.column(demo.resolve("fleet/total.csv"), "power_mw"))
                        .sum()
                / 110.8;
        assertThat(kwhPerKwp).as("the usual yield at this latitude").isBetween(700.0, 1000.0);
    }

    @Test
    void theDemoForecastsTwoDaysAndItsReplayErrsMoreAtLongerLeads() {
        assertThat(Row.column(demo.resolve("forecast/forecast.csv"), "lead_h"))
                .startsWith(0.25)
                .endsWith(48);
        double[] rmse = Row.column(demo.resolve("replay/scores.csv"), "rmse_mw");
        assertThat(rmse[0]).isLessThan(rmse[rmse.length - 1] / 2);
    }

    @Test
    void theDemosInputsGiveTheDemosResult(@TempDir Path out) {
        SUNFLEET.succeeding(fleetOn(demo.resolve("inputs/illustrative-sites.csv")), "--cell-power", "--out", out);
        assertThat(out.resolve("total.csv")).hasSameTextualContentAs(demo.resolve("fleet/total.csv"));
        assertThat(out.resolve("cells.geojson"))
                .content()
                .contains("\"ids\":[\"Antrim\"],\"capacity_mw\":4.3,\"area_km2\":");
        assertThat(Row.column(out.resolve("cells.csv"), "cell_33_mw")).hasSize(8760);
    }

    @Test
    void theSitesOfSharedCellsAddUpToTheTotal(@TempDir Path out) {
        Program.Run run = SUNFLEET.succeeding(
                fleetOn(demo.resolve("inputs/illustrative-sites.csv")),
                "--grouping",
                "kmeans:4",
                "--site-power",
                "--no-report",
                "--out",
                out);
        double[] sum = Row.ofFile(out.resolve("site_power.csv")).stream()
                .mapToDouble(row -> Samples.sites().stream()
                        .mapToDouble(site -> row.number(site.id() + "_mw"))
                        .sum())
                .toArray();
        assertThat(sum).containsExactly(Row.column(out.resolve("total.csv"), "power_mw"), within(1e-9));
        assertThat(run.err()).contains("33 sites share 4 cells");
    }

    @Test
    void dailyWeatherGetsAReportButNoVariabilityIndex(@TempDir Path out) {
        WeatherFiles.write(
                Samples.weather().resample(TimeGrid.ofYear(2023, Duration.ofDays(1))), out.resolve("daily.csv"));
        List<Object> daily = List.of(
                "fleet",
                "--sites",
                demo.resolve("inputs/illustrative-sites.csv"),
                "--points",
                demo.resolve("inputs/points.csv"),
                "--weather",
                out.resolve("daily.csv"),
                "--out",
                out);
        SUNFLEET.succeeding(daily);
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(SUNFLEET.run(daily, "--clear-sky", out.resolve("daily.csv")).err())
                .contains("variability index");
    }

    @ParameterizedTest
    @CsvSource({
        "voronoi, 33 cells",
        "median, 1 cell",
        "radius:500, 1 cell",
        "kmeans:3, 3 cells",
        "none, 33 cells",
        "polygons:, 33 cells"
    })
    void everyReleasedGroupingIsKnownByItsName(String name, String cells, @TempDir Path out) {
        WeatherFiles.write(
                Samples.weather().between(Instant.parse("2023-06-01T00:00:00Z"), Instant.parse("2023-06-02T00:00:00Z")),
                out.resolve("day.csv"));
        String grouping = name.endsWith(":") ? name + demo.resolve("fleet/cells.geojson") : name;
        assertThat(SUNFLEET.succeeding(
                                "fleet",
                                "--sites",
                                demo.resolve("inputs/illustrative-sites.csv"),
                                "--points",
                                demo.resolve("inputs/points.csv"),
                                "--weather",
                                out.resolve("day.csv"),
                                "--grouping",
                                grouping,
                                "--no-report",
                                "--out",
                                out)
                        .out())
                .contains("FleetEstimate[" + cells + ",");
    }

    @Test
    void theReportCanBeSkipped(@TempDir Path out) {
        SUNFLEET.succeeding(fleetOn(demo.resolve("inputs/illustrative-sites.csv")), "--no-report", "--out", out);
        assertThat(out.resolve("total.csv")).hasSameTextualContentAs(demo.resolve("fleet/total.csv"));
        assertThat(out.resolve("report.html")).doesNotExist();
    }

    @Test
    void badInputEndsWithCodeTwoAPlainMessageAndNoFiles(@TempDir Path folder) throws IOException {
        Path sites =
                Files.writeString(folder.resolve("sites.csv"), "id,latitude,longitude,capacity_mw\na,54.5,-6,lots\n");
        Program.Run run = SUNFLEET.run(fleetOn(sites), "--out", folder.resolve("out"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("sites.csv", "line 2", "lots").doesNotContain("Exception");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void shadeAggregatesWithinEachHourOfTheDay(@TempDir Path out) throws IOException {
        Path scenes = Files.writeString(
                out.resolve("scenes.csv"),
                "scenario,strings,modules_per_string,tilt_deg,azimuth_deg,boxes\nwall,1,1,20,180,-9 9 -1.4 -1.2 0 2\n");
        Path conditions = Files.writeString(out.resolve("conditions.csv"), """
                hour_of_year,elevation_deg,azimuth_deg,ghi_w_m2,dni_w_m2,dhi_w_m2,temp_air_c,wind_speed_m_s
                11,20,165,300,580,100,5,1
                12,22,180,320,580,100,5,1
                35,20,165,150,140,100,5,1
                """);
        List<Object> shade = List.of("shade", "--scenarios", scenes, "--conditions", conditions, "--out", out);
        assertThat(SUNFLEET.succeeding(shade, "--hha", "0").err()).contains("HHA", "2 solves");
        double[] power = Row.column(out.resolve("power.csv"), "wall");
        assertThat(power[0]).isEqualTo(power[2]).isNotEqualTo(power[1]);
        assertThat(SUNFLEET.run(shade, "--hha", "0.9", "--reduce", "0.8").err()).contains("only one of");
    }

    @Test
    void theFleetCanBeSmoothedAndCurtailedToADemand(@TempDir Path out) throws IOException {
        Path demand = Files.writeString(
                out.resolve("demand.csv"),
                "time_start_utc,demand_mw,must_run_mw\n"
                        + "2023-06-01T11:00:00Z,105,100\n2023-06-01T12:00:00Z,105,100\n");
        Path blocks = Files.writeString(out.resolve("blocks.csv"), "lat,lon,households\n54.6,-6,40\n");
        Program.Run run = SUNFLEET.succeeding(
                fleetOn(demo.resolve("inputs/illustrative-sites.csv")),
                "--households",
                blocks,
                "--demand",
                demand,
                "--out",
                out);
        assertThat(Row.column(out.resolve("total.csv"), "power_mw")[151 * 24 + 11])
                .isCloseTo(5, within(1e-6));
        assertThat(run.out()).contains("curtailed");
    }

    @Test
    void misuseEndsWithCodeTwoAndHelpWithZero() {
        assertThat(SUNFLEET.run().exitCode()).isEqualTo(2);
        assertThat(SUNFLEET.run("fleet").err()).contains("--sites", "sunfleet fleet --help");
        assertThat(SUNFLEET.succeeding("fleet", "--help").out()).contains("--preset");
    }
}
