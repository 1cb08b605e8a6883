package io.sunfleet.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.sunfleet.core.Weather;
import io.sunfleet.io.Regions;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.SharedData;
import io.sunfleet.testing.Snippet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the code of the README and the docs. The Spark page runs in its own module. */
class ManualTest {
    private static final String IMPORTS = Stream.of(
                            "aggregation",
                            "core",
                            "examples",
                            "fleet",
                            "geometry",
                            "io",
                            "irradiance",
                            "pvmodel",
                            "report",
                            "stochastic")
                    .map(module -> "import io.sunfleet." + module + ".*;")
                    .collect(Collectors.joining())
            + "import java.io.*; import java.nio.file.Path; import java.time.*; import java.util.*;"
            + "import java.util.concurrent.*; import java.util.concurrent.atomic.*;";
    private static final Map<String, String> PROVIDER_FILES = Map.of(
            "amsterdam.epw", "NLD_Amsterdam062400_IWEC.epw",
            "uurgeg_260.txt", "uurgeg_260_2021-01.txt",
            "CEC Modules.csv", "cec_modules_jam72s20.csv",
            "era5.nc", "era5_-7_-3_49.5_51.5_may_2018.nc",
            "accum.nc", "data_stream-oper_stepType-accum.nc",
            "instant.nc", "data_stream-oper_stepType-instant.nc");

    /** The files that a page prints above the snippet that reads them. */
    private static final Map<String, String> PRINTED_FILES =
            Map.of("register.csv", "docs/registers.md", "counter.csv", "docs/meter-files.md");

    @TempDir
    Path folder;

    static List<Snippet> snippets() throws IOException {
        List<Snippet> all = new ArrayList<>(Snippet.on("README.md", "java"));
        try (Stream<Path> files = Files.list(SharedData.projectRoot().resolve("docs"))) {
            for (String page :
                    files.map(file -> "docs/" + file.getFileName()).sorted().toList()) {
                if (page.endsWith(".md") && !page.equals("docs/spark.md")) {
                    all.addAll(Snippet.on(page, "java"));
                }
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void aSnippetCompilesAndRuns(Snippet snippet) throws IOException {
        for (Map.Entry<String, String> file : PROVIDER_FILES.entrySet()) {
            if (snippet.code().contains(file.getKey())) {
                Files.copy(SharedData.file("data/provider-files/" + file.getValue()), folder.resolve(file.getKey()));
            }
        }
        if (snippet.name().contains("file-formats")) {
            writeTables();
        }
        for (Map.Entry<String, String> file : PRINTED_FILES.entrySet()) {
            if (snippet.code().contains(file.getKey())) {
                Files.writeString(
                        folder.resolve(file.getKey()),
                        Snippet.on(file.getValue(), "text").get(0).code());
            }
        }
        assertThatCode(() -> snippet.withFilesIn(folder, "Path.of").run(folder, IMPORTS, ManualValues.class))
                .doesNotThrowAnyException();
    }

    private void writeTables() throws IOException {
        Weather day = new ManualValues().forecast;
        Sites.write(Samples.sites(), folder.resolve("sites.csv"));
        WeatherPoints.write(day.points(), folder.resolve("points.csv"));
        WeatherFiles.write(day, folder.resolve("weather.csv"));
        try (OutputStream zipped = new GZIPOutputStream(Files.newOutputStream(folder.resolve("weather.csv.gz")))) {
            Files.copy(folder.resolve("weather.csv"), zipped);
        }
        for (int year : List.of(2022, 2023)) {
            Files.writeString(
                    folder.resolve("meter-" + year + ".csv"),
                    "date_utc,energy_kwh\n" + year + "-06-01,24\n" + year + "-06-02,12\n");
        }
        Regions.write(Samples.region(), folder.resolve("outline.geojson"));
        Files.writeString(folder.resolve("meter.csv"), "time;Leistung\n2023-06-01 12:00;3,5\n2023-06-01 13:00;4,5\n");
    }

    @Test
    void theWalkthroughReachesAReportInRealJshell() throws IOException, InterruptedException {
        String lines = Snippet.on("docs/jshell.md", "jshell").get(0).code();
        Path typed = Files.writeString(folder.resolve("typed.txt"), lines + "/exit\n");
        Path shown = folder.resolve("shown.txt");
        Process jshell = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jshell")
                                .toString(),
                        "-J-Djava.util.prefs.userRoot=" + folder,
                        "--class-path",
                        System.getProperty("java.class.path"),
                        SharedData.projectRoot()
                                .resolve("examples/sunfleet.jsh")
                                .toString())
                .directory(folder.toFile())
                .redirectInput(typed.toFile())
                .redirectOutput(shown.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(jshell.waitFor(3, TimeUnit.MINUTES)).as("JShell ended").isTrue();
        } finally {
            jshell.destroyForcibly();
        }
        assertThat(lines.lines()).hasSize(5);
        assertThat(Files.readString(shown, StandardCharsets.ISO_8859_1))
                .contains("Sunfleet is ready", "estimate ==> FleetEstimate", "2023-01")
                .doesNotContain("Error:", "Exception");
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Antrim");
    }
}
