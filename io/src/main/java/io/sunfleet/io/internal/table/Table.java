package io.sunfleet.io.internal.table;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.output.FormulaGuard;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A delimited table, read one row at a time. Every table reader is built on this. Not thread-safe. */
public final class Table {
    private final Path file;
    private final ReadSettings settings;
    private final TablePreview preview;
    private final CsvDialect dialect;
    private final long lastHeaderLine;
    private final TableHeader header;
    private final CsvRowReader rows;
    private final CsvRow cells;
    private final NumberParser numbers;
    private @Nullable List<TablePreview.Line> sample;
    private boolean hasRows;

    private Table(
            Path file,
            ReadSettings settings,
            TablePreview preview,
            CsvDialect dialect,
            TableHeader header,
            CsvRowReader rows) {
        this.file = file;
        this.settings = settings;
        this.preview = preview;
        this.dialect = dialect;
        this.header = header;
        this.lastHeaderLine = header.lastLine();
        this.rows = rows;
        this.cells = rows.cells();
        this.numbers = new NumberParser(settings, dialect.separator(), this::sample);
    }

    /** Finds the header in text that is already open: it is the row that names the most of some columns. */
    public static Table open(Path file, ReadSettings settings, Collection<Column> columns, Reader text)
            throws IOException {
        TablePreview preview = TablePreview.read(file, text);
        TablePreview.Line names = preview.header(TableHeader.recogniser(settings, columns));
        CsvDialect dialect = names.dialect();
        Optional<TablePreview.Line> units = preview.lines(dialect, names.number(), 1).stream()
                .filter(line -> TableHeader.isUnitsRow(line.cells()))
                .findFirst();
        TableHeader header = TableHeader.of(file, settings, names, units);
        return new Table(file, settings, preview, dialect, header, preview.rows(dialect, text));
    }

    /** Opens a file as a table with some columns, hands it to a reader, and closes it. */
    public static <T> T read(Path file, ReadSettings settings, Collection<Column> columns, Function<Table, T> reader) {
        return TextInput.read(
                file,
                settings.charset().orElse(null),
                InputLimits.TABLE_BYTES,
                text -> reader.apply(open(file, settings, columns, text)));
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
            sample = preview.lines(dialect, lastHeaderLine, Integer.MAX_VALUE);
        }
        return sample;
    }

    /** Returns a column's cells in the {@link #sample()}. */
    public Stream<String> sample(TableField field) {
        return sample().stream()
                .filter(line -> field.index() < line.cells().size())
                .map(line -> line.cells().get(field.index()));
    }

    /** Moves to the next row of data, and returns whether there is one. A table with none is refused. */
    public boolean next() {
        while (rows.next()) {
            if (cells.line() > lastHeaderLine) {
                checkWidth();
                hasRows = true;
                return true;
            }
        }
        if (!hasRows) {
            throw header.refuse("", "there are no rows under the header", "Export the table again with its data");
        }
        return false;
    }

    private void checkWidth() {
        int width = header.headings().size();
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
        return FormulaGuard.remove(cells.text(field.index()));
    }

    /** Returns a cell's number in the file's unit, or NaN if it is missing. */
    public double number(TableField field) {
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

    FileFault refuse(TableField field, BadCell fault) {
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
        return cells.texts().stream().anyMatch(cell -> Spelling.key(cell).matches("(grand)?totals?|sum"));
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
