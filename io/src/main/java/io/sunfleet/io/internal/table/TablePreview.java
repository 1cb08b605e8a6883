package io.sunfleet.io.internal.table;

import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The beginning of a table, kept in memory. It shows the separator, the header and how numbers and dates are written,
 * so that the rest can be read in one pass.
 */
final class TablePreview {
    private static final int TITLE_CHARS = 1 << 16;
    private static final Pattern STAMP_START = Pattern.compile("\\d+[-./]\\d+[-./]\\d");

    private final Path file;
    private final String text;
    private final boolean whole;

    private TablePreview(Path file, String text, boolean whole) {
        this.file = file;
        this.text = text;
        this.whole = whole;
    }

    /** Takes about the first megabyte of a text, and leaves the rest in the source. */
    static TablePreview read(Path file, Reader source) throws IOException {
        StringBuilder head = new StringBuilder();
        char[] buffer = new char[8192];
        int read = 0;
        while (read >= 0 && head.length() <= InputLimits.ROW_CHARS) {
            head.append(buffer, 0, read);
            read = head.length() > InputLimits.ROW_CHARS ? 0 : source.read(buffer);
        }
        return new TablePreview(file, head.toString(), read < 0);
    }

    /**
     * A row of the preview.
     *
     * @param dialect how it was split
     * @param number its line number
     * @param cells its trimmed cells
     */
    record Line(CsvDialect dialect, long number, List<String> cells) {}

    /** Returns the row with the most known headings in any dialect; of equals, the widest, then the first. */
    Line header(Predicate<String> known) {
        if (text.isBlank()) {
            throw new FileFault(file, "it is empty", "Export the table again").showingOtherTable();
        }
        Map<String, Boolean> verdicts = new HashMap<>();
        Line best = null;
        long bestScore = -1;
        for (CsvDialect dialect : CsvDialect.candidates(text)) {
            for (Line line : lines(dialect, 0, InputLimits.TITLE_ROWS + 1)) {
                long headings = line.cells().stream()
                        .filter(cell -> mayBeHeading(cell) && verdicts.computeIfAbsent(cell, known::test))
                        .count();
                // A row has fewer cells than ROW_CHARS, so one known heading outweighs any width.
                long score = headings * InputLimits.ROW_CHARS + line.cells().size();
                if (score > bestScore && (headings > 0 || bestScore < InputLimits.ROW_CHARS)) {
                    best = line;
                    bestScore = score;
                }
            }
        }
        if (best == null) {
            // If a malformed first row is why nothing was found, reading it reports that fault instead.
            rows(new CsvDialect(',', false), Reader.nullReader()).next();
            throw new FileFault(file, "it has no header", "Begin the table with a row of column names")
                    .showingOtherTable();
        }
        return best;
    }

    /** Spares numbers and stamps the search among all the known names. */
    private static boolean mayBeHeading(String cell) {
        return cell.chars().anyMatch(Character::isLetter)
                && !STAMP_START.matcher(cell).lookingAt();
    }

    /** Returns the first row of several cells, none of them a number, whose first cell matches a pattern. */
    Optional<Line> firstLineStarting(Pattern firstCell) {
        if (!firstCell
                .matcher(text)
                .region(0, Math.min(text.length(), TITLE_CHARS))
                .find()) {
            return Optional.empty();
        }
        return CsvDialect.candidates(text).stream()
                .flatMap(dialect -> lines(dialect, 0, InputLimits.TITLE_ROWS).stream())
                .filter(line -> line.cells().size() > 1 && TableHeader.hasNoNumber(line.cells()))
                .filter(line -> firstCell.matcher(line.cells().get(0)).matches())
                .findFirst();
    }

    /** Returns the text above a line. */
    String above(long line) {
        return text.lines().limit(line - 1).collect(Collectors.joining("\n"));
    }

    /** Returns the rows after a line, as far as they are whole and well formed. */
    List<Line> lines(CsvDialect dialect, long after, int most) {
        List<Line> lines = new ArrayList<>();
        int end = whole ? text.length() : Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        CsvRowReader rows = new CsvRowReader(file, dialect, text.substring(0, end), Reader.nullReader());
        try {
            while (lines.size() < most && rows.next()) {
                if (rows.cells().line() > after) {
                    lines.add(
                            new Line(dialect, rows.cells().line(), rows.cells().texts()));
                }
            }
            return lines;
        } catch (FileFault e) {
            // The dialect may be the wrong one. A real fault is met again when the rows are read.
            return lines;
        }
    }

    /** Returns all the rows of the table, given the text that follows the preview. */
    CsvRowReader rows(CsvDialect dialect, Reader rest) {
        return new CsvRowReader(file, dialect, text, rest);
    }
}
