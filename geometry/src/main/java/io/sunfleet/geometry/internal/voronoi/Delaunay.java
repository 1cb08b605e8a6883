package io.sunfleet.geometry.internal.voronoi;

import static io.sunfleet.geometry.internal.voronoi.ExactPredicates.inCircle;
import static io.sunfleet.geometry.internal.voronoi.ExactPredicates.turnsLeft;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds which points are neighbours in the Delaunay triangulation, by Guibas and Stolfi's divide and conquer. It takes
 * n log n time for any arrangement, whereas a search by distance takes n^2 for points on a circle.
 *
 * <p>It is written here because JTS 1.20's Voronoi builder is not robust: on sites that lie on a grid or nearly on a
 * circle, it throws or returns invalid cells, as it did for 38 of 300 networks on a grid of 0.1°.
 *
 * <p>Each edge is a pair of opposite half-edges, numbered 2k and 2k + 1. Those that leave a point form a ring.
 */
final class Delaunay {
    private final Coordinate[] points;
    private final int[] origin;
    private final int[] anticlockwise;
    private final int[] clockwise;

    /** The unused edges, as a stack. A plane graph never has more than 3n at once. */
    private final int[] spare;

    private int spareCount;

    /** The half-edges along a hull that leave its leftmost point anticlockwise and its rightmost clockwise. */
    private record Hull(int left, int right) {}

    private Delaunay(Coordinate[] points) {
        this.points = points;
        this.spareCount = 3 * points.length;
        this.spare = new int[spareCount];
        this.origin = new int[2 * spareCount];
        this.anticlockwise = new int[2 * spareCount];
        this.clockwise = new int[2 * spareCount];
        Arrays.setAll(spare, k -> 2 * k);
        Arrays.fill(origin, -1);
    }

    /** Returns the indices of each point's neighbours, in anticlockwise order. The points must be distinct. */
    static int[][] neighbours(List<Coordinate> points) {
        Delaunay mesh = new Delaunay(points.toArray(new Coordinate[0]));
        Integer[] order = new Integer[points.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (a, b) -> mesh.points[a].compareTo(mesh.points[b]));
        if (order.length > 1) {
            mesh.triangulate(order, 0, order.length);
        }
        int[][] neighbours = new int[order.length][0];
        for (int edge = 0; edge < mesh.origin.length; edge++) {
            int point = mesh.origin[edge];
            if (point >= 0 && neighbours[point].length == 0) {
                neighbours[point] = mesh.endsAround(edge);
            }
        }
        return neighbours;
    }

    private int[] endsAround(int first) {
        int count = 1;
        for (int edge = anticlockwise[first]; edge != first; edge = anticlockwise[edge]) {
            count++;
        }
        int[] ends = new int[count];
        int edge = first;
        for (int i = 0; i < count; i++) {
            ends[i] = origin[edge ^ 1];
            edge = anticlockwise[edge];
        }
        return ends;
    }

    private Hull triangulate(Integer[] order, int start, int end) {
        if (end - start > 3) {
            int middle = (start + end) >>> 1;
            return merge(triangulate(order, start, middle), triangulate(order, middle, end));
        }
        int first = newEdge(order[start], order[start + 1]);
        if (end - start == 2) {
            return new Hull(first, first ^ 1);
        }
        int second = newEdge(order[start + 1], order[start + 2]);
        splice(first ^ 1, second);
        if (isRightOf(first, to(second))) {
            int third = connect(second, first);
            return new Hull(third ^ 1, third);
        }
        if (isRightOf(first ^ 1, to(second))) {
            connect(second, first);
        }
        return new Hull(first, second ^ 1);
    }

    /** Joins two triangulations at their lower common tangent and zips them together from there. */
    private Hull merge(Hull west, Hull east) {
        int westInner = west.right;
        int eastInner = east.left;
        while (true) {
            if (isRightOf(westInner ^ 1, from(eastInner))) {
                westInner = clockwise[westInner ^ 1];
            } else if (isRightOf(eastInner, from(westInner))) {
                eastInner = anticlockwise[eastInner ^ 1];
            } else {
                break;
            }
        }
        int base = connect(eastInner ^ 1, westInner);
        Hull hull = new Hull(
                origin[westInner] == origin[west.left] ? base ^ 1 : west.left,
                origin[eastInner] == origin[east.right] ? base : east.right);
        zip(base);
        return hull;
    }

    private void zip(int lowest) {
        int base = lowest;
        while (true) {
            int west = candidate(base, base ^ 1, anticlockwise);
            int east = candidate(base, base, clockwise);
            boolean westRises = isRightOf(base, to(west));
            boolean eastRises = isRightOf(base, to(east));
            if (!westRises && !eastRises) {
                return;
            }
            boolean takeEast = !westRises || (eastRises && inCircle(to(west), from(west), from(east), to(east)));
            base = takeEast ? connect(east, base ^ 1) : connect(base ^ 1, west ^ 1);
        }
    }

    /** Turns about one end of the base, deleting edges that are no longer Delaunay, and returns the first that is. */
    private int candidate(int base, int start, int[] turn) {
        int edge = turn[start];
        if (isRightOf(base, to(edge))) {
            while (turn[edge] != start && inCircle(to(base), from(base), to(edge), to(turn[edge]))) {
                int next = turn[edge];
                delete(edge);
                edge = next;
            }
        }
        return edge;
    }

    private boolean isRightOf(int edge, Coordinate point) {
        return turnsLeft(to(edge), from(edge), point);
    }

    private Coordinate from(int edge) {
        return points[origin[edge]];
    }

    private Coordinate to(int edge) {
        return points[origin[edge ^ 1]];
    }

    private int newEdge(int from, int to) {
        spareCount--;
        int edge = spare[spareCount];
        origin[edge] = from;
        origin[edge ^ 1] = to;
        link(edge, edge);
        link(edge ^ 1, edge ^ 1);
        return edge;
    }

    /** Adds an edge from the end of a to the start of b, so that all three have one face on their left. */
    private int connect(int a, int b) {
        int edge = newEdge(origin[a ^ 1], origin[b]);
        splice(edge, clockwise[a ^ 1]);
        splice(edge ^ 1, b);
        return edge;
    }

    private void delete(int edge) {
        link(clockwise[edge], anticlockwise[edge]);
        link(clockwise[edge ^ 1], anticlockwise[edge ^ 1]);
        origin[edge] = -1;
        origin[edge ^ 1] = -1;
        spare[spareCount] = edge;
        spareCount++;
    }

    /** Joins the rings of two half-edges that leave one point. */
    private void splice(int a, int b) {
        int afterA = anticlockwise[a];
        link(a, anticlockwise[b]);
        link(b, afterA);
    }

    private void link(int edge, int next) {
        anticlockwise[edge] = next;
        clockwise[next] = edge;
    }
}
