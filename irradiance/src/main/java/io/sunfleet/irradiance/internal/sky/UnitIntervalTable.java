package io.sunfleet.irradiance.internal.sky;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A smooth function on [0, 1], tabulated so that hot loops pay for a look-up instead of powers and exponentials. */
public final class UnitIntervalTable {
    private final int intervals;
    private final double[] knots;

    private UnitIntervalTable(int intervals, double[] knots) {
        this.intervals = intervals;
        this.knots = knots;
    }

    /** Tabulates a function at the ends of a number of equal intervals. */
    public static UnitIntervalTable of(int intervals, DoubleUnaryOperator function) {
        double[] knots = new double[intervals + 2];
        // The extra knot lets an argument of 1, or a rounding error above it, need no test.
        Arrays.setAll(knots, i -> function.applyAsDouble(Math.min(1, (double) i / intervals)));
        return new UnitIntervalTable(intervals, knots);
    }

    /** Returns the function at a point from 0 to 1, by a straight line between knots. */
    public double at(double x) {
        double position = x * intervals;
        int below = (int) position;
        return knots[below] + (position - below) * (knots[below + 1] - knots[below]);
    }
}
