package io.sunfleet.io.internal.provider;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How a provider's file is spelled, which a spreadsheet changes when it saves it.
 *
 * @param separator what stands between cells
 * @param shownMark the decimal mark that the file's numbers show, if any does
 * @param chosenMark the decimal mark that the user has given
 */
record SheetDialect(char separator, Optional<Character> shownMark, Optional<Character> chosenMark) {
    static final String SEPARATORS = ",;\t|";
    static final SheetDialect COMMAS = new SheetDialect(',', Optional.empty(), Optional.empty());

    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern INNER_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern GROUPING = Pattern.compile("[ '\u2019]");

    private static Pattern spelling(String mark, String thousands) {
        return Pattern.compile("[-+]?(\\d*+|[1-9]\\d{0,2}([" + thousands + " '\u2019]\\d{3}){1,4})(" + mark
                + "\\d*+)?([eE][-+]?\\d++)?");
    }

    /** Finds the decimal mark in some lines by a vote, since a spreadsheet leaves what it takes for text alone. */
    static SheetDialect of(char separator, List<String> lines, Optional<Character> chosenMark) {
        SheetDialect plain = new SheetDialect(separator, Optional.empty(), chosenMark);
        int vote = lines.stream()
                .flatMap(line -> plain.split(line).stream())
                .filter(cell -> cell.contains(".") || cell.contains(","))
                .mapToInt(cell -> Boolean.compare(
                        WITH_POINT.matcher(cell).matches(),
                        WITH_COMMA.matcher(cell).matches()))
                .sum();
        return vote == 0 ? plain : new SheetDialect(separator, Optional.of(vote > 0 ? '.' : ','), chosenMark);
    }

    /** Returns a line's cells, without quotation marks or surrounding spaces. */
    List<String> split(String line) {
        // A spreadsheet that expects another separator keeps the line in one cell, which it may quote and pad.
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) != separator && SEPARATORS.indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        String row = line.substring(0, end);
        List<String> cells = cells(row);
        return cells.size() == 1 && row.length() > 2 && row.startsWith("\"") && row.endsWith("\"")
                ? cells(row.substring(1, end - 1).replace("\"\"", "\""))
                : cells;
    }

    private List<String> cells(String row) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i <= row.length(); i++) {
            if (i == row.length() || (row.charAt(i) == separator && !quoted)) {
                cells.add(row.substring(from, i)
                        .replace("\"", "")
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ')
                        .replace('\u2212', '-')
                        .strip());
                from = i + 1;
            } else if (row.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    /** Returns cells less the empty ones that pad their row. */
    static List<String> unpadded(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
    }

    /** Writes a row with commas between its cells and points in its numbers, as the readers' patterns expect it. */
    String join(List<String> cells) {
        return unpadded(cells).stream().map(SheetDialect::withPoints).collect(Collectors.joining(","));
    }

    /** Turns decimal commas into points, in text that can have no thousands separator. */
    static String withPoints(String text) {
        return text.indexOf(',') < 0 ? text : INNER_COMMA.matcher(text).replaceAll(".");
    }

    /** Respells a number with a point and no grouping. Returns other text as it is, and nothing if it is ambiguous. */
    Optional<String> plainNumber(String cell) {
        boolean commas = shownMark.isPresent() && shownMark.get() == ',';
        if (cell.chars().allMatch(c -> (c >= '0' && c <= '9') || c == '-' || (c == '.' && !commas))) {
            return Optional.of(cell);
        }
        boolean point = WITH_POINT.matcher(cell).matches();
        boolean comma = WITH_COMMA.matcher(cell).matches();
        if (!point && !comma) {
            return Optional.of(cell);
        }
        String digits = GROUPING.matcher(cell).replaceAll("");
        if (!cell.contains(",") && !cell.contains(".")) {
            return Optional.of(digits);
        }
        return (point == comma ? shownMark.or(() -> chosenMark) : Optional.of(point ? '.' : ','))
                .map(mark -> mark == '.'
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
    }
}
