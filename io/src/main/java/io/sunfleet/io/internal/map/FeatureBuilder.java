package io.sunfleet.io.internal.map;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.geometry.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Collects the polygons and points of one feature in its file's coordinates, and then converts them to degrees. */
final class FeatureBuilder {
    private final PlaceInFile place;
    private final CoordinateSystem system;
    private final List<List<Coordinate[]>> polygons = new ArrayList<>();
    private final List<Coordinate> points = new ArrayList<>();

    FeatureBuilder(PlaceInFile place, CoordinateSystem system) {
        this.place = place;
        this.system = system;
    }

    /** Adds an outline and its holes, or nothing if there are no rings. */
    void addPolygon(List<Coordinate[]> rings) {
        if (!rings.isEmpty()) {
            polygons.add(rings);
        }
    }

    void addPoint(Coordinate point) {
        points.add(point);
    }

    MapFeature toFeature(Optional<String> id, Map<String, String> properties) {
        List<Coordinate> all = Stream.concat(
                        points.stream(), polygons.stream().flatMap(List::stream).flatMap(Stream::of))
                .toList();
        if (system.projected() && !all.isEmpty() && all.stream().allMatch(CoordinateSystem::mayBeDegrees)) {
            throw place.refuse(
                    "the coordinates look like degrees, but " + system.name() + " is projected",
                    "Correct the coordinate system that the file declares");
        }
        try {
            return new MapFeature(
                    place,
                    id,
                    properties,
                    polygons.stream().map(this::polygon).toList(),
                    points.stream().map(system::locate).toList());
        } catch (InvalidInputException e) {
            throw place.refuse(
                    String.valueOf(e.getMessage()),
                    "Declare the right coordinate system (TableOptions.withCrs names it for a map that has none),"
                            + " or export it again in WGS 84 degrees (EPSG:4326), longitude first");
        }
    }

    private Region.Polygon polygon(List<Coordinate[]> rings) {
        List<List<Location>> located = rings.stream()
                .map(ring -> Stream.of(ring).map(system::locate).toList())
                .toList();
        return new Region.Polygon(located.get(0), located.subList(1, located.size()));
    }
}
