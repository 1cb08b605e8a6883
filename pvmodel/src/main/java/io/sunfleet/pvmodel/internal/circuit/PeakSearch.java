package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.internal.circuit.ParallelStrings.Line;
import io.sunfleet.pvmodel.internal.diode.RootBracket;

/**
 * Finds the global maximum power point by branch and bound. Power has one peak in each interval between kinks, and
 * tangents bound it there. So intervals are taken best bound first, and climbed only while they could still win.
 */
final class PeakSearch {
    private static final double TOLERANCE = 1e-10;
    /** The share of power by which a peak may be missed when cells break down. */
    private static final double SWEEP_TOLERANCE = 1e-4;
    /** The share of its voltage within which a point found by the sweep is refined. */
    private static final double SWEEP_NEIGHBOURHOOD = 0.02;

    private final ParallelStrings strings;
    private final double[] edges;
    private final double[] bestCurrents;
    private double bestPower;
    private double bestVoltage;
    private double promisingVoltage;

    private PeakSearch(ParallelStrings strings) {
        this.strings = strings;
        edges = strings.edges();
        bestCurrents = new double[strings.currents.length];
    }

    static PowerPeak find(ParallelStrings strings, boolean cellsBreakDown) {
        PeakSearch search = new PeakSearch(strings);
        search.searchIntervals();
        if (cellsBreakDown) {
            search.sweep();
        }
        return new PowerPeak(search.bestVoltage, search.bestCurrents);
    }

    private void searchIntervals() {
        double[] bounds = new double[edges.length - 1];
        for (int i = 0; i < bounds.length; i++) {
            if (edges[i] < edges[i + 1]) {
                strings.select(edges[i + 1]);
                bounds[i] = bound(edges[i], edges[i + 1]);
            }
        }
        for (int i = highest(bounds); couldWin(bounds[i]); i = highest(bounds)) {
            bounds[i] = 0;
            double low = edges[i];
            double high = edges[i + 1];
            strings.select(high);
            // The tangents found since the first bound often settle the matter, and one more nearly always does.
            if (couldWin(bound(low, high))) {
                strings.probe(promisingVoltage);
                if (couldWin(bound(low, high))) {
                    climb(low, high, promisingVoltage);
                }
            }
        }
    }

    /** Returns a power that the selected interval cannot exceed, and notes the voltage at which it might come close. */
    private double bound(double low, double high) {
        Line left = strings.ceiling(low);
        Line right = strings.ceiling(high);
        double crossing = left.crossing(right, low, high);
        double onLeft = left.bestVoltage(low, crossing);
        double onRight = right.bestVoltage(crossing, high);
        boolean leftWins = left.power(onLeft) > right.power(onRight);
        promisingVoltage = leftWins ? onLeft : onRight;
        return leftWins ? left.power(onLeft) : right.power(onRight);
    }

    private void climb(double low, double high, double start) {
        RootBracket bracket = new RootBracket(low, high);
        double voltage = start;
        while (true) {
            double current = visit(voltage);
            Line tangent = new Line(current + strings.conductance * voltage, strings.conductance);
            if (!couldWin(tangent.power(bracket.clamp(tangent.bestVoltage(low, high))))) {
                return;
            }
            double next = bracket.next(voltage, stepToPeak(voltage, current));
            if (next == voltage) {
                return;
            }
            voltage = next;
        }
    }

    /** At a peak {@code I = V G}. The logarithm of their ratio is nearly straight across a diode's knee. */
    private double stepToPeak(double voltage, double current) {
        double conductance = strings.conductance;
        double bend = Math.max(0, -strings.curvature);
        if (voltage <= 0 || current <= 0) {
            return (current - voltage * conductance) / (2 * conductance + voltage * bend);
        }
        return Math.log(current / (voltage * conductance)) / (1 / voltage + bend / conductance + conductance / current);
    }

    /** Breakdown bends the curve the other way, so tangents prove nothing. But current still falls as voltage rises. */
    private void sweep() {
        double before = bestPower;
        strings.select(0);
        subdivide(0, visit(0), edges[edges.length - 1]);
        if (bestPower > before) {
            int above = 1;
            while (edges[above] < bestVoltage) {
                above++;
            }
            strings.select(edges[above]);
            climb(
                    Math.max(edges[above - 1], bestVoltage * (1 - SWEEP_NEIGHBOURHOOD)),
                    Math.min(edges[above], bestVoltage * (1 + SWEEP_NEIGHBOURHOOD)),
                    bestVoltage);
        }
    }

    private void subdivide(double low, double currentAtLow, double high) {
        double middle = (low + high) / 2;
        if (high * currentAtLow > bestPower * (1 + SWEEP_TOLERANCE) && middle > low && middle < high) {
            strings.select(middle);
            double current = visit(middle);
            subdivide(middle, current, high);
            subdivide(low, currentAtLow, middle);
        }
    }

    private double visit(double voltage) {
        double current = strings.apply(voltage);
        if (voltage * current > bestPower) {
            bestPower = voltage * current;
            bestVoltage = voltage;
            System.arraycopy(strings.currents, 0, bestCurrents, 0, bestCurrents.length);
        }
        return current;
    }

    private boolean couldWin(double bound) {
        return bound > bestPower * (1 + TOLERANCE);
    }

    private static int highest(double[] values) {
        int highest = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[highest]) {
                highest = i;
            }
        }
        return highest;
    }
}
