package io.sunfleet.pvmodel.internal.shadow;

import io.sunfleet.pvmodel.internal.shadow.ShadowEdges.Edge;

/**
 * Finds the border of the union of shadows by sweeping a line up the array. Between two ends of edges it keeps the
 * edges in order by swapping neighbours where they cross; an edge is on the border where the winding number leaves or
 * returns to zero. Working space for one thread.
 *
 * <p>Unlike an overlay by JTS it builds no topology and allocates nothing, so rounding can misplace only a sliver.
 */
final class ShadowUnion {
    private final CellCoverage coverage;
    private Edge[] active = {};
    private int activeCount;

    ShadowUnion(CellCoverage coverage) {
        this.coverage = coverage;
    }

    /** Adds the border of the union to the coverage. */
    void trace(ShadowEdges shadows) {
        Edge[] edges = shadows.edges();
        int count = shadows.size();
        if (active.length < count) {
            active = new Edge[edges.length];
        }
        sortByLowEnd(edges, count);
        int next = 0;
        double y = 0;
        while (next < count || activeCount > 0) {
            for (; next < count && edges[next].lowY <= y; next++) {
                Edge edge = edges[next];
                edge.border = 0;
                edge.leaveX = edge.lowX;
                active[activeCount++] = edge;
            }
            double top = next < count ? edges[next].lowY : Double.POSITIVE_INFINITY;
            for (int i = 0; i < activeCount; i++) {
                top = Math.min(top, active[i].highY);
            }
            enterStrip(top);
            sweepStrip(y, top);
            retireAt(top);
            y = top;
        }
    }

    /** An insertion sort: the edges are few, and the library's sort allocates. */
    private static void sortByLowEnd(Edge[] edges, int count) {
        for (int i = 1; i < count; i++) {
            Edge edge = edges[i];
            int place = i;
            for (; place > 0 && edges[place - 1].lowY > edge.lowY; place--) {
                edges[place] = edges[place - 1];
            }
            edges[place] = edge;
        }
    }

    /** Orders the edges by where they enter a strip. Only the new ones have to move. */
    private void enterStrip(double top) {
        for (int i = 0; i < activeCount; i++) {
            Edge edge = active[i];
            edge.enterX = edge.leaveX;
            edge.leaveX = edge.xAt(top);
            int place = i;
            for (; place > 0 && active[place - 1].enterX > edge.enterX; place--) {
                active[place] = active[place - 1];
            }
            active[place] = edge;
        }
    }

    /** Each swap brings the order one step nearer to that at the top, so this ends whatever the rounding. */
    private void sweepStrip(double bottom, double top) {
        double y = bottom;
        while (true) {
            int first = -1;
            double firstShare = Double.POSITIVE_INFINITY;
            for (int i = 1; i < activeCount; i++) {
                double overtaken = active[i - 1].leaveX - active[i].leaveX;
                if (overtaken > 0) {
                    double gap = active[i].enterX - active[i - 1].enterX;
                    double share = gap / (gap + overtaken);
                    if (share < firstShare) {
                        first = i;
                        firstShare = share;
                    }
                }
            }
            double until = Math.min(top, bottom + firstShare * (top - bottom));
            if (until > y) {
                markBorderFrom(y);
                y = until;
            }
            if (first < 0) {
                return;
            }
            Edge swapped = active[first];
            active[first] = active[first - 1];
            active[first - 1] = swapped;
        }
    }

    private void markBorderFrom(double y) {
        int winding = 0;
        for (int i = 0; i < activeCount; i++) {
            Edge edge = active[i];
            boolean shadedBefore = winding > 0;
            winding += edge.winding;
            boolean shadedAfter = winding > 0;
            setBorder(edge, shadedBefore == shadedAfter ? 0 : edge.winding, y);
        }
    }

    private void retireAt(double y) {
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            Edge edge = active[i];
            if (edge.highY > y) {
                active[kept++] = edge;
            } else {
                setBorder(edge, 0, y);
            }
        }
        activeCount = kept;
    }

    private void setBorder(Edge edge, int border, double y) {
        if (edge.border != border) {
            if (edge.border != 0) {
                coverage.addBorder(edge.xAt(edge.borderFromY), edge.borderFromY, edge.xAt(y), y, edge.border);
            }
            edge.border = border;
            edge.borderFromY = y;
        }
    }
}
