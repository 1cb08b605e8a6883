package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Reads geometries in well-known text, one after another. Each may have an SRID before it, as PostGIS writes. */
final class WktInput {
    static final Pattern START = Pattern.compile(
            "(?i)\\s*(SRID\\s*=|((MULTI)?(POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\\s*(Z?M?)\\s*(\\(|EMPTY))");

    private static final Pattern SRID = Pattern.compile("(?i)SRID\\s*=\\s*(\\d+)\\s*;");

    private final Path file;
    private final Map<String, CoordinateSystem> systems = new HashMap<>();
    private final Supplier<CoordinateSystem> undeclared;

    private WktInput(Path file, Supplier<CoordinateSystem> undeclared) {
        this.file = file;
        this.undeclared = undeclared;
    }

    /** Reads a file's text, in which a geometry with no SRID is in a given system. */
    static List<MapFeature> read(Path file, Reader text, Supplier<CoordinateSystem> undeclared) throws IOException {
        return new WktInput(file, undeclared).features(new BufferedReader(text));
    }

    private List<MapFeature> features(Reader text) throws IOException {
        List<MapFeature> features = new ArrayList<>();
        StringBuilder geometry = new StringBuilder();
        long line = 1;
        int depth = 0;
        for (int next = text.read(); next >= 0; next = text.read()) {
            line += next == '\n' ? 1 : 0;
            if (!geometry.isEmpty() || !(Character.isWhitespace(next) || next == ';')) {
                geometry.append((char) next);
            }
            depth += next == '(' ? 1 : 0;
            depth -= next == ')' ? 1 : 0;
            if (depth > InputLimits.JSON_DEPTH) {
                throw place(line)
                        .refuse("it is nested more than " + InputLimits.JSON_DEPTH + " levels deep", "Export it again");
            }
            if (depth <= 0 && isWhole(geometry)) {
                features.add(feature(place(line), geometry.toString()));
                geometry.setLength(0);
            }
        }
        if (!geometry.isEmpty()) {
            throw place(line).refuse("the last geometry is not complete", "Check that the file is whole");
        }
        return features;
    }

    private static boolean isWhole(StringBuilder geometry) {
        String end = geometry.substring(Math.max(0, geometry.length() - "EMPTY".length()));
        return end.endsWith(")") || end.equalsIgnoreCase("EMPTY");
    }

    private PlaceInFile place(long line) {
        return (problem, remedy) -> new FileFault(file, line, "", problem, remedy);
    }

    private MapFeature feature(PlaceInFile place, String text) {
        Matcher srid = SRID.matcher(text);
        boolean declared = srid.lookingAt();
        FeatureBuilder shape = new FeatureBuilder(
                place,
                systems.computeIfAbsent(
                        declared ? srid.group(1) : "",
                        code -> declared ? CrsCodes.named(file, place, "EPSG:" + code) : undeclared.get()));
        try {
            WKTReader reader = new WKTReader();
            reader.setFixStructure(true);
            reader.read(text.substring(declared ? srid.end() : 0)).apply((GeometryFilter) part -> add(part, shape));
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            throw place.refuse(
                    "it is not valid WKT: " + FileFault.quote(String.valueOf(e.getMessage())), "Export it again");
        }
        return shape.toFeature(Optional.empty(), Map.of());
    }

    private static void add(Geometry part, FeatureBuilder shape) {
        if (part instanceof Point && !part.isEmpty()) {
            shape.addPoint(part.getCoordinate());
        } else if (part instanceof Polygon polygon && !part.isEmpty()) {
            List<Coordinate[]> rings = new ArrayList<>();
            rings.add(polygon.getExteriorRing().getCoordinates());
            IntStream.range(0, polygon.getNumInteriorRing())
                    .forEach(i -> rings.add(polygon.getInteriorRingN(i).getCoordinates()));
            shape.addPolygon(rings);
        }
    }
}
