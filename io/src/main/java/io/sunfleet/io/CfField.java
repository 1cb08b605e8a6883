package io.sunfleet.io;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.io.NetCdfVariable.Dimension;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One variable of one file, with its axes understood: time, latitude and longitude, in any order. */
final class CfField {
    /** The most values to read at once, unless one instant of the area has more. */
    private static final int SLICE_VALUES = 1 << 21;

    private final NetCdfVariable data;
    private final int timeAxis;
    private final int latitudeAxis;
    private final int longitudeAxis;
    /** Where ERA5 and its preliminary version lie side by side, or -1. */
    private final int versionAxis;

    private final GridAxes axes;
    private final CfIntervals intervals;
    private final boolean energy;
    private final UnitConversion conversion;

    CfField(NetCdfVariable data, CfMeaning meaning, Map<String, NetCdfVariable> variables) {
        this.data = data;
        List<Optional<NetCdfVariable>> coordinates = data.dimensions().stream()
                .map(dimension -> Optional.ofNullable(variables.get(dimension.name()))
                        .filter(found -> found.dimensions().equals(List.of(dimension))))
                .toList();
        timeAxis = axis(coordinates, "time", found -> found.text("units").contains(" since "));
        latitudeAxis = axis(coordinates, "latitude", found -> isDegrees(found, "n(orth)?", "lat(itude)?"));
        longitudeAxis = axis(coordinates, "longitude", found -> isDegrees(found, "e(ast)?", "lon(gitude)?"));
        versionAxis = data.dimensions().stream().map(Dimension::name).toList().indexOf("expver");
        for (int d = 0; d < coordinates.size(); d++) {
            Dimension dimension = data.dimensions().get(d);
            if (!List.of(timeAxis, latitudeAxis, longitudeAxis).contains(d)
                    && (dimension.length() < 1 || dimension.length() > (d == versionAxis ? 2 : 1))) {
                throw data.refuse(
                        "has " + dimension.length() + " values along " + FileFormatException.quote(dimension.name()),
                        "Select one level or member");
            }
        }
        axes = GridAxes.of(
                coordinates.get(latitudeAxis).orElseThrow(),
                coordinates.get(longitudeAxis).orElseThrow());
        NetCdfVariable time = coordinates.get(timeAxis).orElseThrow();
        energy = meaning.conversion(data).perInterval();
        intervals = CfIntervals.of(data, time, Optional.ofNullable(variables.get(time.text("bounds"))), energy);
        conversion = meaning.conversion(data).forStep(Duration.ofSeconds(intervals.stepSeconds()));
    }

    private int axis(List<Optional<NetCdfVariable>> coordinates, String name, Predicate<NetCdfVariable> test) {
        return IntStream.range(0, coordinates.size())
                .filter(d -> coordinates.get(d).filter(test).isPresent())
                .findFirst()
                .orElseThrow(() -> data.refuse(
                        "has no " + name + " axis",
                        "Give it axes of time, latitude and longitude; regrid a rotated or projected grid first"));
    }

    private static boolean isDegrees(NetCdfVariable axis, String direction, String name) {
        String units = NameAndUnit.key(axis.text("units"));
        return units.matches("degrees?" + direction)
                || (units.matches("(degrees?)?") && NameAndUnit.key(axis.name()).matches(name));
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

    boolean isEnergy() {
        return energy;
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
            int versions =
                    versionAxis < 0 ? 1 : data.dimensions().get(versionAxis).length();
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
        if (versionAxis >= 0) {
            origin[versionAxis] = version;
        }
        origin[timeAxis] = firstTime;
        count[timeAxis] = slots.length;
        origin[latitudeAxis] = box.firstRow();
        count[latitudeAxis] = box.rows();
        origin[longitudeAxis] = box.firstColumn();
        count[longitudeAxis] = box.columns();
        double[] values = data.read(origin, count);
        long[] strides = StoredArray.strides(count, 1);
        for (int point = 0; point < target.length; point++) {
            long start = point / box.columns() * strides[latitudeAxis] + point % box.columns() * strides[longitudeAxis];
            for (int i = 0; i < slots.length; i++) {
                if (Double.isNaN(target[point][slots[i]])) {
                    target[point][slots[i]] = conversion.apply(values[(int) (start + i * strides[timeAxis])]);
                }
            }
        }
    }
}
