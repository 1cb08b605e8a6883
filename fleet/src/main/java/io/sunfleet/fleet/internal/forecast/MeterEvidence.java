package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.fleet.internal.learning.CommonRatio;
import io.sunfleet.fleet.internal.learning.Expectation;
import io.sunfleet.fleet.internal.learning.MeterStatus;
import io.sunfleet.fleet.internal.learning.Prediction;
import java.util.ArrayList;
import java.util.List;

/**
 * What the meters say, in one interval, of a site that has none. It takes the total's lasting ratio and recent error,
 * and moves towards the recent errors of near meters. Errors pass from place to place as a share of the size of the
 * output. Not thread-safe.
 */
final class MeterEvidence {
    /** The seconds over which a meter that lags behind the latest loses its say about other places. */
    private static final double LAG_SECONDS = 2 * 3600;

    /** How many meters' worth of weight an assumption has against what a few meters show. */
    private static final double DOUBT = 1;

    /** The usual size of the lasting error of a site that no meter shows, as a share of its output. */
    private static final double UNKNOWN_YIELD = 0.1;

    /** The mean absolute value of a normal variable over its standard deviation. */
    private static final double SIZE_PER_DEVIATION = 0.8;

    private final double diversity;
    private final Expectation expected;
    private final Witness total;
    private final List<Witness> meters = new ArrayList<>();
    private double[] says = {};
    private double totalSay;
    private double ratio;

    /** The variance of a site's recent error beyond the total's, and that of its lasting one. */
    private double localVariance;

    private double yieldVariance;

    MeterEvidence(ForecastFleet fleet, Expectation expected, Prediction ofTotal) {
        diversity = fleet.diversity();
        this.expected = expected;
        total = new Witness(expected, ofTotal, false);
    }

    /** Adds the next meter, which is a site's or a system's of the sample. */
    void add(Expectation there, Prediction prediction, boolean isSite) {
        meters.add(new Witness(there, prediction, isSite));
    }

    /** Draws conclusions, once all meters are added. */
    void weigh() {
        double latest = total.prediction.knownUntil();
        for (Witness meter : meters) {
            latest = Math.max(latest, meter.prediction.knownUntil());
        }
        ratio = total.prediction.isMetered() ? total.prediction.ratio() : commonRatio();
        totalSay = total.say(latest);
        says = new double[meters.size()];
        double blindScales = DOUBT * diversity * total.blindScale();
        double yields = DOUBT * square(UNKNOWN_YIELD) * (1 - 1 / square(diversity));
        double sites = DOUBT;
        for (int i = 0; i < says.length; i++) {
            Witness meter = meters.get(i);
            says[i] = meter.isHeard() && !meter.prediction.status().isDead() ? meter.say(latest) : 0;
            // One roof of a sample errs more than a substation does, so only sites show how sites err.
            if (meter.isHeard() && meter.isSite) {
                blindScales += meter.blindScale();
                yields += square(
                        SIZE_PER_DEVIATION * (Math.min(CommonRatio.WIDEST, meter.prediction.ratio() / ratio) - 1));
                sites++;
            }
        }
        localVariance = Math.max(0, square(blindScales / sites) - square(total.blindScale()));
        yieldVariance = yields / sites;
    }

    private double commonRatio() {
        return new CommonRatio(meters.stream()
                        .map(Witness::prediction)
                        .filter(Prediction::isMetered)
                        .mapToDouble(Prediction::ratio)
                        .toArray())
                .value();
    }

    /** Returns how much the total's own meter has to say, from 0 if there is none to 1 if no other is more recent. */
    double totalSay() {
        return totalSay;
    }

    /** Returns the prediction of a site with no meter. */
    Prediction about(Expectation site, NearMeters near) {
        double weights = 1;
        double change = total.change(ratio);
        double explained = 0;
        for (int i = 0; i < near.meters().length; i++) {
            int meter = near.meters()[i];
            if (says[meter] > 0) {
                // With this weight, one meter alone passes on as much of its error as it correlates.
                double correlation = near.correlations()[i];
                double weight = says[meter] * correlation / (1 - correlation);
                weights += weight;
                change += weight * meters.get(meter).change(ratio);
                explained += weight * correlation * meters.get(meter).gain();
            }
        }
        double left = 1 - explained / weights;
        double variance = square(total.scale()) * (total.prediction.isMetered() ? 1 : left) + localVariance * left;
        double size = Expectation.sizeOf(site.power(), expected.clear());
        // The site's own members may disagree by more than the total's, in which their differences cancel.
        double scale = Math.max(
                Math.sqrt(variance * square(size) + yieldVariance * square(site.power())),
                SIZE_PER_DEVIATION * (site.spread() - expected.spread()));
        return new Prediction(
                Math.max(0, ratio * (site.power() + size * change / weights)),
                ratio,
                ratio * scale,
                ratio * scale,
                total.prediction.shape(),
                total.prediction.peak(),
                Double.NEGATIVE_INFINITY,
                MeterStatus.NONE);
    }

    private static double square(double value) {
        return value * value;
    }

    /** One meter's prediction, whose errors it gives as shares of the size of the meter's output. */
    private record Witness(Expectation there, Prediction prediction, boolean isSite) {
        boolean isHeard() {
            return prediction.isMetered() && prediction.blindScale() > 0;
        }

        double say(double latest) {
            double known = prediction.knownUntil();
            return known == latest ? 1 : StrictMath.exp((known - latest) / LAG_SECONDS);
        }

        /** Returns the part of its correction that comes from recent errors, beside the others' ratio. */
        double change(double usualRatio) {
            // An odd meter's own ratio lags behind its level, and that lag says nothing of the sky.
            double level = CommonRatio.areFarApart(prediction.ratio(), usualRatio)
                    ? prediction.status().weekRatio()
                    : prediction.ratio();
            return share(prediction.mean() - level * there.power());
        }

        double scale() {
            return share(prediction.scale());
        }

        double blindScale() {
            return share(prediction.blindScale());
        }

        /** Returns the share of the variance of its error that its own recent readings remove. */
        double gain() {
            return 1 - square(prediction.scale() / prediction.blindScale());
        }

        private double share(double error) {
            return Double.isNaN(there.power()) ? 0 : error / (prediction.ratio() * there.size());
        }
    }
}
