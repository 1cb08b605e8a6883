package io.sunfleet.io.internal.map;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.OptionalLibrary;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * What a map's coordinates mean. Not thread-safe.
 *
 * @param name what to call it in a message
 * @param projected whether coordinates are lengths
 * @param toDegrees takes a position to WGS 84 longitude and latitude, or to NaN if it cannot
 */
record CoordinateSystem(String name, boolean projected, UnaryOperator<Coordinate> toDegrees) {
    static final CoordinateSystem WGS84 = new CoordinateSystem("WGS 84", false, UnaryOperator.identity());
    static final String REPROJECT = "Export it again in WGS 84 degrees (EPSG:4326), longitude first";

    /** Returns the system with a projection, as PROJ parameters or empty for degrees, on a datum. */
    static CoordinateSystem of(Path file, String name, String projection, double metresPerUnit, GeodeticDatum datum) {
        if (projection.isEmpty() && datum.shift().isEmpty()) {
            return WGS84;
        }
        OptionalLibrary.PROJ4J.requireFor(file);
        return new CoordinateSystem(
                FileFault.quote(name),
                !projection.isEmpty(),
                Proj4jConversion.of(file, projection, metresPerUnit, datum));
    }

    /** Returns this system with no answer outside an area, given in degrees with longitude as x. */
    CoordinateSystem within(Envelope area) {
        return equals(WGS84)
                ? this
                : new CoordinateSystem(name, projected, position -> {
                    Coordinate degrees = toDegrees.apply(position);
                    boolean inside =
                            DoubleStream.of(0, -360, 360).anyMatch(turn -> area.contains(degrees.x + turn, degrees.y));
                    return inside ? degrees : new Coordinate(Double.NaN, Double.NaN);
                });
    }

    static boolean mayBeDegrees(Coordinate position) {
        return Math.max(Math.abs(position.x), Math.abs(position.y)) <= 360;
    }

    Location locate(Coordinate position) {
        if (!projected && !mayBeDegrees(position)) {
            throw new InvalidInputException(text(position) + " is not in degrees; it may be in metres");
        }
        Coordinate degrees = toDegrees.apply(position);
        if (!degrees.isValid()) {
            boolean swapped =
                    toDegrees.apply(new Coordinate(position.y, position.x)).isValid();
            throw new InvalidInputException(text(position) + " is outside the range of " + name
                    + (swapped ? "; its two coordinates may be swapped, as the eastward one must come first" : ""));
        }
        // Web maps let a shape run on past the 180th meridian in either direction.
        return Location.ofLatLon(degrees.y, degrees.x < -180 ? degrees.x + 360 : degrees.x);
    }

    private static String text(Coordinate position) {
        return "[" + Text.number(position.x) + ", " + Text.number(position.y) + "]";
    }
}
