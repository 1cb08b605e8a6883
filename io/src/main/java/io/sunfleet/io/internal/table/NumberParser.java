package io.sunfleet.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.sunfleet.io.internal.column.ReadSettings;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers, with either decimal mark, thousands separators and the usual words for a gap. */
public final class NumberParser {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "n.a.", "nan", "<na>", "null", "none", "-", "--");
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");

    private final @Nullable Character chosenMark;
    private final char separator;
    private final Supplier<List<TablePreview.Line>> sample;
    private final Map<Integer, Set<Character>> marksByColumn = new HashMap<>();
    private final Set<Character> marksInTable = new HashSet<>();

    /** The columns in which a point is known to be the decimal mark, so that 1.234 needs no second look. */
    private final BitSet pointColumns = new BitSet();

    private boolean surveyed;

    NumberParser(ReadSettings settings, char separator, Supplier<List<TablePreview.Line>> sample) {
        this.chosenMark = settings.decimalMark().orElse(null);
        this.separator = separator;
        this.sample = sample;
    }

    private static Pattern spelling(String mark, String thousands) {
        String whole = "(?:\\d++|[1-9]\\d{0,2}(?:[" + thousands + " '\u2019]\\d{3}){1,6})";
        return Pattern.compile("[-+]?(?:" + whole + "(?:" + mark + "\\d*+)?|" + mark + "\\d++)(?:[eE][-+]?\\d++)?");
    }

    /** Returns whether text is empty or a usual word for a gap, such as {@code NA}. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns a cell's number, or NaN if it is missing. */
    double read(CsvRow cells, TableField field) throws BadCell {
        int column = field.index();
        int start = cells.start(column);
        int end = cells.end(column);
        if (start == end) {
            return Double.NaN;
        }
        double value = isPlain(cells.chars(), start, end, column)
                ? JavaDoubleParser.parseDouble(cells.chars(), start, end - start)
                : readSpelled(cells.text(column), field);
        if (Double.isInfinite(value)) {
            throw new BadCell("is too large", "Correct it, or leave the cell blank");
        }
        return value <= -999 && isMissingCode(value) ? Double.NaN : value;
    }

    /** Returns whether a number is a usual code for a gap, such as -9999. */
    public static boolean isMissingCode(double value) {
        return value == -999 || value == -999.9 || value == -9999 || value == -9999.9 || value == -99_999;
    }

    /** Returns whether a cell is digits with perhaps a sign and a point that cannot be a thousands separator. */
    private boolean isPlain(char[] chars, int start, int end, int column) {
        int first = chars[start] == '-' ? start + 1 : start;
        int point = -1;
        for (int i = first; i < end; i++) {
            if (chars[i] == '.' && point < 0 && i > first) {
                point = i;
            } else if (chars[i] < '0' || chars[i] > '9') {
                return false;
            }
        }
        return first < end && (point != end - 4 || point < 0 || pointColumns.get(column));
    }

    private double readSpelled(String cell, TableField field) throws BadCell {
        if (isMissing(cell)) {
            return Double.NaN;
        }
        String text = plain(cell);
        boolean point = WITH_POINT.matcher(text).matches();
        boolean comma = WITH_COMMA.matcher(text).matches();
        if (!point && !comma) {
            throw new BadCell("is not a number", "Write a plain number, or leave the cell blank if it is missing");
        }
        if (point && comma && (text.contains(".") || text.contains(","))) {
            point = field.quantity().isAngle() ? text.contains(".") : markFor(text, field.index()) == '.';
        }
        String digits = point ? text.replace(",", "") : text.replace(".", "").replace(',', '.');
        return JavaDoubleParser.parseDouble(
                digits.replace(" ", "").replace("'", "").replace("\u2019", ""));
    }

    private static String plain(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
    }

    /** Settles 1.234 or 1,234 by the options, else by the column's other numbers, else by the table's. */
    private char markFor(String text, int column) throws BadCell {
        Set<Character> marks = chosenMark == null ? marksShown(column) : Set.of(chosenMark);
        if (marks.equals(Set.of(','))) {
            return ',';
        }
        if (marks.equals(Set.of('.')) || (marks.isEmpty() && separator == ',' && text.contains("."))) {
            pointColumns.set(column);
            return '.';
        }
        throw new BadCell(
                "could have a decimal mark or a thousands separator", "Say which with TableOptions.withDecimalMark");
    }

    private Set<Character> marksShown(int column) {
        if (!surveyed) {
            sample.get().forEach(line -> survey(line.cells()));
            surveyed = true;
        }
        // In a comma-separated table, a decimal comma in some other column says nothing about this one.
        boolean unrelated = separator == ',' && marksInTable.contains(',');
        return marksByColumn.getOrDefault(column, unrelated ? Set.of() : marksInTable);
    }

    private void survey(List<String> row) {
        for (int column = 0; column < row.size(); column++) {
            String text = plain(row.get(column));
            boolean point = WITH_POINT.matcher(text).matches();
            if (point != WITH_COMMA.matcher(text).matches()) {
                char mark = point ? '.' : ',';
                marksByColumn.computeIfAbsent(column, unused -> new HashSet<>()).add(mark);
                marksInTable.add(mark);
            }
        }
    }
}
