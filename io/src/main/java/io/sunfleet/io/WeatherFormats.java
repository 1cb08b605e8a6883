package io.sunfleet.io;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Recognises a weather file by its content and hands it to its reader. Text is opened once, so a pipe works. */
final class WeatherFormats {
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

    private WeatherFormats() {}

    /** Reads any weather file. A plain table may hold only the expected ids, if there are any. */
    static WeatherContents read(Path file, List<String> expectedIds, TableOptions options) {
        Checks.given("options", options);
        if (Files.isRegularFile(Checks.given("file", file)) && NetCdfFiles.recognises(file)) {
            return unmoved(WeatherContents.of(file, NetCdfFiles.read(file)), options);
        }
        return TextInput.read(file, options.charset().orElse(null), InputLimits.TABLE_BYTES, source -> {
            BufferedReader text = new BufferedReader(source);
            String start = ProviderLines.peek(text);
            if (JSON.matcher(start).find()) {
                return readJson(JsonObject.objects(file, text), new WeatherRecorder(file, options));
            }
            for (Format format : FORMATS) {
                if (format.signature().matcher(start).find()) {
                    return new ProviderLines(file, text)
                            .parse(lines -> format.reader().apply(lines, new WeatherRecorder(file, options)));
                }
            }
            return unmoved(WeatherTable.read(file, text, expectedIds, options), options);
        });
    }

    static WeatherContents unmoved(WeatherContents contents, TableOptions options) {
        return options.typicalYear().isPresent()
                ? contents.withNote("is not a typical year, so it keeps its own dates")
                : contents;
    }

    private static WeatherContents readJson(List<JsonObject> roots, WeatherRecorder recorder) {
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
                                .map(reason -> ", but says " + FileFormatException.quote(reason))
                                .orElse(""),
                ProviderLines.REMEDY);
    }

    /** A provider's layout, and the pattern that the start of its files holds. */
    private record Format(Pattern signature, BiFunction<ProviderLines, WeatherRecorder, WeatherContents> reader) {}
}
