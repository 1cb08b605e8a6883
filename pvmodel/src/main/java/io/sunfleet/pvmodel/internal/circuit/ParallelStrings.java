package io.sunfleet.pvmodel.internal.circuit;

import java.util.Arrays;

/** The strings on one tracker, by kind. Between the kinks of all of them, their total current is concave. */
final class ParallelStrings {
    /** The current in one string of each kind at the voltage last applied. */
    final double[] currents;
    /** {@code -dI/dV} of the total there. */
    double conductance;
    /** {@code d²I/dV²} of the total there. */
    double curvature;

    private final SeriesString[] kinds;
    private final int[] counts;

    ParallelStrings(SeriesString[] kinds, int[] counts) {
        this.kinds = kinds;
        this.counts = counts;
        currents = new double[kinds.length];
    }

    /** Returns zero, every kink above it and the highest open-circuit voltage, rising and perhaps with ties. */
    double[] edges() {
        int count = 2;
        for (SeriesString kind : kinds) {
            count += kind.segments() - 1;
        }
        double[] edges = new double[count];
        int filled = 2;
        for (SeriesString kind : kinds) {
            edges[1] = Math.max(edges[1], kind.kinkVoltage(0));
            for (int k = 1; k < kind.segments(); k++) {
                edges[filled++] = kind.kinkVoltage(k);
            }
        }
        Arrays.sort(edges);
        return edges;
    }

    /** Selects the interval between edges that holds a voltage, for the methods below. */
    void select(double inside) {
        for (SeriesString kind : kinds) {
            kind.select(inside);
        }
    }

    /** Returns the total current at a voltage, and sets the fields. */
    double apply(double voltage) {
        double total = 0;
        conductance = 0;
        curvature = 0;
        for (int i = 0; i < kinds.length; i++) {
            currents[i] = kinds[i].currentAt(voltage);
            double siemens = 1 / kinds[i].resistance;
            total += counts[i] * currents[i];
            conductance += counts[i] * siemens;
            curvature += counts[i] * kinds[i].curvature * siemens * siemens * siemens;
        }
        return total;
    }

    /** Tightens {@link #ceiling} near a voltage, for less than it costs to apply it. */
    void probe(double near) {
        for (SeriesString kind : kinds) {
            kind.probe(near);
        }
    }

    /** Returns, of the known lines that the total current stays under, the lowest at a voltage. */
    Line ceiling(double at) {
        double intercept = 0;
        double siemens = 0;
        for (int i = 0; i < kinds.length; i++) {
            int tangent = kinds[i].lowestTangent(at);
            intercept += counts[i] * kinds[i].intercept(tangent);
            siemens += counts[i] * kinds[i].conductance(tangent);
        }
        return new Line(intercept, siemens);
    }

    /** The line {@code I = intercept - conductance V}. */
    record Line(double intercept, double conductance) {
        double power(double voltage) {
            return voltage * (intercept - conductance * voltage);
        }

        double bestVoltage(double low, double high) {
            return within(intercept / (2 * conductance), low, high);
        }

        /** Returns where two lines cross, or the nearest point of a range; any point of it if they are the same. */
        double crossing(Line other, double low, double high) {
            return within((other.intercept - intercept) / (other.conductance - conductance), low, high);
        }

        private static double within(double voltage, double low, double high) {
            if (voltage > high) {
                return high;
            }
            return voltage > low ? voltage : low;
        }
    }
}
