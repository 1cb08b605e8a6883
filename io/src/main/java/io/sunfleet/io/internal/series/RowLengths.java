package io.sunfleet.io.internal.series;

import io.sunfleet.io.TableOptions.Label;
import java.util.Arrays;
import java.util.List;

/** Gives each row the length of its own interval, where the stamps are not evenly spaced. All in milliseconds. */
final class RowLengths {
    private RowLengths() {}

    /** Lets each row last until its neighbour, unless that is further than a limit. Otherwise it lasts a step. */
    static void untilNeighbour(RowStamps stamps, Label label, long step, long limit) {
        long[] times = stamps.times();
        stamps.setLengths(stamp -> {
            long gap = label == Label.MIDDLE
                    ? 0
                    : gap(times, Arrays.binarySearch(times, stamp) - (label == Label.END ? 1 : 0));
            return gap > 0 && gap <= limit ? gap : step;
        });
    }

    /** Gives each row the step that is in force around it. Beside a hole between two steps, that is the shorter. */
    static void byStepInForce(RowStamps stamps, Label label, Gaps gaps) {
        long[] times = stamps.times();
        long[] runs = stepsOfRuns(times, gaps);
        long[] lengths = new long[times.length];
        long none = Long.MAX_VALUE;
        long before = none;
        for (int i = 0; i < times.length; i++) {
            lengths[i] = before;
            before = runs[i] > 0 ? runs[i] : before;
        }
        long after = none;
        for (int i = times.length - 1; i >= 0; i--) {
            after = runs[i] > 0 ? runs[i] : after;
            long left = i > 0 ? runs[i - 1] : 0;
            long own = label == Label.START ? firstOf(runs[i], left) : firstOf(left, runs[i]);
            long nearby = Math.min(lengths[i], after);
            long length = firstOf(own, nearby == none ? gaps.steps().get(0) : nearby);
            long room = label == Label.MIDDLE ? 0 : gap(times, label == Label.END ? i - 1 : i);
            lengths[i] = room > 0 ? Math.min(length, room) : length;
        }
        stamps.setLengths(stamp -> lengths[Arrays.binarySearch(times, stamp)]);
    }

    /** Returns for each time the gap to the next, if that is in a run of one of the steps; else 0. */
    private static long[] stepsOfRuns(long[] times, Gaps gaps) {
        List<Long> steps = gaps.steps();
        long[] runs = new long[times.length];
        int from = 0;
        for (int i = 1; i < times.length; i++) {
            long gap = gap(times, from);
            if (gap(times, i) != gap) {
                boolean kept = gap == steps.get(0)
                        || (steps.contains(gap) && i - from >= Math.min(Gaps.LONG_RUN, gaps.longestRun(gap)));
                Arrays.fill(runs, from, i, kept ? gap : 0);
                from = i;
            }
        }
        return runs;
    }

    private static long gap(long[] times, int from) {
        return from < 0 || from + 1 >= times.length ? 0 : times[from + 1] - times[from];
    }

    private static long firstOf(long preferred, long other) {
        return preferred > 0 ? preferred : other;
    }
}
