package io.sunfleet.io.internal.weather;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.grid.GridBounds;
import io.sunfleet.io.internal.grid.GridFiles;
import io.sunfleet.io.internal.grid.GridReader;
import io.sunfleet.io.internal.provider.WeatherProviders;
import io.sunfleet.io.internal.series.FileWeather;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.TextInput;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Recognises a weather file by its content and hands it to its reader. Text is opened once, so a pipe works. */
public final class WeatherFormats {
    private WeatherFormats() {}

    /** Reads any weather file. A plain table may hold only the expected ids, if there are any. */
    public static FileWeather read(Path file, List<String> expectedIds, ReadSettings settings) {
        if (Files.isRegularFile(Checks.given("file", file)) && GridFiles.recognises(file)) {
            try (GridReader grid = GridReader.open(List.of(file))) {
                // A grid has at least one point and one interval, so the whole of it is never empty.
                return FileWeather.of(file, grid.read(GridBounds.ALL).orElseThrow())
                        .keepingItsDates(settings);
            }
        }
        return TextInput.read(InputFile.of(file), settings, InputLimits.TABLE_BYTES, source -> {
            BufferedReader text = new BufferedReader(source);
            Optional<FileWeather> provided = WeatherProviders.read(file, text, settings);
            return provided.isPresent()
                    ? provided.get()
                    : WeatherTable.read(file, text, expectedIds, settings).keepingItsDates(settings);
        });
    }
}
