package io.sunfleet.io.internal.table;

import io.sunfleet.io.internal.column.NameAndUnit;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.output.FormulaGuard;
import io.sunfleet.io.internal.source.InputLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows above a table's data.
 *
 * @param dialect how the table's rows are split
 * @param line the line of the headings
 * @param lastLine the line after which the data begins
 * @param headings the headings, up to the last that is not blank
 * @param units the row of units, which is empty if there is none
 * @param preamble the text above the headings
 */
record HeaderRows(
        CsvDialect dialect, long line, long lastLine, List<String> headings, List<String> units, String preamble) {
    private static final Pattern DATE_PATTERN =
            Pattern.compile("(?i)[dmy]{1,4}([-./])[dmy]{1,4}\\1[dmy]{1,4}(?: h.*)?");

    /** Loggers say under each heading how they made its values. */
    private static final Pattern PROCESSING =
            Pattern.compile("(?i)|avg|smp|tot|max|min|std|wvc|tm[xn]|counter|analog|status");

    /** Finds an inverter log's header, or else the row that has the most known headings. */
    static HeaderRows find(TablePreview preview, Predicate<String> known) {
        return preview.firstLineStarting(DATE_PATTERN)
                .flatMap(units -> ofInverterLog(preview, units))
                .orElseGet(() -> plain(preview, preview.header(known)));
    }

    private static HeaderRows plain(TablePreview preview, TablePreview.Line names) {
        List<TablePreview.Line> below = preview.lines(names.dialect(), names.number(), 2);
        List<String> units = List.of();
        long last = names.number();
        if (!below.isEmpty() && isUnitsRow(below.get(0).cells())) {
            units = below.get(0).cells();
            last = below.get(below.size() > 1 && isProcessing(below.get(1)) ? 1 : 0)
                    .number();
        }
        int width = names.cells().size();
        while (names.cells().get(width - 1).isEmpty()) {
            width--;
        }
        List<String> headings =
                names.cells().stream().limit(width).map(FormulaGuard::remove).toList();
        return new HeaderRows(names.dialect(), names.number(), last, headings, units, preview.above(names.number()));
    }

    /**
     * Reads a header of several rows with blank first cells, which name the device and then the quantity, above a row
     * of units that begins with the pattern of the stamps.
     */
    private static Optional<HeaderRows> ofInverterLog(TablePreview preview, TablePreview.Line units) {
        List<List<String>> above = preview.lines(units.dialect(), 0, InputLimits.TITLE_ROWS).stream()
                .filter(row -> row.number() < units.number() && !isProcessing(row))
                .map(TablePreview.Line::cells)
                .filter(cells ->
                        cells.get(0).isEmpty() && cells.size() >= units.cells().size())
                .toList();
        if (above.isEmpty()) {
            return Optional.empty();
        }
        List<String> headings = new ArrayList<>(List.of("time (" + units.cells().get(0) + ")"));
        for (int i = 1; i < units.cells().size(); i++) {
            String device = above.size() > 1 ? above.get(0).get(i).replaceFirst("^SN: *", "") : "";
            headings.add((device + " " + above.get(above.size() - 1).get(i)).strip());
        }
        return Optional.of(new HeaderRows(
                units.dialect(),
                units.number(),
                units.number(),
                headings,
                units.cells(),
                preview.above(units.number())));
    }

    private static boolean isProcessing(TablePreview.Line row) {
        return row.cells().stream().allMatch(PROCESSING.asMatchPredicate());
    }

    private static boolean isUnitsRow(List<String> cells) {
        return (TableHeader.hasNoNumber(cells) && cells.stream().anyMatch(HeaderRows::isUnit))
                || cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"));
    }

    private static boolean isUnit(String cell) {
        boolean marked = cell.matches("\\D*\u00b0.*")
                || cell.startsWith("[")
                || cell.startsWith("(")
                || Quantity.FLOW.from(NameAndUnit.unitOf(cell, Quantity.FLOW)).isPresent()
                || cell.matches("%|m|W");
        return marked
                || (Spelling.key(cell).length() > 1
                        && Stream.of(Quantity.values())
                                .anyMatch(quantity -> quantity.from(cell).isPresent()));
    }
}
