package io.sunfleet.io.internal.map;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.geometry.Region;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A feature of a map file of any format, in WGS 84 degrees.
 *
 * @param place where in its file it is
 * @param id its own id, if the format has them
 * @param properties those that are text or numbers and not blank, as text
 * @param polygons its areas
 * @param points its points
 */
public record MapFeature(
        PlaceInFile place,
        Optional<String> id,
        Map<String, String> properties,
        List<Region.Polygon> polygons,
        List<Location> points) {
    /** Makes a region of polygons. If they are invalid, the fault names this feature. */
    public Region region(List<Region.Polygon> parts) {
        try {
            return Region.of(parts);
        } catch (InvalidInputException e) {
            throw place.refuse(String.valueOf(e.getMessage()), "Correct the outline");
        }
    }
}
