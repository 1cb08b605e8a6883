package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.internal.diode.RootBracket;

/** A part of a circuit that gives its voltage from its current. Unless cells break down, that curve is concave. */
abstract class CircuitElement {
    /** The voltage at the current last driven. */
    double voltage;
    /** {@code -dV/dI} there, above zero. */
    double resistance;
    /** {@code d²V/dI²} there. */
    double curvature;

    /** Passes a current, and sets the three fields. */
    abstract void drive(double current);

    /** Returns the current in a bracket that gives a voltage within the tolerance, and leaves the element there. */
    final double seek(double target, double toleranceV, RootBracket bracket, double guess) {
        double current = bracket.clamp(guess);
        while (true) {
            drive(current);
            double miss = voltage - target;
            double step = miss / resistance;
            if (Math.abs(miss) < toleranceV) {
                resistance -= curvature * step;
                return bracket.clamp(current + step);
            }
            double next = bracket.next(current, step);
            if (next == current) {
                return current;
            }
            current = next;
        }
    }
}
