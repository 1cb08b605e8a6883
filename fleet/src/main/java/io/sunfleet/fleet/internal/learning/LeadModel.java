package io.sunfleet.fleet.internal.learning;

import java.util.Arrays;

/**
 * Forecasts one meter at one lead. Every error that it learns from is that of a forecast which it made before it saw
 * the reading. Not thread-safe.
 */
final class LeadModel {
    /** Beyond this lead, only the errors of a week or more count. */
    static final long LAST_QUICK_LEAD = 86_400;

    private static final int LASTING_TERMS = 4;
    private static final int MEAN_TERMS = 22;
    private static final int SIZE_TERMS = 15;

    private static final double MEAN_PENALTY = 1;
    private static final double SIZE_PENALTY = 10;
    private static final double MEAN_MEMORY_DAYS = 240;
    private static final double SIZE_MEMORY_DAYS = 120;
    private static final double HUBER = 4;
    private static final double WEIGHT_FLOOR = 0.02;

    private final long lead;
    private final boolean lastingOnly;

    /** The share of the weather's error that is usually left at this lead. */
    private final double usualShare;

    private final OnlineRidge mean;
    private final OnlineRidge size;
    private final BandShape shape = new BandShape();

    LeadModel(long lead) {
        this.lead = lead;
        lastingOnly = lead > LAST_QUICK_LEAD;
        double carried = StrictMath.exp(-lead / 3600.0 / 4);
        usualShare = Math.sqrt(1 - carried * carried);
        double[] meanPrior = new double[lastingOnly ? LASTING_TERMS : MEAN_TERMS];
        meanPrior[0] = 0.2 * (1 - carried);
        meanPrior[1] = 0.4;
        double[] sizePrior = new double[SIZE_TERMS];
        sizePrior[9] = 0.5;
        if (!lastingOnly) {
            meanPrior[4] = 0.5 * carried;
            meanPrior[5] = 0.5 * carried;
            meanPrior[10] = 0.15 * (1 - carried);
            meanPrior[11] = 0.3 * carried;
            meanPrior[14] = -0.4 * carried;
            sizePrior[11] = 0.4 * carried;
            sizePrior[12] = 0.5 * carried;
        }
        mean = new OnlineRidge(meanPrior, filled(meanPrior.length, MEAN_PENALTY));
        size = new OnlineRidge(sizePrior, filled(SIZE_TERMS, SIZE_PENALTY));
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    long lead() {
        return lead;
    }

    /** Forecasts a lit interval, whose power already has the meter's ratio, from the errors some lead before. */
    Guess guess(RecentErrors recent, DayErrors days, Expectation target, ErrorPrior prior) {
        double[] meanFeatures = recent.meanFeatures(target, days, lastingOnly);
        double expected = Math.max(0, target.power() + mean.predict(meanFeatures));
        double plain = prior.scaleAt(expected);
        double usual = ErrorPrior.withSpread(plain, target.spread());
        double sky = target.shareOfClear(expected);
        double sun = StrictMath.log(target.clear() + 0.005) + 1;
        double[] features = new double[SIZE_TERMS];
        features[0] = 2;
        features[1] = sun;
        features[2] = StrictMath.log(expected + 0.005) + 1.5;
        features[3] = StrictMath.log(plain) + 3.5;
        features[4] = 3 * (sky - 0.6);
        features[5] = 8 * (sky - 0.6) * (sky - 0.6) - 0.6;
        features[6] = 3 * Math.min(1, target.clear()) - 1.2;
        features[7] = features[4] * features[6];
        features[8] = usual == plain ? 0 : 3 * StrictMath.log(usual / plain);
        recent.putSizeFeatures(features, 9, lastingOnly);
        double logFactor = Math.max(-4, Math.min(3, size.predict(features)));
        double scale = usualShare * usual * StrictMath.exp(logFactor);
        return new Guess(expected, scale, meanFeatures, features, logFactor, BandShape.skiesOf(target, expected));
    }

    double[] quantiles(Guess guess) {
        return shape.quantiles(guess.skies());
    }

    /** Learns from the reading of an interval of some hours. */
    void learn(Guess guess, Expectation target, double reading, double hours) {
        double error = (reading - guess.mean()) / guess.scale();
        double weight = Math.min(1, hours);
        // Calm hours show the coefficients best, and a wild error counts no more than a large one.
        double trust = Math.min(1, HUBER / Math.abs(error)) / (guess.scale() + WEIGHT_FLOOR);
        mean.add(guess.meanFeatures(), reading - target.power(), weight * trust);
        // One step of Fisher scoring for a gamma regression of the absolute error.
        size.add(guess.sizeFeatures(), guess.logFactor() + Math.min(HUBER, Math.abs(error)) - 1, weight);
        shape.learn(guess.skies(), error, weight);
    }

    /** Fits the coefficients anew, after readings that cover some days. */
    void refit(double days) {
        mean.refit(1 - days / MEAN_MEMORY_DAYS);
        size.refit(1 - days / SIZE_MEMORY_DAYS);
    }

    void copyFrom(LeadModel other) {
        mean.copyFrom(other.mean);
        size.copyFrom(other.size);
        shape.copyFrom(other.shape);
    }

    StateTree save() {
        StateTree tree = new StateTree().put("mean", mean.save()).put("size", size.save());
        shape.saveTo(tree);
        return tree;
    }

    void load(StateTree saved) {
        mean.load(saved.child("mean"));
        size.load(saved.child("size"));
        shape.load(saved);
    }

    /** A forecast with the terms that made it, which are wanted again when its reading comes. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Guess(
            double mean,
            double scale,
            double[] meanFeatures,
            double[] sizeFeatures,
            double logFactor,
            double[] skies) {}
}
