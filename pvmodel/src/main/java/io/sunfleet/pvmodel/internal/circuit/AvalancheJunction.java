package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.internal.diode.RootBracket;

/**
 * A reverse-biased junction with Bishop's breakdown term, in the units of {@link DiodeCell}.
 *
 * @param x the junction's voltage, between breakdown and zero
 * @param steepness {@code -dx/dI}
 * @param curvature {@code d²x/dI²}
 */
record AvalancheJunction(double x, double steepness, double curvature) {
    private static final double FRACTION = 0.002;
    private static final double EXPONENT = 3.28;
    private static final double LAST_STEP = 1e-6;

    /** Returns the junction that passes the current it would pass at {@code plainX}, below zero, without breakdown. */
    static AvalancheJunction solve(DiodeCell cell, double leak, double plainX) {
        double breakdown = cell.breakdown;
        double target = cell.saturationA * Math.exp(plainX) + leak * plainX;
        RootBracket bracket = new RootBracket(Math.max(plainX, Math.nextUp(breakdown)), 0);
        double x = bracket.clamp(breakdown * (1 - Math.pow(1 + plainX / breakdown / FRACTION, -1 / EXPONENT)));
        while (true) {
            double margin = x - breakdown;
            double gain = FRACTION * Math.pow(margin / -breakdown, -EXPONENT);
            double gainSlope = -EXPONENT * gain / margin;
            double diode = cell.saturationA * Math.exp(x);
            double factor = 1 - FRACTION + gain;
            double steepness = 1 / (diode + leak * (factor + x * gainSlope));
            double step = (target - diode - leak * x * factor) * steepness;
            double next = bracket.next(x, step);
            if (next == x || Math.abs(step) < LAST_STEP * margin) {
                double bend = diode + leak * gainSlope * (2 - x * (EXPONENT + 1) / margin);
                return new AvalancheJunction(x + step, steepness, -bend * steepness * steepness * steepness);
            }
            x = next;
        }
    }
}
