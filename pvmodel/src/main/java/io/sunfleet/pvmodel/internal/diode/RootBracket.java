package io.sunfleet.pvmodel.internal.diode;

/**
 * Keeps Newton's method inside an interval that holds the root. It bisects when a step would leave the interval, and on
 * every other step once the method has been slow to converge.
 */
public final class RootBracket {
    private static final int TRUSTED_STEPS = 16;
    private static final int MAX_STEPS = 200;

    private double low;
    private double high;
    private boolean lowTried;
    private boolean highTried;
    private int steps;

    /** Starts a search between two finite ends. */
    public RootBracket(double low, double high) {
        this.low = low;
        this.high = high;
    }

    /** Returns the nearest point that may still be the root. */
    public double clamp(double x) {
        if (x < low) {
            return low;
        }
        return x > high ? high : x;
    }

    /**
     * Returns the point to try after {@code x}, or {@code x} itself when rounding leaves none better.
     *
     * @param step the proposed move, which may be infinite but must point towards the root
     */
    public double next(double x, double step) {
        double proposed = x + step;
        if (proposed == x || ++steps > MAX_STEPS) {
            return x;
        }
        boolean overshoots;
        if (step > 0) {
            low = x;
            lowTried = true;
            overshoots = highTried && proposed >= high;
        } else {
            high = x;
            highTried = true;
            overshoots = lowTried && proposed <= low;
        }
        boolean dawdles = steps > TRUSTED_STEPS && steps % 2 == 0;
        return overshoots || dawdles ? (low + high) / 2 : clamp(proposed);
    }
}
