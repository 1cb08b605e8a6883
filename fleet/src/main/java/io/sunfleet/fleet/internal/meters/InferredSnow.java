package io.sunfleet.fleet.internal.meters;

/**
 * Guesses the snow on a place's modules from its air and light alone, for weather that does not show it. Snow falls
 * while it freezes under thick cloud, and leaves with warm air and sun. A calibration finds how much that guess is
 * worth.
 */
public final class InferredSnow {
    private static final double WARMEST_SNOWFALL_C = 1;

    /** Below this clear-sky index snow begins to fall, and at half of it it falls fully. */
    private static final double THIN_CLOUD = 0.6;

    /** The heaviest fall. One centimetre covers a module. */
    public static final double FALL_CM_PER_HOUR = 0.2;

    /** No more than this is taken to lie. */
    public static final double DEEPEST_CM = 5;

    private static final double MELT_PER_DEGREE_HOUR = 0.125;
    private static final double W_M2_PER_KELVIN = 320;

    /** Even in a frost, sunshine makes snow slide and shrink. */
    private static final double LOSS_PER_WH_M2 = 0.0003;

    /** The sky is remembered for this much daylight, and so through the night. */
    private static final double MEMORY_HOURS = 3;

    private InferredSnow() {}

    /** Returns the cover from 0 to 1 in each interval, starting from none. */
    static double[] cover(double[] ghi, double[] clear, double[] airC, double stepHours) {
        double[] cover = new double[ghi.length];
        double decay = StrictMath.exp(-stepHours / MEMORY_HOURS);
        double seen = 0;
        double seenClear = 0;
        double depth = 0;
        for (int i = 0; i < cover.length; i++) {
            double light = ghi[i] > 0 ? ghi[i] : 0;
            if (clear[i] > 0 && !Double.isNaN(ghi[i])) {
                seen = decay * seen + light;
                seenClear = decay * seenClear + clear[i];
            }
            // Air of unknown temperature thaws slowly, so that snow neither vanishes nor stays for ever.
            double air = Double.isNaN(airC[i]) ? WARMEST_SNOWFALL_C : airC[i];
            if (depth > 0 || air < WARMEST_SNOWFALL_C) {
                double index = LightAround.shareOf(seen, seenClear);
                double fall = air < WARMEST_SNOWFALL_C
                        ? FALL_CM_PER_HOUR * Math.min(1, Math.max(0, 2 - 2 * index / THIN_CLOUD))
                        : 0;
                double melt =
                        MELT_PER_DEGREE_HOUR * Math.max(0, air + light / W_M2_PER_KELVIN) + LOSS_PER_WH_M2 * light;
                depth = Math.min(DEEPEST_CM, Math.max(0, depth + stepHours * (fall - melt)));
                cover[i] = Math.min(1, depth);
            }
        }
        return cover;
    }
}
