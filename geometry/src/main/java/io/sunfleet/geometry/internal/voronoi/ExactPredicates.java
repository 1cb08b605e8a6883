package io.sunfleet.geometry.internal.voronoi;

import java.math.BigDecimal;
import org.locationtech.jts.geom.Coordinate;

/**
 * The two questions that a triangulation asks, always answered rightly. Floating point answers when its result exceeds
 * its worst rounding error; points on or very near one line or circle need exact arithmetic. JTS's predicates stop at
 * double-double precision, which is not exact.
 */
final class ExactPredicates {
    /** Bounds the rounding of either determinant, as a share of the sum of the sizes of its terms. */
    private static final double ERROR_BOUND = 2e-15;

    private ExactPredicates() {}

    /** Returns whether c is strictly left of the line from a to b. */
    static boolean turnsLeft(Coordinate a, Coordinate b, Coordinate c) {
        double first = (a.x - c.x) * (b.y - c.y);
        double second = (a.y - c.y) * (b.x - c.x);
        if (Math.abs(first - second) >= ERROR_BOUND * (Math.abs(first) + Math.abs(second))) {
            return first > second;
        }
        return Offset.of(a, c).cross(Offset.of(b, c)).signum() > 0;
    }

    /** Returns whether d is strictly inside the circle through a, b and c, which run anticlockwise. */
    static boolean inCircle(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        double ax = a.x - d.x;
        double ay = a.y - d.y;
        double bx = b.x - d.x;
        double by = b.y - d.y;
        double cx = c.x - d.x;
        double cy = c.y - d.y;
        double aa = ax * ax + ay * ay;
        double bb = bx * bx + by * by;
        double cc = cx * cx + cy * cy;
        double determinant = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
        double size = aa * (Math.abs(bx * cy) + Math.abs(by * cx))
                + bb * (Math.abs(cx * ay) + Math.abs(cy * ax))
                + cc * (Math.abs(ax * by) + Math.abs(ay * bx));
        if (Math.abs(determinant) >= ERROR_BOUND * size) {
            return determinant > 0;
        }
        return circleDeterminant(Offset.of(a, d), Offset.of(b, d), Offset.of(c, d))
                        .signum()
                > 0;
    }

    private static BigDecimal circleDeterminant(Offset a, Offset b, Offset c) {
        return a.squared()
                .multiply(b.cross(c))
                .add(b.squared().multiply(c.cross(a)))
                .add(c.squared().multiply(a.cross(b)));
    }

    private record Offset(BigDecimal x, BigDecimal y) {
        static Offset of(Coordinate point, Coordinate origin) {
            return new Offset(
                    new BigDecimal(point.x).subtract(new BigDecimal(origin.x)),
                    new BigDecimal(point.y).subtract(new BigDecimal(origin.y)));
        }

        BigDecimal cross(Offset other) {
            return x.multiply(other.y).subtract(y.multiply(other.x));
        }

        BigDecimal squared() {
            return x.multiply(x).add(y.multiply(y));
        }
    }
}
