package io.sunfleet.io.internal.column;

import java.time.Duration;

/**
 * Takes a value from a file's unit to Sunfleet's. The factor is a fraction, so that 4 kW is exactly 0.004 MW.
 *
 * @param zero the value in the file's unit that is zero in Sunfleet's
 * @param times the numerator of the factor
 * @param over its denominator
 * @param perInterval whether the value is an energy or another sum, to be divided by the seconds of its interval
 */
public record UnitConversion(double zero, double times, double over, boolean perInterval) {
    static final UnitConversion NONE = ratio(1, 1);

    /** Returns the conversion that multiplies by a fraction. */
    public static UnitConversion ratio(double times, double over) {
        return new UnitConversion(0, times, over, false);
    }

    static UnitConversion joules(double perUnit) {
        return new UnitConversion(0, perUnit, 1, true);
    }

    /** Returns the conversion for intervals of a known length. */
    public UnitConversion forStep(Duration step) {
        return perInterval ? ratio(times, over * (step.toMillis() / 1e3)) : this;
    }

    /** Converts a value. A sum becomes a rate only by the conversion that {@link #forStep} returns. */
    public double apply(double value) {
        return times == over ? value - zero : (value - zero) * times / over;
    }
}
