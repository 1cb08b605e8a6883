package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.testing.Program;
import io.sunfleet.testing.SharedData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An option belongs to a file. The made-up meters are one site's output, each with one fault or one silence. */
class FileOptionsTest {
    private static final Program SUNFLEET = SunfleetCommand::run;

    @TempDir
    Path folder;

    /** Returns the words of a command, with each table's name replaced by its path. */
    static List<Object> words(String command) {
        return Stream.of(command.split(" "))
                .map(word -> word.endsWith(".csv")
                        ? SharedData.projectRoot()
                                .resolve("testing/src/main/resources/runs")
                                .resolve(word)
                        : (Object) word)
                .toList();
    }

    private Program.Run fleet(String arguments) {
        return SUNFLEET.run("fleet", "--out", folder, words("--points point.csv " + arguments));
    }

    /** Returns a result of a run that must succeed. */
    private String result(String name, String arguments) throws IOException {
        Program.Run run = fleet("--no-report " + arguments);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Files.readString(folder.resolve(name));
    }

    private double validationRmseMw() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("validation.csv"));
        return Double.parseDouble(lines.get(lines.size() - 1).split(",")[2]);
    }

    @ParameterizedTest
    @CsvSource({
        "weather-june.csv, --metered meter-june.csv --zone Europe/Berlin --label start",
        "weather-june.csv, --metered meter-june.csv --zone metered=Europe/Berlin --label metered=start",
        "weather.csv, --metered meter-own-heading.csv --zone Europe/Berlin --column time=Zeit",
        "weather.csv, --metered meter-own-heading.csv --zone Europe/Berlin --column metered.time=Zeit --label start"
    })
    void whatAMeterLeavesOpenDoesNotReachTheWeather(String weather, String meter) throws IOException {
        String plain = "--sites site.csv --weather " + weather;
        assertThat(result("total.csv", plain)).isEqualTo(result("total.csv", plain + " " + meter));
        // An hour's shift would give an error of about 1 MW.
        assertThat(validationRmseMw()).isLessThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity=kW", "sites.capacity=kW"})
    void aUnitDoesNotReachAHeadingThatHasOne(String unit) throws IOException {
        String rest = " --capacity capacity-mw.csv --weather weather.csv";
        assertThat(result("total.csv", "--sites sites-kw.csv --unit " + unit + rest))
                .isEqualTo(result("total.csv", "--sites site.csv" + rest));
    }

    @Test
    void anOptionThatNoFileLeavesOpenOverridesWithANoteInTheReportToo() throws IOException {
        Program.Run run = fleet("--sites site.csv --weather weather.csv --label start");
        assertThat(run.err()).contains("No file leaves --label start open", "--label weather=start");
        assertThat(Files.readAllLines(folder.resolve("total.csv")).get(1)).startsWith("2023-03-16T02:00:00Z");
        assertThat(folder.resolve("report.html")).content().contains("No file leaves --label start open");
    }

    @Test
    void aZoneOverridesAHeadingOnlyIfItNamesTheFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.txt"), "time_end_utc,ghi\n2023-06-01 12:00,1\n2023-06-01 13:00,2\n");
        Program.Run shared = SUNFLEET.succeeding("read", file, "--zone", "Europe/Berlin");
        assertThat(shared.out()).contains("2023-06-01T12:00:00Z,w,1");
        assertThat(shared.err()).contains("--zone weather=Europe/Berlin");
        assertThat(SUNFLEET.succeeding("read", file, "--zone", "weather=Europe/Berlin")
                        .out())
                .contains("2023-06-01T10:00:00Z,w,1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --label meter=start          | whose files are sites, points, weather
        --label sooner               | one of start, middle, end
        --unit sites.power=kW        | names the column 'power'
        --unit kW                    | [FILE.]COLUMN=VALUE
        --zone UTC --zone Asia/Tokyo | contradict
        --capacity - --metered -     | only one file
        """)
    void aWrongOptionIsRefused(String option, String phrase) {
        Program.Run run = fleet("--sites site.csv --weather weather.csv " + option);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(phrase);
    }

    @Test
    void anOptionOfNoUseGetsANote() {
        assertThat(fleet("--no-report --sites site.csv --weather weather.csv --sheet 2023")
                        .err())
                .contains("--sheet 2023 was not needed");
    }

    @Test
    void adviceNamesItsFileAndColumn() {
        assertThat(fleet("--sites sites-kw.csv --weather weather.csv").err()).contains("--unit sites.capacity=UNIT");
        assertThat(fleet("--sites site.csv --weather weather-june.csv --metered meter-june.csv")
                        .err())
                .contains("--zone metered=ZONE");
    }

    @Test
    void aRunningTotalIsNamedAndItsAdviceGivesThePower() throws IOException {
        String inputs = "--sites site.csv --weather weather.csv --metered ";
        Program.Run refused = fleet(inputs + "meter-counter.csv");
        assertThat(refused.err()).contains("running total", "--unit metered.generation=");
        result("total.csv", inputs + "meter-counter.csv --unit metered.generation=MWh");
        double fromCounter = validationRmseMw();
        assertThat(fleet(inputs + "meter-negative.csv").err()).contains("negative sign");
        assertThat(fromCounter).isLessThan(0.3).isCloseTo(validationRmseMw(), within(0.001));
    }

    @Test
    void severalFilesAreJoinedAndOneMayBeStandardInput() throws IOException {
        String whole = result("total.csv", "--sites site.csv --weather weather.csv");
        List<String> lines = Files.readAllLines((Path) words("weather.csv").get(0));
        Path early = Files.write(folder.resolve("early.txt"), lines.subList(0, 100));
        lines.subList(1, 100).clear();
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
        try {
            assertThat(result("total.csv", "--sites site.csv --weather - " + early))
                    .isEqualTo(whole);
        } finally {
            System.setIn(original);
        }
    }

    @Test
    void aFileThatAgreesIsNotSilent() throws IOException {
        String text = Files.readString((Path) words("meter-stuck.csv").get(0)).replace("time_end", "time_start");
        Path meter = Files.writeString(folder.resolve("meter.txt"), text);
        assertThat(fleet("--no-report --sites site.csv --weather weather.csv --label start --metered " + meter)
                        .err())
                .contains("overrides what weather says");
    }

    @Test
    void theSunSettlesAnHourlyMetersLabelUnlessItFitsNeither() throws IOException {
        String text = Files.readString((Path) words("meter-stuck.csv").get(0)).replace("time_end_utc", "timestamp");
        String inputs = "--no-report --sites site.csv --weather weather.csv --metered ";
        assertThat(fleet(inputs + Files.writeString(folder.resolve("meter.txt"), text))
                        .err())
                .contains("taken as the end of each hour");
        Program.Run unclear = fleet(inputs + "meter-own-heading.csv --zone Asia/Tokyo");
        assertThat(unclear.exitCode()).isEqualTo(2);
        assertThat(unclear.err()).contains("nothing says whether", "--label metered=");
    }

    @Test
    void everyChoiceOfTheLastReleaseIsStillTaken() throws IOException {
        List<String[]> released =
                Files.readAllLines(SharedData.projectRoot().resolve("config/api/launcher.txt")).stream()
                        .filter(line -> line.matches("read --(?!unit)\\S+ accepts .*"))
                        .map(line -> line.split(" "))
                        .toList();
        assertThat(released).hasSizeGreaterThan(30).allSatisfy(words -> {
            String value = words[3] + (words[1].equals("--column") ? "=heading" : "");
            assertThat(SUNFLEET.run("read", folder.resolve("absent"), words[1], value)
                            .err())
                    .contains("no such file");
        });
    }
}
