package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.Mount;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.fit.RobustRegression;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.meters.CellConditions;
import io.sunfleet.fleet.internal.meters.Drift;
import io.sunfleet.fleet.internal.meters.FleetPhysics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The {@link FleetPhysics} as a model that can be fitted. Its parameters are, in order: the weight of each mount, whose
 * sum is the scale; the smoothing; the share that clips at each level; the loss to snow; the low-light, overcast and
 * temperature responses; the drift; and the offset of each month. The output is linear in the smoothing.
 */
final class CalibrationModel implements RobustRegression.Model {
    /** How far the scale is expected to lie from 1, unless the meter is so far off that the capacity must be wrong. */
    private static final double SCALE_SIGMA = 0.1;

    private static final double USUAL_MISMATCH = 0.3;

    /** How far a mount's share is expected to lie from the preset's. A fleet may well be all trackers. */
    private static final double SHARE_SIGMA = 0.1;

    private static final double TRACKER_SIGMA = 0.3;

    /** How far from 0 the other parameters are expected, from the smoothing to the drift. */
    private static final double[] OTHER_SIGMAS = {0.5, 0.2, 0.2, 0.2, 0.3, 0.2, 0.2, 0.015, 0.02};

    /** A month's offset is expected to be this share of the errors of single samples. */
    private static final double OFFSET_PER_SIGMA = 0.6;

    /** A further mount, or a loss to clipping or snow, is kept only if the fit gives it this share. */
    private static final double LEAST_SHARE = 0.08;

    /** Over a shorter span a drift cannot be told from the seasons. */
    private static final double LEAST_YEARS_FOR_DRIFT = 1.5;

    /** Errors of the weather last for hours, so a day's daylight counts as about one independent observation. */
    private static final double HOURS_PER_ERROR = 12;

    private static final int LEVELS = FleetTrials.CLIPPING_LEVELS.size();

    private final CalibrationData data;
    private final FleetTrials trials;
    private final FitPeriods periods;
    private final double ratio;
    private final int mounts;
    private final int snow;
    private final int drift;
    private final double[] ceilings;

    /** The parameter that weighs each term of a mount after the first. */
    private final int[] ofTerm;

    /** For each sample, the years since the end of the fit; all 0 if no drift is fitted. */
    private final double[] years;

    /** Prepares to fit a meter whose output is usually some ratio of the plain estimate. */
    CalibrationModel(CalibrationData data, FleetTrials trials, FitPeriods periods, double ratio) {
        this.data = data;
        this.trials = trials;
        this.periods = periods;
        this.ratio = ratio;
        mounts = trials.candidates.mounts().size();
        snow = mounts + 1 + LEVELS;
        drift = snow + CellConditions.TERMS;
        ofTerm = IntStream.concat(IntStream.range(mounts + 1, snow), IntStream.of(snow + 1, snow + 2, snow + 3, snow))
                .toArray();
        ceilings = IntStream.rangeClosed(0, snow)
                .mapToDouble(i -> i < mounts ? Double.POSITIVE_INFINITY : 1)
                .toArray();
        boolean drifts = Drift.yearsBetween(data.from(), data.until()) >= LEAST_YEARS_FOR_DRIFT;
        years = IntStream.range(0, data.count())
                .mapToDouble(sample -> drifts ? Drift.yearsBetween(data.until(), data.middleOf(sample)) : 0)
                .toArray();
    }

    /** Returns the parameters of the uncalibrated fleet at the meter's ratio. */
    double[] start() {
        double[] parameters = new double[drift + 1 + periods.months];
        Kernels.addScaled(trials.candidates.priorShares(), ratio, parameters, mounts);

        return parameters;
    }

    /** Returns the parameters of the traits that a fit barely found. */
    IntPredicate faintIn(double[] fitted) {
        return i -> i < mounts
                ? trials.candidates.priorShares()[i] == 0 && fitted[i] < LEAST_SHARE * scale(fitted)
                : i > mounts && fitted[i] < LEAST_SHARE;
    }

    /** Returns whether a parameter is a share that clips. */
    boolean isClipping(int parameter) {
        return parameter > mounts && parameter < snow;
    }

    /** Returns whether a parameter is the weight of trackers that the fleet was not said to have. */
    boolean isFurtherTracker(int parameter) {
        return parameter < mounts && tracks(parameter) && trials.candidates.priorShares()[parameter] == 0;
    }

    private boolean tracks(int mount) {
        return trials.candidates.mounts().get(mount) instanceof Mount.Tracker;
    }

    /** Returns this model with some of its bounded parameters held at zero. */
    CalibrationModel without(IntPredicate dropped) {
        CalibrationModel fewer = new CalibrationModel(data, trials, periods, ratio);
        Arrays.setAll(fewer.ceilings, i -> dropped.test(i) ? 0 : ceilings[i]);
        return fewer;
    }

    /** Fits some samples again, from the parameters of an earlier fit. */
    RobustRegression.Result refit(int[] samples, RobustRegression.Result earlier) {
        double[] start = earlier.parameters().clone();
        Arrays.setAll(start, i -> i < ceilings.length ? Math.min(start[i], ceilings[i]) : start[i]);
        return RobustRegression.refit(this, data.metered, samples, start);
    }

