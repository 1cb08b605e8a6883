package io.sunfleet.io.internal.provider;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.table.NumberParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A provider's file, read line by line: free text above, then rows under headings. Headings are found whatever their
 * letter case and punctuation. Not thread-safe.
 */
public final class ProviderLines {
    static final String REMEDY = "Download the file again, and leave it as the provider wrote it";
    static final String OWN_TABLE = "To use such values, give them in a plain table of weather";

    private static final int PEEK_CHARS = 1 << 15;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,2})?");

    private final Path file;
    private final BufferedReader source;
    private final SheetDialect dialect;
    private final Map<String, Integer> indexes = new HashMap<>();
    private List<String> headings = List.of();
    private List<String> cells = List.of();
    private String written = "";
    private long line;
    private int previous;
    /** Whether the headings are the file's own, so that no row may be wider. */
    private boolean headed;

    private @Nullable Runnable onShortRow;

    /** Starts before the first line of a text with commas between its cells, which the caller closes. */
    public ProviderLines(Path file, BufferedReader source) {
        this(file, source, SheetDialect.COMMAS);
    }

    private ProviderLines(Path file, BufferedReader source, SheetDialect dialect) {
        this.file = file;
        this.source = source;
        this.dialect = dialect;
    }

    /**
     * Finds the separator with which the start of a text holds one of some signatures, and starts below any title.
     *
     * @param signatures patterns of the lines that are not blank, written as {@link #text} writes them
     * @return the first signature that fits and the lines, or nothing, in which case the text is left unread
     */
    public static Optional<Map.Entry<Pattern, ProviderLines>> recognise(
            Path file, BufferedReader source, List<Pattern> signatures, Optional<Character> decimalMark)
            throws IOException {
        String start = peek(source);
        List<String> rows = start.lines().toList();
        for (char separator : SheetDialect.SEPARATORS.toCharArray()) {
            SheetDialect plain = new SheetDialect(separator, Optional.empty(), decimalMark);
            String text = start.indexOf(separator) < 0 ? "" : joined(rows, plain);
            for (Pattern signature : signatures) {
                Matcher found = signature.matcher(text);
                long titles =
                        found.find() ? text.substring(0, found.start()).lines().count() : Long.MAX_VALUE;
                if (titles <= InputLimits.TITLE_ROWS) {
                    ProviderLines lines =
                            new ProviderLines(file, source, SheetDialect.of(separator, rows, decimalMark));
                    LongStream.range(0, titles).forEach(title -> lines.next());
                    return Optional.of(Map.entry(signature, lines));
                }
            }
        }
        return Optional.empty();
    }

    private static String joined(List<String> rows, SheetDialect dialect) {
        return rows.stream()
                .map(row -> dialect.join(dialect.split(row)))
                .filter(row -> !row.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Compiles a pattern for {@link #recognise}, which may be in any letter case and must begin a line. */
    public static Pattern signature(String pattern) {
        return Pattern.compile(
                "^(?:" + pattern + ")", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.UNIX_LINES);
    }

    /** Returns a pattern for the start of a line that has a cell for each of some patterns, in any order. */
    public static String withCells(String... cells) {
        return Stream.of(cells)
                .map(cell -> "(?=(?:.*,)?(?:" + cell + ")(?:,|$))")
                .collect(Collectors.joining());
    }

    /** Returns the start of a text, which is left unread. */
    public static String peek(BufferedReader text) throws IOException {
        return peek(text, PEEK_CHARS);
    }

    private static String peek(BufferedReader text, int most) throws IOException {
        text.mark(most);
        char[] start = new char[most];
        int size = 0;
        for (int read = 0; read >= 0 && size < start.length; size += Math.max(0, read)) {
            read = text.read(start, size, start.length - size);
        }
        text.reset();
        return new String(start, 0, size);
    }

    /** Returns some of the text below the current line, which is left unread. */
    String ahead(int most) {
        try {
            return peek(source, most);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a reader. If it meets an impossible date or position, the fault names the current line. */
    public <T> T parse(Function<ProviderLines, T> reader) {
        try {
            return reader.apply(this);
        } catch (DateTimeException | InvalidInputException e) {
            throw refuse(String.valueOf(e.getMessage()));
        }
    }

    /** Moves to the next line that holds more than spaces and separators, and returns whether there is one. */
    public boolean next() {
        try {
            while (readLine()) {
                cells = dialect.split(written);
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean readLine() throws IOException {
        int c = source.read();
        if (c == '\n' && previous == '\r') {
            c = source.read();
        }
        if (c < 0) {
            return false;
        }
        line++;
        StringBuilder read = new StringBuilder();
        for (; c >= 0 && c != '\n' && c != '\r'; c = source.read()) {
            if (read.append((char) c).length() > InputLimits.ROW_CHARS) {
                throw refuse("the row is longer than " + InputLimits.ROW_CHARS + " characters");
            }
        }
        previous = c;
        written = read.toString();
        return true;
    }

    /** Moves to the line that begins with a pattern, whatever its letter case, and returns the text passed over. */
    public String skipTo(String start, String what) {
        Pattern pattern = Pattern.compile(start, Pattern.CASE_INSENSITIVE);
        StringBuilder passed = new StringBuilder();
        while (passed.length() <= InputLimits.ROW_CHARS && next()) {
            String text = text();
            if (pattern.matcher(text).lookingAt()) {
                return passed.toString();
            }
            passed.append(text).append('\n');
        }
        throw new FileFault(file, "it has no " + what, REMEDY);
    }

    /** Returns the first group of a pattern in the text above a table. */
    static Optional<String> find(String preamble, String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE)
                .matcher(preamble)
                .results()
                .findFirst()
                .map(match -> match.group(1));
    }

    /** Returns the number that follows a pattern in the text above a table. */
    static Optional<Double> numberAfter(String preamble, String label) {
        return find(preamble, label + "[\\s,]*+(" + NUMBER.pattern() + ")").map(Double::valueOf);
    }

    /** Returns the position whose coordinates follow two patterns, if both are there. */
    static Optional<Location> locationAfter(String preamble, String latitude, String longitude) {
        return numberAfter(preamble, latitude)
                .flatMap(north -> numberAfter(preamble, longitude).map(east -> Location.ofLatLon(north, east)));
    }

    /** Takes the current line, less any comment mark, as the headings of the rows that follow. */
    public List<String> useAsHeader() {
        return useAsHeader(UnaryOperator.identity());
    }

    /** Takes the current line as the headings, under the names that a function gives them. */
    List<String> useAsHeader(UnaryOperator<String> naming) {
        useHeadings(SheetDialect.unpadded(cells).stream()
                .map(cell -> naming.apply(cell.replaceFirst("^[#\\s]++", "")))
                .toList());
        headed = true;
        return headings;
    }

    /** Names the first cells of each row. */
    void useHeadings(List<String> names) {
        headings = List.copyOf(names);
        headed = false;
        indexes.clear();
    }

    /**
     * Takes the cells that a row lacks as gaps, with a note, because a spreadsheet may leave out the last cells if they
     * are empty. A row that the end of the file cuts short is still refused.
     */
    void allowShortRows(WeatherRecorder recorder) {
        onShortRow = () -> recorder.note("has rows with fewer cells than headings; their last columns are gaps");
    }

    /** Returns the current line as it is written. */
    public String written() {
        return written;
    }

    /** Returns the current line with commas between its cells and points in its numbers, and no quotes or padding. */
    String text() {
        return dialect.join(cells);
    }

    /** Returns the cells of the current line, without quotation marks or surrounding spaces. */
    public List<String> cells() {
        return cells;
    }

    /** Returns the number of the current line, counted from 1. */
    public long line() {
        return line;
    }

    /** Returns whether a heading is among those in use. */
    public boolean has(String heading) {
        return indexOf(heading) >= 0;
    }

    /** Returns where a heading is among those in use, or -1. */
    int indexOf(String heading) {
        return indexes.computeIfAbsent(
                heading, name -> headings.stream().map(Spelling::key).toList().indexOf(Spelling.key(name)));
    }

    /** Returns a cell of the current row, which must be whole. */
    public String cell(String heading) {
        if (!has(heading)) {
            throw refuse("there is no column " + heading);
        }
        boolean tooShort = cells.size() < headings.size();
        if (tooShort && onShortRow != null && previous >= 0) {
            onShortRow.run();
        } else if (tooShort || (headed && SheetDialect.unpadded(cells).size() > headings.size())) {
            throw refuse("the row has " + Text.count(cells.size(), "cell") + " but needs " + headings.size());
        }
        return indexOf(heading) < cells.size() ? cells.get(indexOf(heading)) : "";
    }

    /** Returns a cell's number, or NaN if it is missing. */
    public double number(String heading) {
        return number(heading, cell(heading));
    }

    /** Returns the number in some text of the current line, or NaN if it is missing. */
    public double number(String heading, String cell) {
        String plain = dialect.plainNumber(cell)
                .orElseThrow(() -> new FileFault(
                        file,
                        line,
                        heading,
                        FileFault.quote(cell) + " could have a decimal mark or a thousands separator",
                        "Say which with TableOptions.withDecimalMark"));
        if (NUMBER.matcher(plain).matches()) {
            return Checks.finite(heading, Double.parseDouble(plain));
        }
        if (NumberParser.isMissing(cell)) {
            return Double.NaN;
        }
        throw new FileFault(file, line, heading, FileFault.quote(cell) + " is not a number", REMEDY);
    }

    /** Returns the number at an index of the current row, or NaN if the row has no such cell or it is missing. */
    double numberAt(int index, String heading) {
        return index < 0 || index >= cells.size() ? Double.NaN : number(heading, cells.get(index));
    }

    /** Returns the altitude at an index of the current row, or NaN if there is no number there. */
    double altitudeAt(int index) {
        return Optional.of(index >= 0 && index < cells.size() ? cells.get(index) : "")
                .flatMap(dialect::plainNumber)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .orElse(Double.NaN);
    }

    /** Returns the altitude that follows a pattern in the text above a table, or NaN. */
    static double altitudeAfter(String preamble, String label) {
        return numberAfter(preamble, label).orElse(Double.NaN);
    }

    /** Returns a cell that counts years, days, hours or the like. */
    int integer(String heading) {
        return (int) Checks.inRange(heading, wholeNumber(heading), 0, 9999);
    }

    private double wholeNumber(String heading) {
        double number = number(heading);
        if (number != Math.rint(number)) {
            throw new FileFault(file, line, heading, FileFault.quote(cell(heading)) + " is not a whole number", REMEDY);
        }
        return number;
    }

    Location location(String latitude, String longitude) {
        return Location.ofLatLon(degrees(latitude), degrees(longitude));
    }

    /** An angle has no thousands, so either mark is its decimal mark. */
    private double degrees(String heading) {
        String plain = SheetDialect.withPoints(cell(heading));
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : number(heading);
    }

    /** Returns a fault at the current line, with the advice to download the file again. */
    public FileFault refuse(String problem) {
        return refuse(problem, REMEDY);
    }

    FileFault refuse(String problem, String remedy) {
        return new FileFault(file, line, "", problem, remedy);
    }
}
