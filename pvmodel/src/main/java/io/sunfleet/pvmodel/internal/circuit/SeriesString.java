package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.internal.diode.RootBracket;

/**
 * Submodules in series. As the current rises, one kind after another is bypassed, which puts a kink in the curve. In
 * segment {@code k}, from kink {@code k} to the next, the first {@code k} kinds are bypassed and the curve is concave,
 * so every tangent bounds it from above. Each segment keeps three: one at each end, and the one found last.
 */
final class SeriesString extends CircuitElement {
    private static final int LATEST = 2;
    private static final int TANGENTS = 3;

    private final DiodeCell cell;
    private final Submodule[] kinds;
    private final int[] counts;
    private final double[] bypassedVoltage;
    private final double[] kinkCurrent;
    private final double[] kinkVoltage;
    private final double[] intercepts;
    private final double[] conductances;
    private int segments;
    private int segment;

    private SeriesString(DiodeCell cell, Submodule[] kinds, int[] counts) {
        this.cell = cell;
        this.kinds = kinds;
        this.counts = counts;
        bypassedVoltage = new double[kinds.length + 1];
        kinkCurrent = new double[kinds.length + 1];
        kinkVoltage = new double[kinds.length + 1];
        intercepts = new double[TANGENTS * kinds.length];
        conductances = new double[TANGENTS * kinds.length];
    }

    /** Takes over both arrays, and finds the kinks from open circuit down to zero volts. */
    static SeriesString of(DiodeCell cell, Submodule[] kinds, int[] counts) {
        SeriesString string = new SeriesString(cell, kinds, counts);
        string.sortByBypassCurrent();
        do {
            string.addSegment();
        } while (string.segments < kinds.length && string.kinkVoltage[string.segments] > 0);
        return string;
    }

    /** Passes a current with the submodules bypassed as in the selected segment, whatever the current. */
    @Override
    void drive(double current) {
        double sum = bypassedVoltage[segment];
        double ohms = 0;
        double bend = 0;
        for (int k = segment; k < kinds.length; k++) {
            Submodule kind = kinds[k];
            kind.drive(current);
            sum += counts[k] * kind.voltage;
            ohms += counts[k] * kind.resistance;
            bend += counts[k] * kind.curvature;
        }
        voltage = sum;
        resistance = ohms;
        curvature = bend;
    }

    int segments() {
        return segments;
    }

    /**
     * Returns the voltage at the top of a segment. For the first that is the open-circuit voltage, above which the same
     * segment goes on with a negative current.
     */
    double kinkVoltage(int index) {
        return kinkVoltage[index];
    }

    /** Selects the segment that holds a voltage, for the methods below. */
    void select(double inside) {
        while (segment > 0 && inside > kinkVoltage[segment]) {
            segment--;
        }
        while (segment < segments - 1 && inside <= kinkVoltage[segment + 1]) {
            segment++;
        }
    }

    /** Returns the current at a voltage, and keeps the tangent there. */
    double currentAt(double target) {
        double current = seek(target, cell.toleranceV, bracket(), ceiling(lowestTangent(target), target));
        keepTangent(LATEST, current, target);
        return current;
    }

    /** Tightens the bound near a voltage, at the cost of a single Newton step. */
    void probe(double near) {
        double current = bracket().clamp(ceiling(lowestTangent(near), near));
        drive(current);
        keepTangent(LATEST, current, voltage);
    }

    /** Returns the tangent, {@code I = intercept - conductance V}, that is lowest at a voltage. */
    int lowestTangent(double at) {
        int first = TANGENTS * segment;
        int end = ceiling(first, at) < ceiling(first + 1, at) ? first : first + 1;
        return ceiling(end, at) < ceiling(first + LATEST, at) ? end : first + LATEST;
    }

    double intercept(int tangent) {
        return intercepts[tangent];
    }

    double conductance(int tangent) {
        return conductances[tangent];
    }

    /** Returns the voltage of one of the submodules when the string was last brought to {@code target}. */
    double voltageOf(Submodule kind, double target) {
        if (kind.bypassCurrent < kinds[segment].bypassCurrent) {
            return -cell.bypassDropV;
        }
        double ohms = 0;
        for (int k = segment; k < kinds.length; k++) {
            ohms += counts[k] * kinds[k].resistance;
        }
        return kind.voltage + (target - voltage) * kind.resistance / ohms;
    }

    private void addSegment() {
        segment = segments++;
        drive(kinkCurrent[segment]);
        keepTangent(0, kinkCurrent[segment], voltage);
        keepTangent(LATEST, kinkCurrent[segment], voltage);
        if (segment == 0) {
            kinkVoltage[0] = voltage;
        }
        kinkCurrent[segments] = Math.min(kinds[segment].bypassCurrent, cell.currentLimitA);
        drive(kinkCurrent[segments]);
        keepTangent(1, kinkCurrent[segments], voltage);
        kinkVoltage[segments] = Math.min(voltage, kinkVoltage[segment]);
        bypassedVoltage[segments] = bypassedVoltage[segment] - counts[segment] * cell.bypassDropV;
    }

    private RootBracket bracket() {
        return new RootBracket(segment == 0 ? -cell.currentLimitA : kinkCurrent[segment], kinkCurrent[segment + 1]);
    }

    private double ceiling(int tangent, double at) {
        return intercepts[tangent] - conductances[tangent] * at;
    }

    private void keepTangent(int slot, double current, double at) {
        double conductance = 1 / resistance;
        conductances[TANGENTS * segment + slot] = conductance;
        intercepts[TANGENTS * segment + slot] = current + conductance * at;
    }

    private void sortByBypassCurrent() {
        for (int i = 1; i < kinds.length; i++) {
            Submodule kind = kinds[i];
            int count = counts[i];
            int at = i;
            for (; at > 0 && kinds[at - 1].bypassCurrent > kind.bypassCurrent; at--) {
                kinds[at] = kinds[at - 1];
                counts[at] = counts[at - 1];
            }
            kinds[at] = kind;
            counts[at] = count;
        }
    }
}
