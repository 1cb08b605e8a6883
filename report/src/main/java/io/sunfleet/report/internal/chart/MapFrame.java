package io.sunfleet.report.internal.chart;

import io.sunfleet.core.Location;
import io.sunfleet.geometry.Region;
import io.sunfleet.report.internal.html.PageNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * Places on a map as whole numbers east and north of a corner. They keep the page small and drop the corners of a
 * coast that no screen could show. Longitudes run on past 180°, so that a map is never torn there.
 */
public final class MapFrame {
    private static final int STEPS = 4000;
    private static final double LEAST_SPAN_DEG = 0.001;

    private final double meridian;
    private final double west;
    private final double south;
    private final double stepDeg;
    private final double aspect;
    private final boolean tall;

    /** Creates the smallest frame that holds some places, at least one, and the outlines of some regions. */
    public MapFrame(List<Location> places, List<Region> regions) {
        List<Location> all = new ArrayList<>(places);
        regions.forEach(region -> region.polygons().forEach(polygon -> all.addAll(polygon.outline())));
        meridian = meanAngle(places.stream().mapToDouble(Location::longitude).toArray());
        DoubleSummaryStatistics east = all.stream().mapToDouble(this::longitude).summaryStatistics();
        DoubleSummaryStatistics north =
                all.stream().mapToDouble(Location::latitude).summaryStatistics();
        west = east.getMin();
        south = north.getMin();
        stepDeg = Math.max(LEAST_SPAN_DEG, Math.max(east.getMax() - west, north.getMax() - south)) / STEPS;
        aspect = Math.max(0.05, Math.cos(Math.toRadians((south + north.getMax()) / 2)));
        tall = north.getMax() - south > 1.2 * aspect * (east.getMax() - west);
    }

    /** Returns the mean direction of angles in degrees, from -180 to 180. */
    public static double meanAngle(double[] degrees) {
        return Math.toDegrees(Math.atan2(
                Arrays.stream(degrees).map(Math::toRadians).map(Math::sin).sum(),
                Arrays.stream(degrees).map(Math::toRadians).map(Math::cos).sum()));
    }

    /** Returns a place's longitude within 180° of the middle of the map. */
    double longitude(Location place) {
        return meridian + Math.IEEEremainder(place.longitude() - meridian, 360);
    }

    /** Returns a place as whole steps east and north of the frame's south-west corner. */
    public List<Long> point(Location place) {
        return point(longitude(place), place.latitude());
    }

    List<Long> point(double longitude, double latitude) {
        return List.of(Math.round((longitude - west) / stepDeg), Math.round((latitude - south) / stepDeg));
    }

    /** Returns each polygon as its outline and then its holes, less those too small to draw. */
    public List<List<List<Long>>> polygons(Region region) {
        return region.polygons().stream()
                .filter(polygon -> hasArea(ring(polygon.outline())))
                .map(polygon -> Stream.concat(Stream.of(polygon.outline()), polygon.holes().stream())
                        .map(this::ring)
                        .filter(MapFrame::hasArea)
                        .toList())
                .toList();
    }

    private static boolean hasArea(List<Long> ring) {
        return ring.size() >= 6;
    }

    private List<Long> ring(List<Location> corners) {
        List<Long> flat = new ArrayList<>();
        List<Long> last = List.of();
        for (Location corner : corners) {
            List<Long> point = point(corner);
            if (!point.equals(last)) {
                flat.addAll(point);
            }
            last = point;
        }
        return flat;
    }

    /** Returns a map of features, each with a name, a value, a point and perhaps polygons. */
    public PageNode panel(String title, String caption, String legend, List<PageNode> features) {
        return Panels.of("map", title, caption)
                .put("x", "Longitude (°)")
                .put("y", "Latitude (°)")
                .put("geographic", true)
                // As text, since five digits would move the map.
                .put(
                        "frame",
                        Stream.of(west, south, stepDeg).map(String::valueOf).toList())
                .put("aspect", aspect)
                .put("tall", tall)
                .put("legend", legend)
                .put("features", features);
    }
}
