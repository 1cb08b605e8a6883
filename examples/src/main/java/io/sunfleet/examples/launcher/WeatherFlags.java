package io.sunfleet.examples.launcher;

import io.sunfleet.core.Weather;
import io.sunfleet.io.TableOptions;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A weather file, and its points if it gives no positions. */
final class WeatherFlags {
    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "Table of id,latitude,longitude, if the weather has none.")
    @Nullable
    Path points;

    @Option(
            names = "--weather",
            required = true,
            paramLabel = "FILE",
            description = "A provider's file, or a long or wide table.")
    Path weather;

    Weather read(TableOptions options) {
        return read(weather, points, options);
    }

    static Weather read(Path weather, @Nullable Path points, TableOptions options) {
        return points == null
                ? WeatherFiles.read(weather, options)
                : WeatherFiles.read(weather, WeatherPoints.read(points, options), options);
    }
}
