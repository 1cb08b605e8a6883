package io.sunfleet.fleet.internal.forecast;

/**
 * Cuts intervals into parts by interpolating their share of a clear day. That share meets its neighbours' at the ends
 * of each interval, and bends in between by as much as keeps the interval's energy.
 */
final class Refinement {
    /** In kW/kWp of a clear day. */
    private static final double TWILIGHT = 0.005;

    private static final double DIM = 0.05;

    private Refinement() {}

    /** Returns the output in each part, from that in each interval and a clear day's in each part. Night is 0. */
    static double[] of(double[] power, double[] clearParts) {
        int parts = clearParts.length / power.length;
        double[] refined = new double[clearParts.length];
        if (parts == 1) {
            for (int i = 0; i < refined.length; i++) {
                refined[i] = clearParts[i] > 0 ? power[i] : 0;
            }
            return refined;
        }
        double[] clear = new double[power.length];
        for (int part = 0; part < clearParts.length; part++) {
            clear[part / parts] += clearParts[part] / parts;
        }
        for (int i = 0; i < power.length; i++) {
            if (clear[i] > 0) {
                double first = shareBetween(power, clear, i, i - 1);
                double last = shareBetween(power, clear, i, i + 1);
                fill(refined, clearParts, i * parts, parts, power[i], first, last);
            }
        }
        return refined;
    }

    /**
     * Returns how far the share of a clear day some parts away lies above each part's own. That fades to 0 where the
     * other part is dim or unknown.
     */
    static double[] skyApart(double[] power, double[] clear, int offset) {
        double[] apart = new double[power.length];
        for (int own = Math.max(0, -offset); own < Math.min(power.length, power.length - offset); own++) {
            int other = own + offset;
            double light = clear[other] * clear[other];
            double rise = power[other] / (clear[other] + TWILIGHT) - power[own] / (clear[own] + TWILIGHT);
            apart[own] = Double.isNaN(rise) ? 0 : Math.max(-1, Math.min(1, rise)) * light / (light + DIM * DIM);
        }
        return apart;
    }

    /** The brighter interval counts for more, since a share of twilight means little. */
    private static double shareBetween(double[] power, double[] clear, int own, int other) {
        return other < 0 || other == power.length || clear[other] == 0 || Double.isNaN(power[other])
                ? power[own] / clear[own]
                : (power[own] + power[other]) / (clear[own] + clear[other]);
    }

    private static void fill(
            double[] refined, double[] clear, int from, int parts, double mean, double first, double last) {
        double straight = 0;
        double bent = 0;
        for (int part = 0; part < parts; part++) {
            double along = (part + 0.5) / parts;
            straight += clear[from + part] * (first + along * (last - first));
            bent += clear[from + part] * along * (1 - along);
        }
        double bend = (mean * parts - straight) / bent;
        double sum = 0;
        for (int part = 0; part < parts; part++) {
            double along = (part + 0.5) / parts;
            double share = first + along * (last - first) + bend * along * (1 - along);
            refined[from + part] = clear[from + part] == 0 ? 0 : clear[from + part] * Math.max(0, share);
            sum += refined[from + part];
        }
        // A bend that went below zero has left too much.
        for (int part = 0; sum > 0 && part < parts; part++) {
            refined[from + part] *= mean * parts / sum;
        }
    }
}
