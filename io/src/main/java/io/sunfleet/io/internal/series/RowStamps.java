package io.sunfleet.io.internal.series;

import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.time.TimeColumn;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** The stamps of one place's rows, in file order, with the lines that they came from. */
public final class RowStamps {
    private final Path file;
    private final String heading;
    private final LongRuns lines = new LongRuns();

    /** For each row in an hour that the clock showed twice, the milliseconds from the first showing to the second. */
    private final Map<Integer, Long> repeatsByRow = new LinkedHashMap<>();

    private LongRuns millis = new LongRuns();

    /** Begins an empty list. The file and the heading of the time column are for naming in a fault. */
    public RowStamps(Path file, String heading) {
        this.file = file;
        this.heading = heading;
    }

    /** Adds the stamp of a table's current row. */
    public void read(TimeColumn column, long line) {
        long stamp = column.read();
        add(line, stamp, column.repeatMillis());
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

    /** Settles the stamps of an hour that the clock showed twice: each must come twice, in rows that are in order. */
    void settleClockChanges() {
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
            if (rows.size() != 2) {
                throw ambiguous(rows.get(0));
            }
            repeatsByRow.remove(rows.get(newestFirst ? 1 : 0));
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

    /** Counts the gaps between neighbours in time by their length in milliseconds. */
    void countGaps(Map<Long, long[]> counts) {
        IntToLongFunction ordered = this::millis;
        if (!isInOrder()) {
            long[] sorted = new long[size()];
            Arrays.setAll(sorted, this::millis);
            Arrays.sort(sorted);
            ordered = row -> sorted[row];
        }
        long lastGap = 0;
        long[] count = new long[1];
        long previous = ordered.applyAsLong(0);
        for (int row = 1; row < size(); row++) {
            long stamp = ordered.applyAsLong(row);
            long gap = Math.abs(stamp - previous);
            if (gap > 0) {
                count = gap == lastGap ? count : counts.computeIfAbsent(gap, unused -> new long[1]);
                count[0]++;
                lastGap = gap;
            }
            previous = stamp;
        }
    }

    private boolean isInOrder() {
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
                "Write the stamps with their offsets, or give a fixed offset with TableOptions.withZone");
    }

    FileFault refuse(int row, String problem, String remedy) {
        return refuse(row, heading, problem, remedy);
    }

    FileFault refuse(int row, String column, String problem, String remedy) {
        return new FileFault(file, line(row), column, problem, remedy);
    }
}
