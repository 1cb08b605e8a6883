package io.sunfleet.io.internal.table;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.container.Containers;
import io.sunfleet.io.internal.output.FormulaGuard;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A delimited table, read one row at a time. Every table reader is built on this. Not thread-safe. */
public final class Table {
    private static final int FIRST_ROWS = 50;
    private static final Pattern TOTAL = Pattern.compile("(grand|sub)?totals?|sum|summe|gesamt(summe)?|totaal|totale");

    private final Path file;
    private final ReadSettings settings;
    private final TablePreview preview;
    private final HeaderRows headerRows;
    private final TableHeader header;
    private final CsvRowReader rows;
    private final CsvRow cells;
    private final NumberParser numbers;
    private @Nullable List<TablePreview.Line> firstRows;
    private @Nullable List<TablePreview.Line> sample;
    private boolean hasRows;
    private int totalRows;

    /** Whether any cell of each column has been read. */
    private final boolean[] read;

    private Table(Path file, ReadSettings settings, TablePreview preview, HeaderRows headerRows, CsvRowReader rows) {
        this.file = file;
        this.settings = settings;
        this.preview = preview;
        this.headerRows = headerRows;
        this.header = new TableHeader(file, settings, headerRows, this::sample);
        this.rows = rows;
        this.cells = rows.cells();
        this.read = new boolean[headerRows.headings().size()];
        this.numbers = new NumberParser(settings, headerRows, this::sample, header::conversion);
    }

    /** Finds the header in text that is already open: it is the row that names the most of some columns. */
    public static Table open(Path file, ReadSettings settings, Collection<Column> columns, Reader text)
            throws IOException {
        return open(file, settings, TableHeader.recogniser(settings, columns), text);
    }

    /** Does the same for a reader that has headings of its own. */
    public static Table open(Path file, ReadSettings settings, Predicate<String> isHeading, Reader text)
            throws IOException {
        TablePreview preview = TablePreview.read(file, text);
        HeaderRows header = HeaderRows.find(preview, isHeading);
        return new Table(file, settings, preview, header, preview.rows(header.dialect(), text));
    }

    /**
     * Opens a file as a table with some columns, hands it to a reader, notes the columns left unread, and closes it.
     */
    public static <T> T read(
            InputFile file, ReadSettings settings, Collection<Column> columns, Function<Table, T> reader) {
        return TextInput.read(
                file,
                settings,
                InputLimits.TABLE_BYTES,
                text -> open(file.name(), settings, columns, text).readWith(reader));
    }

    /** Does the same with every table of some files, archives and workbooks. */
    public static <T> List<T> readEach(
            List<InputFile> files, ReadSettings settings, Collection<Column> columns, Function<Table, T> reader) {
        return Containers.readEach(files, settings, file -> read(file, settings, columns, reader));
    }

    /** Hands the table to a reader, and then notes the columns of which it read no cell. */
    public <T> T readWith(Function<Table, T> reader) {
        T result = reader.apply(this);
        noteUnreadColumns();
        return result;
    }

    /** Notes the columns of which no cell has been read, each with the nearest heading that was looked for. */
    public void noteUnreadColumns() {
        List<String> unread = fields().stream()
                .filter(field -> !read[field.index()])
                .filter(field -> !field.heading().isEmpty() || !sample(field).allMatch(String::isEmpty))
                .map(field -> field.heading().isEmpty() ? "column " + (field.index() + 1) : field.heading())
                .toList();
        if (!unread.isEmpty()) {
            note(UnreadColumns.describe(unread, header.absent()));
        }
    }

    /** Counts a column as read, although its cells are taken straight from the row or a note already explains it. */
    public void markRead(TableField field) {
        read[field.index()] = true;
    }

    /** Does the same with every column under a heading, which a fault has named. */
    public void markRead(String heading) {
        fields().stream().filter(field -> field.heading().equals(heading)).forEach(this::markRead);
    }

    /** Returns every column, as a plain field. */
    public List<TableField> fields() {
        return IntStream.range(0, read.length)
                .mapToObj(index -> TableField.plain(index, header.headings().get(index)))
                .toList();
    }

    /** Passes on a note. The words follow the file's name, and have no full stop. */
    public void note(String words) {
        settings.note(file, words);
    }

    /** Returns the file to name in notes and faults. */
    public Path file() {
        return file;
    }

    /** Returns what the user has said about the file. */
    public ReadSettings settings() {
        return settings;
    }

    /** Returns the header, by which columns and their units are found. */
    public TableHeader header() {
        return header;
    }

