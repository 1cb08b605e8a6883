package io.sunfleet.io.internal.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trimmed cells of the row just parsed. One buffer serves every row, so that a row allocates nothing. */
public final class CsvRow extends CsvCallbackHandler<CsvRow> {
    private final Path file;
    private char[] chars = new char[256];
    private int[] bounds = new int[16];
    private int size;
    private long line;

    CsvRow(Path file) {
        this.file = file;
    }

    /** Returns the line on which the row begins. */
    public long line() {
        return line;
    }

    int size() {
        return size;
    }

    /** Returns the buffer, in which a cell runs from {@link #start} to {@link #end}. */
    public char[] chars() {
        return chars;
    }

    /** Returns the index in the buffer of a cell's first character. */
    public int start(int cell) {
        return bounds[cell];
    }

    /** Returns the index in the buffer just after a cell's last character. */
    public int end(int cell) {
        return bounds[cell + 1];
    }

    String text(int cell) {
        return new String(chars, start(cell), end(cell) - start(cell));
    }

    List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    /** Returns whether a cell and all after it are empty. */
    boolean emptyFrom(int cell) {
        return cell >= size || bounds[cell] == bounds[size];
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
        size = 0;
    }

    @Override
    protected void addField(char[] source, int offset, int length, boolean quoted) {
        int from = offset;
        int until = offset + length;
        while (from < until && isSpace(source[from])) {
            from++;
        }
        while (from < until && isSpace(source[until - 1])) {
            until--;
        }
        int end = bounds[size] + until - from;
        if (end + size > InputLimits.ROW_CHARS) {
            throw tooLong();
        }
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, 2 * end);
        }
        if (size + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        System.arraycopy(source, from, chars, bounds[size], until - from);
        bounds[++size] = end;
    }

    FileFault tooLong() {
        return new FileFault(
                file,
                line,
                "",
                "the row is longer than " + InputLimits.ROW_CHARS + " characters",
                "Check that the file is a table and that its quotation marks are closed");
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return size;
    }

    @Override
    protected void setComment(char[] source, int offset, int length) {
        setEmpty();
    }

    @Override
    protected void setEmpty() {
        size = 0;
    }

    @Override
    protected CsvRow buildRecord() {
        return this;
    }
}
