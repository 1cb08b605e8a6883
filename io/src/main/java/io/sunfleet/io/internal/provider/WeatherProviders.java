package io.sunfleet.io.internal.provider;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.json.JsonObject;
import io.sunfleet.io.internal.series.FileWeather;
import io.sunfleet.io.internal.source.FileFault;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** The list of weather providers, and the choice among them by how a text begins. */
public final class WeatherProviders {
    private static final List<Format> FORMATS = List.of(
            new Format(Epw.SIGNATURE, Epw::read),
            new Format(Tmy3.SIGNATURE, Tmy3::read),
            new Format(Cams.SIGNATURE, Cams::read),
            new Format(Pvgis.SIGNATURE, Pvgis::read),
            new Format(Nsrdb.SIGNATURE, Nsrdb::read),
            new Format(OpenMeteo.SIGNATURE, OpenMeteo::read),
            new Format(NasaPower.SIGNATURE, NasaPower::read),
            new Format(Midas.SIGNATURE, Midas::read),
            new Format(Knmi.SIGNATURE, Knmi::read));
    private static final Pattern JSON = Pattern.compile("\\A\\s*+(\\[\\s*+)?\\{");

    private WeatherProviders() {}

    /**
     * Reads a provider's file. If the text is neither JSON nor any provider's, returns nothing and leaves it unread.
     */
    public static Optional<FileWeather> read(Path file, BufferedReader text, ReadSettings settings) throws IOException {
        String start = ProviderLines.peek(text);
        if (JSON.matcher(start).find()) {
            return Optional.of(readJson(JsonObject.objects(file, text), new WeatherRecorder(file, settings)));
        }
        List<Pattern> signatures = FORMATS.stream().map(Format::signature).toList();
        return ProviderLines.recognise(file, text, signatures, settings.decimalMark())
                .map(found -> found.getValue()
                        .parse(lines -> FORMATS.get(signatures.indexOf(found.getKey()))
                                .reader()
                                .apply(lines, new WeatherRecorder(file, settings))));
    }

    private static FileWeather readJson(List<JsonObject> roots, WeatherRecorder recorder) {
        JsonObject root = roots.get(0);
        try {
            if (root.get("utc_offset_seconds").isPresent()) {
                return OpenMeteo.read(roots, recorder);
            }
            if (roots.size() == 1
                    && root.get("inputs").isPresent()
                    && root.get("outputs").isPresent()) {
                return Pvgis.read(root, recorder);
            }
            if (roots.size() == 1
                    && root.object("properties")
                            .flatMap(all -> all.object("parameter"))
                            .isPresent()) {
                return NasaPower.read(root, recorder);
            }
        } catch (DateTimeException | InvalidInputException e) {
            throw root.refuse(String.valueOf(e.getMessage()), ProviderLines.REMEDY);
        }
        throw root.refuse(
                "it is not the JSON of Open-Meteo, PVGIS or NASA POWER weather"
                        + root.text("reason")
                                .or(() -> root.text("message"))
                                .map(reason -> ", but says " + FileFault.quote(reason))
                                .orElse(""),
                ProviderLines.REMEDY);
    }

    /** A provider's layout, and the pattern that the start of its files holds. */
    private record Format(Pattern signature, BiFunction<ProviderLines, WeatherRecorder, FileWeather> reader) {}
}
