package io.sunfleet.io.internal.series;

import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.time.TimeColumn;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The stamps of one place's rows, in file order, with the lines that they came from. */
public final class RowStamps {
    private final Path file;
    private final String heading;
    private final LongRuns lines = new LongRuns();

    /** For each row in an hour that the clock showed twice, the milliseconds from the first showing to the second. */
    private final Map<Integer, Long> repeatsByRow = new LinkedHashMap<>();

    private LongRuns millis = new LongRuns();

    /** The milliseconds in each row's interval, unless all last one step. */
    private @Nullable LongRuns lengths;

    /** The length over 24 hours of each row that is a day on which the clocks changed. */
    private final Map<Integer, Double> dayShares = new HashMap<>();

    /** Begins an empty list. The file and the heading of the time column are for naming in a fault. */
    public RowStamps(Path file, String heading) {
        this.file = file;
        this.heading = heading;
    }

    /** Adds the stamp that a column has just read, and the length of its interval if the table gives that. */
    public void add(TimeColumn column, long line) {
        add(line, column.millis(), column.repeatMillis());
        if (column.lengthMillis() > 0 && lengths == null && size() == 1) {
            lengths = new LongRuns();
        }
        if (lengths != null) {
            lengths.add(column.lengthMillis());
        }
    }

    /**
     * Adds a stamp in milliseconds since 1970.
     *
     * @param repeatMillis if the clocks went back and showed this time twice, how much later the second was; else 0
     */
    public void add(long line, long stamp, long repeatMillis) {
        if (size() == InputLimits.INTERVALS) {
            throw refuse(size() - 1, "there are more than " + InputLimits.INTERVALS + " rows", "Split the file");
        }
        if (repeatMillis != 0) {
            repeatsByRow.put(size(), repeatMillis);
        }
        millis.add(stamp);
        lines.add(line);
    }

    /** Returns the number of rows so far. */
    public int size() {
        return millis.size();
    }

    long millis(int row) {
        return millis.get(row);
    }

    long line(int row) {
        return lines.get(row);
    }

    boolean hasLengths() {
        return lengths != null;
    }

    /** Returns the milliseconds in a row's interval, given those in a step. */
    long length(int row, long step) {
        return lengths == null ? step : lengths.get(row);
    }

    /** Returns when a row's interval starts, given the milliseconds in a step. */
    long start(int row, Label label, long step) {
        return millis(row) - TimeGridFitter.lag(label, length(row, step));
    }

    /** Gives each row's interval a length, by its stamp. */
    void setLengths(LongUnaryOperator lengthAt) {
        lengths = eachStamp(lengthAt);
    }

    void dropLengths() {
        lengths = null;
    }

    /** Changes every stamp. */
    void move(LongUnaryOperator change) {
        millis = eachStamp(change);
    }

    private LongRuns eachStamp(LongUnaryOperator function) {
        LongRuns results = new LongRuns();
        for (int row = 0; row < size(); row++) {
            results.add(function.applyAsLong(millis(row)));
        }
        return results;
    }

    Map<Integer, Double> dayShares() {
        return dayShares;
    }

    /** Returns the stamps in order of time, each once. */
    long[] times() {
        long[] sorted = new long[size()];
        Arrays.setAll(sorted, this::millis);
        Arrays.sort(sorted);
        int count = 0;
        for (long stamp : sorted) {
            if (count == 0 || stamp != sorted[count - 1]) {
                sorted[count++] = stamp;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /**
     * Settles the stamps of an hour that the clock showed twice: each must come twice, in rows that are in order.
     *
     * @param mayComeOnce says, if asked, whether a stamp that comes once may stand for the first showing
     */
    void settleClockChanges(BooleanSupplier mayComeOnce) {
        if (repeatsByRow.isEmpty()) {
            return;
        }
        Map<Long, List<Integer>> rowsByStamp = new LinkedHashMap<>();
        repeatsByRow
                .keySet()
                .forEach(row -> rowsByStamp
                        .computeIfAbsent(millis(row), unused -> new ArrayList<>())
                        .add(row));
        int firstRow = repeatsByRow.keySet().iterator().next();
        boolean newestFirst = millis(0) > millis(size() - 1);
        for (List<Integer> rows : rowsByStamp.values()) {
            if (rows.size() > 2) {
                throw refuse(
                        rows.get(2),
                        "the stamp is ambiguous: the clocks went back and showed it twice, but it comes " + rows.size()
                                + " times",
                        "Remove the extra rows, or if they are of other places, give the column of their ids with "
                                + ColumnSpec.headingOption(Column.ID));
            }
            if (rows.size() == 1 && !mayComeOnce.getAsBoolean()) {
                throw ambiguous(rows.get(0));
            }
            repeatsByRow.remove(rows.get(newestFirst ? rows.size() - 1 : 0));
        }
        LongRuns settled = new LongRuns();
        for (int row = 0; row < size(); row++) {
            settled.add(millis(row) + repeatsByRow.getOrDefault(row, 0L));
        }
        millis = settled;
        repeatsByRow.clear();
        if (!isInOrder()) {
            throw ambiguous(firstRow);
        }
    }

    /** Returns whether the rows run forwards or backwards in time. */
    boolean isInOrder() {
        int direction = Long.signum(millis(size() - 1) - millis(0));
        long previous = millis(0);
        for (int row = 1; row < size(); row++) {
            long stamp = millis(row);
            if (stamp != previous && Long.signum(stamp - previous) != direction) {
                return false;
            }
            previous = stamp;
        }
        return true;
    }

    private FileFault ambiguous(int row) {
        return refuse(
                row,
                "the stamp is ambiguous: the clocks went back and showed it twice, and the order of the rows does not"
                        + " say which is meant",
                "Write the stamps with their offsets. If the file's clock ignores summer time, give its"
                        + " fixed offset with"
                        + " TableOptions.withZone. If it is local time with 24 hours in every day, take the"
                        + " first of the two hours with TableOptions.withDuplicates");
    }

    FileFault refuse(int row, String problem, String remedy) {
        return refuse(row, heading, problem, remedy);
    }

    FileFault refuse(int row, String column, String problem, String remedy) {
        return new FileFault(file, line(row), column, problem, remedy);
    }
}
