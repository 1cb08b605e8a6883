package io.sunfleet.spark.internal.table;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.spark.internal.shipping.LazyIterators;
import io.sunfleet.spark.internal.shipping.Parcel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** One point's weather in some intervals, in any order, as primitive arrays that grow. */
final class PointReadings implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FIRST_ROOM = 8;

    /** Bounds a task's memory however large its partition is. */
    private static final int ROWS_PER_SHIPMENT = 1 << 20;

    private final int width;
    private int count;
    private int[] intervals = new int[FIRST_ROOM];
    private double[] values;

    private PointReadings(int variables) {
        width = variables;
        values = new double[FIRST_ROOM * width];
    }

    /** Packs a partition's rows by point id. A large partition gives several parcels for one point. */
    static Iterator<Tuple2<String, Parcel<PointReadings>>> gather(Iterator<Row> rows, WeatherLayout layout) {
        return LazyIterators.flatMap(
                LazyIterators.until(() -> !rows.hasNext(), () -> shipment(rows, layout)), List::iterator);
    }

    private static List<Tuple2<String, Parcel<PointReadings>>> shipment(Iterator<Row> rows, WeatherLayout layout) {
        Map<String, PointReadings> byId = new HashMap<>();
        for (int i = 0; i < ROWS_PER_SHIPMENT && rows.hasNext(); i++) {
            Row row = rows.next();
            int interval = layout.intervalOf(row);
            if (interval >= 0) {
                byId.computeIfAbsent(
                                row.getString(0),
                                id -> new PointReadings(layout.variables().size()))
                        .add(interval, row, WeatherLayout.FIRST_VALUE);
            }
        }
        return byId.entrySet().stream()
                .map(point -> new Tuple2<>(point.getKey(), point.getValue().pack()))
                .toList();
    }

    /** Adds the values that a row holds from one column on. */
    private void add(int interval, Row row, int firstColumn) {
        if (count == intervals.length) {
            resize(2 * count);
        }
        for (int variable = 0; variable < width; variable++) {
            values[count * width + variable] = row.getDouble(firstColumn + variable);
        }
        intervals[count++] = interval;
    }

    private Parcel<PointReadings> pack() {
        resize(count);
        return Parcel.of(this);
    }

    private void resize(int room) {
        intervals = Arrays.copyOf(intervals, room);
        values = Arrays.copyOf(values, room * width);
    }

    /** Returns a point's values by variable and interval, with NaN where it has no row. */
    static double[][] join(Iterable<Parcel<PointReadings>> parts, String id, int variables, TimeGrid grid) {
        double[][] series = new double[variables][grid.count()];
        Arrays.stream(series).forEach(values -> Arrays.fill(values, Double.NaN));
        BitSet seen = new BitSet(grid.count());
        for (Parcel<PointReadings> parcel : parts) {
            PointReadings part = parcel.open();
            for (int row = 0; row < part.count; row++) {
                int interval = part.intervals[row];
                if (seen.get(interval)) {
                    throw new InvalidInputException("the weather has two rows for point '" + id
                            + "' in the interval from " + grid.startOf(interval));
                }
                seen.set(interval);
                for (int variable = 0; variable < variables; variable++) {
                    series[variable][interval] = part.values[row * variables + variable];
                }
            }
        }
        return series;
    }
}
