package io.sunfleet.io.internal.grid;

import io.sunfleet.io.internal.grid.NetCdfVariable.Dimension;
import io.sunfleet.io.internal.source.BinaryLimits;
import io.sunfleet.io.internal.source.FileFault;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads the header of a NetCDF-3 file, classic or with 64-bit offsets, as Unidata's format specification sets out. */
final class ClassicNetCdf {
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final int CHARACTERS = 2;
    /** The count of records in a file that was written as a stream. */
    private static final int STREAMING = -1;

    private final Path file;
    private final FileChannel channel;
    private final ByteBuffer header;

    private ClassicNetCdf(Path file, FileChannel channel, ByteBuffer header) {
        this.file = file;
        this.channel = channel;
        this.header = header;
    }

    /** A variable as the header declares it. The record dimension has the length zero. */
    private record Entry(
            String name, List<Dimension> dimensions, Map<String, Object> attributes, StoredNumber type, long begin) {
        boolean hasRecords() {
            return !dimensions.isEmpty() && dimensions.get(0).length() == 0;
        }

        /** Returns the bytes of one record, or of all of a variable that has none. */
        long bytes() {
            return dimensions.stream()
                    .skip(hasRecords() ? 1 : 0)
                    .mapToLong(Dimension::length)
                    .reduce(type.bytes(), Math::multiplyExact);
        }
    }

    /** Returns the variables, having checked that each lies within the file. */
    static List<NetCdfVariable> variables(Path file, FileChannel channel) throws IOException {
        ByteBuffer header = StoredArray.Bytes.of(channel, 0, ByteOrder.BIG_ENDIAN)
                .read(0, (int) Math.min(channel.size(), BinaryLimits.HEADER_BYTES));
        ClassicNetCdf reader = new ClassicNetCdf(file, channel, header);
        try {
            return reader.variables();
        } catch (BufferUnderflowException | ArithmeticException e) {
            throw reader.damaged();
        }
    }

    private List<NetCdfVariable> variables() throws IOException {
        int version = header.getInt() & 0xFF;
        if (version != 1 && version != 2) {
            throw new FileFault(
                    file,
                    "it is in the CDF-" + version + " format, which cannot be read",
                    "Convert it with nccopy -k nc4");
        }
        int records = header.getInt();
        List<Dimension> dimensions = list(DIMENSIONS, () -> new Dimension(text(), upTo(Integer.MAX_VALUE)));
        attributes();
        List<Entry> entries = list(VARIABLES, () -> entry(dimensions, version));
        List<Entry> recorded = entries.stream().filter(Entry::hasRecords).toList();
        // A lone record variable is not padded.
        long recordBytes = recorded.stream()
                .mapToLong(entry -> recorded.size() == 1 ? entry.bytes() : padded(entry.bytes()))
                .reduce(0, Math::addExact);
        if (records == STREAMING && recordBytes > 0) {
            records = Math.toIntExact((channel.size() - recorded.get(0).begin()) / recordBytes);
        }
        List<NetCdfVariable> variables = new ArrayList<>();
        for (Entry entry : entries) {
            variables.add(variable(entry, records, recordBytes));
        }
        return variables;
    }

    private NetCdfVariable variable(Entry entry, int records, long recordBytes) throws IOException {
        List<Dimension> dimensions = new ArrayList<>(entry.dimensions());
        long[] strides = StoredArray.strides(
                dimensions.stream().mapToInt(Dimension::length).toArray(),
                entry.type().bytes());
        long end = Math.addExact(entry.begin(), entry.bytes());
        if (entry.hasRecords()) {
            dimensions.set(0, new Dimension(dimensions.get(0).name(), records));
            strides[0] = recordBytes;
            end = records == 0 ? 0 : Math.addExact(end, Math.multiplyExact(records - 1L, recordBytes));
        }
        if (entry.begin() < 0 || entry.bytes() == 0 || (entry.hasRecords() && records < 0)) {
            throw damaged();
        }
        if (end > channel.size()) {
            throw new FileFault(
                    file,
                    "it is cut short: its header declares " + end + " bytes or more, but it has " + channel.size(),
                    "Get a whole copy of it");
        }
        StoredArray array = new StoredArray(
                StoredArray.Bytes.of(channel, entry.begin(), ByteOrder.BIG_ENDIAN), entry.type(), strides);
        return new NetCdfVariable(file, entry.name(), dimensions, entry.type(), entry.attributes(), array::read);
    }

    private Entry entry(List<Dimension> all, int version) {
        String name = text();
        List<Dimension> dimensions = new ArrayList<>();
        for (int left = upTo(BinaryLimits.RANK); left > 0; left--) {
            dimensions.add(all.get(upTo(all.size() - 1)));
        }
        Map<String, Object> attributes = attributes();
        StoredNumber type = type(header.getInt());
        // The size that follows is redundant, and overflows in large files.
        header.getInt();
        return new Entry(
                name,
                dimensions,
                attributes,
                type,
                version == 1 ? Integer.toUnsignedLong(header.getInt()) : header.getLong());
    }

    private Map<String, Object> attributes() {
        Map<String, Object> attributes = new HashMap<>();
        list(ATTRIBUTES, () -> Map.entry(text(), value()))
                .forEach(entry -> attributes.put(entry.getKey(), entry.getValue()));
        return attributes;
    }

    private Object value() {
        int code = header.getInt();
        if (code == CHARACTERS) {
            return text();
        }
        StoredNumber type = type(code);
        double[] numbers = new double[upTo(header.remaining() / type.bytes())];
        Arrays.setAll(numbers, i -> type.next(header));
        skipPadding();
        return numbers;
    }

    private StoredNumber type(int code) {
        return switch (code) {
            case 1, CHARACTERS -> StoredNumber.BYTE;
            case 3 -> StoredNumber.SHORT;
            case 4 -> StoredNumber.INT;
            case 5 -> StoredNumber.FLOAT;
            case 6 -> StoredNumber.DOUBLE;
            default -> throw damaged();
        };
    }

    private <T> List<T> list(int tag, Supplier<T> item) {
        int left = header.getInt() == tag ? upTo(header.remaining()) : upTo(0);
        List<T> items = new ArrayList<>();
        for (; left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private String text() {
        byte[] bytes = new byte[upTo(header.remaining())];
        header.get(bytes);
        skipPadding();
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private void skipPadding() {
        header.get(new byte[-header.position() & 3]);
    }

    private static long padded(long bytes) {
        return Math.addExact(bytes, -bytes & 3);
    }

    private int upTo(int most) {
        int value = header.getInt();
        if (value < 0 || value > most) {
            throw damaged();
        }
        return value;
    }

    private FileFault damaged() {
        return new FileFault(
                file,
                "its NetCDF header is damaged, cut short or longer than " + (BinaryLimits.HEADER_BYTES >> 20) + " MiB",
                "Get a whole copy of it");
    }
}
