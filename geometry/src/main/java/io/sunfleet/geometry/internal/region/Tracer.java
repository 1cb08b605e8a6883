package io.sunfleet.geometry.internal.region;

import io.sunfleet.core.Location;
import io.sunfleet.geometry.LocalPlane;
import io.sunfleet.geometry.Region;
import io.sunfleet.geometry.internal.projection.EqualAreaPlane;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Carries points and rings between degrees and a plane. An edge that is straight in one is curved in the other, so it
 * is halved until the two versions agree.
 */
public final class Tracer {
    private static final double TOLERANCE_KM = 0.001;

    /** A longer edge may bend both ways, so that agreement at its middle says nothing of the rest. */
    private static final double LONGEST_EDGE_KM = 100;

    /** Rounding to 0.01 mm hides the noise of the round trip through the plane. */
    private static final double STEPS_PER_DEGREE = 1e10;

    private final EqualAreaPlane plane;

    /** Takes the plane to carry things to and from. */
    public Tracer(EqualAreaPlane plane) {
        this.plane = plane;
    }

    private record Corner(Location place, Coordinate point) {}

    /** Returns where a place is on the plane, in kilometres east and north. */
    public Coordinate toPlane(Location place) {
        LocalPlane.Point point = plane.project(place);
        return new Coordinate(point.eastKm(), point.northKm());
    }

    /** Returns a polygon on the plane, given one whose edges are straight in degrees. */
    Polygon toPlane(Region.Polygon polygon) {
        return Shapes.polygon(Stream.concat(Stream.of(polygon.outline()), polygon.holes().stream())
                .map(this::ringOnPlane)
                .toList());
    }

    private LinearRing ringOnPlane(List<Location> ring) {
        List<Corner> corners = new ArrayList<>();
        for (Location place : ring) {
            corners.add(new Corner(place, toPlane(place)));
        }
        return Shapes.ring(trace(corners, true).stream().map(Corner::point).toList());
    }

    Location toDegrees(Coordinate point) {
        return plane.locate(new LocalPlane.Point(point.x, point.y));
    }

    /** Returns an open ring in degrees, given a closed one whose edges are straight on the plane. */
    List<Location> toDegrees(Coordinate[] ring) {
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < ring.length - 1; i++) {
            corners.add(new Corner(toDegrees(ring[i]), ring[i]));
        }
        List<Location> places = new ArrayList<>();
        for (Corner corner : trace(corners, false)) {
            Location place = Location.ofLatLon(round(corner.place.latitude()), round(corner.place.longitude()));
            if (places.isEmpty() || !place.equals(places.get(places.size() - 1))) {
                places.add(place);
            }
        }
        return places;
    }

    private List<Corner> trace(List<Corner> corners, boolean straightInDegrees) {
        List<Corner> traced = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            addEdge(corners.get(i), corners.get((i + 1) % corners.size()), straightInDegrees, traced);
        }
        return traced;
    }

    /** Adds an edge's start and any corners needed along it, but not its end. */
    private void addEdge(Corner from, Corner to, boolean straightInDegrees, List<Corner> traced) {
        Location midPlace = midway(from.place, to.place);
        Coordinate projected = toPlane(midPlace);
        Coordinate midPoint = new Coordinate((from.point.x + to.point.x) / 2, (from.point.y + to.point.y) / 2);
        if (isWithin(TOLERANCE_KM, projected, midPoint) && isWithin(LONGEST_EDGE_KM, from.point, to.point)) {
            traced.add(from);
            return;
        }
        Corner middle = straightInDegrees ? new Corner(midPlace, projected) : new Corner(toDegrees(midPoint), midPoint);
        addEdge(from, middle, straightInDegrees, traced);
        addEdge(middle, to, straightInDegrees, traced);
    }

    private static boolean isWithin(double km, Coordinate a, Coordinate b) {
        return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) <= km * km;
    }

    /** Gives the same bits in either direction, so that neighbours trace a shared edge alike. */
    private static Location midway(Location a, Location b) {
        double longitude = (a.longitude() + b.longitude()) / 2;
        boolean across = Math.abs(a.longitude() - b.longitude()) > 180;
        return Location.ofLatLon((a.latitude() + b.latitude()) / 2, across ? longitude + 180 : longitude);
    }

    private static double round(double degrees) {
        return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
}
