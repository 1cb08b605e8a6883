package io.sunfleet.examples.launcher;

import static io.sunfleet.examples.launcher.SmallInputs.namesIn;
import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.examples.Launcher;
import io.sunfleet.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: its standard streams, its heap and signals. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class ProcessTest {
    private static final Program SUNFLEET = SunfleetCommand::run;

    @TempDir
    static Path inputs;

    private static List<Object> fleet;

    @TempDir
    Path out;

    @BeforeAll
    static void writeInputs() {
        fleet = SmallInputs.fleet(inputs, 365);
    }

    private static ProcessBuilder java(String heap, List<Object> command, Object... more) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Launcher.class.getName()));
        command.forEach(word -> words.add(word.toString()));
        List.of(more).forEach(word -> words.add(word.toString()));
        ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_") && name.endsWith("_OPTIONS"));
        return builder;
    }

    /** Returns standard error without the progress that a slow machine adds. */
    private static String errorsOf(Process process, int exitCode) throws IOException, InterruptedException {
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(err).isEqualTo(exitCode);
        return err.replaceAll("Progress after .*\n", "");
    }

    private static String advisedHeap(String refusal) {
        return Pattern.compile("-Xmx\\d+m")
                .matcher(refusal)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static Path places(String name, String headings, int count, String rest) throws IOException {
        return Files.writeString(
                inputs.resolve(name),
                IntStream.range(0, count)
                        .mapToObj(i -> String.format(
                                Locale.ROOT, "p%d,%.2f,%.2f,%s\n", i, 54.3 + i % 40 * 0.02, -7.5 + i * 0.001, rest))
                        .collect(Collectors.joining("", "id,latitude,longitude," + headings + "\n", "")));
    }

    @Test
    void aFullStandardOutputFailsEveryCommand() throws Exception {
        List<Object> study = new ArrayList<>(fleet);
        study.addAll(List.of("--no-report", "--out", out));
        for (List<Object> command : List.of(List.<Object>of("read", fleet.get(6)), List.<Object>of("--help"), study)) {
            Process process = java("-Xmx256m", command)
                    .redirectOutput(new File("/dev/full"))
                    .start();
            assertThat(errorsOf(process, 2)).containsOnlyOnce("Error: cannot write to standard output");
        }
    }

    @Test
    void aClosedPipeIsNoFailure() throws Exception {
        Process process = java("-Xmx256m", List.of("read", fleet.get(6)))
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        assertThat(process.getInputStream().readNBytes(12)).asString().isEqualTo("time_end_utc");
        process.getInputStream().close();
        assertThat(errorsOf(process, 0)).doesNotContain("Error", "Exception");
    }

    @Test
    void aFleetTooLargeForTheHeapIsRefusedAndRunsInTheOneAdvised() throws Exception {
        List<Object> large = new ArrayList<>(fleet);
        large.set(2, places("many-sites.csv", "capacity_mw", 1000, "1"));
        String refusal = errorsOf(java("-Xmx48m", large, "--out", out).start(), 2);
        assertThat(refusal).contains("1000 cells over 8760 intervals").hasLineCount(1);
        errorsOf(java(advisedHeap(refusal), large, "--out", out).start(), 0);
    }

    @Test
    void aPortfolioTooLargeForTheHeapIsRefusedAndRunsInTheOneAdvised() throws Exception {
        List<Object> simulate = new ArrayList<>(List.of("simulate", "--runs", 2, "--out", out, "--plants"));
        simulate.add(places("plants.csv", "type,capacity_mw", 80, "solar,1"));
        simulate.addAll(fleet.subList(3, 7));
        String refusal = errorsOf(java("-Xmx32m", simulate).start(), 2);
        assertThat(refusal).contains("80 plants").hasLineCount(1);
        errorsOf(java(advisedHeap(refusal), simulate).start(), 0);
    }

    @Test
    void runningOutOfMemoryIsOneLineAndLeavesNoFile() throws Exception {
        assertThat(errorsOf(java("-Xmx10m", List.of("demo", "--out", out)).start(), 2))
                .startsWith("Error: the job needs more memory")
                .contains("-Xmx")
                .hasLineCount(1);
        assertThat(out).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunKilledWhileItWritesLeavesOneRunWhole(boolean forcibly) throws Exception {
        SUNFLEET.succeeding(fleet, "--grouping=median", "--no-report", "--out", out);
        List<String> old = namesIn(out);
        String total = Files.readString(out.resolve("total.csv"));
        Process process = java("-Xmx256m", fleet, "--cell-power", "--site-power", "--out", out)
                .start();
        while (process.isAlive() && !Files.exists(out.resolve(".sunfleet-draft/new/total.csv"))) {
            Thread.sleep(2);
        }
        (forcibly ? process.destroyForcibly() : stop(process)).waitFor();
        if (forcibly) {
            SUNFLEET.run(fleet, "--metered=absent.csv", "--out", out);
        }
        if (Files.readString(out.resolve("total.csv")).equals(total)) {
            assertThat(namesIn(out)).isEqualTo(old);
        } else {
            assertThat(namesIn(out)).hasSize(old.size() + 3).contains("cells.csv", "site_power.csv", "report.html");
        }
    }

    private static Process stop(Process process) {
        process.toHandle().destroy();
        return process;
    }
}
