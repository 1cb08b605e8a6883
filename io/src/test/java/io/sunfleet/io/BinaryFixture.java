package io.sunfleet.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small grids, shapefiles and archives. */
final class BinaryFixture {
    static final String DEGREES = """
            GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]""";
    static final String NATIONAL_GRID = """
            PROJCS["National Grid",GEOGCS["OSGB",DATUM["D_OSGB_1936",SPHEROID["Airy",6377563.396,299.3249646]],
            PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
            PARAMETER["False_Easting",400000],PARAMETER["False_Northing",-100000],PARAMETER["Central_Meridian",-2],
            PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49],UNIT["Meter",1]]""";

    private BinaryFixture() {}

    /** Returns a file that {@code grids/make.py} wrote. */
    static byte[] grid(String name) throws IOException {
        try (InputStream bytes = Objects.requireNonNull(BinaryFixture.class.getResourceAsStream("grids/" + name))) {
            return bytes.readAllBytes();
        }
    }

    /** Returns where a resource lies, beside the other files of its folder. */
    static Path resource(String name) {
        return Path.of(URI.create(Objects.requireNonNull(BinaryFixture.class.getResource(name), name)
                .toString()));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTimeLocal(LocalDate.of(2023, 6, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(member.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Returns a .shp with one polygon, whose rings are lists of x and y. */
    static byte[] polygon(double[]... rings) {
        ByteBuffer shape = little(1000).putInt(5).put(new byte[32]).putInt(rings.length);
        shape.putInt(Stream.of(rings).mapToInt(ring -> ring.length / 2).sum());
        int start = 0;
        for (double[] ring : rings) {
            shape.putInt(start);
            start += ring.length / 2;
        }
        Stream.of(rings).flatMapToDouble(Arrays::stream).forEach(shape::putDouble);
        return shp(shape.flip());
    }

    static byte[] point(double x, double y) {
        return shp(little(20).putInt(1).putDouble(x).putDouble(y).flip());
    }

    private static byte[] shp(ByteBuffer shape) {
        ByteBuffer file = ByteBuffer.allocate(108 + shape.limit());
        return file.putInt(0, 9994)
                .putInt(24, file.limit() / 2)
                .position(100)
                .putInt(1)
                .putInt(shape.limit() / 2)
                .put(shape)
                .array();
    }

    /** Returns a .dbf with one record. Each field is its name, its type and its value, with colons between. */
    static byte[] dbf(String... fields) {
        int header = 33 + 32 * fields.length;
        int record = 1 + 20 * fields.length;
        ByteBuffer file = little(header + record)
                .putInt(3)
                .putInt(1)
                .putShort((short) header)
                .putShort((short) record);
        for (int i = 0; i < fields.length; i++) {
            String[] parts = fields[i].split(":", -1);
            file.put(32 + 32 * i, utf8(parts[0]))
                    .put(43 + 32 * i, utf8(parts[1]))
                    .put(48 + 32 * i, (byte) 20);
            file.put(header + 1 + 20 * i, parts[2].getBytes(StandardCharsets.ISO_8859_1));
        }
        return file.put(header - 1, utf8("\r ")).array();
    }

    private static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
