package io.sunfleet.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.UnitConversion;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads a table's numbers, with either decimal mark, thousands separators and the usual words for a gap. */
public final class NumberParser {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "#n/a", "n.a.", "n/e", "#nv", "unavailable", "nan", "<na>", "null", "none", "-", "--");
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
    private static final String DEGREE = "\u00b0";
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");

    private static final Pattern WITH_UNIT = Pattern.compile("^([-+\\d.,' ]{0,30}\\d) ?([%\u00b0\\p{L}].{0,12})$");

    /** SMA's inverter logs state their decimal mark above the header. */
    private static final Pattern DECLARED_MARK = Pattern.compile("Decimalpoint (comma|dot)");

    private final ReadSettings settings;
    private final HeaderRows header;
    private final Function<TableField, UnitConversion> conversions;
    private final Supplier<List<TablePreview.Line>> sample;
    private final Map<Integer, Set<Character>> marksByColumn = new HashMap<>();
    private final Set<Character> marksInTable = new HashSet<>();
    private final Map<TableField, UnitConversion> conversionsByField = new HashMap<>();

    /** The columns in which a point is known to be the decimal mark, so that 1.234 needs no second look. */
    private final BitSet pointColumns = new BitSet();

    private boolean surveyed;

    NumberParser(
            ReadSettings settings,
            HeaderRows header,
            Supplier<List<TablePreview.Line>> sample,
            Function<TableField, UnitConversion> conversions) {
        this.settings = settings;
        this.header = header;
        this.conversions = conversions;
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
        double plain = readPlain(cells.chars(), start, end, column);
        double value = Double.isNaN(plain) ? readSpelled(cells.text(column), field) : plain;
        if (Double.isInfinite(value)) {
            throw new BadCell("is too large", "Correct it, or leave the cell blank");
        }
        return value <= -999 && isMissingCode(value) ? Double.NaN : value;
    }

    /** Returns whether a number is a usual code for a gap, such as -9999. */
    public static boolean isMissingCode(double value) {
        return value == -999 || value == -999.9 || value == -9999 || value == -9999.9 || value == -99_999;
    }

    /** Reads digits with perhaps a sign and a point that cannot be a thousands separator. Anything else gives NaN. */
    private double readPlain(char[] chars, int start, int end, int column) {
        int first = chars[start] == '-' ? start + 1 : start;
        int point = -1;
        long digits = 0;
        for (int i = first; i < end; i++) {
            int digit = chars[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (chars[i] == '.' && point < 0 && i > first) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        if (first == end || (point >= 0 && point == end - 4 && !pointColumns.get(column))) {
            return Double.NaN;
        }
        return end - first >= POWERS_OF_TEN.length
                ? JavaDoubleParser.parseDouble(chars, start, end - start)
                : exactly(first > start, digits, point < 0 ? 0 : end - 1 - point);
    }

    /** A double holds both the digits and the power of ten exactly, so their quotient is rounded rightly. */
    private static double exactly(boolean negative, long digits, int decimals) {
        double size = (double) digits / POWERS_OF_TEN[decimals];
        return negative ? -size : size;
    }

    private double readSpelled(String cell, TableField field) throws BadCell {
        if (isMissing(cell)) {
            return Double.NaN;
        }
        String text = plain(cell);
        String unit = unitIn(text, field.quantity());
        if (unit.isEmpty()) {
            return readDigits(text, field);
        }
        double value =
                readDigits(text.substring(0, text.length() - unit.length()).strip(), field);
        UnitConversion own = field.quantity().from(unit).orElseThrow();
        UnitConversion column = conversionsByField.computeIfAbsent(field, conversions);
        if (own.perInterval() != column.perInterval()) {
            throw new BadCell("has another kind of unit than its column", "Give the whole column one unit");
        }
        return own.equals(column) || unit.equals(DEGREE)
                ? value
                : own.apply(value) * column.over() / column.times() + column.zero();
    }

    /** Returns the unit of a quantity that follows a cell's number, as in 65% or 12 kWp, or else empty text. */
    static String unitIn(String cell, Quantity quantity) {
        Matcher parts = WITH_UNIT.matcher(cell);
        if (!parts.matches()) {
            return "";
        }
        String unit = parts.group(2);
        boolean known = unit.equals(DEGREE)
                ? quantity.isAngle() || quantity == Quantity.TEMPERATURE
                : !ColumnUnits.isBlank(unit, quantity) && quantity.from(unit).isPresent();
        return known ? unit : "";
    }

    private double readDigits(String text, TableField field) throws BadCell {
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
        Optional<Character> mark =
                settings.given(Setting.DECIMAL_MARK).or(() -> settings.settle(Setting.DECIMAL_MARK, markShown(column)));
        if (mark.isPresent()) {
            pointColumns.set(column, mark.get() == '.');
            return mark.get();
        }
        if (marksShown(column).isEmpty() && header.dialect().separator() == ',' && text.contains(".")) {
            pointColumns.set(column);
            return '.';
        }
        throw new BadCell(
                "could have a decimal mark or a thousands separator", "Say which with TableOptions.withDecimalMark");
    }

    private Optional<Character> markShown(int column) {
        Set<Character> marks = marksShown(column);
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    private Set<Character> marksShown(int column) {
        if (!surveyed) {
            DECLARED_MARK
                    .matcher(header.preamble())
                    .results()
                    .forEach(declared -> marksInTable.add(declared.group(1).equals("dot") ? '.' : ','));
            sample.get().forEach(line -> survey(line.cells()));
            surveyed = true;
        }
        // In a comma-separated table, a decimal comma in some other column says nothing about this one.
        boolean unrelated = header.dialect().separator() == ',' && marksInTable.contains(',');
        return marksByColumn.getOrDefault(column, unrelated ? Set.of() : marksInTable);
    }

    private void survey(List<String> row) {
        for (int column = 0; column < row.size(); column++) {
            String text = WITH_UNIT.matcher(plain(row.get(column))).replaceFirst("$1");
            boolean point = WITH_POINT.matcher(text).matches();
            if (point != WITH_COMMA.matcher(text).matches()) {
                char mark = point ? '.' : ',';
                marksByColumn.computeIfAbsent(column, unused -> new HashSet<>()).add(mark);
                marksInTable.add(mark);
            }
        }
    }
}