    /** Returns by how much one fit is better than another, as a chi-square against the errors where they differ. */
    double gainOf(RobustRegression.Result fit, RobustRegression.Result other) {
        double gain = 0;
        double differences = 0;
        double errors = 0;
        for (int i = 0; i < data.count(); i++) {
            if (fit.weights()[i] > 0) {
                double own = data.metered[i] - fit.predictions()[i];
                double others = data.metered[i] - other.predictions()[i];
                double difference = fit.weights()[i] * (others - own) * (others - own);
                gain += fit.weights()[i] * (others * others - own * own);
                differences += difference;
                errors += difference * own * own;
            }
        }
        return differences > 0 ? gain * differences / (errors * samplesPerIndependentError()) : 0;
    }

    private double scale(double[] parameters) {
        return Arrays.stream(parameters, 0, mounts).sum();
    }

    /** Returns what some parameters say of the fleet, and refuses a response that cannot be. */
    FleetPhysics physics(double[] parameters) {
        Map<Mount, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, mounts)
                .filter(i -> parameters[i] > 0)
                .forEach(i -> shares.put(trials.candidates.mounts().get(i), parameters[i] / scale(parameters)));
        Map<Double, Double> clipping = new TreeMap<>();
        double clipped = Math.max(1, Arrays.stream(parameters, mounts + 1, snow).sum());
        IntStream.range(0, LEVELS)
                .filter(i -> parameters[mounts + 1 + i] > 0)
                .forEach(i -> clipping.put(FleetTrials.CLIPPING_LEVELS.get(i), parameters[mounts + 1 + i] / clipped));
        return new FleetPhysics(
                Checks.positive("the scale", scale(parameters)),
                parameters[drift],
                new Calibration.Response(
                        parameters[snow + 1], parameters[snow + 2], parameters[snow + 3], parameters[mounts]),
                parameters[snow],
                trials.candidates.statedShare() == 1 ? CandidateMounts.statedIn(trials.fleet) : shares,
                clipping);
    }

    /** Returns the output in every sample with no month's offset, as a later estimate would give it. */
    double[] estimates(double[] parameters) {
        double[] lasting = parameters.clone();
        Arrays.fill(lasting, drift + 1, lasting.length, 0);
        double[] gradient = new double[lasting.length];
        return IntStream.range(0, data.count())
                .mapToDouble(sample -> predict(lasting, sample, gradient))
                .toArray();
    }

    @Override
    public double predict(double[] parameters, int sample, double[] gradient) {
        Arrays.fill(gradient, 0);
        double drifted = 1 + parameters[drift] * years[sample];
        double sum = 0;
        for (int mount = 0; mount < mounts; mount++) {
            if (ceilings[mount] > 0) {
                sum += parameters[mount] * outputOn(mount, parameters, trials.terms[sample], drifted, gradient);
            }
        }
        int offset = drift + 1 + periods.month[sample];
        double output = drifted * sum + parameters[offset] * periods.shape[sample];
        if (output > data.ceilings[sample]) {
            // An estimate stops at the inverters' rating or the cap, where no parameter moves it.
            Arrays.fill(gradient, 0);
            return data.ceilings[sample];
        }
        gradient[drift] = sum * years[sample];
        gradient[offset] = periods.shape[sample];
        return output;
    }

    /** Returns the output with all modules on one mount, and adds that mount's part to the gradient. */
    private double outputOn(int mount, double[] parameters, double[] terms, double drifted, double[] gradient) {
        int given = 2 * FleetTrials.TERMS * mount;
        int smoothed = given + FleetTrials.TERMS;
        double smoothing = parameters[mounts];
        double weight = drifted * parameters[mount];
        double change = terms[smoothed] - terms[given];
        double output = terms[given];
        for (int term = 1; term < FleetTrials.TERMS; term++) {
            int parameter = ofTerm[term - 1];
            double difference = terms[smoothed + term] - terms[given + term];
            output += parameters[parameter] * terms[given + term];
            change += parameters[parameter] * difference;
            gradient[parameter] += weight * (terms[given + term] + smoothing * difference);
        }
        output += smoothing * change;
        gradient[mounts] += weight * change;
        gradient[mount] = drifted * output;
        return output;
    }

    @Override
    public List<RobustRegression.Prior> priors(double errorSigma) {
        int count = drift + 1 + periods.months;
        List<RobustRegression.Prior> priors = new ArrayList<>();
        double[] sum = new double[count];
        Arrays.fill(sum, 0, mounts, 1);
        priors.add(new RobustRegression.Prior(sum, 1, SCALE_SIGMA + Math.max(0, Math.abs(ratio - 1) - USUAL_MISMATCH)));
        for (int mount = 0; mount < mounts; mount++) {
            double[] departure = new double[count];
            Arrays.fill(departure, 0, mounts, -trials.candidates.priorShares()[mount]);
            departure[mount] += 1;

            priors.add(new RobustRegression.Prior(departure, 0, tracks(mount) ? TRACKER_SIGMA : SHARE_SIGMA));
        }
        for (int i = mounts; i < count; i++) {
            priors.add(RobustRegression.Prior.on(
                    i, count, 0, i <= drift ? OTHER_SIGMAS[i - mounts] : OFFSET_PER_SIGMA * errorSigma));
        }
        return priors;
    }

    @Override
    public double[] ceilings() {
        return ceilings;
    }

    @Override
    public double samplesPerIndependentError() {
        return data.samplesPerError(HOURS_PER_ERROR);
    }
}
