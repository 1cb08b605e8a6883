package io.sunfleet.spark.internal.table;

import io.sunfleet.core.Series;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Turns series of MW into long tables. */
public final class PowerRows {
    private PowerRows() {}

    /** Returns the columns: those that name a series, which are whole numbers, then time and power. */
    public static StructType schema(String... keys) {
        StructType schema = new StructType();
        for (String key : keys) {
            schema = schema.add(key, DataTypes.IntegerType, false);
        }
        return schema.add("time_end_utc", DataTypes.TimestampType, false).add("power_mw", DataTypes.DoubleType, false);
    }

    /** Returns a row for each interval of a series: the keys, the interval's end, and the power in MW. */
    public static Iterator<Row> of(Series power, Object... keys) {
        return IntStream.range(0, power.size())
                .mapToObj(i -> {
                    Object[] values = Arrays.copyOf(keys, keys.length + 2);
                    values[keys.length] = power.grid().endOf(i);
                    values[keys.length + 1] = power.value(i);
                    return RowFactory.create(values);
                })
                .iterator();
    }
}
