package io.sunfleet.io.internal.series;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** One column's values at one place, gathered in file order and then put on a grid. */
public final class ColumnReadings {
    private static final String OTHER_CAUSES = "If the rows are of different places, give the column of their ids with "
            + ColumnSpec.headingOption(Column.ID)
            + ". If the stamps are local time, give its zone with TableOptions.withZone. ";

    private final String heading;
    private final ReadSettings settings;
    private final UnitConversion conversion;
    private final RowStamps stamps;
    private final DoubleBlocks values = new DoubleBlocks();

    /** The column of a user's table that this is. The options cannot change how a provider's file is read. */
    private final Optional<Column> column;

    /** Begins an empty column of a provider's file, whose values will go row for row with some stamps. */
    public ColumnReadings(RowStamps stamps, String heading, UnitConversion conversion, ReadSettings settings) {
        this(stamps, heading, conversion, settings, Optional.empty());
    }

    /** Begins an empty column of a user's table. */
    public ColumnReadings(RowStamps stamps, Table table, TableField field, UnitConversion conversion) {
        this(stamps, field.heading(), conversion, table.settings(), Optional.of(field.column()));
    }

    private ColumnReadings(
            RowStamps stamps,
            String heading,
            UnitConversion conversion,
            ReadSettings settings,
            Optional<Column> column) {
        this.column = column;
        this.heading = heading;
        this.settings = settings;
        this.conversion = conversion;
        this.stamps = stamps;
    }

    /** Adds the value that goes with the latest stamp, in the file's unit. */
    public void add(double value) {
        values.add(value);
    }

    /** Returns the checked values on a grid that spans their stamps, and frees the memory that they were read into. */
    public Series drain(TimeGrid grid, Label label, Unit unit, DoubleUnaryOperator check) {
        Series series = stamps.hasLengths() ? bySpans(grid, label, unit, check) : bySteps(grid, label, unit, check);
        values.clear();
        return series;
    }

    private Series bySteps(TimeGrid grid, Label label, Unit unit, DoubleUnaryOperator check) {
        UnitConversion toUnit = conversion.forStep(grid.step());
        long step = grid.step().toMillis();
        long firstStamp = grid.start().toEpochMilli() + TimeGridFitter.lag(label, step);
        // A mean power over a day of 23 hours is less over one of 24.
        boolean isPower = unit == Unit.MEGAWATTS || unit == Unit.WATTS_PER_SQUARE_METRE;
        boolean hasOddDays =
                isPower && !conversion.perInterval() && !stamps.dayShares().isEmpty();
        double[] placed = new double[grid.count()];
        Arrays.fill(placed, Double.NaN);
        for (int row = 0; row < stamps.size(); row++) {
            int index = (int) ((stamps.millis(row) - firstStamp) / step);
            double value = checked(row, toUnit, check);
            placed[index] = merged(
                    placed[index], hasOddDays ? value * stamps.dayShares().getOrDefault(row, 1.0) : value, row);
        }
        return Series.of(grid, unit, placed);
    }

    private Series bySpans(TimeGrid grid, Label label, Unit unit, DoubleUnaryOperator check) {
        SpanMeans means = new SpanMeans(grid);
        for (int i = 0; i < stamps.size(); i++) {
            int row = i;
            long length = stamps.length(row, 0);
            long start = stamps.start(row, label, 0);
            double value = checked(row, conversion.forStep(Duration.ofMillis(length)), check);
            means.add(start, start + length, value, (earlier, later) -> merged(earlier, later, row));
        }
        return means.toSeries(unit);
    }

    /**
     * A column's values in order of time, in the file's unit and with no gaps. Times are milliseconds.
     *
     * @param ends when each value's interval ends, since 1970
     * @param lengths how long each interval is
     * @param values the values
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Timeline(long[] ends, long[] lengths, double[] values) {}

    /** Returns the values that are there, for a reader that must look at their course. */
    public Timeline timeline(TimeGrid grid, Label label) {
        long step = grid.step().toMillis();
        long[] times = stamps.times();
        long[] lengths = new long[times.length];
        double[] found = new double[times.length];
        Arrays.fill(found, Double.NaN);
        for (int row = 0; row < stamps.size(); row++) {
            int index = Arrays.binarySearch(times, stamps.millis(row));
            found[index] = merged(found[index], values.get(row), row);
            lengths[index] = stamps.length(row, step);
        }
        int[] kept = IntStream.range(0, times.length)
                .filter(i -> !Double.isNaN(found[i]))
                .toArray();
        return new Timeline(
                IntStream.of(kept)
                        .mapToLong(i -> times[i] + lengths[i] - TimeGridFitter.lag(label, lengths[i]))
                        .toArray(),
                IntStream.of(kept).mapToLong(i -> lengths[i]).toArray(),
                IntStream.of(kept).mapToDouble(i -> found[i]).toArray());
    }

    /** Returns the checked values that are there, by what a function makes of their stamps in milliseconds. */
    public Map<Instant, Double> byInstant(LongUnaryOperator shift, DoubleUnaryOperator check) {
        Map<Instant, Double> known = new HashMap<>();
        for (int row = 0; row < stamps.size(); row++) {
            double value = checked(row, conversion, check);
            if (!Double.isNaN(value)) {
                Instant instant = Instant.ofEpochMilli(shift.applyAsLong(stamps.millis(row)));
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
                    column.map(own -> "Correct it, leave it blank, or give the column's unit with "
                                    + ColumnSpec.unitOption(own))
                            .orElse("Correct it, or leave it blank"));
        }
    }

    private double merged(double earlier, double value, int row) {
        if (Double.isNaN(earlier)) {
            return value;
        }
        if (Double.isNaN(value) || value == earlier) {
            return earlier;
        }
        return switch (settings.duplicates()) {
            case KEEP_FIRST -> earlier;
            case KEEP_LAST -> value;
            case REFUSE -> throw refuseDuplicate(earlier, value, row);
        };
    }

    private FileFault refuseDuplicate(double earlier, double value, int row) {
        long stamp = stamps.millis(row);
        String other = IntStream.range(0, row)
                .filter(before -> stamps.millis(before) == stamp && !Double.isNaN(values.get(before)))
                .mapToObj(before -> "line " + stamps.line(before))
                .findFirst()
                .orElse("an interval that overlaps it");
        return refuse(
                row,
                "this duplicate of " + other + " gives " + Text.number(value) + ", not " + Text.number(earlier)
                        + ", for " + Instant.ofEpochMilli(stamp),
                (column.isPresent() ? OTHER_CAUSES : "")
                        + "Only if one row corrects the other, choose with TableOptions.withDuplicates");
    }

    private FileFault refuse(int row, String problem, String remedy) {
        return stamps.refuse(row, heading, problem, remedy);
    }
}
