package io.sunfleet.io.internal.source;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Turns a file into text: decompresses it, finds its encoding and bounds its size. */
public final class TextInput {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int BUFFER_BYTES = 1 << 16;
    /** What a lenient decoder puts for a byte that it cannot read. */
    private static final char REPLACEMENT = 0xFFFD;

    private TextInput() {}

    /** Makes something of a file's text. It is called again if the text turns out not to be UTF-8. */
    public interface Parser<T> {
        /** Reads the text, and leaves closing it to the caller. */
        T parse(Reader text) throws IOException;
    }

    /** Parses a file in the encoding that it marks, else the one given, else UTF-8, else Windows-1252. */
    public static <T> T read(Path file, @Nullable Charset charset, long maxBytes, Parser<T> parser) {
        Checks.given("file", file);
        try (InputStream raw = Files.newInputStream(file);
                InputStream bytes = decompressed(file, raw, maxBytes)) {
            Charset known = markedCharset(file, bytes).orElse(charset);
            Charset used = known == null ? StandardCharsets.UTF_8 : known;
            try {
                return parse(new InputStreamReader(bytes, used.newDecoder()), parser);
            } catch (CharacterCodingException e) {
                if (known != null || !Files.isRegularFile(file) || hasUtf8Letters(file, maxBytes)) {
                    throw new FileFault(
                            file,
                            "it is not valid " + used + " text",
                            "Save it as UTF-8, or give its encoding with TableOptions.withCharset");
                }
            }
        } catch (ZipException | EOFException e) {
            throw new FileFault(file, "its gzip data is damaged or cut short", "Get a whole copy of it");
        } catch (IOException e) {
            throw new SunfleetException("cannot read " + file + ": " + Text.reason(e), e);
        }
        T result = read(file, WINDOWS_1252, maxBytes, parser);
        Notes.warn(file + " is not UTF-8 and was read as Windows-1252; TableOptions.withCharset sets another.");
        return result;
    }

    /** Returns whether some of a file is UTF-8 beyond ASCII, which Windows-1252 would garble. */
    private static boolean hasUtf8Letters(Path file, long maxBytes) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                Reader text = new InputStreamReader(decompressed(file, raw, maxBytes), StandardCharsets.UTF_8)) {
            char[] buffer = new char[BUFFER_BYTES];
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                if (IntStream.range(0, read).anyMatch(i -> buffer[i] > 0x7F && buffer[i] != REPLACEMENT)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static <T> T parse(Reader text, Parser<T> parser) throws IOException {
        try {
            return parser.parse(text);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private static InputStream decompressed(Path file, InputStream raw, long maxBytes) throws IOException {
        Bounded stored = new Bounded(file, raw, maxBytes, null);
        InputStream bytes = new BufferedInputStream(stored, BUFFER_BYTES);
        if (!peek(bytes).startsWith("\u001f\u008b")) {
            return bytes;
        }
        InputStream inflated = new GZIPInputStream(bytes, BUFFER_BYTES);
        return new BufferedInputStream(new Bounded(file, inflated, maxBytes, stored), BUFFER_BYTES);
    }

    /** Returns the encoding that the first bytes show, and moves past a byte-order mark. */
    private static Optional<Charset> markedCharset(Path file, InputStream bytes) throws IOException {
        String start = peek(bytes);
        if (start.startsWith("PK\u0003\u0004") || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new FileFault(
                    file, "it is a workbook or a zip archive, not text", "Unpack it, or save the sheet as CSV");
        }
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            bytes.skipNBytes(3);
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.matches("(?s)(\u00ff\u00fe|\u00fe\u00ff|\\x00.\\x00).*")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return start.matches("(?s).\\x00.\\x00") ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    private static String peek(InputStream bytes) throws IOException {
        bytes.mark(4);
        String start = new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
        bytes.reset();
        return start;
    }

    /** Counts bytes, and refuses too many in all or too many for the compressed bytes that they came from. */
    private static final class Bounded extends InputStream {
        private final Path file;
        private final InputStream source;
        private final long maxBytes;
        private final @Nullable Bounded compressed;
        private long count;

        Bounded(Path file, InputStream source, long maxBytes, @Nullable Bounded compressed) {
            this.file = file;
            this.source = source;
            this.maxBytes = maxBytes;
            this.compressed = compressed;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = source.read(target, offset, length);
            count += Math.max(0, read);
            if (count > maxBytes) {
                throw new FileFault(file, "it holds more than " + (maxBytes >> 20) + " MiB", "Split it");
            }
            if (compressed != null
                    && count > Math.max(InputLimits.FREE_EXPANSION_BYTES, compressed.count * InputLimits.EXPANSION)) {
                throw new FileFault(
                        file,
                        "it expands to more than " + InputLimits.EXPANSION + " times its size",
                        "If that is right, decompress it first");
            }
            return read;
        }

        /** Gzip looks for a further member only if bytes seem available, and a pipe cannot say. */
        @Override
        public int available() {
            return compressed == null ? 1 : 0;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
