package io.sunfleet.core.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A balanced k-d tree. Node 1 is the root, node {@code n} has the children {@code 2n} and {@code 2n + 1}, and all
 * leaves are equally deep. The points are reordered so that each node covers a run of them; a point's place in that
 * order is its <em>slot</em>. Immutable and thread-safe.
 *
 * <p>Distances are squared. Zeros pad the axes to a multiple of four, so that few dimensions take a single pass. Every
 * distance is summed in the same order, so rounding never puts a box further away than a point inside it.
 *
 * <p>JTS's indexes know only the plane, so they cannot hold unit vectors or the rows of a table. Its {@code STRtree} is
 * also slower: it takes three to five times as long to find the nearest 1 to 24 of 10,000 places.
 */
public final class PointTree {
    /** The number of the node that holds every point. */
    public static final int ROOT = 1;

    private static final int AXES_PER_PASS = 4;

    private final double[][] points;
    private final int axes;
    private final int leaves;
    private final int[] pointInSlot;
    private final int[] starts;
    private final int[] ends;
    private final double[][] columns;
    private final double[] low;
    private final double[] high;

    /** Is offered the points that a search comes across, and says how far the search must still look. */
    public interface Collector {
        /** Returns the squared distance beyond which no point is wanted. It may only shrink during a search. */
        double reach();

        /** Hears of a point within reach, by its input row. */
        void offer(int point, double squaredDistance);
    }

    private PointTree(double[][] points, int smallestLeaf) {
        this.points = points;
        axes = Math.floorDiv(points[0].length + AXES_PER_PASS - 1, AXES_PER_PASS) * AXES_PER_PASS;
        leaves = Math.max(1, Integer.highestOneBit(points.length / smallestLeaf));
        pointInSlot = IntStream.range(0, points.length).toArray();
        starts = new int[2 * leaves];
        ends = new int[2 * leaves];
        columns = new double[axes][points.length];
        low = new double[2 * leaves * axes];
        high = new double[2 * leaves * axes];
    }

    /**
     * Indexes one or more rows of finite coordinates, all of one length, which must not change afterwards. The leaves
     * are large, to suit a caller that measures whole leaves by {@link #distancesToPoints}.
     */
    public static PointTree of(double[][] points) {
        // Boxes rule out little in many dimensions, where long vectorised loops pay better.
        int dimensions = points[0].length;
        return of(points, dimensions <= 4 ? 24 : dimensions <= 8 ? 48 : 384);
    }

    /** Does as {@link #of(double[][])}, with leaves of a number of points to twice that, if there are as many. */
    public static PointTree of(double[][] points, int smallestLeaf) {
        PointTree tree = new PointTree(points, smallestLeaf);
        tree.build(ROOT, 0, points.length, new double[points.length]);
        for (int slot = 0; slot < points.length; slot++) {
            for (int axis = 0; axis < points[0].length; axis++) {
                tree.columns[axis][slot] = points[tree.pointInSlot[slot]][axis];
            }
        }
        return tree;
    }

    private void build(int node, int start, int end, double[] keys) {
        starts[node] = start;
        ends[node] = end;
        int widest = fitBox(node);
        if (!isLeaf(node)) {
            for (int slot = start; slot < end; slot++) {
                keys[slot] = points[pointInSlot[slot]][widest];
            }
            int middle = (start + end) >>> 1;
            select(keys, start, end - 1, middle);
            build(2 * node, start, middle, keys);
            build(2 * node + 1, middle, end, keys);
        }
    }

