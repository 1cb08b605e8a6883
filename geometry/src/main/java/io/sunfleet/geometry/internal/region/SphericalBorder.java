package io.sunfleet.geometry.internal.region;

import io.sunfleet.core.Location;
import io.sunfleet.geometry.internal.nearest.UnitVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** A shape's edges on the sphere, where distances are right however far a place is from the shape's plane. */
final class SphericalBorder {
    private final List<UnitVector[]> rings;

    private SphericalBorder(List<UnitVector[]> rings) {
        this.rings = rings;
    }

    /** Lifts the rings of a shape from the tracer's plane to the sphere. */
    static SphericalBorder of(Geometry shape, Tracer tracer) {
        List<UnitVector[]> rings = new ArrayList<>();
        Geometry lines = shape.getBoundary();
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            rings.add(Arrays.stream(lines.getGeometryN(i).getCoordinates())
                    .map(corner -> UnitVector.of(tracer.toDegrees(corner)))
                    .toArray(UnitVector[]::new));
        }
        return new SphericalBorder(rings);
    }

    /** Returns the great-circle distance to the nearest edge. */
    double distanceKm(Location location) {
        UnitVector target = UnitVector.of(location);
        UnitVector nearest = rings.get(0)[0];
        double least = Double.POSITIVE_INFINITY;
        for (UnitVector[] ring : rings) {
            for (int i = 1; i < ring.length; i++) {
                UnitVector candidate = nearestOnArc(ring[i - 1], ring[i], target);
                double squaredChord = candidate.squaredChord(target);
                if (squaredChord < least) {
                    least = squaredChord;
                    nearest = candidate;
                }
            }
        }
        return location.distanceKm(UnitVector.placeTowards(nearest.x(), nearest.y(), nearest.z()));
    }

    private static UnitVector nearestOnArc(UnitVector a, UnitVector b, UnitVector target) {
        // The point of the great circle that is nearest the target is a weighted sum of the arc's ends. The weights are
        // written in chords, since dot products would lose the digits of a short arc.
        double toA = target.squaredChord(a);
        double toB = target.squaredChord(b);
        double length = a.squaredChord(b);
        double weightA = toB - toA + length * (1 - toB / 2);
        double weightB = toA - toB + length * (1 - toA / 2);
        if (weightA <= 0 || weightB <= 0) {
            return toA <= toB ? a : b;
        }
        double x = weightA * a.x() + weightB * b.x();
        double y = weightA * a.y() + weightB * b.y();
        double z = weightA * a.z() + weightB * b.z();
        double size = Math.sqrt(x * x + y * y + z * z);
        return new UnitVector(x / size, y / size, z / size);
    }
}
