package io.sunfleet.io;

import io.sunfleet.fleet.Plant;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.place.CapacityColumns;
import io.sunfleet.io.internal.place.MountColumns;
import io.sunfleet.io.internal.place.PlaceColumns;
import io.sunfleet.io.internal.place.WakeColumns;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.stochastic.Weibull;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads tables of plants: {@code id,latitude,longitude,type,capacity_mw}. The type is {@code wind} or {@code solar}.
 * Wind needs {@code weibull_shape,weibull_scale} at hub height, and may have {@code wakes,turbines,spacing_diameters}.
 * Solar may have the mount columns of {@link Sites}, and any plant {@code altitude_m}.
 */
public final class Plants {
    private static final Pattern WIND =
            Pattern.compile("(o(n|ff)shore)?wind(o(n|ff)shore|farm|park|turbines?|power|energy)?");
    private static final Pattern SOLAR =
            Pattern.compile("(solar|pv|photovoltai(cs?|k)){1,2}(farm|park|plant|power|energy)?");

    private Plants() {}

    /** Reads the plants of a CSV file, gzipped or not, in file order. */
    public static List<Plant> read(Path file) {
        return read(file, TableOptions.defaults());
    }

    /** Reads plants, with options for what the file does not say. */
    public static List<Plant> read(Path file, TableOptions options) {
        return read(Input.of(file), options);
    }

    /** Reads plants from a stream or from several files. */
    public static List<Plant> read(Input input, TableOptions options) {
        List<Column> columns = new ArrayList<>(PlaceColumns.COLUMNS);
        columns.addAll(List.of(Column.TYPE, Column.CAPACITY, Column.WEIBULL_SHAPE, Column.WEIBULL_SCALE));
        return Input.read(
                input,
                options,
                (files, settings) ->
                        PlaceColumns.join(files, Table.readEach(files, settings, columns, Plants::plants), Plant::id));
    }

    private static List<Plant> plants(Table table) {
        PlaceColumns place = PlaceColumns.find(table);
        TableField type = table.header().require(Column.TYPE);
        CapacityColumns capacity = CapacityColumns.find(table, place);
        MountColumns mounts = MountColumns.find(table, place);
        WakeColumns wakes = WakeColumns.find(table);
        List<Plant> plants = new ArrayList<>();
        while (place.next()) {
            String kind = Spelling.key(table.text(type));
            if (WIND.matcher(kind).matches()) {
                Plant plant = Plant.wind(place.id(), place.location(), capacity.ratingMw(), weibull(table));
                plants.add(
                        wakes.curve(plant.capacityMw()).map(plant::withTurbine).orElse(plant));
            } else if (SOLAR.matcher(kind).matches()) {
                Plant plant = Plant.solar(place.id(), place.location(), capacity.modulesMw());
                wakes.requireNone();
                plants.add(mounts.mount(plant.location()).map(plant::withMount).orElse(plant));
            } else {
                throw table.refuse(
                        type.heading(),
                        FileFault.quote(table.text(type)) + " is no type of plant",
                        "Write wind or solar");
            }
        }
        wakes.noteUnused();
        return plants;
    }

    private static Weibull weibull(Table table) {
        TableField shape = table.header().require(Column.WEIBULL_SHAPE);
        TableField scale = table.header().require(Column.WEIBULL_SCALE);
        return table.checked(
                "",
                () -> new Weibull(
                        table.requiredNumber(shape),
                        table.header().conversion(scale).apply(table.requiredNumber(scale))));
    }
}
