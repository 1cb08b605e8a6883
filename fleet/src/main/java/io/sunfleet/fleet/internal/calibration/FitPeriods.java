package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.fleet.internal.meters.Drift;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Cuts the time of a fit in two ways.
 *
 * <p>Each month has an error of its own that will not come again: its weather was biased, or its modules dusty. A fit
 * gives each an offset and then drops them, so that a few months cannot move the fleet far.
 *
 * <p>For errors out of sample, the months are dealt into folds; a short fit is cut into as many stretches.
 */
final class FitPeriods {
    static final int FOLDS = 5;

    /** Long fits have longer months, which bounds their cost. */
    private static final int MOST_MONTHS = 60;

    final int months;

    /** Each sample's month. */
    final int[] month;

    /** How much of its month's offset each sample has: its output over the month's typical one. */
    final double[] shape;

    final int[] fold;

    FitPeriods(CalibrationData data) {
        double years = Drift.yearsBetween(data.from(), data.until());
        months = (int) Math.max(1, Math.min(MOST_MONTHS, Math.round(12 * years)));
        month = IntStream.range(0, data.count())
                .map(sample -> (int) Math.max(
                        0,
                        Math.min(months - 1, months * Drift.yearsBetween(data.from(), data.middleOf(sample)) / years)))
                .toArray();
        double[] squares = new double[months];
        int[] counts = new int[months];
        for (int sample = 0; sample < month.length; sample++) {
            squares[month[sample]] += data.available[sample] * data.available[sample];
            counts[month[sample]]++;
        }
        shape = new double[month.length];
        Arrays.setAll(
                shape,
                i -> data.available[i] > 0 ? data.available[i] / Math.sqrt(squares[month[i]] / counts[month[i]]) : 0);
        // Stretches are cut by count, so that a long gap in the meter leaves no fold empty.
        int stretches = Math.max(FOLDS, months);
        fold = new int[month.length];
        for (int rank = 0; rank < data.usable.length; rank++) {
            fold[data.usable[rank]] = (int) ((long) rank * stretches / data.usable.length) % FOLDS;
        }
    }

    /** Returns those of some samples that a fold leaves to fit on. */
    int[] outside(int held, int[] samples) {
        return Arrays.stream(samples).filter(sample -> fold[sample] != held).toArray();
    }
}
