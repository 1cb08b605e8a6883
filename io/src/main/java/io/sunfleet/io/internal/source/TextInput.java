package io.sunfleet.io.internal.source;

import static java.util.Objects.requireNonNull;

import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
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
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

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

    /**
     * Parses a file in the encoding that it marks, else the one given, else UTF-8, else a shared one or Windows-1252.
     */
    public static <T> T read(InputFile input, ReadSettings settings, long maxBytes, Parser<T> parser) {
        Path file = input.name();
        try (InputStream raw = input.open();
                InputStream bytes = decompressed(file, raw, maxBytes)) {
            boolean oneTry = !input.canOpenAgain();
            Optional<Charset> known = markedCharset(file, bytes)
                    .or(() -> oneTry ? settings.get(Setting.CHARSET) : settings.given(Setting.CHARSET));
            Charset used = known.orElse(StandardCharsets.UTF_8);
            try {
                return parse(new InputStreamReader(bytes, used.newDecoder()), parser);
            } catch (CharacterCodingException e) {
                boolean offered = settings.offered(Setting.CHARSET).isPresent();
                if (known.isPresent() || oneTry || (!offered && hasUtf8Letters(input, maxBytes))) {
                    throw new FileFault(
                            file,
                            "it is not valid " + used + " text",
                            "Save it as UTF-8, or give its encoding with TableOptions.withCharset");
                }
            }
        } catch (ZipException | EOFException e) {
            throw new FileFault(file, "its gzip data is damaged or cut short", "Get a whole copy of it");
        } catch (IOException e) {
            throw input.unreadable(e);
        }
        Optional<Charset> shared = settings.get(Setting.CHARSET);
        T result = read(input, settings.with(Setting.CHARSET, shared.orElse(WINDOWS_1252)), maxBytes, parser);
        if (shared.isEmpty()) {
            settings.note(file, "is not UTF-8 and was read as Windows-1252; TableOptions.withCharset sets another");
        }
        return result;
    }

    /** Returns the first characters of a file, by which a format is told, and leaves a stream unread. */
    public static String start(InputFile input, int chars) {
        ReadSettings anyByte = ReadSettings.NONE.with(Setting.CHARSET, StandardCharsets.ISO_8859_1);
        return read(input.head(), anyByte, Long.MAX_VALUE, text -> {
            char[] start = new char[chars];
            return new String(start, 0, Math.max(0, text.read(start)));
        });
    }

    /** Returns whether some of a file is UTF-8 beyond ASCII, which Windows-1252 would garble. */
    private static boolean hasUtf8Letters(InputFile input, long maxBytes) throws IOException {
        try (InputStream raw = input.open();
                Reader text =
                        new InputStreamReader(decompressed(input.name(), raw, maxBytes), StandardCharsets.UTF_8)) {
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
        BoundedStream stored = new BoundedStream(file, raw, maxBytes, null);
        InputStream bytes = new BufferedInputStream(stored, BUFFER_BYTES);
        if (!peek(bytes).startsWith("\u001f\u008b")) {
            return bytes;
        }
        InputStream inflated = new GZIPInputStream(bytes, BUFFER_BYTES);
        return new BufferedInputStream(new BoundedStream(file, inflated, maxBytes, stored), BUFFER_BYTES);
    }

    /** Returns the encoding that the first bytes show, and moves past a byte-order mark. */
    private static Optional<Charset> markedCharset(Path file, InputStream bytes) throws IOException {
        String start = peek(bytes);
        if (start.startsWith(ZipArchives.SIGNATURE)) {
            throw new FileFault(file, "it is a workbook or a zip archive, not text", "Unpack it, or save it as CSV");
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new FileFault(
                    file,
                    "it is an .xls workbook, or one with a password",
                    "Save it as .xlsx or CSV, with no password");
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
}
