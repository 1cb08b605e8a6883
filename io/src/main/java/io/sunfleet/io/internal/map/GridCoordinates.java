package io.sunfleet.io.internal.map;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import java.nio.file.Path;
import org.locationtech.jts.geom.Coordinate;

/** Places the coordinates of a table whose system the user names by its EPSG code. Not thread-safe. */
public final class GridCoordinates {
    private final CoordinateSystem system;

    private GridCoordinates(CoordinateSystem system) {
        this.system = system;
    }

    /** Returns whether a name such as {@code EPSG:27700} or {@code 27700} is known. This needs no optional library. */
    public static boolean isKnown(String crsName) {
        return CrsCodes.knownCode(crsName).isPresent();
    }

    /** Returns the system of a file's coordinates. An unknown name is a fault of that file. */
    public static GridCoordinates of(Path file, String crsName) {
        return new GridCoordinates(CrsCodes.given(file, crsName));
    }

    /** Returns whether the coordinates are metres and not degrees. */
    public boolean projected() {
        return system.projected();
    }

    /**
     * Converts a position to WGS 84.
     *
     * @param x the easting or longitude, whichever axis the system's own definition puts first
     * @param y the northing or latitude
     * @throws InvalidInputException if the position is far from where the system is of use
     */
    public Location locate(double x, double y) {
        return system.locate(new Coordinate(x, y));
    }
}