    /** Sets a node's box and returns its widest axis. */
    private int fitBox(int node) {
        int box = node * axes;
        int widest = 0;
        for (int axis = 0; axis < points[0].length; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int slot = starts[node]; slot < ends[node]; slot++) {
                double value = points[pointInSlot[slot]][axis];
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
            low[box + axis] = min;
            high[box + axis] = max;
            if (max - min > high[box + widest] - low[box + widest]) {
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection: leaves no larger key before the slot {@code rank} and no smaller one after it. */
    private void select(double[] keys, int first, int last, int rank) {
        // Random pivots keep sorted and periodic input, such as the sun's path, from taking quadratic time.
        SplittableRandom pivots = new SplittableRandom(rank);
        while (first < last) {
            double pivot = keys[pivots.nextInt(first, last + 1)];
            int left = first;
            int right = last;
            while (left <= right) {
                while (keys[left] < pivot) {
                    left++;
                }
                while (keys[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    swap(keys, left++, right--);
                }
            }
            first = right < rank ? left : first;
            last = rank < left ? right : last;
        }
    }

    private void swap(double[] keys, int a, int b) {
        double key = keys[a];
        keys[a] = keys[b];
        keys[b] = key;
        int point = pointInSlot[a];
        pointInSlot[a] = pointInSlot[b];
        pointInSlot[b] = point;
    }

    /** Returns the number of points. */
    public int size() {
        return pointInSlot.length;
    }

    /** Returns the number of coordinates, padding included. */
    public int axes() {
        return axes;
    }

    /** Returns the number of leaves, a power of two that is also the first leaf's number. */
    public int leaves() {
        return leaves;
    }

    /** Returns whether a node has no children. */
    public boolean isLeaf(int node) {
        return node >= leaves;
    }

    /** Returns a node's first slot. */
    public int start(int node) {
        return starts[node];
    }

    /** Returns the slot after a node's last. */
    public int end(int node) {
        return ends[node];
    }

    /** Returns the input row of the point in a slot. */
    public int pointIn(int slot) {
        return pointInSlot[slot];
    }

    /** Returns one coordinate of the point in a slot; 0 on an axis of padding. */
    public double coordinate(int slot, int axis) {
        return columns[axis][slot];
    }

    /** Returns the padded coordinates of the point in a slot, as a new array. */
    public double[] position(int slot) {
        return Arrays.copyOf(points[pointInSlot[slot]], axes);
    }

    /** Returns the distance from a padded position to the point in a slot. */
    public double distanceToPoint(double[] position, int slot) {
        double sum = 0;
        for (int axis = 0; axis < axes; axis += AXES_PER_PASS) {
            sum += sumOfSquares(
                    columns[axis][slot] - position[axis],
                    columns[axis + 1][slot] - position[axis + 1],
                    columns[axis + 2][slot] - position[axis + 2],
                    columns[axis + 3][slot] - position[axis + 3]);
        }
        return sum;
    }

    /** Writes the distances from a padded position to a leaf's points into their slots of {@code distances}. */
    public void distancesToPoints(double[] position, int leaf, double[] distances) {
        int start = starts[leaf];
        int end = ends[leaf];
        if (axes == AXES_PER_PASS) {
            setFirstPass(position, start, end, distances);
            return;
        }
        Arrays.fill(distances, start, end, 0);
        for (int axis = 0; axis < axes; axis += AXES_PER_PASS) {
            addPass(position, axis, start, end, distances);
        }
    }

    // Kept separate from addPass, so that the compiler shapes one loop for short runs and the other for long ones.
    private void setFirstPass(double[] position, int start, int end, double[] distances) {
        double[] a = columns[0];
        double[] b = columns[1];
        double[] c = columns[2];
        double[] d = columns[3];
        for (int i = start; i < end; i++) {
            distances[i] = sumOfSquares(a[i] - position[0], b[i] - position[1], c[i] - position[2], d[i] - position[3]);
        }
    }

    private void addPass(double[] position, int axis, int start, int end, double[] distances) {
        double[] a = columns[axis];
        double[] b = columns[axis + 1];
        double[] c = columns[axis + 2];
        double[] d = columns[axis + 3];
        double atA = position[axis];
        double atB = position[axis + 1];
        double atC = position[axis + 2];
        double atD = position[axis + 3];
        for (int i = start; i < end; i++) {
            distances[i] += sumOfSquares(a[i] - atA, b[i] - atB, c[i] - atC, d[i] - atD);
        }
    }

    /** Returns the distance from a padded position to a node's box. */
    public double distanceToBox(double[] position, int node) {
        double sum = boxPass(position, node, 0);
        for (int axis = AXES_PER_PASS; axis < axes; axis += AXES_PER_PASS) {
            sum += boxPass(position, node, axis);
        }
        return sum;
    }

    private double boxPass(double[] position, int node, int axis) {
        int i = node * axes + axis;
        return sumOfSquares(
                gap(low[i] - position[axis], position[axis] - high[i]),
                gap(low[i + 1] - position[axis + 1], position[axis + 1] - high[i + 1]),
                gap(low[i + 2] - position[axis + 2], position[axis + 2] - high[i + 2]),
                gap(low[i + 3] - position[axis + 3], position[axis + 3] - high[i + 3]));
    }

    /** Returns the distance between two nodes' boxes. */
    public double distanceBetweenBoxes(int first, int second) {
        double sum = 0;
        for (int axis = 0; axis < axes; axis += AXES_PER_PASS) {
            int i = first * axes + axis;
            int j = second * axes + axis;
            sum += sumOfSquares(boxGap(i, j), boxGap(i + 1, j + 1), boxGap(i + 2, j + 2), boxGap(i + 3, j + 3));
        }
        return sum;
    }

    private double boxGap(int i, int j) {
        return gap(low[i] - high[j], low[j] - high[i]);
    }

    /** Returns whichever argument is positive, or 0: exact, and faster than Math.max, which must look for NaN. */
    private static double gap(double below, double above) {
        return 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
    }

    private static double sumOfSquares(double a, double b, double c, double d) {
        return (a * a + b * b) + (c * c + d * d);
    }

    /** Offers a collector every point within its reach of some coordinates, opening nearer boxes first. */
    public void search(double[] coordinates, Collector collector) {
        search(Arrays.copyOf(coordinates, axes), ROOT, collector);
    }

    private void search(double[] position, int node, Collector collector) {
        if (isLeaf(node)) {
            for (int slot = starts[node], end = ends[node]; slot < end; slot++) {
                double distance = distanceToPoint(position, slot);
                if (distance <= collector.reach()) {
                    collector.offer(pointInSlot[slot], distance);
                }
            }
            return;
        }
        double toLeft = distanceToBox(position, 2 * node);
        double toRight = distanceToBox(position, 2 * node + 1);
        int nearer = toLeft <= toRight ? 2 * node : 2 * node + 1;
        if (Math.min(toLeft, toRight) <= collector.reach()) {
            search(position, nearer, collector);
        }
        if (Math.max(toLeft, toRight) <= collector.reach()) {
            search(position, nearer ^ 1, collector);
        }
    }

    /** Returns the input row of the point nearest to some coordinates. A tie always goes the same way. */
    public int nearestTo(double[] coordinates) {
        double[] position = Arrays.copyOf(coordinates, axes);
        Closest closest = new Closest(pointInSlot[0], distanceToPoint(position, 0));
        search(position, ROOT, closest);
        return closest.best;
    }

    /** Keeps a point until it is offered one that is strictly nearer. */
    private static final class Closest implements Collector {
        private int best;
        private double least;

        Closest(int point, double squaredDistance) {
            best = point;
            least = squaredDistance;
        }

        @Override
        public double reach() {
            return least;
        }

        @Override
        public void offer(int point, double squaredDistance) {
            if (squaredDistance < least) {
                best = point;
                least = squaredDistance;
            }
        }
    }
}
