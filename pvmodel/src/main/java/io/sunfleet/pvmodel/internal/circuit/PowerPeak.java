package io.sunfleet.pvmodel.internal.circuit;

/**
 * Where a tracker settles: its voltage, and the current in one module or string of each kind, in the order of the
 * tracker's {@link PartCounts}.
 */
final class PowerPeak {
    final double voltage;
    final double[] currents;

    PowerPeak(double voltage, double[] currents) {
        this.voltage = voltage;
        this.currents = currents;
    }

    double totalCurrent(PartCounts series) {
        double total = 0;
        for (int i = 0; i < currents.length; i++) {
            total += series.count(i) * currents[i];
        }
        return total;
    }
}
