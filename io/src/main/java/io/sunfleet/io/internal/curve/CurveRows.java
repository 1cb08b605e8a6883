package io.sunfleet.io.internal.curve;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Reads a table whose headings are the speeds: a library with a turbine in each row, as the Open Energy Database has,
 * or a datasheet with a row of power among others.
 */
final class CurveRows {
    private static final int LEAST_SPEEDS = 3;

    private CurveRows() {}

    static boolean areIn(Table table) {
        List<TableField> speeds = speedFields(table);
        // Numbers over the columns of a maker's table are air densities.
        return speeds.size() >= LEAST_SPEEDS
                && speeds.get(0).index() > 0
                && !speeds.stream().allMatch(field -> CurveChoice.isDensity(CurvePoint.number(field.heading())))
                && speeds.stream().anyMatch(field -> CurvePoint.number(field.heading()) < 10);
    }

    private static List<TableField> speedFields(Table table) {
        return table.fields().stream()
                .filter(field -> !Double.isNaN(CurvePoint.number(field.heading())))
                .toList();
    }

    static ListedCurve read(Table table) {
        List<TableField> speeds = speedFields(table);
        List<TableField> before = table.fields().subList(0, speeds.get(0).index());
        TableField label = before.stream()
                .filter(field -> CurveHeadings.isName(field.heading()) || CurveHeadings.isSpeed(field.heading()))
                .min(Comparator.comparing(field -> Spelling.key(field.heading()).endsWith("id")))
                .or(() -> before.stream()
                        .filter(field -> !table.firstCell(field).isEmpty())
                        .findFirst())
                .orElse(before.get(0));
        List<String> names = new ArrayList<>();
        List<List<CurvePoint>> curves = new ArrayList<>();
        List<String> others = new ArrayList<>();
        while (table.next()) {
            String name = table.text(label);
            if (CurveHeadings.isOther(name) && CurveHeadings.isSpeed(label.heading())) {
                others.add(name);
            } else {
                names.add(name);
                curves.add(points(table, speeds));
            }
        }
        if (!others.isEmpty()) {
            table.note("has rows that were not read: " + Text.some(others));
        }
        int chosen = CurveChoice.among(names, table.file(), table.settings());
        TableField heading =
                TableField.plain(label.index(), CurveHeadings.isSpeed(label.heading()) ? label.heading() : "");
        return new ListedCurve(
                curves.get(chosen),
                CurveHeadings.speedUnit(table, heading),
                CurveHeadings.powerUnit(table, TableField.plain(label.index(), names.get(chosen))),
                Double.NaN,
                Double.NaN);
    }

    /** A library leaves a turbine's cell blank at a speed that its maker does not list. */
    private static List<CurvePoint> points(Table table, List<TableField> speeds) {
        List<CurvePoint> points = new ArrayList<>();
        for (TableField field : speeds) {
            double power = table.number(field);
            if (!Double.isNaN(power)) {
                points.add(new CurvePoint(table.cells().line(), CurvePoint.number(field.heading()), power));
            }
        }
        return points;
    }
}
