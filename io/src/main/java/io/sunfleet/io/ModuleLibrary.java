package io.sunfleet.io;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.provider.ProviderLines;
import io.sunfleet.io.internal.source.FileFault;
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
import java.util.function.Supplier;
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

    private final Path file;
    private final Map<String, Map<String, Double>> rows;

    private ModuleLibrary(Path file, Map<String, Map<String, Double>> rows) {
        this.file = file;
        this.rows = rows;
    }

    /** Reads a library, gzipped or not. Of rows with one name, the last counts, as it is the latest listing. */
    public static ModuleLibrary read(Path file) {
        return FileFormatException.reporting(() -> TextInput.read(
                file,
                null,
                InputLimits.TABLE_BYTES,
                text -> new ModuleLibrary(
                        file, new ProviderLines(file, new BufferedReader(text)).parse(ModuleLibrary::rows))));
    }

    private static Map<String, Map<String, Double>> rows(ProviderLines lines) {
        lines.skipTo("Name\"?,", "header of a CEC module library");
        lines.useAsHeader(',');
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        while (lines.next()) {
            String name = lines.cells().get(0);
            if (!name.equals("Units") && !name.equals("[0]")) {
                rows.put(
                        name,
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
     * Returns a module with an assumed layout, which is logged: full cells in six columns with three bypass diodes, or
     * one column with no diode if six do not divide the cells in series.
     *
     * @param name the module's name, or a part that only it has; letter case and punctuation do not count
     */
    public SolarModule module(String name) {
        String found = find(name);
        double cells = value(found, "N_s");
        CellLayout layout = checked(
                found,
                () -> cells % USUAL_COLUMNS == 0
                        ? CellLayout.fullCells((int) cells / USUAL_COLUMNS, USUAL_COLUMNS, 3)
                        : CellLayout.fullCells((int) cells, 1, 0));
        Notes.warn(
                file.getFileName() + " does not say how the cells of " + found + " lie; " + layout + " was assumed.");
        return module(found, layout);
    }

    /**
     * Returns a module with a given layout. Where the library has no length and width, they follow from its area and
     * square cells.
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
        double shape = layout.rows() / (layout.isHalfCut() ? 2.0 : 1.0) / layout.columns();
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
