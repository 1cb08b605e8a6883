package io.sunfleet.examples.launcher;

import static io.sunfleet.examples.launcher.SmallInputs.namesIn;
import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs commands into a folder that has results, with their manifest or, as the first release left them, without. */
class SecondRunTest {
    private static final Program SUNFLEET = SunfleetCommand::run;
    private static final String MANIFEST = ".sunfleet-results";

    @TempDir
    static Path inputs;

    private static List<Object> fleet;

    @TempDir
    Path out;

    @BeforeAll
    static void runACalibratedFleet() throws IOException {
        fleet = SmallInputs.fleet(inputs, 60);
        SUNFLEET.succeeding(fleet, "--no-report", "--out", inputs.resolve("plain"));
        Path meter = Files.writeString(
                inputs.resolve("meter.csv"),
                Files.readString(inputs.resolve("plain/total.csv")).replace("power_mw", "generation_mw"));
        SUNFLEET.succeeding(
                fleet,
                List.of("--metered", meter, "--calibrate-until", "2023-02-20T00:00:00Z"),
                List.of("--cell-power", "--site-power", "--out", inputs.resolve("first")));
    }

    private void copyTheFirstRun(boolean withManifest) throws IOException {
        for (String name : namesIn(inputs.resolve("first"))) {
            if (withManifest || !name.equals(MANIFEST)) {
                Files.copy(inputs.resolve("first").resolve(name), out.resolve(name));
            }
        }
        assertThat(namesIn(out)).contains("band.csv", "calibration.json", "validation.csv", "report.html");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nothingOfTheFirstRunIsLeft(boolean withManifest) throws IOException {
        copyTheFirstRun(withManifest);
        Files.writeString(out.resolve("notes.txt"), "mine");
        SUNFLEET.succeeding(fleet, "--no-report", "--out", out);
        assertThat(namesIn(out)).containsExactly(MANIFEST, "cells.geojson", "notes.txt", "total.csv");
        assertThat(out.resolve("total.csv")).hasSameBinaryContentAs(inputs.resolve("plain/total.csv"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachCommandRemovesTheResultsOfAnother(boolean withManifest) throws IOException {
        copyTheFirstRun(withManifest);
        List<Object> weather = fleet.subList(3, 7);
        SUNFLEET.succeeding("yield", weather, "--kwp=4", "--tilt=0", "--latitude=54.5", "--longitude=-7", "--out", out);
        assertThat(namesIn(out))
                .containsExactly(MANIFEST, "losses.csv", "months.csv", "power.csv", "report.html", "system.json");
        if (!withManifest) {
            Files.delete(out.resolve(MANIFEST));
        }
        SUNFLEET.succeeding(fleet, "--no-report", "--out", out);
        assertThat(namesIn(out)).containsExactly(MANIFEST, "cells.geojson", "total.csv");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void editedResultsAreKept(boolean withManifest) throws IOException {
        copyTheFirstRun(withManifest);
        Files.writeString(out.resolve("validation.csv"), "checked on Monday\n", StandardOpenOption.APPEND);
        String total = Files.readString(out.resolve("total.csv")).replace(",0\n", ",1\n");
        Files.writeString(out.resolve("total.csv"), total);
        Files.setLastModifiedTime(
                out.resolve("total.csv"), FileTime.from(Instant.now().plusSeconds(600)));

        Program.Run run = SUNFLEET.succeeding(fleet, "--no-report", "--out", out);
        assertThat(namesIn(out))
                .containsExactly(MANIFEST, "cells.geojson", "total.csv", "total.kept-1.csv", "validation.csv");
        assertThat(out.resolve("total.kept-1.csv")).hasContent(total);
        assertThat(run.err()).contains("total.kept-1.csv");
    }

    @Test
    void aUsersFilesWithTheNamesAndHeadingsOfResultsAreKept() throws IOException {
        Files.copy(inputs.resolve("weather.csv"), out.resolve("weather.csv"));
        Files.copy(inputs.resolve("points.csv"), out.resolve("stations.csv"));
        Files.copy(inputs.resolve("first/calibration.json"), out.resolve("calibration.json"));
        Files.writeString(out.resolve("report.html"), "<!DOCTYPE html>\n<html>mine</html>\n");
        List<String> own = namesIn(out);
        SUNFLEET.succeeding(fleet, "--no-report", "--out", out);
        SUNFLEET.succeeding(fleet, "--no-report", "--out", out);
        assertThat(namesIn(out)).containsAll(own).hasSize(own.size() + 3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResultThatIsReadStaysUntilARunDoesNotReadIt(boolean withManifest) throws IOException {
        copyTheFirstRun(withManifest);
        SUNFLEET.succeeding(fleet, "--calibration=" + out.resolve("./calibration.json"), "--no-report", "--out", out);
        assertThat(namesIn(out))
                .containsExactly(MANIFEST, "band.csv", "calibration.json", "cells.geojson", "total.csv");
        assertThat(out.resolve("calibration.json")).hasSameBinaryContentAs(inputs.resolve("first/calibration.json"));
        SUNFLEET.succeeding(fleet, "--no-report", "--out", out);
        assertThat(namesIn(out)).containsExactly(MANIFEST, "cells.geojson", "total.csv");
    }

    @Test
    void aResultThatWouldReplaceAnInputIsRefusedAndAnotherFolderWorks() throws IOException {
        copyTheFirstRun(true);
        List<Object> grouping = List.of("--no-report", "--grouping", "polygons:" + out.resolve("cells.geojson"));
        Program.Run run = SUNFLEET.run(fleet, grouping, "--out", out);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("cells.geojson is an input", "another folder as --out");
        assertThat(run.out()).isEmpty();
        assertThat(SUNFLEET.succeeding(fleet, grouping, "--out", out.resolve("other"))
                        .out())
                .contains("33 cells");
        assertThat(out.resolve("cells.geojson")).hasSameBinaryContentAs(inputs.resolve("first/cells.geojson"));
    }

    @Test
    void aRunThatFailsLeavesTheFirstOneWhole() throws IOException {
        copyTheFirstRun(true);
        assertThat(SUNFLEET.run(fleet, "--metered", inputs.resolve("sites.csv"), "--out", out)
                        .exitCode())
                .isEqualTo(2);
        assertThat(namesIn(out)).isEqualTo(namesIn(inputs.resolve("first")));
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeAnythingIsRead() {
        Program.Run run = SUNFLEET.run(
                "fleet", "--sites", "absent.csv", "--weather", "absent.csv", "--out", inputs.resolve("sites.csv/out"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("sites.csv is not a folder").hasLineCount(1);
    }
}
