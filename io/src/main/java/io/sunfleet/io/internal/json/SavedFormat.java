package io.sunfleet.io.internal.json;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.io.internal.output.JsonOutput;
import io.sunfleet.io.internal.source.InputFile;
import java.time.DateTimeException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A kind of JSON file that Sunfleet saves for itself, marked with its name and version.
 *
 * @param name the value of the member {@code format}
 * @param version the newest version, which is the one written
 */
public record SavedFormat(String name, int version) {
    public static final String REMEDY = "Restore the file, or fit and save it again";

    /** Writes the format and version, and then the content. */
    public void write(Destination target, Map<String, Object> content) {
        Map<String, Object> document = JsonOutput.object("format", name, "version", version);
        document.putAll(content);
        JsonOutput.write(target, document);
    }

    /** Checks a file's format and version, and then makes something of its content. */
    public <T> T read(InputFile file, Function<JsonObject, T> content) {
        JsonObject document = JsonObject.read(file);
        if (!document.text("format").equals(Optional.of(name))) {
            throw document.refuse("its format is not '" + name + "'", "Give a file that Sunfleet saved as one");
        }
        int found = document.integer("version");
        if (found > version) {
            throw document.refuse(
                    "it has format version " + found + ", but this Sunfleet reads up to version " + version,
                    "Use a newer Sunfleet");
        }
        try {
            Checks.atLeast("the format version", found, 1);
            return content.apply(document);
        } catch (InvalidInputException | DateTimeException e) {
            throw document.refuse(String.valueOf(e.getMessage()), REMEDY);
        }
    }
}
