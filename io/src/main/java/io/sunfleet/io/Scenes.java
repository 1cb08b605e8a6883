package io.sunfleet.io;

import io.sunfleet.core.Mount;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.NumberParser;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.pvmodel.Obstacle;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.Scene;
import io.sunfleet.pvmodel.SolarModule;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads tables of shading scenes: {@code scenario,strings,modules_per_string,tilt_deg,azimuth_deg,boxes}. A box is
 * {@code x0 x1 y0 y1 z0 z1} in metres, in the frame of a {@link Scene}, and {@code |} separates boxes.
 */
public final class Scenes {
    private static final List<Column> COLUMNS = List.of(
            Column.SCENARIO, Column.STRINGS, Column.MODULES_PER_STRING, Column.TILT, Column.AZIMUTH, Column.BOXES);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final int MOST_MODULES = 100_000;

    private Scenes() {}

    /** Reads scenes of the reference module by their names, in file order. */
    public static Map<String, Scene> read(Path file) {
        return read(file, SolarModule.reference(), TableOptions.defaults());
    }

    /** Reads scenes of a module, with options for what the file does not say. */
    public static Map<String, Scene> read(Path file, SolarModule module, TableOptions options) {
        return read(Input.of(file), module, options);
    }

    /** Reads scenes of a module from a stream, a workbook or an archive. */
    public static Map<String, Scene> read(Input input, SolarModule module, TableOptions options) {
        return Input.readOne(
                input,
                options,
                (file, settings) -> Table.read(file, settings, COLUMNS, table -> scenes(table, module)));
    }

    private static Map<String, Scene> scenes(Table table, SolarModule module) {
        List<TableField> fields = COLUMNS.stream().map(table.header()::require).toList();
        fields.forEach(table.header()::conversion);
        Map<String, Scene> scenes = new LinkedHashMap<>();
        while (table.next()) {
            String name = table.checked(
                    fields.get(0).heading(), () -> Checks.notBlank("the scenario's name", table.text(fields.get(0))));
            if (scenes.put(name, table.checked("", () -> scene(table, fields, module))) != null) {
                throw table.refuse(fields.get(0).heading(), FileFault.quote(name) + " is used twice", "Rename one");
            }
        }
        return Collections.unmodifiableMap(scenes);
    }

    private static Scene scene(Table table, List<TableField> fields, SolarModule module) {
        int strings = count(table, fields.get(1));
        int perString = count(table, fields.get(2));
        Checks.inRange("the number of modules", (double) strings * perString, 1, MOST_MODULES);
        Mount.Fixed plane = Mount.fixed(
                table.requiredNumber(fields.get(3)),
                table.header().conversion(fields.get(4)).apply(table.requiredNumber(fields.get(4))));
        String boxes = table.text(fields.get(5));
        Obstacle[] obstacles = NumberParser.isMissing(boxes)
                ? new Obstacle[0]
                : Arrays.stream(boxes.split("\\|", -1))
                        .filter(box -> !box.isBlank())
                        .map(box -> box(table, fields.get(5), box))
                        .toArray(Obstacle[]::new);
        return Scene.of(PvArray.of(module, strings, perString), plane).with(obstacles);
    }

    private static int count(Table table, TableField field) {
        double count = table.requiredNumber(field);
        if (count != (int) count || count < 1) {
            throw table.refuse(
                    field.heading(), Text.number(count) + " is not a whole number of at least 1", "Correct it");
        }
        return (int) count;
    }

    private static Obstacle box(Table table, TableField field, String text) {
        String[] words = text.strip().split("\\h+", -1);
        if (words.length != 6 || !Arrays.stream(words).allMatch(NUMBER.asMatchPredicate())) {
            throw table.refuse(
                    field.heading(),
                    FileFault.quote(text) + " is not a box",
                    "Give six numbers, x0 x1 y0 y1 z0 z1, with | between boxes");
        }
        double[] metres = Arrays.stream(words)
                .mapToDouble(word -> Double.parseDouble(word.replace(',', '.')))
                .toArray();
        return table.checked(
                field.heading(), () -> Obstacle.box(metres[0], metres[1], metres[2], metres[3], metres[4], metres[5]));
    }
}
