package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.examples.Samples;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.Program;
import io.sunfleet.testing.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    private static final Program SUNFLEET = SunfleetCommand::run;

    @Test
    void theLaunchersSavedModelGivesTheSameFilesAgain(@TempDir Path folder) throws IOException {
        WeatherPoints.write(Samples.weather().points(), folder.resolve("points.csv"));
        WeatherFiles.write(Samples.weather(), folder.resolve("stations.csv"));
        Path plants = Files.writeString(
                folder.resolve("plants.csv"),
                "id,latitude,longitude,type,capacity_mw,weibull_shape,weibull_scale\n"
                        + "w,54.5,-7,Wind,30,2,8\ns,54.6,-6,solar,20,,\n");
        Path turbidity = Files.writeString(
                folder.resolve("turbidity.csv"), "latitude,longitude,linke_turbidity\n54.6,-6,4\n54.5,-7,2.5\n");
        List<Object> common =
                List.of("simulate", "--plants", plants, "--turbidity", turbidity, "--runs", 3, "--seed", 5);
        SUNFLEET.succeeding(
                common,
                "--points",
                folder.resolve("points.csv"),
                "--weather",
                folder.resolve("stations.csv"),
                "--out",
                folder.resolve("a"));
        SUNFLEET.succeeding(common, "--model", folder.resolve("a/model.json"), "--out", folder.resolve("b"));
        for (String name : List.of("summary.csv", "model.json", "weather.csv")) {
            assertThat(folder.resolve("b").resolve(name))
                    .hasSameTextualContentAs(folder.resolve("a").resolve(name));
        }
        assertThat(Row.ofFile(folder.resolve("a/weather.csv"))).hasSize(2 * 8760);
        assertThat(Files.readString(folder.resolve("a/model.json"))).contains("\"version\" : 2", "linke_turbidity");
        assertThat(Files.readString(folder.resolve("a/report.html"))).contains("Pass Ljung-Box");
        assertThat(Files.readString(folder.resolve("b/report.html"))).contains("no scores or residuals");
    }
}
