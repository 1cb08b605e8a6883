package io.sunfleet.io;

import io.sunfleet.fleet.HouseholdBlock;
import io.sunfleet.io.internal.place.PositionColumns;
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
        return read(Input.of(file), options);
    }

    /** Reads blocks from a stream or from several files. */
    public static List<HouseholdBlock> read(Input input, TableOptions options) {
        return Input.read(
                input,
                options,
                (files, settings) -> Table.readEach(files, settings, COLUMNS, Households::blocks).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<HouseholdBlock> blocks(Table table) {
        PositionColumns position = PositionColumns.find(table);
        TableField households = table.header().require(Column.HOUSEHOLDS);
        List<HouseholdBlock> blocks = new ArrayList<>();
        while (table.next()) {
            blocks.add(
                    table.checked("", () -> new HouseholdBlock(position.location(), table.requiredNumber(households))));
        }
        return blocks;
    }
}
