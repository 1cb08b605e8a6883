package io.sunfleet.fleet.internal.learning;

import java.util.Arrays;

/**
 * The terms of the two regressions of a lead, and the coefficients that they start from. In each list the lasting terms
 * come first, and are all that a lead of more than a day has.
 */
final class Terms {
    /** The share of a clear day around which terms are centred. */
    static final double USUAL_SKY = 0.6;

    private static final int LASTING_MEAN_TERMS = 6;
    private static final int LASTING_SIZE_TERMS = 9;

    private Terms() {}

    /** Returns the terms of the correction to a target, whose power already has the meter's ratio. */
    static double[] ofMean(RecentErrors recent, DayErrors days, Expectation target, boolean lastingOnly) {
        double size = target.size();
        double sky = target.shareOfClear(target.power());
        double carried = RecentErrors.shareOf(target.clear(), recent.clear());
        double lastError = recent.error() * carried;
        // What persistence of the weather's own share of a clear day would add to its output.
        double weatherHeld = recent.brightness() * (recent.sky() - sky) * target.clear();
        double unrest = Math.min(2, recent.jumps()) - 0.5;
        double[] cloud = ofCloud(target);
        double[] terms = {
            recent.ofWeek() * size,
            days.slow(target, recent.ratio()),
            cloud[0] - recent.usualCloud(0) * target.power(),
            cloud[1] - recent.usualCloud(1) * target.power(),
            cloud[2] - recent.usualCloud(2) * target.power(),
            target.bend() * target.clear(),
            recent.relativeError() * size,
            lastError,
            recent.relativeErrorBefore() * size,
            recent.ofHour() * size,
            recent.ofHours() * size,
            recent.ofDay() * size,
            weatherHeld,
            days.quick(target, recent.ratio()),
            recent.quickHabit() * carried,
            recent.slowHabit() * carried,
            lastError * (sky - USUAL_SKY),
            lastError * unrest,
            weatherHeld * unrest,
            (recent.relativeError() - recent.relativeErrorBefore()) * size * unrest,
            recent.relativeError() * size * (Math.min(1, recent.clear() / 0.4) - 0.5),
            lastError * (target.clear() - recent.clear()) / (target.clear() + recent.clear()),
            (1 - recent.brightness()) * days.quick(target, recent.ratio()),
            recent.brightness() * recent.trend() * target.clear(),
            recent.brightness() * recent.bend() * target.clear(),
            target.trend() * target.clear(),
            recent.earliness() * target.trend() * target.clear(),
            (recent.meteredSky() - sky) * target.clear(),
            recent.ofDay() * target.power() * (sky - USUAL_SKY)
        };
        return lastingOnly ? Arrays.copyOf(terms, LASTING_MEAN_TERMS) : terms;
    }

    /**
     * Returns three terms that let cloud be weighed anew. The mean takes them less their usual share of the output, or
     * they would learn a change of the fleet's scale that the ratio is about to learn too.
     */
    static double[] ofCloud(Expectation target) {
        double cloud = 1 - target.shareOfClear(target.power());
        return new double[] {target.power() * cloud, target.clear() * cloud, 4 * target.power() * cloud * (0.5 - cloud)
        };
    }

    /** Returns their coefficients before any reading, for a lead over which some share of an error is carried. */
    static double[] meanPrior(double carried, boolean lastingOnly) {
        double[] prior = {
            0.2 * (1 - carried), // the week's error
            0.4, // the error at this time of day in the last weeks
            0, // a dull sky's output
            0, // and its want of output
            0, // the same, bent so that cloud can be drawn to the middle
            0, // a peak or a dip of the weather
            0.5 * carried, // the last error, as a share of the output
            0.5 * carried, // and of a clear day
            0, // the error before it
            0, // the last hour's
            0, // that of some hours
            0.15 * (1 - carried), // the day's
            0.3 * carried, // the weather held as it was
            0, // the error at this time of day in the last days
            0, // what those days suggested for the last reading
            -0.4 * carried, // what the last weeks did, so that a habit is not carried forward too
            0, // the last error under a clear sky
            0, // and while errors jump about,
            0, // when the weather's change
            0, // and the error's trend mean less too
            0, // the last error if the sun was high
            0, // and if it is rising
            0, // the last days again, before the first light
            0, // the weather's trend at the last reading
            0, // and its peak or dip
            0, // the weather's trend now
            0, // and that while changes come early
            0, // the meter's own sky of late
            0 // the day's error under a clear sky
        };
        return lastingOnly ? Arrays.copyOf(prior, LASTING_MEAN_TERMS) : prior;
    }

    /**
     * Returns the terms of the logarithm of an error's size over the usual one. Each is shifted and stretched to lie
     * around 0 and vary by about 1, so that one penalty suits all.
     *
     * @param mean the output that is forecast
     * @param usual the usual size of its error
     */
    static double[] ofSize(RecentErrors recent, Expectation target, double mean, double usual, boolean lastingOnly) {
        double sky = 3 * (target.shareOfClear(mean) - USUAL_SKY);
        double sun = 3 * Math.min(1, target.clear()) - 1.2;
        double[] terms = {
            2,
            StrictMath.log(target.clear() + 0.005) + 1,
            StrictMath.log(usual) + 3.5,
            sky,
            sky * sky - 0.6,
            sun,
            sky * sun,
            target.spread() == 0 ? 0 : StrictMath.log(1 + 4 * target.spread() / usual),
            recent.logWeekSize(),
            recent.logDaySize(),
            recent.logJumps(),
            1 - recent.brightness(),
            Math.min(1, Math.abs(recent.relativeError()))
        };
        return lastingOnly ? Arrays.copyOf(terms, LASTING_SIZE_TERMS) : terms;
    }

    /** Returns their coefficients before any reading. */
    static double[] sizePrior(double carried, boolean lastingOnly) {
        double[] prior = {
            0, // a constant
            0, // the height of the sun
            0, // the usual size
            0, // the sky
            0, // and its square
            0, // the sun again, without the logarithm
            0, // sky and sun together
            0, // the spread, which loses here what past errors show to be counted twice
            0.5, // the size of the week's errors
            0, // the day's
            0.4 * carried, // how much the last ones jumped
            0.5 * carried, // a last reading in the dark, which says nothing
            0 // the size of the last error
        };
        return lastingOnly ? Arrays.copyOf(prior, LASTING_SIZE_TERMS) : prior;
    }
}
