package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.algebra.Cholesky;
import io.sunfleet.core.internal.fit.NormalEquations;
import io.sunfleet.fleet.internal.meters.CorrectionTable;
import io.sunfleet.fleet.internal.meters.LearntTables;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits the tables to what one trial of the physics leaves, by least squares under the {@link TablePrior}. */
final class TableFit {
    /** What the physics leaves lasts half as long as its errors as a whole. */
    private static final double HOURS_PER_ERROR = 6;

    /** A month's offset is expected to be this share of single errors. It is small, as tables fade out of season. */
    private static final double OFFSET_PER_SIGMA = 0.2;

    private static final int NODES = CorrectionTable.NODES;

    private final CalibrationData data;
    private final FitPeriods periods;
    private final FleetTrials.Trial trial;
    private final int[] samples;

    /** The sums of each fold, whose unknowns are the nodes and then the months' offsets. */
    private final List<NormalEquations> folds;

    private final double variance;

    /** Gathers the sums of some samples, whose errors have about some standard deviation. */
    TableFit(CalibrationData data, FitPeriods periods, FleetTrials.Trial trial, int[] sound, double sigma) {
        this.data = data;
        this.periods = periods;
        this.trial = trial;
        // A cap hides what the fleet could have given.
        samples = Arrays.stream(sound)
                .filter(i -> trial.total()[i] < data.ceilings[i] * (1 - 1e-9))
                .toArray();
        variance = sigma * sigma;
        folds = Stream.generate(() -> new NormalEquations(NODES + periods.months))
                .limit(FitPeriods.FOLDS)
                .toList();
        for (int sample : samples) {
            folds.get(periods.fold[sample]).add(rowOf(sample), 0, 1);
        }
    }

    private double[] rowOf(int sample) {
        double[] row = Arrays.copyOf(trial.byNode()[sample], NODES + periods.months);
        row[NODES + periods.month[sample]] = periods.shape[sample];
        return row;
    }

    /** Returns the nodes that all samples give, and then the months' offsets. */
    double[] solve() {
        return solve(-1, trial.total());
    }

    /** Does the same without one fold, for the output of physics that was fitted without it too. */
    double[] solve(int held, double[] physical) {
        NormalEquations sums = new NormalEquations(NODES + periods.months);
        IntStream.range(0, folds.size()).filter(fold -> fold != held).forEach(fold -> sums.add(folds.get(fold)));
        double[] descent = new double[NODES + periods.months];
        for (int sample : periods.outside(held, samples)) {
            Kernels.addScaled(rowOf(sample), data.metered[sample] - physical[sample], descent, descent.length);
        }
        double[][] curvature = sums.curvature();
        double samplesPerError = data.samplesPerError(HOURS_PER_ERROR);
        TablePrior.addTo(curvature, variance * samplesPerError);
        for (int month = NODES; month < curvature.length; month++) {
            curvature[month][month] += samplesPerError / (OFFSET_PER_SIGMA * OFFSET_PER_SIGMA);
        }
        return Cholesky.of(curvature).solve(descent);
    }

    /** Returns a sample's output with some nodes, which count by a trust from 0 to 1. */
    double estimate(int sample, double physical, double[] nodes, double trust) {
        double change = trial.total()[sample] > 0
                ? Kernels.dot(trial.byNode()[sample], nodes, NODES) / trial.total()[sample]
                : 0;
        return Math.min(data.ceilings[sample], physical * LearntTables.factorOf(trust * change));
    }

    /** Returns every sample's output with some nodes. */
    double[] estimates(double[] nodes) {
        return IntStream.range(0, data.count())
                .mapToDouble(sample -> estimate(sample, trial.total()[sample], nodes, 1))
                .toArray();
    }

    /**
     * Returns each table's part of how much they all move the output, beyond a constant factor and as a share of its
     * root mean square. Tables may cancel each other, so each counts by its covariance with their sum.
     */
    List<Double> effects(double[] nodes) {
        double[] total = Arrays.stream(samples)
                .mapToDouble(sample -> trial.total()[sample])
                .toArray();
        double squares = Kernels.dot(total, total, total.length);
        double[] byAll = moved(nodes);
        Kernels.addScaled(total, -Kernels.dot(byAll, total, total.length) / squares, byAll, total.length);
        double norm = Math.sqrt(squares * Kernels.dot(byAll, byAll, total.length));
        return CorrectionTable.ALL.stream()
                .map(table -> {
                    double[] own = new double[NODES];
                    System.arraycopy(nodes, table.first(), own, table.first(), table.size());
                    return norm > 0 ? Kernels.dot(moved(own), byAll, total.length) / norm : 0.0;
                })
                .toList();
    }

    private double[] moved(double[] nodes) {
        return Arrays.stream(samples)
                .mapToDouble(sample -> Kernels.dot(trial.byNode()[sample], nodes, NODES))
                .toArray();
    }
}
