package io.sunfleet.examples.launcher;

import io.sunfleet.examples.Samples;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Inputs on which a command takes a moment. */
final class SmallInputs {
    private SmallInputs() {}

    /** Writes the sample fleet with some days of its weather, and returns the command that estimates it. */
    static List<Object> fleet(Path folder, int days) {
        Instant start = Samples.weather().grid().start();
        Sites.write(Samples.sites(), folder.resolve("sites.csv"));
        WeatherPoints.write(Samples.weather().points(), folder.resolve("points.csv"));
        WeatherFiles.write(
                Samples.weather().between(start, start.plus(Duration.ofDays(days))), folder.resolve("weather.csv"));
        return List.of(
                "fleet",
                "--sites",
                folder.resolve("sites.csv"),
                "--points",
                folder.resolve("points.csv"),
                "--weather",
                folder.resolve("weather.csv"));
    }

    /** Returns the names in a folder, hidden ones too. */
    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }
}
