package io.sunfleet.io.internal.map;

import io.sunfleet.core.internal.Notes;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The attributes of a shapefile's records, from its .dbf. */
final class DbaseTable {
    private static final int DESCRIPTOR_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int DRIVER_AT = 29;
    private static final byte END_OF_FIELDS = 0x0D;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private final ByteBuffer bytes;
    private final Charset charset;
    private final int count;
    private final int headerBytes;
    private final int recordBytes;
    private final List<Attribute> attributes;

    private record Attribute(String name, char type, int offset, int length) {}

    private DbaseTable(
            ByteBuffer bytes,
            Charset charset,
            int count,
            int headerBytes,
            int recordBytes,
            List<Attribute> attributes) {
        this.bytes = bytes;
        this.charset = charset;
        this.count = count;
        this.headerBytes = headerBytes;
        this.recordBytes = recordBytes;
        this.attributes = attributes;
    }

    /** Reads the header, and checks that the records fit the file. The code page is the text of the .cpg, or empty. */
    static DbaseTable parse(Path file, byte[] content, String codePage) {
        ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        if (content.length < DESCRIPTOR_BYTES) {
            throw damaged(file);
        }
        Charset charset = charset(file, bytes, codePage);
        int count = bytes.getInt(4);
        int headerBytes = bytes.getChar(8);
        int recordBytes = bytes.getChar(10);
        if (count < 0 || headerBytes + (long) count * recordBytes > content.length) {
            throw damaged(file);
        }
        List<Attribute> attributes = new ArrayList<>();
        // The first byte of a record marks whether it is deleted.
        int offset = 1;
        for (int at = DESCRIPTOR_BYTES;
                at + DESCRIPTOR_BYTES <= headerBytes && content[at] != END_OF_FIELDS;
                at += DESCRIPTOR_BYTES) {
            int length = Byte.toUnsignedInt(content[at + 16]);
            attributes.add(new Attribute(
                    text(bytes, charset, at, NAME_BYTES), (char) content[at + NAME_BYTES], offset, length));
            offset += length;
        }
        if (offset > recordBytes) {
            throw damaged(file);
        }
        return new DbaseTable(bytes, charset, count, headerBytes, recordBytes, attributes);
    }

    int count() {
        return count;
    }

    boolean isDeleted(int record) {
        return bytes.get(headerBytes + record * recordBytes) == '*';
    }

    /** Returns a record's values that are not blank, with dates as ISO 8601 and numbers without trailing zeros. */
    Map<String, String> record(int record) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Attribute attribute : attributes) {
            String text =
                    text(bytes, charset, headerBytes + record * recordBytes + attribute.offset(), attribute.length());
            String value = switch (attribute.type()) {
                case 'N', 'F' -> text.replaceFirst("^\\*+$|\\.0*$", "");
                case 'D' -> text.replaceFirst("^0+$", "").replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
                default -> text;
            };
            if (!value.isEmpty()) {
                values.put(attribute.name(), value);
            }
        }
        return values;
    }

    private static String text(ByteBuffer bytes, Charset charset, int offset, int most) {
        int length = 0;
        while (length < most && bytes.get(offset + length) != 0) {
            length++;
        }
        try {
            return charset.newDecoder()
                    .decode(bytes.slice(offset, length))
                    .toString()
                    .strip();
        } catch (CharacterCodingException e) {
            return WINDOWS_1252.decode(bytes.slice(offset, length)).toString().strip();
        }
    }

    private static Charset charset(Path file, ByteBuffer bytes, String codePage) {
        return CodePages.named(file, codePage).orElseGet(() -> {
            int headerBytes = Math.min(bytes.getChar(8), bytes.limit());
            ByteBuffer records = bytes.slice(headerBytes, bytes.limit() - headerBytes);
            // Writers often leave the driver at their default, and other text is hardly ever valid UTF-8.
            if (isUtf8(records)) {
                return StandardCharsets.UTF_8;
            }
            int driver = Byte.toUnsignedInt(bytes.get(DRIVER_AT));
            if (driver == 0) {
                Notes.warn(file + " names no encoding for its .dbf, so text that is not UTF-8 was read as"
                        + " Windows-1252. A .cpg beside it can name another.");
            }
            return CodePages.ofDriver(driver).orElse(StandardCharsets.UTF_8);
        });
    }

    private static boolean isUtf8(ByteBuffer bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CharBuffer part = CharBuffer.allocate(1 << 13);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(bytes, part.clear(), true);
        }
        return !result.isError();
    }

    private static FileFault damaged(Path file) {
        return new FileFault(file, "its .dbf is damaged or cut short", "Get a whole copy of it");
    }
}
