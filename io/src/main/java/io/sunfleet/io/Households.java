package io.sunfleet.io;

import io.sunfleet.core.Location;
import io.sunfleet.fleet.HouseholdBlock;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a census grid of 500 m blocks: {@code latitude,longitude,households}, with each block's centre. */
public final class Households {
    private static final List<Column> COLUMNS = List.of(Column.LATITUDE, Column.LONGITUDE, Column.HOUSEHOLDS);

    private Households() {}

    /** Reads the blocks of a CSV file, gzipped or not. */
    public static List<HouseholdBlock> read(Path file) {
        return read(file, TableOptions.defaults());
    }

    /** Reads blocks, with options for what the file does not say. */
    public static List<HouseholdBlock> read(Path file, TableOptions options) {
        return FileFormatException.reporting(
                () -> Table.read(file, TableOptions.settingsOf(options), COLUMNS, Households::blocks));
    }

    private static List<HouseholdBlock> blocks(Table table) {
        List<TableField> fields = COLUMNS.stream().map(table.header()::require).toList();
        fields.forEach(table.header()::conversion);
        List<HouseholdBlock> blocks = new ArrayList<>();
        while (table.next()) {
            double[] row = fields.stream().mapToDouble(table::requiredNumber).toArray();
            blocks.add(table.checked("", () -> new HouseholdBlock(Location.ofLatLon(row[0], row[1]), row[2])));
        }
        return List.copyOf(blocks);
    }
}
