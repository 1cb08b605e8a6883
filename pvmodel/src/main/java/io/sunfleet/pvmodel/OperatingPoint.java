package io.sunfleet.pvmodel;

import io.sunfleet.core.internal.Text;

/**
 * A point on an I-V curve.
 *
 * @param voltageV across the terminals
 * @param currentA positive when the device generates
 */
public record OperatingPoint(double voltageV, double currentA) {
    /** Returns the power delivered, in W. */
    public double powerW() {
        return voltageV * currentA;
    }

    @Override
    public String toString() {
        return "OperatingPoint[" + Text.power(powerW() / 1e6) + " at " + Text.significant(voltageV) + " V and "
                + Text.significant(currentA) + " A]";
    }
}
