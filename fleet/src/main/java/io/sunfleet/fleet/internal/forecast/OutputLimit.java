package io.sunfleet.fleet.internal.forecast;

/**
 * What stands between the output that a place could give in one interval and what its meter shows, in kW/kWp.
 *
 * @param available what the weather suggests
 * @param delivered what curtailment leaves of that
 * @param free the share of it that comes from cells on which no cap binds
 * @param cap the most that curtailment lets through; infinite without any
 * @param rating the most that the inverters give
 * @param isStated whether the sites state that rating, which is otherwise the chain's assumption
 */
record OutputLimit(double available, double delivered, double free, double cap, double rating, boolean isStated) {
    /** How far above its peak a meter that has passed the assumed rating may go. */
    private static final double HEADROOM = 0.05;

    /** Returns the limit of a place that is not curtailed. */
    static OutputLimit ofRating(double rating, boolean isStated) {
        return new OutputLimit(0, 0, 1, Double.POSITIVE_INFINITY, rating, isStated);
    }

    /** Returns this limit for a meter with some peak. One that passes an assumed rating shows it to be wrong. */
    OutputLimit allowing(double peak) {
        return isStated || peak <= rating
                ? this
                : new OutputLimit(available, delivered, free, cap, peak + Math.min(HEADROOM, peak - rating), false);
    }

    /** Returns the most that inverters and caps let through. */
    double ceiling() {
        return Math.min(cap, rating);
    }

    /** Returns what is delivered of some output. A cell on its cap passes no change on until the cap lets go. */
    double deliver(double output) {
        double passed = free == 1 ? output : Math.min(output, delivered + free * (output - available));
        return Math.max(0, Math.min(ceiling(), passed));
    }

    /** Returns the output that a reading stands for, or NaN if a cap hides it. */
    double outputBehind(double reading) {
        if (free == 1) {
            return reading;
        }
        if (free >= 0.5) {
            return Math.max(reading, available + (reading - delivered) / free);
        }
        return reading < 0.9 * delivered ? reading : Double.NaN;
    }
}
