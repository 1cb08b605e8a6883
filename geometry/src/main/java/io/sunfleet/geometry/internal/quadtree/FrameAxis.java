package io.sunfleet.geometry.internal.quadtree;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One direction of a {@link QuadtreeFrame}.
 *
 * @param positions where each point lies along it
 * @param spacing the usual distance between neighbours, above zero
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and stays within the package.
record FrameAxis(double[] positions, double spacing) {
    /** Positions in degrees or kilometres that are closer than this are the same. */
    static final double SAME = 1e-7;

    /** How far rounding or a change of projection may move a pixel from its row, as a share of the spacing. */
    private static final double PLAY = 0.02;

    /** A stretch of an axis, from its low end up to but not including its high end. */
    record Span(double low, double high) {
        double middle() {
            return (low + high) / 2;
        }

        double length() {
            return high - low;
        }

        boolean holds(double position) {
            return position >= low && position < high;
        }
    }

    /** Returns the step of the lattice that positions lie on: 0 if they are all the same, NaN if there is none. */
    static double latticeStep(double[] positions) {
        double[] sorted = positions.clone();
        Arrays.sort(sorted);
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > SAME)
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return 0;
        }
        double steps = 0;
        for (double gap : gaps) {
            double multiple = gap / gaps[0];
            if (Math.abs(multiple - Math.rint(multiple)) > PLAY * multiple) {
                return Double.NaN;
            }
            steps += Math.rint(multiple);
        }
        return (sorted[sorted.length - 1] - sorted[0]) / steps;
    }

    /** Returns the stretch that holds every point, with half a spacing to spare at each end. */
    Span whole() {
        DoubleSummaryStatistics range = Arrays.stream(positions).summaryStatistics();
        return new Span(range.getMin() - spacing / 2, range.getMax() + spacing / 2);
    }

    /**
     * Halves a stretch. If a row of its points lies on the middle, the cut passes just below, to keep the row whole.
     */
    List<Span> halve(Span span, int[] points) {
        double play = PLAY * Math.min(spacing, span.length());
        boolean onMiddle = Arrays.stream(points).anyMatch(point -> Math.abs(positions[point] - span.middle()) < play);
        double cut = onMiddle ? span.middle() - play : span.middle();
        return List.of(new Span(span.low(), cut), new Span(cut, span.high()));
    }

    /** Returns whether some points differ in position. */
    boolean separates(int[] points) {
        return Arrays.stream(points).anyMatch(point -> Math.abs(positions[point] - positions[points[0]]) > SAME);
    }
}
