package io.sunfleet.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Splits text into rows and cells, passing over rows that hold no data. */
final class CsvRowReader {
    /**
     * A character that is put after the text as a row of its own. FastCSV accepts a quotation mark that is never
     * closed, and the sign of one is that this row does not arrive.
     */
    private static final char END = 0xFFFF;

    private final Path file;
    private final CsvRow cells;
    private final Iterator<CsvRow> records;
    private boolean ended;

    /** Reads the start of a text, which the preview has already taken from it, and then the rest. */
    CsvRowReader(Path file, CsvDialect dialect, String head, Reader rest) {
        this.file = file;
        this.cells = new CsvRow(file);
        this.records = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(dialect.paddedQuotes())
                .maxBufferSize(2 * InputLimits.ROW_CHARS)
                .build(cells, new Joined(new StringReader(head), rest, new StringReader("\n" + END + "\n")))
                .iterator();
    }

    CsvRow cells() {
        return cells;
    }

    /** Moves to the next row, and returns whether there is one. */
    boolean next() {
        try {
            while (!ended) {
                if (!records.hasNext()) {
                    throw badQuotes();
                }
                records.next();
                if (!cells.emptyFrom(0) && (cells.size() > 1 || isData(cells.text(0)))) {
                    return true;
                }
            }
            return false;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof FileFault refusal) {
                throw refusal;
            }
            throw String.valueOf(e.getCause()).contains("buffer size") ? cells.tooLong() : badQuotes();
        }
    }

    private boolean isData(String onlyCell) {
        ended = onlyCell.equals(String.valueOf(END)) && !records.hasNext();
        if (!ended && onlyCell.endsWith("\n" + END)) {
            throw badQuotes();
        }
        return !ended && !onlyCell.startsWith("#") && !onlyCell.startsWith("```");
    }

    private FileFault badQuotes() {
        return new FileFault(
                file,
                cells.line(),
                "",
                "a quotation mark is unclosed or out of place",
                "Put quotation marks around the whole cell, and double any inside it");
    }

    /** Several texts read as one. Closing them is their owner's job. */
    private static final class Joined extends Reader {
        private final Deque<Reader> parts;

        Joined(Reader... parts) {
            this.parts = new ArrayDeque<>(List.of(parts));
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            while (!parts.isEmpty()) {
                int read = parts.getFirst().read(target, offset, length);
                if (read >= 0) {
                    return read;
                }
                parts.removeFirst();
            }
            return -1;
        }

        @Override
        public void close() {
            parts.clear();
        }
    }
}
