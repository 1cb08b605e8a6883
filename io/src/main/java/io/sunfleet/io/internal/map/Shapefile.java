package io.sunfleet.io.internal.map;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** Reads the points and polygons of a .shp, as ESRI's technical description of 1998 sets them out. */
final class Shapefile {
    static final String SIGNATURE = "\u0000\u0000'\n";

    private static final int HEADER_BYTES = 100;
    private static final int LENGTH_AT = 24;
    private static final int BOX_BYTES = 32;
    private static final int POINT_BYTES = 16;

    private Shapefile() {}

    /** A ring, with an area that is positive if it runs clockwise, as outlines do. */
    private static final class Ring {
        final Coordinate[] points;
        final double area;
        final Envelope box;

        Ring(Coordinate[] points) {
            this.points = points;
            area = Area.ofRingSigned(points);
            box = CoordinateArrays.envelope(points);
        }

        boolean holds(Ring other) {
            // A hole may touch its outline, so the first point that does not touch decides.
            return box.covers(other.box)
                    && Stream.of(other.points)
                            .map(point -> RayCrossingCounter.locatePointInRing(point, points))
                            .filter(side -> side != Location.BOUNDARY)
                            .findFirst()
                            .equals(Optional.of(Location.INTERIOR));
        }
    }

    static List<MapFeature> read(Path file, byte[] content, CoordinateSystem system, Optional<DbaseTable> table) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        if (content.length < HEADER_BYTES
                || bytes.getInt(LENGTH_AT) < HEADER_BYTES / 2
                || 2L * bytes.getInt(LENGTH_AT) > content.length) {
            throw new FileFault(file, "its .shp is damaged or cut short", "Get a whole copy of it");
        }
        bytes.limit(2 * bytes.getInt(LENGTH_AT)).position(HEADER_BYTES);
        List<FeatureBuilder> shapes = new ArrayList<>();
        while (bytes.hasRemaining()) {
            int number = shapes.size() + 1;
            PlaceInFile place =
                    (problem, remedy) -> new FileFault(file, "in record " + number + ", " + problem, remedy);
            shapes.add(next(bytes, place, system));
        }
        if (table.isPresent() && table.get().count() != shapes.size()) {
            throw new FileFault(
                    file,
                    "its .shp has " + Text.count(shapes.size(), "record") + " but its .dbf has "
                            + table.get().count(),
                    "Export it again");
        }
        return IntStream.range(0, shapes.size())
                .filter(i -> table.isEmpty() || !table.get().isDeleted(i))
                .mapToObj(i -> shapes.get(i)
                        .toFeature(
                                Optional.empty(),
                                table.map(rows -> rows.record(i)).orElse(Map.of())))
                .toList();
    }

    private static FeatureBuilder next(ByteBuffer bytes, PlaceInFile place, CoordinateSystem system) {
        try {
            skip(bytes, Integer.BYTES);
            int length = 2 * count(bytes, 2);
            ByteBuffer record = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
            skip(bytes, length);
            FeatureBuilder shape = new FeatureBuilder(place, system);
            int type = record.getInt();
            // A type plus 10 has heights, and plus 20 has measures. Both follow the plane coordinates and are not read.
            switch (type) {
                case 1, 11, 21 -> shape.addPoint(points(record, 1, place)[0]);
                case 8, 18, 28 ->
                    Stream.of(points(record, count(skip(record, BOX_BYTES), POINT_BYTES), place))
                            .forEach(shape::addPoint);
                case 5, 15, 25 ->
                    polygons(rings(skip(record, BOX_BYTES), place)).forEach(shape::addPolygon);
                case 0, 3, 13, 23 -> {
                    // Empty shapes and lines have neither an area nor a position.
                }
                default -> throw place.refuse("the shape has the type " + type, "Export it as polygons or points");
            }
            return shape;
        } catch (BufferUnderflowException e) {
            throw damaged(place);
        }
    }

    private static List<Ring> rings(ByteBuffer record, PlaceInFile place) {
        int[] starts = new int[count(record, Integer.BYTES) + 1];
        int total = count(record, POINT_BYTES);
        Arrays.setAll(starts, i -> i < starts.length - 1 ? record.getInt() : total);
        if (starts[0] != 0 || IntStream.range(1, starts.length).anyMatch(i -> starts[i] <= starts[i - 1])) {
            throw damaged(place);
        }
        return IntStream.range(1, starts.length)
                .mapToObj(i -> new Ring(points(record, starts[i] - starts[i - 1], place)))
                .toList();
    }

    /** Gives each hole to the smallest outline around it. A hole in no outline is an outline wound the wrong way. */
    private static Collection<List<Coordinate[]>> polygons(List<Ring> rings) {
        Map<Ring, List<Coordinate[]>> polygons = new LinkedHashMap<>();
        List<Ring> largestFirst = rings.stream()
                .sorted(Comparator.comparingDouble(ring -> -Math.abs(ring.area)))
                .toList();
        for (Ring ring : largestFirst) {
            Ring outline = ring.area >= 0
                    ? ring
                    : polygons.keySet().stream()
                            .filter(outer -> outer.holds(ring))
                            .reduce((larger, smaller) -> smaller)
                            .orElse(ring);
            polygons.computeIfAbsent(outline, unused -> new ArrayList<>()).add(ring.points);
        }
        return polygons.values();
    }

    private static Coordinate[] points(ByteBuffer record, int count, PlaceInFile place) {
        Coordinate[] points = new Coordinate[count];
        Arrays.setAll(points, i -> new Coordinate(record.getDouble(), record.getDouble()));
        if (!Stream.of(points).allMatch(Coordinate::isValid)) {
            throw damaged(place);
        }
        return points;
    }

    /** Reads a count of items, which must fit in what remains. */
    private static int count(ByteBuffer bytes, int itemBytes) {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / itemBytes) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private static ByteBuffer skip(ByteBuffer bytes, int length) {
        return bytes.position(Math.min(bytes.limit(), bytes.position() + length));
    }

    private static FileFault damaged(PlaceInFile place) {
        return place.refuse("the shape is damaged or cut short", "Get a whole copy of the file");
    }
}
