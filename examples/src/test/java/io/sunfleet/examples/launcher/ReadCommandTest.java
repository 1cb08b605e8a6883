package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.testing.Program;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadCommandTest {
    private static final Program SUNFLEET = SunfleetCommand::run;

    @TempDir
    Path folder;

    private Path knmi(int days) throws IOException {
        StringBuilder text = new StringBuilder("# STN,YYYYMMDD,HH,Q\n");
        for (int hour = 0; hour < 24 * days; hour++) {
            String day = LocalDate.ofYearDay(2023, 1 + hour / 24).toString().replace("-", "");
            text.append("260,").append(day).append(',').append(1 + hour % 24).append(",36\n");
        }
        return Files.writeString(folder.resolve("knmi.txt"), text);
    }

    @Test
    void printsAFileWithNoPositionAndThenItsOwnOutput() throws IOException {
        Program.Run run = SUNFLEET.succeeding("read", knmi(1));
        assertThat(run.out())
                .startsWith("time_end_utc,id,ghi_w_m2\n2023-01-01T01:00:00Z,260,100\n")
                .hasLineCount(25);
        assertThat(run.err()).contains("Note: knmi.txt was read as KNMI");
        assertThat(SUNFLEET.succeeding("read", Files.writeString(folder.resolve("long.csv"), run.out()))
                        .out())
                .isEqualTo(run.out());
    }

    @Test
    void stopsAtOnceWhenThePipeCloses() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                attempts.incrementAndGet();
                throw new IOException("Broken pipe");
            }
        };
        StringWriter err = new StringWriter();
        PrintWriter out =
                new PrintWriter(new PrintStream(closed, false, StandardCharsets.UTF_8), true, StandardCharsets.UTF_8);
        SunfleetCommand.run(out, new PrintWriter(err, true), "read", knmi(365).toString());
        assertThat(attempts.get()).isBetween(1, 2);
        assertThat(err.toString()).doesNotContain("Exception");
    }

    @Test
    void aStudyAsksForPointsOnlyWhenTheFileHasNoPositions() throws IOException {
        Program.Run run = SUNFLEET.run("smooth", "--weather", knmi(1), "--fit-until", "2023-01-01T12:00:00Z");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("no position for 260", "--points");
    }

    @Test
    void printsMetersAsALongTableThatReadsBackTheSame() throws IOException {
        Path wide = Files.writeString(
                folder.resolve("wide.csv"),
                "time_start_utc;a (kWh);b (kW)\n2023-06-01 12:00;1,5;4\n2023-06-01 12:30;1;\n");
        String printed = SUNFLEET.succeeding("read", wide, "--as", "metered").out();
        assertThat(printed).isEqualTo("""
                time_end_utc,id,generation_mw
                2023-06-01T12:30:00Z,a,0.003
                2023-06-01T13:00:00Z,a,0.002
                2023-06-01T12:30:00Z,b,0.004
                2023-06-01T13:00:00Z,b,
                """);
        assertThat(SUNFLEET.succeeding("read", Files.writeString(wide, printed), "--as", "metered")
                        .out())
                .isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource({
        "meter-summer-time.csv --as metered --sites site.csv, 2023-03-26",
        "meter-stuck.csv --as metered, stuck",
        "meter-counter.csv --as metered, --unit metered.generation=",
        "one-row-swapped.csv --as sites, swapped"
    })
    void saysWhatLooksWrong(String arguments, String phrase) {
        assertThat(SUNFLEET.succeeding("read", FileOptionsTest.words(arguments)).err())
                .contains(phrase);
    }

    @Test
    void printsSitesAndCurves() throws IOException {
        Path sites = Files.writeString(
                folder.resolve("sites.csv"), "Name,Lat,Lon,Size (kWp),Pitch,Aspect\nA,54 36 N,5 30 W,500,30,SW\n");
        assertThat(SUNFLEET.succeeding("read", sites, "--as", "sites").out())
                .isEqualTo("id,latitude,longitude,capacity_mw,tilt_deg,azimuth_deg,tracking\n"
                        + "A,54.6,-5.5,0.5,30,225,fixed\n");
        Path curve = Files.writeString(folder.resolve("curve.csv"), "Wind Speed [m/s],Power [MW]\n3,0\n12,2\n25,2\n");
        assertThat(SUNFLEET.succeeding("read", curve, "--as", "curve").out())
                .isEqualTo("wind_speed_m_s,power_kw\n3,0\n12,2000\n25,2000\n");
    }
}
