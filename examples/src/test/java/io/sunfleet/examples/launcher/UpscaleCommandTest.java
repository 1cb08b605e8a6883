package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Series;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.testing.Program;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpscaleCommandTest {
    private static final Program SUNFLEET = SunfleetCommand::run;

    /** What each system of 2 MW gives, in the hours that end from 10:00 to 14:00. */
    private static final double[] MW = {0.8, 1.1, 0.6, 1.2, 0.9};

    private static final String HEADER = "id,latitude,longitude,capacity_mw,annual_kwh_per_kwp\n";

    @TempDir
    Path folder;

    /** The site has five times a system's capacity and four fifths of its yield, so four times its power. */
    @BeforeEach
    void writeFleet() throws IOException {
        write("sites.csv", HEADER + "town,50,0,10,800\n");
        write("systems.csv", HEADER + "a,50,0,2,1000\nb,50,0,2,1000\n7,50,0,2,1000\n");
        writePower("time_end_utc,a,b,7", "%1$s,%2$s,%2$s,%2$s", 1);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void writePower(String header, String row, double scale) throws IOException {
        StringBuilder table = new StringBuilder(header + "\n");
        for (int i = 0; i < MW.length; i++) {
            table.append(String.format(Locale.ROOT, row, "2023-06-01T" + (10 + i) + ":00:00Z", scale * MW[i]))
                    .append('\n');
        }
        write("power.csv", table.toString());
    }

    private Object[] command(Object... more) {
        List<Object> words = new ArrayList<>(List.of("upscale", "--out", folder.resolve("out")));
        Stream.of("sites", "systems", "power")
                .forEach(name -> words.addAll(List.of("--" + name, folder.resolve(name + ".csv"))));
        words.addAll(List.of(more));
        return words.toArray();
    }

    private String assertGives(double times, Object... more) throws IOException {
        String notes = SUNFLEET.succeeding(command(more)).err();
        List<String> lines = Files.readAllLines(folder.resolve("out/total.csv"));
        assertThat(lines).hasSize(1 + MW.length).startsWith("time_end_utc,power_mw");
        for (int i = 0; i < MW.length; i++) {
            String line = lines.get(i + 1);
            assertThat(line).startsWith("2023-06-01T" + (10 + i) + ":00:00Z,");
            assertThat(Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                    .isCloseTo(times * MW[i], withinPercentage(0.2));
        }
        return notes;
    }

    private String refusal(Object... more) {
        Program.Run run = SUNFLEET.run(command(more));
        assertThat(run.exitCode()).isEqualTo(2);
        return run.err();
    }

    @Test
    void aWideTableWithNoUnitIsInMegawatts() throws IOException {
        assertThat(assertGives(4)).contains("taken as MW", "3 of 3 metered systems and 1 of 1 site");
        assertThat(folder.resolve("out/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("taken as MW");
    }

    @ParameterizedTest
    @CsvSource({"generation_mw, 1", "power_kw, 1000", "power, 1"})
    void aLongTableMayStateItsUnit(String heading, double scale) throws IOException {
        writePower("time_end_utc,id," + heading, "%1$s,a,%2$s\n%1$s,b,%2$s\n%1$s,other,%2$s", scale);
        String notes = assertGives(4, "--no-report");
        assertThat(notes).contains("have no power, and were left out: 7", "and was left out: other");
        assertThat(notes.contains("taken as MW")).isEqualTo(heading.equals("power"));
    }

    @Test
    void kilowattsAreRefusedWithAdviceThatWorks() throws IOException {
        writePower("time_end_utc,a,b,7", "%1$s,%2$s,%2$s,%2$s", 1000);
        assertThat(refusal()).contains("--unit power.generation=kW");
        assertThat(assertGives(4, "--unit", "power.generation=kW")).doesNotContain("taken as MW");
        assertThat(assertGives(4, "--unit", "generation=kW")).doesNotContain("taken as MW");
    }

    @Test
    void aCounterIsRefusedWithAdviceThatWorks() throws IOException {
        StringBuilder table = new StringBuilder("time_end_utc,a,b,7\n");
        double kwh = 0;
        for (int hour = 0; hour <= 72; hour++) {
            kwh += hour % 24 >= 10 && hour % 24 < 15 ? 1000 * MW[hour % 24 - 10] : 0;
            table.append(String.format(
                    Locale.ROOT,
                    "%1$s,%2$s,%2$s,%2$s\n",
                    Instant.parse("2023-06-01T00:00:00Z").plusSeconds(3600L * hour),
                    kwh));
        }
        write("power.csv", table.toString());
        assertThat(refusal()).contains("running total", "--unit power.generation=UNIT");
        SUNFLEET.succeeding(command("--unit", "power.generation=kWh", "--no-report"));
        Series total = PowerFiles.readMetered(folder.resolve("out/total.csv"));
        assertThat(total.value(12)).isCloseTo(4 * MW[3], withinPercentage(0.2));
    }

    @Test
    void oneImpossibleCapacityIsSetAside() throws IOException {
        write("systems.csv", HEADER + "a,50,0,2,1000\nb,50,0,0.002,1000\n7,50,0,2,1000\n");
        assertThat(assertGives(4)).contains("Metered system b was set aside");
    }

    @Test
    void aYieldInAnotherUnitIsRefusedWithAdviceThatWorks() throws IOException {
        write("sites.csv", HEADER + "town,50,0,10,0.8\n");
        assertThat(refusal()).contains("annual_kwh_per_kwp", "town", "--unit sites.annual_yield=UNIT");
        assertGives(4, "--unit", "sites.annual_yield=MWh/kWp");
        assertGives(4, "--unit", "sites.annual_kwh_per_kwp=MWh/kWp");
    }

    @Test
    void takesWeatherAndTheFleetsOptions() throws IOException {
        write("points.csv", "id,latitude,longitude\np,50,0\n");
        write(
                "weather.csv",
                IntStream.range(10, 15)
                        .mapToObj(hour -> "2023-06-01T" + hour + ":00:00Z,100\n")
                        .collect(Collectors.joining("", "time_end_utc,p\n", "")));
        write("capacity.csv", "time_start_utc,capacity_mw\n2023-06-01T00:00:00Z,20\n2023-07-01T00:00:00Z,20\n");
        assertGives(
                8,
                "--weather",
                folder.resolve("weather.csv"),
                "--points",
                folder.resolve("points.csv"),
                "--capacity",
                folder.resolve("capacity.csv"),
                "--preset",
                "published",
                "--site-power");
        assertThat(folder.resolve("out/site_power.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("town");
        assertThat(refusal("--points", folder.resolve("points.csv"))).contains("needs --weather");
    }

    @Test
    void onlyALoneMeterMayHaveAnotherId() throws IOException {
        writePower("time_end_utc,generation_mw", "%s,%s", 1);
        assertThat(refusal()).contains("no id of --systems (a, b, 7) is among those of --power (power)");
        write("systems.csv", HEADER + "a,50,0,2,1000\n");
        assertThat(assertGives(4)).contains("The only meter, power, was taken as that of a");
    }
}
