package io.sunfleet.pvmodel.internal.shadow;

import io.sunfleet.pvmodel.Obstacle;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.Scene;
import io.sunfleet.pvmodel.SolarModule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Two slow ways to a cell's lit share, from the scene's documentation alone: polygon overlay, and rays. */
final class ShadowOracle {
    private static final GeometryFactory JTS = new GeometryFactory();

    /** Overlay in floating point can drop whole triangles where edges nearly coincide; snap rounding cannot. */
    private static final PrecisionModel PICOMETRES = new PrecisionModel(1e12);

    private final Scene scene;
    private final double sinTilt;
    private final double cosTilt;

    ShadowOracle(Scene scene) {
        this.scene = scene;
        sinTilt = Math.sin(Math.toRadians(scene.plane().tiltDeg()));
        cosTilt = Math.cos(Math.toRadians(scene.plane().tiltDeg()));
    }

    /** Returns a cell's rectangle along x and up the slope. */
    Envelope cell(int module, int cell) {
        PvArray array = scene.array();
        SolarModule type = array.module();
        int columns = type.layout().columns();
        int row = cell / columns;
        int column = cell % columns;
        double across = type.widthM() / columns;
        double along = type.heightM() / type.layout().rows();
        double width = array.isLandscape() ? type.heightM() : type.widthM();
        double height = array.isLandscape() ? type.widthM() : type.heightM();
        int band = module / array.modulesPerRow();
        double x = (module % array.modulesPerRow() - array.modulesPerRow() / 2.0) * width;
        double y = band * height;
        return array.isLandscape()
                ? new Envelope(
                        x + width - row * along,
                        x + width - (row + 1) * along,
                        y + column * across,
                        y + (column + 1) * across)
                : new Envelope(x + column * across, x + (column + 1) * across, y + row * along, y + (row + 1) * along);
    }

    /** Returns the direction of the sun in the scene's frame. */
    Vector3 sun(double azimuthDeg, double elevationDeg) {
        double turn = Math.toRadians(azimuthDeg - scene.plane().azimuthDeg());
        double level = Math.cos(Math.toRadians(elevationDeg));
        return new Vector3(-Math.sin(turn) * level, -Math.cos(turn) * level, Math.sin(Math.toRadians(elevationDeg)));
    }

    double aboveThePlane(Vector3 point) {
        return point.z() * cosTilt - point.y() * sinTilt;
    }

    /** Returns the union of the shadows of every obstacle's convex pieces. */
    Geometry shadow(Vector3 sun) {
        List<Geometry> pieces = new ArrayList<>(List.of(JTS.createPolygon()));
        for (Obstacle obstacle : scene.obstacles()) {
            Geometry footprint = footprint(obstacle);
            Geometry parts = footprint.getDimension() == 2 ? PolygonTriangulator.triangulate(footprint) : footprint;
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                List<Vector3> corners = new ArrayList<>();
                for (Coordinate corner : parts.getGeometryN(i).getCoordinates()) {
                    corners.add(new Vector3(corner.x, corner.y, obstacle.bottomM()));
                    corners.add(new Vector3(corner.x, corner.y, obstacle.topM()));
                }
                pieces.add(convexShadow(corners, sun));
            }
        }
        return UnaryUnionNG.union(
                pieces.stream().filter(piece -> piece.getDimension() == 2).toList(), PICOMETRES);
    }

    static double litShare(Geometry shadow, Envelope cell) {
        Geometry rectangle = JTS.toGeometry(cell);
        return rectangle.intersects(shadow)
                ? OverlayNG.overlay(rectangle, shadow, OverlayNG.DIFFERENCE, PICOMETRES)
                                .getArea()
                        / cell.getArea()
                : 1;
    }

    /** Returns whether a ray from a point of the plane to a sun above the ground meets an obstacle. */
    boolean isBlocked(double x, double upSlope, Vector3 sun) {
        Vector3 start = new Vector3(x, upSlope * cosTilt, upSlope * sinTilt);
        for (Obstacle obstacle : scene.obstacles()) {
            if (obstacle.topM() > start.z()) {
                Vector3 low = start.plus(sun.times(Math.max(0, obstacle.bottomM() - start.z()) / sun.z()));
                Vector3 high = start.plus(sun.times((obstacle.topM() - start.z()) / sun.z()));
                Coordinate[] track = {new Coordinate(low.x(), low.y()), new Coordinate(high.x(), high.y())};
                if (footprint(obstacle).intersects(JTS.createLineString(track))) {
                    return true;
                }
            }
        }
        return false;
    }

    private Geometry convexShadow(List<Vector3> corners, Vector3 sun) {
        List<Coordinate> points = new ArrayList<>();
        for (Vector3 corner : corners) {
            double height = aboveThePlane(corner);
            if (height > 1e-12) {
                points.add(inPlane(corner.minus(sun.times(height / aboveThePlane(sun)))));
                for (Vector3 other : corners) {
                    double depth = -aboveThePlane(other);
                    if (depth >= -1e-12) {
                        points.add(inPlane(corner.plus(other.minus(corner).times(height / (height + depth)))));
                    }
                }
            }
        }
        return JTS.createMultiPointFromCoords(points.toArray(Coordinate[]::new)).convexHull();
    }

    private Coordinate inPlane(Vector3 point) {
        return new Coordinate(point.x(), point.y() * cosTilt + point.z() * sinTilt);
    }

    private static Geometry footprint(Obstacle obstacle) {
        double[][] corners = obstacle.footprint();
        Coordinate[] ring = new Coordinate[corners.length + 1];
        Arrays.setAll(ring, i -> new Coordinate(corners[i % corners.length][0], corners[i % corners.length][1]));
        return corners.length == 2 ? JTS.createLineString(Arrays.copyOf(ring, 2)) : JTS.createPolygon(ring);
    }
}
