package io.sunfleet.geometry.internal.quadtree;

import io.sunfleet.geometry.internal.quadtree.FrameAxis.Span;
import io.sunfleet.geometry.internal.region.PlaneRegion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A rectangle of a frame, and the usable points in it. */
public final class QuadtreeBox {
    private final QuadtreeFrame frame;
    private final Span across;
    private final Span up;
    private final int[] points;

    private QuadtreeBox(QuadtreeFrame frame, Span across, Span up, int[] points) {
        this.frame = frame;
        this.across = across;
        this.up = up;
        this.points = points;
    }

    static QuadtreeBox whole(QuadtreeFrame frame, int[] points) {
        return new QuadtreeBox(frame, frame.east().whole(), frame.north().whole(), points);
    }

    /** Returns the indices of its points in rising order, which the caller must not change. */
    public int[] points() {
        return points;
    }

    boolean canSplit() {
        return frame.east().separates(points) || frame.north().separates(points);
    }

    /** Returns the two to four quarters that hold points. If just one does, that one is split in turn. */
    List<QuadtreeBox> split() {
        double[] x = frame.east().positions();
        double[] y = frame.north().positions();
        List<Span> columns = frame.east().halve(across, points);
        List<QuadtreeBox> quarters = new ArrayList<>();
        for (Span row : frame.north().halve(up, points)) {
            for (Span column : columns) {
                int[] inside = Arrays.stream(points)
                        .filter(point -> column.holds(x[point]) && row.holds(y[point]))
                        .toArray();
                if (inside.length > 0) {
                    quarters.add(new QuadtreeBox(frame, column, row, inside));
                }
            }
        }
        return quarters.size() == 1 ? quarters.get(0).split() : quarters;
    }

    /** Returns the point nearest the centre, and the first of those that are equally near. */
    public int centralPoint() {
        double aspect = frame.aspect(up.middle());
        int nearest = points[0];
        double least = Double.POSITIVE_INFINITY;
        for (int point : points) {
            double x = (frame.east().positions()[point] - across.middle()) * aspect;
            double y = frame.north().positions()[point] - up.middle();
            double distance = Math.sqrt(x * x + y * y);
            if (distance < least - FrameAxis.SAME) {
                least = distance;
                nearest = point;
            }
        }
        return nearest;
    }

    /** Returns the ground that it covers. */
    public PlaneRegion region() {
        return frame.region(across, up);
    }
}
