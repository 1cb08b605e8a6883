package io.sunfleet.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.geometry.Region;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes a FeatureCollection with closed rings, outlines anticlockwise and holes clockwise, as RFC 7946 asks. A polygon
 * across the 180th meridian stays in one piece, with longitudes that run on past 180.
 */
public final class GeoJsonOutput {

    private final JsonGenerator json;

    private GeoJsonOutput(JsonGenerator json) {
        this.json = json;
    }

    /** Writes whatever features are given. */
    public static void write(Destination target, Consumer<GeoJsonOutput> features) {
        target.write(text -> {
            try (JsonGenerator json = JsonOutput.FACTORY.createGenerator(text)) {
                json.writeStartObject();
                json.writeStringField("type", "FeatureCollection");
                json.writeArrayFieldStart("features");
                features.accept(new GeoJsonOutput(json));
                json.writeEndArray();
                json.writeEndObject();
                json.writeRaw('\n');
            }
        });
    }

    /**
     * Adds a feature, whose geometry is null if it has no polygons. Properties are written in the map's order and are
     * strings, numbers (NaN becomes null) or lists of these.
     */
    public void feature(List<Region.Polygon> polygons, Map<String, ?> properties) {
        try {
            json.writeStartObject();
            json.writeStringField("type", "Feature");
            json.writeFieldName("properties");
            JsonOutput.value(properties, json);
            json.writeFieldName("geometry");
            geometry(polygons);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void geometry(List<Region.Polygon> polygons) throws IOException {
        if (polygons.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("type", polygons.size() == 1 ? "Polygon" : "MultiPolygon");
        json.writeFieldName("coordinates");
        if (polygons.size() == 1) {
            polygon(polygons.get(0));
        } else {
            json.writeStartArray();
            for (Region.Polygon polygon : polygons) {
                polygon(polygon);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void polygon(Region.Polygon polygon) throws IOException {
        json.writeStartArray();
        FlatRing outline = FlatRing.layOut(polygon.outline(), -180);
        ring(outline.closed(true));
        for (List<Location> hole : polygon.holes()) {
            // The margin keeps a hole that touches the outline's west end from moving a whole turn east.
            ring(FlatRing.layOut(hole, outline.west() - 1e-6).closed(false));
        }
        json.writeEndArray();
    }

    private void ring(List<FlatRing.Position> positions) throws IOException {
        json.writeStartArray();
        for (FlatRing.Position position : positions) {
            json.writeStartArray();
            json.writeNumber(DecimalText.of(position.east()));
            json.writeNumber(DecimalText.of(position.north()));
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
