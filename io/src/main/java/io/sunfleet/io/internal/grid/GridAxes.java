package io.sunfleet.io.internal.grid;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** The latitudes and longitudes of a grid, in the file's order. */
final class GridAxes {
    /** Axes are often single precision: 50.1 is stored as 50.099998. */
    private static final double PER_DEGREE = 1e4;

    private final double[] latitudes;
    private final double[] longitudes;

    private GridAxes(double[] latitudes, double[] longitudes) {
        this.latitudes = latitudes;
        this.longitudes = longitudes;
    }

    /** A block of neighbouring points, numbered row by row. */
    record Box(int firstRow, int rows, int firstColumn, int columns) {
        int size() {
            return rows * columns;
        }
    }

    private record Run(int first, int count) {}

    static GridAxes of(NetCdfVariable latitude, NetCdfVariable longitude) {
        double[] east = degrees(longitude, -360, 360);
        // Some global grids repeat their first meridian at the end.
        int count = Math.abs(east[east.length - 1] - east[0]) == 360 ? east.length - 1 : east.length;
        return new GridAxes(
                degrees(latitude, -90, 90),
                Arrays.stream(east, 0, count)
                        .map(value -> rounded(Math.IEEEremainder(value, 360)))
                        .toArray());
    }

    private static double[] degrees(NetCdfVariable axis, double least, double most) {
        double[] values = Arrays.stream(axis.readAxis()).map(GridAxes::rounded).toArray();
        if (Arrays.stream(values)
                        .filter(value -> value >= least && value <= most)
                        .distinct()
                        .count()
                < values.length) {
            throw axis.refuse(
                    "repeats a value or is not in degrees",
                    "Give distinct values from " + Text.number(least) + " to " + Text.number(most));
        }
        return values;
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * PER_DEGREE) / PER_DEGREE + 0.0;
    }

    boolean sameAs(GridAxes other) {
        return Arrays.equals(latitudes, other.latitudes) && Arrays.equals(longitudes, other.longitudes);
    }

    Location location(Box box, int point) {
        return Location.ofLatLon(
                latitudes[box.firstRow() + point / box.columns()],
                longitudes[box.firstColumn() + point % box.columns()]);
    }

    long count(GridBounds bounds) {
        return Arrays.stream(latitudes).filter(bounds::hasLatitude).count()
                * Arrays.stream(longitudes).filter(bounds::hasLongitude).count();
    }

    /** Returns the points within bounds: one box, or two where the bounds span the seam of a global grid. */
    List<Box> boxes(GridBounds bounds) {
        List<Run> columns = runs(longitudes, bounds::hasLongitude);
        return runs(latitudes, bounds::hasLatitude).stream()
                .flatMap(row -> columns.stream()
                        .map(column -> new Box(row.first(), row.count(), column.first(), column.count())))
                .toList();
    }

    private static List<Run> runs(double[] axis, DoublePredicate wanted) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= axis.length; i++) {
            if (i == axis.length || !wanted.test(axis[i])) {
                if (i > first) {
                    runs.add(new Run(first, i - first));
                }
                first = i + 1;
            }
        }
        return runs;
    }

    /** Returns the point whose cell holds a place, if there is one. */
    Optional<Box> nearest(Location place) {
        int row = nearest(latitudes, place.latitude());
        int column = nearest(longitudes, place.longitude());
        return row < 0 || column < 0 ? Optional.empty() : Optional.of(new Box(row, 1, column, 1));
    }

    private static int nearest(double[] axis, double wanted) {
        int best = 0;
        for (int i = 1; i < axis.length; i++) {
            best = apart(axis[i], wanted) < apart(axis[best], wanted) ? i : best;
        }
        double spacing = Math.max(
                apart(axis[best], axis[Math.max(0, best - 1)]),
                apart(axis[best], axis[Math.min(axis.length - 1, best + 1)]));
        return apart(axis[best], wanted) <= spacing / 2 + 1 / PER_DEGREE ? best : -1;
    }

    private static double apart(double a, double b) {
        double difference = Math.abs(a - b);
        return Math.min(difference, 360 - difference);
    }

    @Override
    public String toString() {
        return latitudes.length + " x " + longitudes.length + " points from "
                + Location.ofLatLon(latitudes[0], longitudes[0]) + " to "
                + Location.ofLatLon(latitudes[latitudes.length - 1], longitudes[longitudes.length - 1]);
    }
}
