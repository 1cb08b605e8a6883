package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.IvCurve;
import io.sunfleet.pvmodel.OperatingPoint;
import io.sunfleet.pvmodel.internal.diode.RootBracket;
import java.util.ArrayList;
import java.util.List;

/** Traces an I-V curve through its kinks and its peak, with more points where it bends. */
final class CurveTracer {
    /** How far the middle of a chord may be from the curve, as a share of the short-circuit current. */
    private static final double TOLERANCE = 5e-5;
    /** Ends the halving where the light is so faint that the current is rounding noise. */
    private static final int MAX_HALVINGS = 12;

    private final ParallelStrings strings;
    private final List<OperatingPoint> points = new ArrayList<>();
    private final double toleranceA;

    private CurveTracer(ParallelStrings strings) {
        this.strings = strings;
        points.add(at(0));
        toleranceA = TOLERANCE * points.get(0).currentA();
    }

    /** Returns the curve from short circuit to open circuit; in the dark it is one point. */
    static IvCurve trace(ParallelStrings strings, OperatingPoint peak) {
        if (peak.powerW() == 0) {
            return IvCurve.of(List.of(peak));
        }
        CurveTracer tracer = new CurveTracer(strings);
        double[] edges = strings.edges();
        double openCircuit = tracer.openCircuitVoltage(peak.voltageV(), edges[edges.length - 1]);
        tracer.extendThrough(edges, peak);
        tracer.extendThrough(edges, new OperatingPoint(openCircuit, 0));
        return IvCurve.of(tracer.points);
    }

    private double openCircuitVoltage(double low, double high) {
        RootBracket bracket = new RootBracket(low, Math.max(low, high));
        double voltage = Double.NaN;
        double next = bracket.clamp(high);
        while (next != voltage) {
            voltage = next;
            next = bracket.next(voltage, at(voltage).currentA() / strings.conductance);
        }
        return voltage;
    }

    private void extendThrough(double[] edges, OperatingPoint end) {
        for (double edge : edges) {
            if (edge > last().voltageV() && edge < end.voltageV()) {
                extendTo(at(edge), MAX_HALVINGS);
            }
        }
        if (end.voltageV() > last().voltageV()) {
            extendTo(end, MAX_HALVINGS);
        }
    }

    private void extendTo(OperatingPoint end, int halvings) {
        OperatingPoint start = last();
        double voltage = (start.voltageV() + end.voltageV()) / 2;
        if (halvings > 0 && voltage > start.voltageV() && voltage < end.voltageV()) {
            OperatingPoint middle = at(voltage);
            if (Math.abs(middle.currentA() - (start.currentA() + end.currentA()) / 2) > toleranceA) {
                extendTo(middle, halvings - 1);
                extendTo(end, halvings - 1);
                return;
            }
        }
        points.add(end);
    }

    private OperatingPoint last() {
        return points.get(points.size() - 1);
    }

    private OperatingPoint at(double voltage) {
        strings.select(voltage);
        return new OperatingPoint(voltage, strings.apply(voltage));
    }
}