    /** Returns the first megabyte's rows, as evidence of how the file writes its numbers and dates. */
    List<TablePreview.Line> sample() {
        if (sample == null) {
            sample = preview.lines(headerRows.dialect(), headerRows.lastLine(), Integer.MAX_VALUE);
        }
        return sample;
    }

    /** Returns a column's cells in the {@link #sample()}. */
    public Stream<String> sample(TableField field) {
        return sample().stream()
                .filter(line -> field.index() < line.cells().size())
                .map(line -> line.cells().get(field.index()));
    }

    /** Returns the cells of several columns in the {@link #sample()}, as one text for each row. */
    public List<String> sample(List<TableField> fields) {
        return sample().stream()
                .filter(line -> line.cells().size() >= read.length)
                .map(line -> fields.stream()
                        .map(field -> line.cells().get(field.index()))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Returns a column's first cell that is not missing, or empty text. This looks at the first rows alone. */
    public String firstCell(TableField field) {
        if (firstRows == null) {
            firstRows = preview.lines(headerRows.dialect(), headerRows.lastLine(), FIRST_ROWS);
        }
        return firstRows.stream()
                .filter(line -> field.index() < line.cells().size())
                .map(line -> line.cells().get(field.index()))
                .filter(cell -> !NumberParser.isMissing(cell))
                .findFirst()
                .orElse("");
    }

    /** Moves to the next row of data, and returns whether there is one. A table with none is refused. */
    public boolean next() {
        while (rows.next()) {
            if (cells.line() <= headerRows.lastLine()) {
                continue;
            }
            if (hasRows && cells.size() < read.length && saysTotal()) {
                noteTotalRow(cells.line());
            } else {
                checkWidth();
                hasRows = true;
                return true;
            }
        }
        if (!hasRows) {
            throw header.refuse("", "there are no rows under the header", "Export the table again with its data")
                    .showingOtherTable();
        }
        return false;
    }

    /** Notes that a row was left out because it sums the others. */
    public void noteTotalRow(long line) {
        totalRows++;
        if (totalRows <= 2) {
            note(
                    totalRows == 1
                            ? "has a row of totals on line " + line + ", which was left out"
                            : "has further rows of totals from line " + line + ", which were left out");
        }
    }

    private void checkWidth() {
        int width = read.length;
        if (cells.size() < width || !cells.emptyFrom(width)) {
            throw refuse(
                    "",
                    "the row has " + Text.count(cells.size(), "cell") + " but the header has " + width,
                    cells.size() < width
                            ? "Check that the file is whole and its quotation marks closed, or remove the row"
                            : "Name every column, and quote any cell that holds the separator");
        }
    }

    /** Returns the current row. */
    public CsvRow cells() {
        return cells;
    }

    /** Returns a cell's text, which may be empty. */
    public String text(TableField field) {
        read[field.index()] = true;
        return FormulaGuard.remove(cells.text(field.index()));
    }

    /** Returns a cell's number in the file's unit, or NaN if it is missing. */
    public double number(TableField field) {
        read[field.index()] = true;
        try {
            return numbers.read(cells, field);
        } catch (BadCell e) {
            throw refuse(field, e);
        }
    }

    /** Returns a cell's number in the file's unit, which must be there. */
    public double requiredNumber(TableField field) {
        double value = number(field);
        if (Double.isNaN(value)) {
            throw refuse(field.heading(), "the value is missing", "Fill it in, or remove the row");
        }
        return value;
    }

    /** Builds a value from the current row. If the value is invalid, the fault names this line and a column. */
    public <T> T checked(String column, Supplier<T> build) {
        try {
            return build.get();
        } catch (InvalidInputException e) {
            throw refuse(column, String.valueOf(e.getMessage()), "Correct the row");
        }
    }

    /** Returns a refusal of a cell of the current row. */
    public FileFault refuse(TableField field, BadCell fault) {
        return refuse(
                field.heading(), FileFault.quote(cells.text(field.index())) + " " + fault.getMessage(), fault.remedy());
    }

    /** Returns a refusal of the current row. */
    public FileFault refuse(String column, String problem, String remedy) {

        return new FileFault(
                file, cells.line(), column, problem, remedyForStrayRow().orElse(remedy));
    }

    /** Returns whether a cell of the current row calls it a total. */
    public boolean saysTotal() {
        return cells.texts().stream()
                .anyMatch(cell -> TOTAL.matcher(Spelling.key(cell)).matches());
    }

    private Optional<String> remedyForStrayRow() {
        if (saysTotal()) {
            return Optional.of("Remove the row of totals");
        }
        return TableHeader.hasNoNumber(cells.texts())
                ? Optional.of("The row has no numbers; remove it if it holds units, headings or notes")
                : Optional.empty();
    }
}
