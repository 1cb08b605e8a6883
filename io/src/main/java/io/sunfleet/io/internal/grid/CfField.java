package io.sunfleet.io.internal.grid;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.grid.NetCdfVariable.Dimension;
import io.sunfleet.io.internal.source.FileFault;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One variable of one file, with its axes understood: time, latitude and longitude, in any order. */
final class CfField {
    /** The most values to read at once, unless one instant of the area has more. */
    private static final int SLICE_VALUES = 1 << 21;

    private final NetCdfVariable data;
    private final AxisOrder order;

    private final GridAxes axes;
    private final CfIntervals intervals;
    private final CfMeaning meaning;
    private final boolean sum;
    private final UnitConversion conversion;

    private CfField(
            NetCdfVariable data,
            CfMeaning meaning,
            AxisOrder order,
            GridAxes axes,
            CfIntervals intervals,
            UnitConversion stated) {
        this.data = data;
        this.order = order;
        this.axes = axes;
        this.intervals = intervals;
        this.meaning = meaning;
        this.sum = stated.perInterval();
        this.conversion = stated.forStep(Duration.ofSeconds(intervals.stepSeconds()));
    }

    /**
     * Where each axis comes among the variable's dimensions, from 0.
     *
     * @param time that of the times
     * @param latitude that of the latitudes, or -1 if the variable is of one point
     * @param longitude likewise
     * @param version the dimension along which ERA5 and its preliminary release lie side by side, or -1
     */
    private record AxisOrder(int time, int latitude, int longitude, int version) {}

    /** Finds a variable's axes among the other variables of its file, and reads them. */
    static CfField of(NetCdfVariable data, CfMeaning meaning, Map<String, NetCdfVariable> variables) {
        NetCdfVariable time = coordinate(
                data,
                variables,
                "time",
                found -> !found.dimensions().isEmpty() && found.text("units").contains(" since "));
        NetCdfVariable latitude =
                coordinate(data, variables, "latitude", found -> isDegrees(found, "n(orth)?", "lat(itude)?"));
        NetCdfVariable longitude =
                coordinate(data, variables, "longitude", found -> isDegrees(found, "e(ast)?", "lon(gitude)?"));
        int timeAxis = axis(data, time);
        int latitudeAxis = axis(data, latitude);
        int longitudeAxis = axis(data, longitude);
        List<Integer> longAxes = Stream.of(timeAxis, latitudeAxis, longitudeAxis)
                .filter(d -> d >= 0 && data.dimensions().get(d).length() > 1)
                .toList();
        if (Set.copyOf(longAxes).size() < longAxes.size()) {
            throw data.refuse("is a list of places and not a grid", "Select one place, or give it as a table");
        }
        int versionAxis =
                data.dimensions().stream().map(Dimension::name).toList().indexOf("expver");
        for (int d = 0; d < data.dimensions().size(); d++) {
            Dimension dimension = data.dimensions().get(d);
            if (!List.of(timeAxis, latitudeAxis, longitudeAxis).contains(d)
                    && (dimension.length() < 1 || dimension.length() > (d == versionAxis ? 2 : 1))) {
                throw data.refuse(
                        "has " + dimension.length() + " values along " + FileFault.quote(dimension.name()),
                        "Select one level or member");
            }
        }
        GridAxes axes = GridAxes.of(latitude, longitude);
        UnitConversion stated = meaning.conversion(data);
        CfIntervals intervals = CfIntervals.of(
                data, time, Optional.ofNullable(variables.get(time.text("bounds"))), stated.perInterval());
        return new CfField(
                data,
                meaning,
                new AxisOrder(timeAxis, latitudeAxis, longitudeAxis, versionAxis),
                axes,
                intervals,
                stated);
    }

