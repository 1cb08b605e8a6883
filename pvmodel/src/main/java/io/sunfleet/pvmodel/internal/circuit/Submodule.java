package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.internal.diode.RootBracket;

/** Like chains, or two unlike chains, in parallel under one bypass diode. */
final class Submodule extends CircuitElement {
    /** The last split of the current is a good guess if the current has since moved by less than this share. */
    private static final double NEARBY = 0.1;

    /** The current above which the diode conducts. */
    final double bypassCurrent;

    private final DiodeCell cell;
    private final CellChain weak;
    private final CellChain strong;
    /** Each chain's share of the current when the chains are alike, and zero when they are not. */
    private final double evenShare;

    private double lastCurrent = Double.NaN;
    private double splitCurrent = Double.NaN;
    private double weakCurrent;
    private double weakShareOfChange;

    Submodule(DiodeCell cell, CellChain chain, int count) {
        this.cell = cell;
        weak = chain;
        strong = chain;
        evenShare = 1.0 / count;
        bypassCurrent = count * chain.bypassCurrent;
    }

    Submodule(DiodeCell cell, CellChain one, CellChain other) {
        this.cell = cell;
        weak = one.bypassCurrent <= other.bypassCurrent ? one : other;
        strong = one.bypassCurrent <= other.bypassCurrent ? other : one;
        evenShare = 0;
        bypassCurrent = one.bypassCurrent + other.bypassCurrent;
    }

    /** From the bypass current on, the resistance is the one just below that current. */
    @Override
    void drive(double current) {
        if (current == lastCurrent) {
            return;
        }
        lastCurrent = current;
        if (current >= bypassCurrent) {
            voltage = -cell.bypassDropV;
            resistance = evenShare > 0
                    ? evenShare * weak.bypassResistance
                    : 1 / (1 / weak.bypassResistance + 1 / strong.bypassResistance);
            curvature = 0;
        } else if (evenShare > 0) {
            weak.drive(evenShare * current);
            voltage = weak.voltage;
            resistance = evenShare * weak.resistance;
            curvature = evenShare * evenShare * weak.curvature;
        } else {
            split(current);
        }
    }

    double worstDissipationW(double atVoltage) {
        return Math.max(weak.worstDissipationW(atVoltage), strong.worstDissipationW(atVoltage));
    }

    /** Shares a current so that both chains have one voltage. */
    private void split(double current) {
        RootBracket bracket = new RootBracket(current - strong.bypassCurrent, weak.bypassCurrent);
        double change = current - splitCurrent;
        boolean nearby = Math.abs(change) < NEARBY * bypassCurrent;
        double inWeak = bracket.clamp(nearby ? weakCurrent + weakShareOfChange * change : current / 2);
        while (true) {
            weak.drive(inWeak);
            strong.drive(current - inWeak);
            double miss = weak.voltage - strong.voltage;
            double step = miss / (weak.resistance + strong.resistance);
            double next = Math.abs(miss) < cell.toleranceV ? inWeak : bracket.next(inWeak, step);
            if (next == inWeak) {
                splitCurrent = current;
                weakCurrent = inWeak + step;
                combine(step);
                return;
            }
            inWeak = next;
        }
    }

    /** Joins the chains after moving a last small step of current from the strong one to the weak one. */
    private void combine(double step) {
        double weakResistance = weak.resistance - weak.curvature * step;
        double strongResistance = strong.resistance + strong.curvature * step;
        double perOhm = 1 / (weakResistance + strongResistance);
        double share = strongResistance * perOhm;
        double rest = weakResistance * perOhm;
        weakShareOfChange = share;
        voltage = share * weak.voltage + rest * strong.voltage;
        resistance = share * weakResistance;
        curvature = share * share * share * weak.curvature + rest * rest * rest * strong.curvature;
    }
}
