package io.sunfleet.io.internal.curve;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads a table with a column of speeds. Its curves lie side by side in columns, or one under another with a column of
 * names or air densities.
 */
final class CurveColumns {
    private final Table table;
    private final TableField speed;
    private final List<TableField> keys;
    private final Optional<TableField> rating;

    CurveColumns(Table table) {
        this.table = table;
        speed = chosen(Column.WIND_SPEED).orElseGet(this::speedColumn);
        keys = Stream.of(chosen(Column.ID).or(() -> first(CurveHeadings::isName)), first(CurveHeadings::isDensity))
                .flatMap(Optional::stream)
                .toList();
        rating = first(CurveHeadings::isRating);
    }

    private Optional<TableField> chosen(Column column) {
        ReadSettings settings = table.settings();
        Optional<String> heading = settings.heading(column).or(() -> settings.offered(Setting.heading(column)));
        // Headings such as "Power" and "Power (%)" have one key, so the very spelling comes first.
        return heading.flatMap(text -> settings.heading(column).isPresent() ? first(text::equals) : Optional.empty())
                .map(field -> new TableField(column, field.index(), field.heading()))
                .or(() -> heading.flatMap(any -> table.header().find(column)).filter(table.header()::isChosen));
    }

    private Optional<TableField> first(Predicate<String> kind) {
        return table.fields().stream()
                .filter(field -> kind.test(field.heading()))
                .findFirst();
    }

    /** A datasheet may give the speeds in two units. */
    private TableField speedColumn() {
        return table.fields().stream()
                .filter(field -> CurveHeadings.isSpeed(field.heading()))
                .min(Comparator.comparing(
                        field -> !Spelling.key(field.heading()).endsWith("ms")))
                .map(field -> new TableField(Column.WIND_SPEED, field.index(), field.heading()))
                .orElseThrow(() -> missing("wind speeds", "wind_speed_m_s", Column.WIND_SPEED));
    }

    private FileFault missing(String what, String usual, Column column) {
        List<String> headings =
                table.header().headings().stream().map(FileFault::quote).toList();
        return table.header()
                .refuse(
                        "",
                        "there is no column of " + what + " among " + Text.some(headings),
                        "Head it " + usual + ", or give its heading with " + ColumnSpec.headingOption(column))
                .showingOtherTable();
    }

    ListedCurve read() {
        List<TableField> columns = chosen(Column.GENERATION).map(List::of).orElseGet(this::powerColumns);
        boolean sideBySide = columns.size() > 1;
        TableField found = sideBySide ? oneOf(columns) : columns.get(0);
        String unit = CurveHeadings.powerUnit(table, found);
        TableField power = new TableField(Column.GENERATION, found.index(), found.heading());

        Map<String, List<CurvePoint>> curves = new LinkedHashMap<>();
        Map<String, Double> ratings = new HashMap<>();
        while (table.next()) {
            String name = String.join(" ", keys.stream().map(table::text).toList());
            double value = table.number(power);
            if (!Double.isNaN(value)) {
                curves.computeIfAbsent(name, any -> new ArrayList<>())
                        .add(new CurvePoint(table.cells().line(), table.requiredNumber(speed), value));
                rating.map(table::number).filter(Double::isFinite).ifPresent(rated -> ratings.putIfAbsent(name, rated));
            } else if (!sideBySide && !Double.isNaN(table.number(speed))) {
                table.note("has rows with no power, which were left out");
            }
        }
        List<String> names = List.copyOf(curves.keySet());
        String name = names.get(sideBySide && !names.isEmpty() ? 0 : choose(names));
        return new ListedCurve(
                curves.getOrDefault(name, List.of()),
                CurveHeadings.speedUnit(table, speed),
                unit,
                ratedKw(ratings.getOrDefault(name, Double.NaN), unit),
                Double.NaN);
    }

    private TableField oneOf(List<TableField> columns) {
        if (!keys.isEmpty()) {
            throw table.header()
                    .refuse(
                            keys.get(0).heading(),
                            "curves are named both down this column and side by side",
                            "Choose the column of power with " + ColumnSpec.headingOption(Column.GENERATION)
                                    + ", and the rows with TableOptions.withId");
        }
        columns.forEach(table::markRead);
        return columns.get(choose(columns.stream().map(TableField::heading).toList()));
    }

    private int choose(List<String> names) {
        return CurveChoice.among(names, table.file(), table.settings());
    }

    /** Returns the columns that are headed as power. If there are none, the headings are names of turbines. */
    private List<TableField> powerColumns() {
        List<TableField> others = table.fields().stream()
                .filter(field -> field.index() != speed.index())
                .filter(field -> keys.stream().noneMatch(key -> key.index() == field.index()))
                .filter(field -> !field.heading().isEmpty())
                .filter(field -> !CurveHeadings.isSpeed(field.heading()) && !CurveHeadings.isOther(field.heading()))
                .toList();
        if (others.isEmpty()) {
            throw missing("power", "power_kw", Column.GENERATION);
        }
        List<TableField> headed = others.stream()
                .filter(field -> CurveHeadings.isPower(field.heading()))
                .toList();
        // A maker may have "Power" in its name.
        String id = Spelling.key(table.settings()
                .given(Setting.ID)
                .or(() -> table.settings().offered(Setting.ID))
                .orElse(""));
        boolean named =
                others.stream().anyMatch(field -> Spelling.key(field.heading()).equals(id));
        return headed.isEmpty() || named ? others : headed;
    }

    private double ratedKw(double rated, String powerUnit) {
        String own =
                rating.map(field -> CurveHeadings.powerUnitIn(field.heading())).orElse("");
        return CurveScale.toKilowatts(own.isEmpty() ? powerUnit : own)
                .map(conversion -> conversion.apply(rated))
                .orElse(Double.NaN);
    }
}
