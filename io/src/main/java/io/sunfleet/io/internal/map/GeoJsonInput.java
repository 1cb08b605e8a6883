package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.json.JsonObject;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Finds the features of a GeoJSON file, with their polygons and points. */
final class GeoJsonInput {
    private final Path file;
    private final List<MapFeature> features = new ArrayList<>();
    private final Map<String, CoordinateSystem> systems = new HashMap<>();

    private GeoJsonInput(Path file) {
        this.file = file;
    }

    /** Returns the features. A bare geometry counts as one, and one with no {@code crs} is in a given system. */
    static List<MapFeature> read(InputFile file, CoordinateSystem undeclared) {
        GeoJsonInput input = new GeoJsonInput(file.name());
        input.addFeatures(JsonObject.read(file), undeclared);
        return input.features;
    }

    private void addFeatures(JsonObject json, CoordinateSystem inherited) {
        CoordinateSystem system = system(json, inherited);
        if (type(json).equals("featurecollection")) {
            objects(json, "features").forEach(feature -> addFeatures(feature, system));
            return;
        }
        Optional<JsonObject> geometry = type(json).equals("feature")
                ? json.get("geometry").map(value -> object(json, value))
                : Optional.of(json);
        CoordinateSystem own = geometry.map(found -> system(found, system)).orElse(system);
        FeatureBuilder shape = new FeatureBuilder(json::refuse, own);
        geometry.ifPresent(found -> add(found, own, shape));
        Map<String, String> properties = new LinkedHashMap<>();
        json.object("properties")
                .ifPresent(all -> all.toMap()
                        .keySet()
                        .forEach(name -> all.text(name).ifPresent(text -> properties.put(name, text))));
        features.add(shape.toFeature(json.text("id"), properties));
    }

    private void add(JsonObject geometry, CoordinateSystem system, FeatureBuilder shape) {
        if (!system(geometry, system).equals(system)) {
            throw geometry.refuse("the parts of one geometry differ in their crs", CoordinateSystem.REPROJECT);
        }
        Object coordinates = geometry.get("coordinates").orElse(null);
        switch (type(geometry)) {
            case "polygon" -> shape.addPolygon(rings(geometry, coordinates));
            case "multipolygon" ->
                list(geometry, coordinates).forEach(rings -> shape.addPolygon(rings(geometry, rings)));
            case "point" ->
                Optional.of(list(geometry, coordinates))
                        .filter(pair -> !pair.isEmpty())
                        .ifPresent(pair -> shape.addPoint(position(geometry, pair)));
            case "multipoint" -> list(geometry, coordinates).forEach(pair -> shape.addPoint(position(geometry, pair)));
            case "geometrycollection" -> objects(geometry, "geometries").forEach(part -> add(part, system, shape));
            case "linestring", "multilinestring" -> {
                // Lines have neither an area nor a position.
            }
            default ->
                throw geometry.refuse(
                        FileFault.quote(geometry.text("type").orElse("")) + " is not a GeoJSON geometry type",
                        "Give a Polygon, a MultiPolygon, a Point, a Feature or a FeatureCollection");
        }
    }

    private static List<Coordinate[]> rings(JsonObject geometry, @Nullable Object coordinates) {
        return list(geometry, coordinates).stream()
                .map(ring -> list(geometry, ring).stream()
                        .map(pair -> position(geometry, pair))
                        .toArray(Coordinate[]::new))
                .toList();
    }

    private static Coordinate position(JsonObject geometry, @Nullable Object value) {
        List<?> pair = list(geometry, value);
        if (pair.size() < 2 || !(pair.get(0) instanceof Double east) || !(pair.get(1) instanceof Double north)) {
            throw geometry.refuse("a position is not a pair of numbers", "Write each as [longitude, latitude]");
        }
        return new Coordinate(east, north);
    }

    private CoordinateSystem system(JsonObject json, CoordinateSystem inherited) {
        if (json.get("crs").isEmpty()) {
            return inherited;
        }
        String name = json.object("crs")
                .flatMap(crs -> crs.object("properties"))
                .flatMap(properties -> properties.text("name").or(() -> properties.text("code")))
                .or(() -> json.text("crs"))
                .orElse("unnamed");
        return systems.computeIfAbsent(name, unused -> CrsCodes.named(file, json::refuse, name));
    }

    private static String type(JsonObject json) {
        return json.text("type")
                .orElseThrow(() -> json.refuse("the object has no type", "Check that the file is GeoJSON"))
                .toLowerCase(Locale.ROOT);
    }

    private static List<JsonObject> objects(JsonObject parent, String name) {
        if (!(parent.get(name).orElse(null) instanceof List<?> items)) {
            throw parent.refuse("there is no array of " + name, "Check that the file is GeoJSON");
        }
        return items.stream().map(item -> object(parent, item)).toList();
    }

    private static JsonObject object(JsonObject parent, @Nullable Object value) {
        if (value instanceof JsonObject json) {
            return json;
        }
        throw parent.refuse("a feature or geometry is not an object", "Check that the file is GeoJSON");
    }

    private static List<?> list(JsonObject geometry, @Nullable Object value) {
        if (value instanceof List<?> items) {
            return items;
        }
        throw geometry.refuse(
                "the coordinates are missing or not nested as the type needs",
                "Give a Polygon three levels of arrays and a MultiPolygon four");
    }
}
