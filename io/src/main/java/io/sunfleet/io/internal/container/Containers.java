package io.sunfleet.io.internal.container;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.OptionalLibrary;
import io.sunfleet.io.internal.source.ScratchFiles;
import io.sunfleet.io.internal.source.ZipArchives;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads every table of some files, among them those in zip archives and workbooks. */
public final class Containers {
    private static final Pattern TABLES = Pattern.compile("(?s).*\\.(csv|tsv|txt|dat|epw|json|xlsx|xlsm)(\\.gz)?");

    private static final String CHOOSE = "Name one with TableOptions.withSheet";

    private Containers() {}

    /** Returns what a reader makes of each table, of which there is at least one. */
    public static <T> List<T> readEach(List<InputFile> files, ReadSettings settings, Function<InputFile, T> reader) {
        return readEach(files, settings, archive -> false, reader);
    }

    /** Does the same, but hands the reader whole those archives that pass a test, such as a zipped shapefile. */
    public static <T> List<T> readEach(
            List<InputFile> files, ReadSettings settings, Predicate<Path> whole, Function<InputFile, T> reader) {
        List<T> results = new ArrayList<>();
        for (InputFile file : files) {
            if (!ZipArchives.isZip(file)) {
                results.add(reader.apply(file));
                continue;
            }
            try (ScratchFiles scratch = new ScratchFiles()) {
                Path archive = file.toDisk(scratch);
                results.addAll(
                        whole.test(archive)
                                ? List.of(reader.apply(InputFile.copy(file.name(), archive)))
                                : readParts(
                                        file.name(), parts(file.name(), archive, settings, scratch), settings, reader));
            } catch (IOException e) {
                throw file.unreadable(e);
            }
        }
        return results;
    }

    /** Returns what a reader makes of the only table, for a kind that cannot be joined. */
    public static <T> T readOne(List<InputFile> files, ReadSettings settings, Function<InputFile, T> reader) {
        List<Path> names = new ArrayList<>();
        List<T> results = readEach(files, settings, file -> {
            T result = reader.apply(file);
            names.add(file.name().getFileName());
            return result;
        });
        if (results.size() > 1) {
            throw new FileFault(
                    files.get(0).name(),
                    "only one file of this kind can be read, but there are " + Text.some(names),
                    files.size() > 1 ? "Give one of them" : CHOOSE);
        }
        return results.get(0);
    }

    private static <T> List<T> readParts(
            Path name, List<InputFile> parts, ReadSettings settings, Function<InputFile, T> reader) {
        List<T> results = new ArrayList<>();
        List<Path> read = new ArrayList<>();
        Map<Path, FileFault> others = new LinkedHashMap<>();
        for (InputFile part : parts) {
            try {
                results.add(reader.apply(part));
                read.add(part.name().getFileName());
            } catch (FileFault e) {
                if (!e.showsOtherTable()) {
                    throw e;
                }
                others.put(part.name(), e);
            }
        }
        if (results.isEmpty()) {
            // A fault in a table's header says more than one that a part is empty.
            throw Collections.max(others.values(), Comparator.comparing(fault -> fault.line() > 0));
        }
        others.forEach((part, fault) ->
                settings.note(name, "has a part that was left out, " + part.getFileName() + ": " + fault.problem()));
        if (read.size() > 1) {
            settings.note(
                    name,
                    "has several tables, which were joined: " + Text.some(read) + ". " + CHOOSE + " to read it alone");
        }
        return results;
    }

    private static List<InputFile> parts(Path name, Path archive, ReadSettings settings, ScratchFiles scratch)
            throws IOException {
        List<InputFile> parts = new ArrayList<>();
        for (InputFile member : members(name, archive, settings, scratch)) {
            if (ZipArchives.isZip(member)) {
                OptionalLibrary.FASTEXCEL.requireFor(member.name());
                parts.addAll(Workbook.sheets(member, settings, scratch));
            } else {
                parts.add(member);
            }
        }
        Optional<String> chosen = parts.size() > 1 ? settings.get(Setting.SHEET) : settings.given(Setting.SHEET);
        List<InputFile> wanted = parts.stream()
                .filter(part -> chosen.isEmpty() || isCalled(part.name(), chosen.get()))
                .toList();
        if (wanted.isEmpty()) {
            List<Path> names =
                    parts.stream().map(part -> part.name().getFileName()).toList();
            throw parts.isEmpty()
                    ? new FileFault(
                            name, "it holds no table", "Give a CSV file, or a workbook or zip archive of tables")
                    : new FileFault(
                            name,
                            "it has no " + FileFault.quote(chosen.orElse("")) + " among " + Text.some(names),
                            CHOOSE);
        }
        return wanted;
    }

    /** Returns the files in an archive that may be tables. A workbook is its own only member. */
    private static List<InputFile> members(Path name, Path archive, ReadSettings settings, ScratchFiles scratch)
            throws IOException {
        try {
            List<String> names = ZipArchives.names(archive);
            if (names.contains(Workbook.PART)) {
                return List.of(InputFile.copy(name, archive));
            }
            SortedMap<String, Path> tables = ZipArchives.unpack(archive, TABLES, InputLimits.TABLE_BYTES, scratch);
            List<String> others =
                    names.stream().filter(member -> !tables.containsKey(member)).toList();
            if (!others.isEmpty()) {
                settings.note(name, "has files that are no tables, left out: " + Text.some(others));
            }
            return tables.entrySet().stream()
                    .map(table -> InputFile.copy(InputFile.nameOf(name + "/" + table.getKey()), table.getValue()))
                    .toList();
        } catch (FileFault e) {
            throw e.in(name);
        }
    }

    private static boolean isCalled(Path part, String wanted) {
        String name = String.valueOf(part.getFileName());
        return name.equalsIgnoreCase(wanted)
                || name.replaceFirst("\\.\\w+$", "").equalsIgnoreCase(wanted);
    }
}
