package io.sunfleet.fleet.internal.series;

/**
 * Cuts intervals into parts by interpolating their share of a clear day, as the piecewise parabolic method does
 * (Colella and Woodward 1984). Each interval keeps its energy, and the share gains no peak or trough: it is level in an
 * interval that is one, and elsewhere runs one way, meeting its neighbours' as nearly as that allows.
 */
public final class Refinement {
    /** In kW/kWp of a clear day. */
    private static final double TWILIGHT = 0.005;

    private static final double DIM = 0.05;

    private Refinement() {}

    /** Returns the output in each part, from that in each interval and a clear day's in each part. Night is 0. */
    public static double[] of(double[] power, double[] clearParts) {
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
    public static double[] skyApart(double[] power, double[] clear, int offset) {
        double[] apart = new double[power.length];
        for (int own = Math.max(0, -offset); own < Math.min(power.length, power.length - offset); own++) {
            int other = own + offset;
            double light = clear[other] * clear[other];
            double rise = power[other] / (clear[other] + TWILIGHT) - power[own] / (clear[own] + TWILIGHT);
            apart[own] = Double.isNaN(rise) ? 0 : Math.max(-1, Math.min(1, rise)) * light / (light + DIM * DIM);
        }
        return apart;
    }

    /**
     * Returns the share where two intervals meet, which lies between their own. The brighter counts for more, since a
     * share of twilight means little.
     */
    private static double shareBetween(double[] power, double[] clear, int own, int other) {
        double share = power[own] / clear[own];
        if (!isKnown(power, other) || clear[other] == 0) {
            return share;
        }
        double output = power[own] + power[other];
        double light = clear[own] + clear[other];
        int before = Math.min(own, other) - 1;
        int after = before + 3;
        if (!isKnown(power, before) || !isKnown(power, after) || 7 * light <= clear[before] + clear[after]) {
            return output / light;
        }
        // The cubic that has the means of four intervals.
        double cubic = (7 * output - power[before] - power[after]) / (7 * light - clear[before] - clear[after]);
        double theirs = power[other] / clear[other];
        return Math.max(Math.min(share, theirs), Math.min(Math.max(share, theirs), cubic));
    }

    private static boolean isKnown(double[] power, int interval) {
        return interval >= 0 && interval < power.length && !Double.isNaN(power[interval]);
    }

    private static void fill(
            double[] refined, double[] clear, int from, int parts, double mean, double first, double last) {
        double light = 0;
        double straight = 0;
        double bent = 0;
        for (int part = 0; part < parts; part++) {
            double along = (part + 0.5) / parts;
            light += clear[from + part];
            straight += clear[from + part] * along;
            bent += clear[from + part] * along * (1 - along);
        }
        double share = mean * parts / light;
        double bend = 0;
        double rise = 0;
        if ((share - first) * (last - share) > 0) {
            // A parabola that bent by more than this would turn back.
            bend = Math.max(-1, Math.min(1, (light * (share - first) / (last - first) - straight) / bent));
            double centre = (straight + bend * bent) / light;
            double fromFirst = (share - first) / centre;
            double toLast = (last - share) / (1 - centre);
            rise = Math.abs(fromFirst) < Math.abs(toLast) ? fromFirst : toLast;
        }
        double start = share - rise * (straight + bend * bent) / light;
        for (int part = 0; part < parts; part++) {
            double along = (part + 0.5) / parts;
            double own = start + rise * (along + bend * along * (1 - along));
            refined[from + part] = clear[from + part] == 0 ? 0 : clear[from + part] * Math.max(0, own);
        }
    }
}
