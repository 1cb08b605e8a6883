package io.sunfleet.pvmodel.internal.circuit;

import io.sunfleet.pvmodel.IvCurve;
import io.sunfleet.pvmodel.OperatingPoint;
import io.sunfleet.pvmodel.PowerTracking;
import io.sunfleet.pvmodel.PvArray;

/**
 * A lit array with every tracker at its global maximum. Voltages and currents are held once for each kind of series,
 * which is a module or a string, as the {@link PartCensus} numbers them.
 */
final class ArraySolution {
    private final PvArray array;
    private final PartCensus census;
    private final double temperatureC;
    private final ArrayCircuit circuit;
    /** The kind of each series that is tracked as a whole: the modules or the strings. */
    private final int[] tracked;

    private final PartCounts trackedKinds;
    private final double[] voltages;
    private final double[] currents;
    private double[][] submoduleVoltages = {};

    private ArraySolution(PvArray array, PartCensus census, double temperatureC) {
        this.array = array;
        this.census = census;
        this.temperatureC = temperatureC;
        circuit = new ArrayCircuit(array, census, temperatureC);
        tracked = array.tracking() == PowerTracking.PER_MODULE ? census.modules : census.strings;
        trackedKinds = countKinds(tracked);
        voltages = new double[census.series.size()];
        currents = new double[census.series.size()];
    }

    /** Finds the maximum of every tracker, with all cells at one temperature. */
    static ArraySolution solve(PvArray array, PartCensus census, double temperatureC) {
        ArraySolution solution = new ArraySolution(array, census, temperatureC);
        solution.trackAll();
        return solution;
    }

    private void trackAll() {
        if (array.tracking() == PowerTracking.PER_ARRAY) {
            track(trackedKinds);
        } else {
            PartCounts alone = new PartCounts();
            for (int i = 0; i < trackedKinds.size(); i++) {
                alone.clear();
                alone.add(trackedKinds.kind(i), 1);
                track(alone);
            }
        }
    }

    double powerW() {
        double power = 0;
        for (int i = 0; i < trackedKinds.size(); i++) {
            int kind = trackedKinds.kind(i);
            power += trackedKinds.count(i) * voltages[kind] * currents[kind];
        }
        return power;
    }

    void modulePowers(double[] out) {
        findSubmoduleVoltages();
        int modulesEach = census.modules.length / tracked.length;
        double[] byKind = new double[census.submodules.size()];
        for (int t = 0; t < tracked.length; t++) {
            PartCounts inSeries = census.series.parts(tracked[t]);
            for (int i = 0; i < inSeries.size(); i++) {
                byKind[inSeries.kind(i)] = submoduleVoltages[tracked[t]][i];
            }
            for (int m = t * modulesEach; m < (t + 1) * modulesEach; m++) {
                PartCounts inModule = census.series.parts(census.modules[m]);
                double voltage = 0;
                for (int i = 0; i < inModule.size(); i++) {
                    voltage += inModule.count(i) * byKind[inModule.kind(i)];
                }
                out[m] = voltage * currents[tracked[t]];
            }
        }
    }

    double worstCellDissipationW() {
        findSubmoduleVoltages();
        double worst = 0;
        for (int t = 0; t < trackedKinds.size(); t++) {
            int kind = trackedKinds.kind(t);
            if (currents[kind] >= 0 && !Double.isNaN(census.evenLightWm2(kind))) {
                continue; // Every cell of an even series generates.
            }
            PartCounts inSeries = census.series.parts(kind);
            for (int i = 0; i < inSeries.size(); i++) {
                worst = Math.max(
                        worst, circuit.submodule(inSeries.kind(i)).worstDissipationW(submoduleVoltages[kind][i]));
            }
        }
        return worst;
    }

    IvCurve curve() {
        // Elements start from their last solution, so a circuit of its own keeps the order of calls from mattering.
        ArrayCircuit fresh = new ArrayCircuit(array, census, temperatureC);
        PartCounts strings = countKinds(census.strings);
        PowerPeak peak = fresh.peak(strings);
        return CurveTracer.trace(fresh.parallel(strings), new OperatingPoint(peak.voltage, peak.totalCurrent(strings)));
    }

    private void track(PartCounts inParallel) {
        PowerPeak peak = circuit.peak(inParallel);
        for (int i = 0; i < inParallel.size(); i++) {
            voltages[inParallel.kind(i)] = peak.voltage;
            currents[inParallel.kind(i)] = peak.currents[i];
        }
    }

    private void findSubmoduleVoltages() {
        if (submoduleVoltages.length == 0) {
            submoduleVoltages = new double[voltages.length][];
            for (int i = 0; i < trackedKinds.size(); i++) {
                int kind = trackedKinds.kind(i);
                submoduleVoltages[kind] = circuit.submoduleVoltages(kind, voltages[kind]);
            }
        }
    }

    private PartCounts countKinds(int[] kinds) {
        int[] counts = new int[census.series.size()];
        for (int kind : kinds) {
            counts[kind]++;
        }
        PartCounts present = new PartCounts();
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > 0) {
                present.add(kind, counts[kind]);
            }
        }
        return present;
    }
}
