package io.sunfleet.io.internal.source;

import io.sunfleet.core.SunfleetException;
import java.nio.file.Path;

/**
 * Content of a file that cannot be used, as the readers report it among themselves.
 *
 * <p>It never reaches a user: each public method that reads a file turns it into a {@code FileFormatException} with
 * the same message. Until then its parts stay apart, so that a fault can be restated at another place.
 */
public final class FileFault extends SunfleetException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    private final long line;
    private final String column;
    private final String problem;
    private final String remedy;
    private boolean ofOtherTable;

    /** Creates a fault of a whole file. The problem and the remedy are sentences without their full stops. */
    public FileFault(Path file, String problem, String remedy) {
        this(file, 0, "", problem, remedy);
    }

    /** Creates a fault at a line, counted from 1, and in a column, which is empty if none is to blame. */
    public FileFault(Path file, long line, String column, String problem, String remedy) {
        super(file + (line > 0 ? ", line " + line : "") + (column.isEmpty() ? "" : ", column " + column) + ": "
                + problem + ". " + remedy + ".");
        this.line = line;
        this.column = column;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Quotes text from a file, cut short and on one line. */
    public static String quote(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + cut.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Returns the line at fault, counted from 1, or 0 if the fault is the whole file's. */
    public long line() {
        return line;
    }

    /** Returns the column at fault: a table's heading or a place in a line of JSON. Empty if there is none. */
    public String column() {
        return column;
    }

    /** Returns what is wrong, without the file, line and column. */
    public String problem() {
        return problem;
    }

    /** Returns what the user can do about it. */
    public String remedy() {
        return remedy;
    }

    /** Marks the fault as a sign that the file is not the kind of table that was wanted, and returns it. */
    public FileFault showingOtherTable() {
        ofOtherTable = true;
        return this;
    }

    /** Returns whether the file is not the kind of table that was wanted, as an archive's README is not. */
    public boolean showsOtherTable() {
        return ofOtherTable;
    }

    /** Returns the same fault under another file's name. */
    public FileFault in(Path file) {
        return new FileFault(file, line, column, problem, remedy);
    }
}
