package io.sunfleet.geometry.internal.voronoi;

import io.sunfleet.geometry.internal.region.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Clips many convex cells to one shape. The cells are halved again and again, and each half takes along only the piece
 * of the shape that it covers, so that no cell meets the whole of a detailed coastline.
 */
final class Clipper {
    // With this few cells or corners, cutting a smaller piece costs more than it saves.
    private static final int FEW_CELLS = 32;
    private static final int FEW_CORNERS = 1000;

    /** Keeps the edges of a piece clear of the cells that will be cut from it. */
    private static final double MARGIN_KM = 0.01;

    private Clipper() {}

    private record Cell(int index, Geometry shape, Coordinate middle) {}

    /** Returns the part of each cell that is in the shape: polygons, or an empty shape. */
    static List<Geometry> clip(List<Geometry> convexCells, Geometry shape) {
        Geometry[] clipped = new Geometry[convexCells.size()];
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < clipped.length; i++) {
            if (convexCells.get(i) instanceof Polygon cell) {
                cells.add(new Cell(i, cell, cell.getEnvelopeInternal().centre()));
            } else {
                clipped[i] = Shapes.FACTORY.createPolygon();
            }
        }
        clip(cells, shape, clipped);
        return List.of(clipped);
    }

    private static void clip(List<Cell> cells, Geometry piece, Geometry[] clipped) {
        if (cells.size() <= FEW_CELLS || piece.getNumPoints() <= FEW_CORNERS) {
            PreparedGeometry prepared = PreparedGeometryFactory.prepare(piece);
            for (Cell cell : cells) {
                clipped[cell.index] = prepared.containsProperly(cell.shape) ? cell.shape : intersect(piece, cell.shape);
            }
            return;
        }
        Envelope spread = new Envelope();
        for (Cell cell : cells) {
            spread.expandToInclude(cell.middle);
        }
        boolean wide = spread.getWidth() > spread.getHeight();
        cells.sort(Comparator.comparingDouble(cell -> wide ? cell.middle.x : cell.middle.y));
        int middle = cells.size() / 2;
        List<Cell> first = new ArrayList<>(cells.subList(0, middle));
        List<Cell> second = new ArrayList<>(cells.subList(middle, cells.size()));
        clip(first, intersect(piece, window(first)), clipped);
        clip(second, intersect(piece, window(second)), clipped);
    }

    /** Returns the cells' hull with a margin. A box would hardly shrink for long cells that lie aslant. */
    private static Geometry window(List<Cell> cells) {
        List<Coordinate> corners = new ArrayList<>();
        for (Cell cell : cells) {
            Collections.addAll(corners, cell.shape.getCoordinates());
        }
        List<Coordinate> widened = new ArrayList<>();
        for (Coordinate corner : Shapes.hull(corners).getCoordinates()) {
            widened.add(new Coordinate(corner.x - MARGIN_KM, corner.y));
            widened.add(new Coordinate(corner.x + MARGIN_KM, corner.y));
            widened.add(new Coordinate(corner.x, corner.y - MARGIN_KM));
            widened.add(new Coordinate(corner.x, corner.y + MARGIN_KM));
        }
        return Shapes.hull(widened);
    }

    private static Geometry intersect(Geometry a, Geometry b) {
        return Shapes.multiPolygon(Shapes.polygons(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION)));
    }
}