    /**
     * Finds a coordinate: a dimension's own variable, or else another along one of the dimensions or with none, as
     * remains when one point is selected.
     */
    private static NetCdfVariable coordinate(
            NetCdfVariable data, Map<String, NetCdfVariable> variables, String name, Predicate<NetCdfVariable> test) {
        List<String> listed = List.of(data.text("coordinates").split("\\s+", -1));
        return variables.values().stream()
                .filter(found ->
                        found.dimensions().size() <= 1 && data.dimensions().containsAll(found.dimensions()))
                .filter(test)
                .filter(found -> isOwn(found)
                        || listed.contains(found.name())
                        || found.name().matches("lat(itude)?|lon(gitude)?"))
                .min(Comparator.comparing((NetCdfVariable found) -> !isOwn(found))
                        .thenComparing(found -> found.dimensions().isEmpty())
                        .thenComparing(NetCdfVariable::name))
                .orElseThrow(() -> data.refuse(
                        "has no " + name + " axis",
                        "Give it axes of time, latitude and longitude; regrid a rotated or projected grid first"));
    }

    private static boolean isOwn(NetCdfVariable coordinate) {
        return coordinate.dimensions().stream()
                .anyMatch(dimension -> dimension.name().equals(coordinate.name()));
    }

    private static int axis(NetCdfVariable data, NetCdfVariable coordinate) {
        return coordinate.dimensions().isEmpty()
                ? -1
                : data.dimensions().indexOf(coordinate.dimensions().get(0));
    }

    private static boolean isDegrees(NetCdfVariable axis, String direction, String name) {
        String units = Spelling.key(axis.text("units"));
        return units.matches("degrees?" + direction)
                || (units.matches("(degrees?)?") && Spelling.key(axis.name()).matches(name));
    }

    NetCdfVariable data() {
        return data;
    }

    GridAxes axes() {
        return axes;
    }

    CfIntervals intervals() {
        return intervals;
    }

    CfMeaning meaning() {
        return meaning;
    }

    /** Returns whether the file gives an amount for each interval, of energy or of water, and not a rate. */
    boolean isSum() {
        return sum;
    }

    /** Fills the gaps in each point's values on a grid of this field's step, reading only the times that it covers. */
    void readInto(double[][] target, TimeGrid grid, GridAxes.Box box) {
        long[] starts = intervals.starts();
        long from = grid.start().getEpochSecond();
        long until = grid.end().getEpochSecond();
        int most = Math.max(1, SLICE_VALUES / box.size());
        int first = 0;
        while (first < starts.length) {
            int end = first;
            while (end < starts.length && end - first < most && starts[end] >= from && starts[end] < until) {
                end++;
            }
            int[] slots = IntStream.range(first, end)
                    .map(i -> (int) ((starts[i] - from) / intervals.stepSeconds()))
                    .toArray();
            int versions = order.version() < 0
                    ? 1
                    : data.dimensions().get(order.version()).length();
            for (int version = 0; version < versions && end > first; version++) {
                readSlice(target, box, first, slots, version);
            }
            first = Math.max(end, first + 1);
        }
    }

    private void readSlice(double[][] target, GridAxes.Box box, int firstTime, int[] slots, int version) {
        int[] origin = new int[data.dimensions().size()];
        int[] count = new int[origin.length];
        Arrays.fill(count, 1);
        if (order.version() >= 0) {
            origin[order.version()] = version;
        }
        if (order.latitude() >= 0) {
            origin[order.latitude()] = box.firstRow();
            count[order.latitude()] = box.rows();
        }
        if (order.longitude() >= 0) {
            origin[order.longitude()] = box.firstColumn();
            count[order.longitude()] = box.columns();
        }
        origin[order.time()] = firstTime;
        count[order.time()] = slots.length;
        double[] values = data.read(origin, count);
        long[] strides = StoredArray.strides(count, 1);
        for (int point = 0; point < target.length; point++) {
            // Along an axis that is absent, every point has the index 0.
            long start = point / box.columns() * strides[Math.max(0, order.latitude())]
                    + point % box.columns() * strides[Math.max(0, order.longitude())];
            for (int i = 0; i < slots.length; i++) {
                if (Double.isNaN(target[point][slots[i]])) {
                    target[point][slots[i]] = conversion.apply(values[(int) (start + i * strides[order.time()])]);
                }
            }
        }
    }
}
