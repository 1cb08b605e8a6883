package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Undoes a projection and shifts the datum to WGS 84. The only class that touches Proj4J. Not thread-safe. */
final class Proj4jConversion implements UnaryOperator<Coordinate> {
    private static final double ROUND_TRIP_METRES = 1;

    private final double metresPerUnit;
    private final @Nullable Projection projection;
    private final @Nullable CoordinateTransform shift;

    private Proj4jConversion(
            double metresPerUnit, @Nullable Projection projection, @Nullable CoordinateTransform shift) {
        this.metresPerUnit = metresPerUnit;
        this.projection = projection;
        this.shift = shift;
    }

    /** Returns the conversion from a projection, given as PROJ parameters or empty for degrees, on a datum. */
    static UnaryOperator<Coordinate> of(Path file, String parameters, double metresPerUnit, GeodeticDatum datum) {
        try {
            Projection projection = parameters.isEmpty()
                    ? null
                    : system(parameters + " " + datum.ellipsoid()).getProjection();
            CoordinateTransform shift = datum.shift().isEmpty()
                    ? null
                    : new CoordinateTransformFactory()
                            .createTransform(
                                    system("+proj=longlat " + datum.ellipsoid() + " +towgs84=" + datum.shift()),
                                    system("+proj=longlat +datum=WGS84"));
            return new Proj4jConversion(metresPerUnit, projection, shift);
        } catch (RuntimeException e) {
            throw new FileFault(
                    file,
                    "its coordinate system is not valid: " + FileFault.quote(String.valueOf(e.getMessage())),
                    CoordinateSystem.REPROJECT);
        }
    }

    private static CoordinateReferenceSystem system(String parameters) {
        return new CRSFactory().createFromParameters("map", parameters);
    }

    @Override
    public Coordinate apply(Coordinate position) {
        try {
            ProjCoordinate given = new ProjCoordinate(position.x * metresPerUnit, position.y * metresPerUnit);
            ProjCoordinate degrees = given;
            if (projection != null) {
                degrees = projection.inverseProject(given, new ProjCoordinate());
                // Beyond its range a projection wraps or clamps in silence, which shows as a round trip that fails.
                ProjCoordinate back = projection.project(degrees, new ProjCoordinate());
                if (!(Math.hypot(back.x - given.x, back.y - given.y) < ROUND_TRIP_METRES)) {
                    return new Coordinate(Double.NaN, Double.NaN);
                }
            }
            ProjCoordinate shifted = shift == null ? degrees : shift.transform(degrees, new ProjCoordinate());
            return new Coordinate(shifted.x, shifted.y);
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            return new Coordinate(Double.NaN, Double.NaN);
        }
    }
}
