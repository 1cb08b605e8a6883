package io.sunfleet.io;

import io.sunfleet.io.internal.json.SavedFormat;
import io.sunfleet.stochastic.WeatherModel;
import java.nio.file.Path;

/** Saves a {@link WeatherModel} as versioned JSON, and loads it again to the same bits. */
public final class WeatherModels {
    private static final SavedFormat FORMAT = new SavedFormat("sunfleet-weather-model", 1);

    private WeatherModels() {}

    /** Writes the file whole or not at all. */
    public static void write(WeatherModel model, Path file) {
        FORMAT.write(file, model.toTree());
    }

    /** Reads a file of this or any earlier version; one from a newer Sunfleet is refused. */
    public static WeatherModel read(Path file) {
        return FileFormatException.reporting(() -> FORMAT.read(file, json -> WeatherModel.fromTree(json.toMap())));
    }
}
