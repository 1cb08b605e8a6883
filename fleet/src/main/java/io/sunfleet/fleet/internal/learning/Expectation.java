package io.sunfleet.fleet.internal.learning;

/**
 * What the weather suggests for one interval, in kW/kWp and before any curtailment.
 *
 * @param middle the middle of the interval
 * @param power the output under the weather, or the mean of an ensemble's; NaN in a gap
 * @param clear the output under a clear sky; 0 at night
 * @param spread the standard deviation of an ensemble's members; 0 without one
 * @param trend how much the share of a clear day rises from an hour before to an hour after
 * @param bend how much those two shares together lie above twice the interval's own
 */
public record Expectation(double middle, double power, double clear, double spread, double trend, double bend) {
    /** Returns whether the sun is up. */
    public boolean isLit() {
        return clear > 0;
    }

    /** Returns the size that errors grow with. It is never 0 in daylight, since the thickest cloud may yet break. */
    public double size() {
        return sizeOf(power, clear);
    }

    /** Returns that size for some output and a clear day's. */
    public static double sizeOf(double power, double clear) {
        return 0.75 * power + 0.25 * clear + 0.002;
    }

    /** Returns the share of a clear day's output that some output is, kept sane in twilight. */
    double shareOfClear(double output) {
        return shareOfClear(output, clear);
    }

    static double shareOfClear(double output, double clear) {
        return Math.max(0, Math.min(1.1, (output + 0.005) / (clear + 0.01)));
    }

    /** Returns this for modules that give a factor more. */
    Expectation scaled(double factor) {
        return new Expectation(middle, factor * power, factor * clear, factor * spread, trend, bend);
    }
}
