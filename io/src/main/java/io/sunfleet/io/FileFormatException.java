package io.sunfleet.io;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.io.internal.source.FileFault;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A file whose content cannot be used. The message gives the file, the line, the column and a remedy. */
public final class FileFormatException extends SunfleetException {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final String column;

    FileFormatException(FileFault fault) {
        super(String.valueOf(fault.getMessage()));
        this.line = fault.line();
        this.column = fault.column();
    }

    /**
     * Runs a reader, and throws its fault as this exception. Every public method that reads a file goes through here.
     */
    static <T> T reporting(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (FileFault fault) {
            // The fault is replaced, not chained, so that a stack trace gives the message only once.
            FileFormatException reported = new FileFormatException(fault);
            reported.setStackTrace(fault.getStackTrace());
            Optional.ofNullable(fault.getCause()).ifPresent(reported::initCause);
            Stream.of(fault.getSuppressed()).forEach(reported::addSuppressed);
            throw reported;
        }
    }

    /** Returns the line at fault, counted from 1, or 0 if the fault is the whole file's. */
    public long line() {
        return line;
    }

    /** Returns the column at fault: a table's heading or a place in a line of JSON. Empty if there is none. */
    public String column() {
        return column;
    }
}
