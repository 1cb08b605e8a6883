package io.sunfleet.geometry;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.geometry.internal.projection.EqualAreaPlane;
import java.util.Collection;

/**
 * A flat map in kilometres on which every area is true: Lambert's azimuthal equal-area projection of the WGS 84
 * ellipsoid. Immutable.
 *
 * <p>Lengths are true at the centre, and off by about 0.3 % at 1,000 km from it and 3 % at 3,000 km. A plane holds the
 * hemisphere about its centre, which may include a pole or the 180th meridian, and refuses what lies beyond.
 */
public final class LocalPlane {
    private final EqualAreaPlane plane;

    private LocalPlane(EqualAreaPlane plane) {
        this.plane = plane;
    }

    /**
     * A position on a plane. The axes point east and north at the centre only.
     *
     * @param eastKm the distance to the right of the centre, finite
     * @param northKm the distance above the centre, finite
     */
    public record Point(double eastKm, double northKm) {
        /** Refuses a coordinate that is not finite. */
        public Point {
            Checks.finite("eastKm", eastKm);
            Checks.finite("northKm", northKm);
        }
    }

    /** Returns the plane whose origin is the given place. */
    public static LocalPlane centredOn(Location centre) {
        return new LocalPlane(EqualAreaPlane.centredOn(centre));
    }

    /**
     * Returns a plane centred on the middle of the extent of some places, however they crowd within it.
     *
     * @throws InvalidInputException if there are none, or one is over a quarter of the way round the globe from there
     */
    public static LocalPlane around(Collection<Location> locations) {
        return new LocalPlane(EqualAreaPlane.around(locations));
    }

    /**
     * Returns where a place is on this plane.
     *
     * @throws InvalidInputException if it is over a quarter of the way round the globe from the centre
     */
    public Point project(Location location) {
        return plane.project(location);
    }

    /**
     * Returns the place at a point of this plane. It undoes {@link #project} to well under a millimetre.
     *
     * @throws InvalidInputException if the point is beyond the plane's hemisphere, about 9,010 km from the origin
     */
    public Location locate(Point point) {
        return plane.locate(point);
    }

    @Override
    public String toString() {
        return "LocalPlane[centred on " + plane.centre() + "]";
    }
}
