package io.sunfleet.io;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.provider.ProviderLines;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.TextInput;
import io.sunfleet.pvmodel.CellLayout;
import io.sunfleet.pvmodel.SingleDiode;
import io.sunfleet.pvmodel.SolarModule;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The California Energy Commission's module library, in the CSV form that the System Advisor Model and pvlib ship.
 * It does not say how cells lie or where the bypass diodes are: give a layout where shading depends on that. Immutable.
 */
public final class ModuleLibrary {
    private static final List<String> NEEDED =
            List.of("N_s", "A_c", "I_L_ref", "I_o_ref", "R_s", "R_sh_ref", "a_ref", "alpha_sc", "Adjust");
    private static final int USUAL_COLUMNS = 6;
    private static final List<Integer> OTHER_COLUMNS = List.of(8, 4, 10, 2);
    /** A module of square cells is at most this many times as long as it is wide. Beyond it, cells are strips. */
    private static final double LONGEST_SHAPE = 4;

    private static final double USUAL_SHAPE = 2;
    private static final Pattern HEADER = ProviderLines.signature(ProviderLines.withCells("Name", "N.?s"));

    private final Path file;
    private final Map<String, Map<String, Double>> rows;

    private ModuleLibrary(Path file, Map<String, Map<String, Double>> rows) {
        this.file = file;
        this.rows = rows;
    }

    /** Reads a library, gzipped or not. Of rows with one name, the last counts, as it is the latest listing. */
    public static ModuleLibrary read(Path file) {
        return read(Input.of(file), TableOptions.defaults());
    }

    /** Reads a library from a stream, a workbook or an archive. Of the options, the encoding and the sheet count. */
    public static ModuleLibrary read(Input input, TableOptions options) {
        return Input.readOne(input, options, ModuleLibrary::read);
    }

    private static ModuleLibrary read(InputFile input, ReadSettings settings) {
        Path file = input.name();
        return TextInput.read(
                input,
                settings,
                InputLimits.TABLE_BYTES,
                text -> new ModuleLibrary(
                        file,
                        ProviderLines.recognise(file, new BufferedReader(text), List.of(HEADER), Optional.empty())
                                .orElseThrow(() -> new FileFault(
                                        file,
                                        "it has no header of a CEC module library, with Name and N_s",
                                        "Give the library as SAM or pvlib ships it"))
                                .getValue()
                                .parse(ModuleLibrary::rows)));
    }

    private static Map<String, Map<String, Double>> rows(ProviderLines lines) {
        lines.next();
        lines.useAsHeader();
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        while (lines.next()) {
            if (!lines.cells().get(0).matches("(?i)Units|\\[0]")) {
                rows.put(
                        lines.cell("Name"),
                        Stream.concat(
                                        NEEDED.stream(),
                                        Stream.of("Length", "Width").filter(lines::has))
                                .collect(Collectors.toUnmodifiableMap(heading -> heading, lines::number)));
            }
        }
        if (rows.isEmpty()) {
            throw lines.refuse("there are no modules under the header");
        }
        return rows;
    }

    /** Returns the modules' names in the file's order. */
    public List<String> names() {
        return List.copyOf(rows.keySet());
    }

    /**
     * Returns a module with an assumed layout, which is logged: full cells in six columns with three bypass diodes. If
     * six do not divide the cells in series, they lie in another even number of columns with a diode for each pair, or
     * else as the strips of a thin film: in one column with no diode.
     *
     * @param name the module's name, or a part that only it has; letter case and punctuation do not count
     */
    public SolarModule module(String name) {
        String found = find(name);
        double cells = value(found, "N_s");
        CellLayout layout = checked(found, () -> assumedLayout((int) cells));
        Notes.warn(
                file.getFileName() + " does not say how the cells of " + found + " lie; " + layout + " was assumed.");
        return module(found, layout);
    }

    private static CellLayout assumedLayout(int cells) {
        if (cells % USUAL_COLUMNS == 0) {
            return CellLayout.fullCells(cells / USUAL_COLUMNS, USUAL_COLUMNS, USUAL_COLUMNS / 2);
        }
        return OTHER_COLUMNS.stream()
                .filter(columns -> cells % columns == 0
                        && cells / columns >= columns
                        && cells / columns <= LONGEST_SHAPE * columns)
                .map(columns -> CellLayout.fullCells(cells / columns, columns, columns / 2))
                .findFirst()
                .orElseGet(() -> CellLayout.fullCells(cells, 1, 0));
    }

    /**
     * Returns a module with a given layout. Where the library has no length and width, they follow from its area and
     * square cells; if those would make it over four times as long as wide, it is taken to be twice as long.
     */
    public SolarModule module(String name, CellLayout layout) {
        String found = find(name);
        double listed = value(found, "N_s");
        // The library counts half-cells either way.
        if (Checks.given("layout", layout).cellsInSeries() != listed && layout.cells() != listed) {
            throw new InvalidInputException(
                    found + " has " + Text.number(listed) + " cells, which " + layout + " does not");
        }
        double area = value(found, "A_c");
        double length = value(found, "Length");
        double width = value(found, "Width");
        double ofSquares = layout.rows() / (layout.isHalfCut() ? 2.0 : 1.0) / layout.columns();
        double shape = ofSquares > LONGEST_SHAPE ? USUAL_SHAPE : ofSquares;
        boolean measured = length > 0 && width > 0;
        return checked(
                found,
                () -> SolarModule.fromCec(
                        layout,
                        measured ? Math.min(length, width) : Math.sqrt(area / shape),
                        measured ? Math.max(length, width) : Math.sqrt(area * shape),
                        new SingleDiode(
                                value(found, "I_L_ref"),
                                value(found, "I_o_ref"),
                                value(found, "R_s"),
                                value(found, "R_sh_ref"),
                                value(found, "a_ref")),
                        value(found, "alpha_sc"),
                        value(found, "Adjust")));
    }

    private double value(String name, String heading) {
        return requireNonNull(rows.get(name)).getOrDefault(heading, Double.NaN);
    }

    private <T> T checked(String name, Supplier<T> build) {
        try {
            return build.get();
        } catch (InvalidInputException e) {
            throw new FileFormatException(new FileFault(file, "in " + name + ", " + e.getMessage(), "Correct its row"));
        }
    }

    private String find(String name) {
        if (rows.containsKey(Checks.given("name", name))) {
            return name;
        }
        String key = Spelling.key(name);
        List<String> holding = rows.keySet().stream()
                .filter(each -> Spelling.key(each).contains(key))
                .toList();
        List<String> equal =
                holding.stream().filter(each -> Spelling.key(each).equals(key)).toList();
        List<String> found = equal.isEmpty() ? holding : equal;
        if (found.size() != 1) {
            throw new InvalidInputException(file + " has " + Text.count(found.size(), "module") + " named like '" + name
                    + "'; name one of " + Text.some(found.isEmpty() ? names() : found));
        }
        return found.get(0);
    }

    @Override
    public String toString() {
        return "ModuleLibrary[" + Text.count(rows.size(), "module") + "]";
    }
}
