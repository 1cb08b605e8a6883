package io.sunfleet.examples.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Passes lines of UTF-8 to a {@link PrintWriter}, and throws the failures that such a writer keeps to itself. */
final class PrintedBytes extends OutputStream {
    private final PrintWriter out;

    /** A line waits here for its end, so that no character is cut in two. */
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    PrintedBytes(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int whole = length;
        while (whole > 0 && bytes[offset + whole - 1] != '\n') {
            whole--;
        }
        if (whole > 0) {
            pending.write(bytes, offset, whole);
            flush();
        }
        pending.write(bytes, offset + whole, length - whole);
    }

    @Override
    public void flush() throws IOException {
        out.write(pending.toString(StandardCharsets.UTF_8));
        pending.reset();
        if (out.checkError()) {
            throw new IOException("standard output takes no more");
        }
    }
}
