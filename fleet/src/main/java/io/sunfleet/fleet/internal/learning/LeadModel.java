package io.sunfleet.fleet.internal.learning;

import java.util.Arrays;

/**
 * Forecasts one meter at one lead. Every error that it learns from is that of a forecast which it made before it saw
 * the reading. Not thread-safe.
 */
final class LeadModel {
    /** Beyond this lead, only the errors of a week or more count. */
    static final long LAST_QUICK_LEAD = 86_400;

    /** The time over which errors are taken to fade, until a meter's own have shown how they do. */
    private static final double USUAL_FADING_SECONDS = 4 * 3600;

    private static final double MEAN_PENALTY = 12;
    private static final double SIZE_PENALTY = 15;
    private static final double MEAN_MEMORY_DAYS = 150;
    private static final double SIZE_MEMORY_DAYS = 60;
    private static final double WIDEST_LOG_FACTOR = 4;

    /** An error of more than so many times its expected size counts as no more than that. */
    private static final double WILD = 3.5;

    /** The size of error in kW/kWp below which calmer hours gain little more weight. */
    private static final double CALM = 0.005;

    private final long lead;
    private final boolean lastingOnly;

    private final double usualShare;

    private final OnlineRidge mean;
    private final OnlineRidge size;
    private final BandShape shape;

    /** The sums of the errors, of their sizes and of the hours, over the readings of an hour that is not yet full. */
    private final double[] hour = new double[3];

    LeadModel(long lead) {
        this.lead = lead;
        lastingOnly = lead > LAST_QUICK_LEAD;
        double carried = StrictMath.exp(-lead / USUAL_FADING_SECONDS);
        usualShare = usualShare(lead);
        // The longer the lead, the longer an error lasts and the less each hour says.
        mean = new OnlineRidge(
                Terms.meanPrior(carried, lastingOnly), MEAN_PENALTY * Math.min(8, Math.max(0.5, lead / 3600.0)));
        size = new OnlineRidge(Terms.sizePrior(carried, lastingOnly), SIZE_PENALTY);
        shape = new BandShape(lead / 3600.0);
    }

    /** Returns the share of the weather's error that is usually left some seconds after the last reading. */
    static double usualShare(long lead) {
        return Math.sqrt(1 - StrictMath.exp(-2 * lead / USUAL_FADING_SECONDS));
    }

    long lead() {
        return lead;
    }

    /** Forecasts a lit interval, whose power already has the meter's ratio, from the errors some lead before. */
    Guess guess(RecentErrors recent, DayErrors days, Expectation target, ErrorPrior prior) {
        double[] meanTerms = Terms.ofMean(recent, days, target, lastingOnly);
        double expected = Math.max(0, target.power() + mean.predict(meanTerms));
        double usual = prior.scaleAt(expected);
        double widening = ErrorPrior.withSpread(usual, target.spread()) / usual;
        double[] sizeTerms = Terms.ofSize(recent, target, expected, usual, lastingOnly);
        double logFactor = Math.max(-WIDEST_LOG_FACTOR, Math.min(WIDEST_LOG_FACTOR, size.predict(sizeTerms)));
        double scale = usualShare * usual * widening * StrictMath.exp(logFactor);
        return new Guess(expected, scale, meanTerms, sizeTerms, logFactor, BandShape.skiesOf(target, expected));
    }

    double[] quantiles(Guess guess) {
        return shape.quantiles(guess.skies());
    }

    /** Learns from the reading of an interval of some hours. */
    void learn(Guess guess, Expectation target, double reading, double hours) {
        double error = (reading - guess.mean()) / guess.scale();
        double weight = Math.min(1, hours);
        // Calm hours show the coefficients best.
        double doubt = guess.scale() + CALM;
        double trust = Math.min(1, WILD / Math.abs(error)) / (doubt * doubt);
        mean.add(guess.meanTerms(), reading - target.power(), weight * trust);
        // One step of Fisher scoring for a gamma regression of the absolute error.
        size.add(guess.sizeTerms(), guess.logFactor() + Math.min(WILD, Math.abs(error)) - 1, weight);
        shape.learn(guess.skies(), error, hours < 1 ? weight / 2 : weight);
        if (hours < 1) {
            learnHour(guess, reading, hours);
        }
    }

    /**
     * Short intervals are often averaged to hours, in which their errors partly cancel. So half of what the quantiles
     * learn is from such means, and the band is a little narrow for the one and a little wide for the other.
     */
    private void learnHour(Guess guess, double reading, double hours) {
        hour[0] += reading - guess.mean();
        hour[1] += guess.scale();
        hour[2] += hours;
        if (hour[2] + hours / 2 > 1) {
            shape.learn(guess.skies(), hour[0] / hour[1], hour[2] / 2);
            Arrays.fill(hour, 0);
        }
    }

    /** Puts a day's lessons to use. */
    void refit() {
        mean.refit(1 - 1 / MEAN_MEMORY_DAYS);
        size.refit(1 - 1 / SIZE_MEMORY_DAYS);
        shape.refit();
    }

    void copyFrom(LeadModel other) {
        mean.copyFrom(other.mean);
        size.copyFrom(other.size);
        shape.copyFrom(other.shape);
        System.arraycopy(other.hour, 0, hour, 0, hour.length);
    }

    StateTree save() {
        return new StateTree()
                .put("mean", mean.save())
                .put("size", size.save())
                .put("shape", shape.save())
                .put("open_hour", hour);
    }

    void load(StateTree saved) {
        mean.load(saved.child("mean"));
        size.load(saved.child("size"));
        shape.load(saved.child("shape"));
        saved.readInto("open_hour", hour);
    }

    /** A forecast with the terms that made it, which are wanted again when its reading comes. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Guess(double mean, double scale, double[] meanTerms, double[] sizeTerms, double logFactor, double[] skies) {}
}
