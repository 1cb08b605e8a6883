package io.sunfleet.io;

import io.sunfleet.core.internal.Text;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's columns and their units. */
final class TableHeader {
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+.]?\\d");

    private final Path file;
    private final TableOptions options;
    private final long line;
    private final List<String> headings;
    private final List<String> unitsRow;

    TableHeader(Path file, TableOptions options, TablePreview.Line row, List<String> unitsRow) {
        int width = row.cells().size();
        while (row.cells().get(width - 1).isEmpty()) {
            width--;
        }
        this.file = file;
        this.options = options;
        this.line = row.number();
        this.headings =
                row.cells().stream().limit(width).map(FormulaGuard::remove).toList();
        this.unitsRow = unitsRow;
    }

    /** Returns the test of whether text is a heading of one of some columns. */
    static Predicate<String> recogniser(TableOptions options, Collection<Column> columns) {
        return text -> columns.stream().anyMatch(column -> rank(text, column, options) >= 0);
    }

    /** Returns whether the row under a header gives units rather than data. */
    static boolean isUnitsRow(List<String> cells) {
        return (hasNoNumber(cells) && cells.stream().anyMatch(TableHeader::isUnit))
                || cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"));
    }

    /** Returns whether no cell begins as a number or a date does. */
    static boolean hasNoNumber(List<String> cells) {
        return cells.stream().noneMatch(cell -> STARTS_AS_NUMBER.matcher(cell).lookingAt());
    }

    private static boolean isUnit(String cell) {
        boolean marked = cell.contains("\u00b0") || cell.startsWith("[") || cell.startsWith("(");
        return marked
                || (NameAndUnit.key(cell).length() > 1
                        && Stream.of(Quantity.values())
                                .anyMatch(quantity -> quantity.from(cell).isPresent()));
    }

    /** Returns the headings, up to the last that is not blank. */
    List<String> headings() {
        return headings;
    }

    /** Finds a column under the most preferred of its names. */
    Optional<TableField> find(Column column) {
        int[] ranks =
                headings.stream().mapToInt(text -> rank(text, column, options)).toArray();
        int best = IntStream.of(ranks).filter(rank -> rank >= 0).min().orElse(Integer.MAX_VALUE);
        List<TableField> found = IntStream.range(0, ranks.length)
                .filter(index -> ranks[index] == best)
                .mapToObj(index -> new TableField(column, index, headings.get(index)))
                .toList();
        if (found.size() > 1) {
            throw refuse(
                    found.get(1).heading(),
                    "both this and the earlier " + found.get(0).heading() + " could be " + column.heading(),
                    "Remove one, or choose with TableOptions.withColumn");
        }
        if (found.isEmpty() && options.heading(column).isPresent()) {
            throw missing(column);
        }
        return found.stream().findFirst();
    }

    TableField require(Column column) {
        return find(column).orElseThrow(() -> missing(column));
    }

    /** Returns the unit that the options, the heading or the row of units gives, or empty text. */
    String unit(TableField field) {
        return options.unit(field.column()).orElseGet(() -> statedUnit(field));
    }

    private String statedUnit(TableField field) {
        Quantity quantity = field.column().quantity();
        String above = NameAndUnit.of(field.heading(), field.column())
                .map(NameAndUnit::unit)
                .orElseGet(() ->
                        options.heading(field.column()).isPresent() ? NameAndUnit.unitOf(field.heading(), quantity) : "");
        String below = field.index() < unitsRow.size() ? unitsRow.get(field.index()) : "";
        if (above.isEmpty()) {
            return below;
        }
        if (!NameAndUnit.key(below).isEmpty()
                && quantity.from(below).isPresent()
                && !quantity.from(below).equals(quantity.from(above))) {
            throw refuse(
                    field.heading(),
                    "the row of units says " + below + ", which the heading contradicts",
                    "Correct one, or give the unit with TableOptions.withUnit");
        }
        return above;
    }

    /** Returns the conversion of a column's values to Sunfleet's unit. */
    UnitConversion conversion(TableField field) {
        String unit = unit(field);
        Quantity quantity = field.column().quantity();
        return quantity.from(unit)
                .orElseThrow(() -> refuse(
                        field.heading(),
                        unit.isEmpty() ? "the heading gives no unit" : "the unit '" + unit + "' is unknown",
                        "Give " + quantity.units() + " in the heading, as in "
                                + field.column().heading() + ", or with TableOptions.withUnit"));
    }

    FileFormatException missing(Column column) {
        return refuse(
                "",
                "there is no column " + options.heading(column).orElse(column.heading()) + " among "
                        + Text.some(headings.stream()
                                .map(FileFormatException::quote)
                                .toList()),
                "Add it, or give its heading with TableOptions.withColumn");
    }

    FileFormatException refuse(String column, String problem, String remedy) {
        return new FileFormatException(file, line, column, problem, remedy);
    }

    /** Returns how far down a column's names a heading comes, or -1 if it is not among them. */
    private static int rank(String text, Column column, TableOptions options) {
        Optional<String> chosen = options.heading(column);
        if (chosen.isPresent()) {
            return NameAndUnit.key(chosen.get()).equals(NameAndUnit.key(text)) ? 0 : -1;
        }
        // Of time_utc and time_local, the one that needs no zone is the better.
        return NameAndUnit.of(text, column)
                .map(heading -> 2 * column.names().indexOf(heading.name())
                        + (heading.unit().equals("local") ? 1 : 0))
                .orElse(-1);
    }
}
