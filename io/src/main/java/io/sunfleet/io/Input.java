package io.sunfleet.io;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.container.Containers;
import io.sunfleet.io.internal.source.InputFile;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * What a reader reads: one file, several that are to be joined, or a stream. Any of them may be gzipped, a zip archive
 * of tables, or an {@code .xlsx} workbook, which needs the optional library {@code org.dhatim:fastexcel-reader}.
 */
public final class Input {
    private final List<InputFile> files;

    private Input(List<InputFile> files) {
        this.files = List.copyOf(files);
    }

    /** Returns the input of one file or pipe. */
    public static Input of(Path file) {
        return new Input(List.of(InputFile.of(file)));
    }

    /** Returns the input of several files, such as one for each station or each year. There must be at least one. */
    public static Input of(List<Path> files) {
        Checks.atLeast("the number of files", Checks.given("files", files).size(), 1);
        return new Input(files.stream().map(InputFile::of).toList());
    }

    /**
     * Returns the input of a stream, which is left open. One of 16 MiB or more can be read only once. An archive, a map
     * or a grid is first copied to a temporary file.
     *
     * @param name what notes and refusals call it; a place that it does not name gets this name too
     */
    public static Input of(InputStream bytes, String name) {
        return new Input(
                List.of(InputFile.of(InputFile.nameOf(Checks.notBlank("name", name)), Checks.given("bytes", bytes))));
    }

    /** Returns these files and then those of another input. */
    public Input and(Input other) {
        return new Input(Stream.concat(files.stream(), Checks.given("other", other).files.stream())
                .toList());
    }

    /**
     * Runs a reader on a caller's arguments. Its faults become the public exception, and each of its notes is passed on
     * once, although a file in another encoding is read twice.
     */
    static <T> T read(Input input, TableOptions options, BiFunction<List<InputFile>, ReadSettings, T> reader) {
        ReadSettings settings = TableOptions.settingsOf(options);
        Set<String> notes = new LinkedHashSet<>();
        T result = FileFormatException.reporting(
                () -> reader.apply(Checks.given("input", input).files, settings.tellingNotesTo(notes::add)));
        notes.forEach(settings::note);
        return result;
    }

    /** Does the same for a kind of file that cannot be joined. */
    static <T> T readOne(Input input, TableOptions options, BiFunction<InputFile, ReadSettings, T> reader) {
        return read(
                input,
                options,
                (files, settings) -> Containers.readOne(files, settings, file -> reader.apply(file, settings)));
    }

    @Override
    public String toString() {
        return "Input[" + Text.some(files.stream().map(InputFile::name).toList()) + "]";
    }
}
