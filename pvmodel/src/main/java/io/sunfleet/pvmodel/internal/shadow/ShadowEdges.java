package io.sunfleet.pvmodel.internal.shadow;

import java.util.Arrays;

/**
 * The outlines of all shadows, cut to the array's grid and measured in cells from its lower left corner. Winding is
 * counted from the left, so what lies left of the grid is moved onto its border, and level edges and what lies above,
 * below or to the right are dropped. Working space for one thread.
 */
final class ShadowEdges {
    private final double columns;
    private final double rows;
    private final double columnsPerM;
    private final double rowsPerM;
    private Edge[] edges = {};
    private int size;
    private int outlineStart;
    private boolean outlineReachesGrid;

    ShadowEdges(CellGrid grid) {
        columns = grid.columns();
        rows = grid.rows();
        columnsPerM = 1 / grid.cellWidthM;
        rowsPerM = 1 / grid.cellHeightM;
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    /** Returns the edges in the first {@link #size} places, which the caller may reorder. */
    Edge[] edges() {
        return edges;
    }

    void beginOutline() {
        outlineStart = size;
        outlineReachesGrid = false;
    }

    /** Forgets an outline that lies wholly left of the grid, whose edges would only cancel. */
    void endOutline() {
        if (!outlineReachesGrid) {
            size = outlineStart;
        }
    }

    /** Adds an edge that has shade on its left, in metres in the plane's frame. */
    void add(double fromXM, double fromYM, double toXM, double toYM) {
        double fromX = fromXM * columnsPerM + columns / 2;
        double toX = toXM * columnsPerM + columns / 2;
        double fromY = fromYM * rowsPerM;
        double toY = toYM * rowsPerM;
        if (fromY > toY) {
            cutToRows(toX, toY, fromX, fromY, 1);
        } else if (fromY < toY) {
            cutToRows(fromX, fromY, toX, toY, -1);
        }
    }

    private void cutToRows(double x0, double y0, double x1, double y1, int winding) {
        if (y1 > 0 && y0 < rows) {
            double low = Math.max(y0, 0);
            double high = Math.min(y1, rows);
            cutToColumns(interpolate(low, y0, x0, y1, x1), low, interpolate(high, y0, x0, y1, x1), high, winding);
        }
    }

    private void cutToColumns(double x0, double y0, double x1, double y1, int winding) {
        if (x0 <= 0 && x1 <= 0) {
            store(0, y0, 0, y1, winding);
            return;
        }
        outlineReachesGrid = true;
        if (x0 >= columns && x1 >= columns) {
            return;
        }
        double enterX = Math.max(0, Math.min(columns, x0));
        double leaveX = Math.max(0, Math.min(columns, x1));
        double enterY = enterX == x0 ? y0 : interpolate(enterX, x0, y0, x1, y1);
        double leaveY = leaveX == x1 ? y1 : interpolate(leaveX, x0, y0, x1, y1);
        store(enterX, enterY, leaveX, leaveY, winding);
        if (x0 < 0) {
            store(0, y0, 0, enterY, winding);
        } else if (x1 < 0) {
            store(0, leaveY, 0, y1, winding);
        }
    }

    /** Works from the nearer end, since a grazing sun throws the other so far that it has no digits to spare. */
    private static double interpolate(double at, double at0, double value0, double at1, double value1) {
        return Math.abs(at - at0) <= Math.abs(at - at1)
                ? value0 + (at - at0) / (at1 - at0) * (value1 - value0)
                : value1 + (at - at1) / (at1 - at0) * (value1 - value0);
    }

    private void store(double lowX, double lowY, double highX, double highY, int winding) {
        if (lowY >= highY) {
            return;
        }
        if (size == edges.length) {
            edges = Arrays.copyOf(edges, 2 * size + 16);
            for (int i = size; i < edges.length; i++) {
                edges[i] = new Edge();
            }
        }
        Edge edge = edges[size++];
        edge.lowX = lowX;
        edge.lowY = lowY;
        edge.highX = highX;
        edge.highY = highY;
        edge.winding = winding;
    }

    /** An edge that rises, with the state that the sweep keeps for it. Reused from one sun position to the next. */
    static final class Edge {
        double lowX;
        double lowY;
        double highX;
        double highY;

        /** 1 if its own shadow is to the right, -1 if to the left. */
        int winding;

        /** Where it enters and leaves the current strip of the sweep. */
        double enterX;

        double leaveX;

        /** Its winding while it bounds the union, and 0 while other shade covers it. */
        int border;

        /** The height from which {@link #border} has held. */
        double borderFromY;

        double xAt(double y) {
            return lowX + (y - lowY) / (highY - lowY) * (highX - lowX);
        }
    }
}
