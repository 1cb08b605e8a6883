package io.sunfleet.io.internal.weather;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.output.FormulaGuard;
import io.sunfleet.io.internal.place.PositionColumns;
import io.sunfleet.io.internal.series.FileWeather;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.CellLookup;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.time.TimeColumn;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells to which place each row of a long table belongs: by its id, else by its position, else by the file's name.
 *
 * @param <T> what gathers a place's rows
 */
final class RowPlaces<T> {
    private final Table table;
    private final Set<String> points;
    private final Function<String, T> begin;
    private final Optional<TableField> idField;
    private final Optional<PositionColumns> position;
    private final Map<String, T> byId = new HashMap<>();
    private final Map<String, Location> locations = new HashMap<>();
    private final Supplier<T> current;

    /** Takes the ids that the table may hold, which are any if there are none, and what begins a new place. */
    RowPlaces(Table table, TimeColumn time, Set<String> points, Function<String, T> begin) {
        this.table = table;
        this.points = points;
        this.begin = begin;
        this.idField = table.header()
                .find(Column.ID)
                .filter(field ->
                        table.header().isSure(field) || points.isEmpty() || points.contains(table.firstCell(field)));
        // The positions of a table with ids are those of its points, if any are given.
        this.position = PositionColumns.findDegrees(table)
                .filter(columns -> idField.isPresent() ? points.isEmpty() : standsStill(columns, time));
        this.current = idField.map(this::byIdCell)
                .or(() -> position.map(this::byPosition))
                .orElseGet(this::byFileName);
    }

    /** A position that is new in every row is a receiver's noise, and no list of places. */
    private boolean standsStill(PositionColumns columns, TimeColumn time) {
        List<String> cells = table.sample(columns.fields());
        return time.repeatsInSample() || 2 * new HashSet<>(cells).size() <= Math.max(2, cells.size());
    }

    static String unknown(String id, Set<String> points) {
        return FileFault.quote(id) + " is not among the weather points, which are " + Text.some(points);
    }

    /** Returns the place of the table's current row. */
    T current() {
        return current.get();
    }

    /** Returns the positions that the table has given so far. */
    Map<String, Location> locations() {
        return locations;
    }

    private Supplier<T> byIdCell(TableField field) {
        table.markRead(field);
        CellLookup<T> lookup = new CellLookup<>(cell -> byId.computeIfAbsent(idIn(cell), id -> {
            if (points.isEmpty() && id.isBlank()) {
                throw table.refuse("", "the id is missing", "Fill it in, or remove the row");
            }
            if (!points.isEmpty() && !points.contains(id)) {
                throw table.refuse(field.heading(), unknown(id, points), "Add it to the points, or remove its rows");
            }
            position.ifPresent(columns -> locate(id, columns));
            return begin.apply(id);
        }));
        return () -> lookup.get(table.cells(), field.index());
    }

    /** A table with ids is of use without its positions. */
    private void locate(String id, PositionColumns columns) {
        try {
            locations.put(id, columns.location());
        } catch (FileFault e) {
            table.note("has a position for " + id + " that was not read: " + e.problem());
        }
    }

    /** Returns the id that a cell names. An accent may be part of its letter in one file and follow it in another. */
    private String idIn(String cell) {
        String text = FormulaGuard.remove(cell);
        return Stream.of(
                        text,
                        Normalizer.normalize(text, Normalizer.Form.NFC),
                        Normalizer.normalize(text, Normalizer.Form.NFD))
                .filter(points::contains)
                .findFirst()
                .orElse(text);
    }

    private Supplier<T> byPosition(PositionColumns columns) {
        CellLookup<CellLookup<T>> lookup = new CellLookup<>(north -> new CellLookup<>(east -> {
            Location location = columns.location();
            String id = FileWeather.idOf(location);
            locations.put(id, location);
            return byId.computeIfAbsent(id, begin);
        }));
        int north = columns.fields().get(0).index();
        int east = columns.fields().get(1).index();
        return () -> lookup.get(table.cells(), north).get(table.cells(), east);
    }

    /** Of several points, a file takes the one whose id is in its name, as in {@code aldergrove-2021.csv}. */
    private Supplier<T> byFileName() {
        String name = FileWeather.idOf(table.file());
        Optional<String> id = points.size() == 1
                ? points.stream().findFirst()
                : points.stream()
                        .filter(point -> Pattern.compile(
                                        "(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(point) + "(?![\\p{L}\\p{N}])")
                                .matcher(name)
                                .find())
                        .max(Comparator.comparingInt(String::length));
        if (id.isEmpty() && !points.isEmpty()) {
            throw table.header()
                    .refuse(
                            "",
                            "there is no column id, and the file's name holds none of the points, " + Text.some(points),
                            "Add the column, give its heading with TableOptions.withColumn, or name the file"
                                    + " after its point");
        }
        if (id.isPresent() && points.size() > 1) {
            table.note("has no ids, and was taken by its name for the point " + id.get());
        }
        T only = begin.apply(id.orElse(name));
        return () -> only;
    }
}
