package io.sunfleet.io.internal.series;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.source.FileFault;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One column's values at one place, gathered in file order and then put on a grid. */
public final class ColumnReadings {
    private final String heading;
    private final Duplicates duplicates;
    private final UnitConversion conversion;
    private final RowStamps stamps;
    private final DoubleBlocks values = new DoubleBlocks();

    /** Begins an empty column, whose values will go row for row with some stamps. */
    public ColumnReadings(RowStamps stamps, String heading, UnitConversion conversion, ReadSettings settings) {
        this.heading = heading;
        this.duplicates = settings.duplicates();
        this.conversion = conversion;
        this.stamps = stamps;
    }

    /** Adds the value that goes with the latest stamp, in the file's unit. */
    public void add(double value) {
        values.add(value);
    }

    /** Returns the checked values on a grid that spans their stamps, and frees the memory that they were read into. */
    public Series drain(TimeGrid grid, Label label, Unit unit, DoubleUnaryOperator check) {
        UnitConversion toUnit = conversion.forStep(grid.step());
        long firstStamp = grid.start().toEpochMilli() + TimeGridFitter.lag(label, grid.step());
        long step = grid.step().toMillis();
        double[] placed = new double[grid.count()];
        Arrays.fill(placed, Double.NaN);
        for (int row = 0; row < stamps.size(); row++) {
            int index = (int) ((stamps.millis(row) - firstStamp) / step);
            placed[index] = merged(placed[index], checked(row, toUnit, check), row);
        }
        values.clear();
        return Series.of(grid, unit, placed);
    }

    /** Returns the checked values that are there, by their stamps less a lag in milliseconds. */
    public Map<Instant, Double> byInstant(long lag, DoubleUnaryOperator check) {
        Map<Instant, Double> known = new HashMap<>();
        for (int row = 0; row < stamps.size(); row++) {
            double value = checked(row, conversion, check);
            if (!Double.isNaN(value)) {
                Instant instant = Instant.ofEpochMilli(stamps.millis(row) - lag);
                known.put(instant, merged(known.getOrDefault(instant, Double.NaN), value, row));
            }
        }
        return known;
    }

    private double checked(int row, UnitConversion toUnit, DoubleUnaryOperator check) {
        double value = toUnit.apply(values.get(row));
        try {
            return Double.isNaN(value) ? Double.NaN : check.applyAsDouble(value);
        } catch (InvalidInputException e) {
            throw refuse(
                    row,
                    String.valueOf(e.getMessage()),
                    "Correct it, leave it blank, or give the column's unit with TableOptions.withUnit");
        }
    }

    private double merged(double earlier, double value, int row) {
        if (Double.isNaN(earlier)) {
            return value;
        }
        if (Double.isNaN(value) || value == earlier || duplicates == Duplicates.KEEP_FIRST) {
            return earlier;
        }
        if (duplicates == Duplicates.KEEP_LAST) {
            return value;
        }
        long stamp = stamps.millis(row);
        int other = IntStream.range(0, row)
                .filter(before -> stamps.millis(before) == stamp && !Double.isNaN(values.get(before)))
                .findFirst()
                .orElseThrow();
        throw refuse(
                row,
                "this duplicate of line " + stamps.line(other) + " gives " + Text.number(value) + ", not "
                        + Text.number(earlier) + ", for " + Instant.ofEpochMilli(stamp),
                "Remove one, or choose with TableOptions.withDuplicates; if the stamps are local time, see"
                        + " TableOptions.withZone");
    }

    private FileFault refuse(int row, String problem, String remedy) {
        return stamps.refuse(row, heading, problem, remedy);
    }
}
