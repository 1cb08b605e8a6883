package io.sunfleet.core.internal;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.SunfleetException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Where a writer's UTF-8 text goes, so that one body serves a file and a stream. */
public interface Destination {
    /** Writes the text, and turns a failure into a {@link SunfleetException}. */
    void write(Content content);

    /** Returns a file, which is written whole or not at all; gzipped if its name ends in {@code .gz}. */
    static Destination of(Path file) {
        Checks.given("file", file);
        return content -> AtomicFile.write(file, content);
    }

    /** Returns a stream, which is flushed and left open. */
    static Destination of(OutputStream stream) {
        Checks.given("stream", stream);
        return content -> {
            try {
                content.encodeTo(stream);
                // Such as System.out, which keeps its failures to itself.
                if (stream instanceof PrintStream printer && printer.checkError()) {
                    throw new IOException("it reports an error");
                }
            } catch (IOException e) {
                throw new SunfleetException("cannot write to the stream: " + Text.reason(e), e);
            }
        };
    }

    /** A file's text. */
    interface Content {
        /** Writes all of it, and leaves the writer open. */
        void writeTo(Writer text) throws IOException;

        /** Writes all of it as UTF-8, and flushes the stream. */
        default void encodeTo(OutputStream stream) throws IOException {
            Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
            try {
                writeTo(text);
            } catch (UncheckedIOException e) {
                throw requireNonNull(e.getCause());
            }
            text.flush();
        }
    }
}
