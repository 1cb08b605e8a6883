package io.sunfleet.io.internal.source;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bytes to read under a name: a file, a pipe, a caller's stream, or a temporary copy of part of an archive. */
public final class InputFile {
    private final Path name;
    private final @Nullable Path onDisk;
    private final @Nullable KeptStream stream;

    private InputFile(Path name, @Nullable Path onDisk, @Nullable KeptStream stream) {
        this.name = name;
        this.onDisk = onDisk;
        this.stream = stream;
    }

    /** Takes a file or a pipe, without opening it yet. */
    public static InputFile of(Path file) {
        return Files.isRegularFile(Checks.given("file", file)) || !Files.exists(file)
                ? copy(file, file)
                : new InputFile(file, null, new KeptStream(() -> Files.newInputStream(file), true));
    }

    /** Takes a stream, which stays open. */
    public static InputFile of(Path name, InputStream bytes) {
        return new InputFile(name, null, new KeptStream(() -> bytes, false));
    }

    /** Takes a file that notes and faults should call by another name. */
    public static InputFile copy(Path name, Path content) {
        return new InputFile(name, content, null);
    }

    /** Returns text as a name for messages, whatever characters it has. It is never opened. */
    public static Path nameOf(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            return Path.of(text.replaceAll("[^\\w ./-]", "_"));
        }
    }

    /** Returns what to call it in notes and faults. */
    public Path name() {
        return name;
    }

    /** Returns whether its name is the path of a regular file with its bytes. */
    public boolean isOnDisk() {
        return name.equals(onDisk);
    }

    InputStream open() throws IOException {
        return stream == null ? Files.newInputStream(requireNonNull(onDisk)) : stream.open();
    }

    boolean canOpenAgain() throws IOException {
        return stream == null || stream.isWhole();
    }

    /** Returns its start, which can be read without using the rest up. */
    public InputFile head() {
        return stream == null ? this : new InputFile(name, null, new KeptStream(stream::openHead, true));
    }

    /** Returns its first four bytes as text, or less if it is shorter. */
    public String signature() {
        try (InputStream bytes = stream == null ? open() : stream.openHead()) {
            return new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns a regular file with its bytes, for a reader that must seek. A stream is copied to a temporary one. */
    public Path toDisk(ScratchFiles scratch) {
        return toDisk(scratch, InputLimits.TABLE_BYTES);
    }

    /** Does the same, and refuses a stream of more than some bytes. */
    public Path toDisk(ScratchFiles scratch, long maxBytes) {
        if (onDisk != null) {
            return onDisk;
        }
        try (InputStream bytes = new BoundedStream(name, open(), maxBytes, null)) {
            Path copy = scratch.newFile();
            try (OutputStream sink = Files.newOutputStream(copy)) {
                bytes.transferTo(sink);
            }
            return copy;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Hands a regular file with its bytes to a reader, and gives the reader's faults the right name. */
    public <T> T readFromDisk(Function<Path, T> reader) {
        try (ScratchFiles scratch = new ScratchFiles()) {
            Path content = toDisk(scratch);
            try {
                return reader.apply(content);
            } catch (FileFault e) {
                throw content.equals(name) ? e : e.in(name);
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns the error that its bytes cannot be had. */
    public SunfleetException unreadable(IOException cause) {
        return new SunfleetException("cannot read " + name + ": " + Text.reason(cause), cause);
    }
}
