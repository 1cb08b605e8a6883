package io.sunfleet.io.internal.place;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the solar rows of a register that lists other technologies too. Not thread-safe. */
public final class RegisterRows {
    private static final Pattern SOLAR = Pattern.compile("solar|photovolt|^pv");
    private static final Pattern OTHER = Pattern.compile(
            "wind|hydro|wasser|coal|kohle|gas|^oil|nuclear|biomas|waste|digestion|tidal|wave|geotherm|thermal"
                    + "|batter|storage");

    private final Table table;
    private final Optional<TableField> technology;
    private final Set<String> others = new TreeSet<>();
    private int otherRows;

    private RegisterRows(Table table, Optional<TableField> technology) {
        this.table = table;
        this.technology = technology;
    }

    /** Finds a column of technologies, and notes a column of statuses that differ, which is not applied. */
    public static RegisterRows find(Table table) {
        Stream.of("developmentstatus", "status", "operatingstatus", "betriebsstatus")
                .flatMap(name -> table.header().findNamed(List.of(name), Quantity.NONE).stream())
                .findFirst()
                .map(field -> table.sample(field).distinct().toList())
                .filter(statuses -> statuses.size() > 1)
                .ifPresent(statuses -> table.note("has rows of several statuses, " + Text.some(statuses)
                        + ", which were all taken to be in service. Remove those that are not"));
        return new RegisterRows(
                table,
                ColumnSpec.of(Column.TYPE).names().stream()
                        .flatMap(name -> table.header().findNamed(List.of(name), Quantity.NONE).stream())
                        .filter(field -> table.sample(field)
                                .anyMatch(cell ->
                                        SOLAR.matcher(Spelling.key(cell)).find()))
                        .findFirst());
    }

    /** Returns whether the current row is not plainly of another technology. Solar with a battery is solar. */
    public boolean isSolar() {
        String text = technology.map(table::text).orElse("");
        String key = Spelling.key(text);
        boolean other = OTHER.matcher(key).find()
                && (key.contains("thermal") || !SOLAR.matcher(key).find());
        if (other) {
            others.add(text);
            otherRows++;
        }
        return !other;
    }

    /** Notes the rows that were left out. */
    public void noteOthers() {
        if (otherRows > 0) {
            table.note(
                    "has " + Text.count(otherRows, "row") + " of other technologies, left out: " + Text.some(others));
        }
    }
}
