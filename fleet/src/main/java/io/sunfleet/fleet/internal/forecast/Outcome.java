package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.fleet.internal.learning.BandShape;

/** The likely output of one place in one interval. Immutable. */
public final class Outcome {
    private final double capacityMw;
    private final double mean;
    private final double centre;
    private final double scale;
    private final double[] shape;
    private final OutputLimit limit;
    private final boolean isOff;

    /** Takes the expected kW/kWp before any limit, and the size and the shape of its errors. */
    Outcome(double capacityMw, double centre, double scale, double[] shape, OutputLimit limit) {
        this(capacityMw, limit.deliver(centre), centre, scale, shape, limit, false);
    }

    private Outcome(
            double capacityMw,
            double mean,
            double centre,
            double scale,
            double[] shape,
            OutputLimit limit,
            boolean isOff) {
        this.capacityMw = capacityMw;
        this.mean = mean;
        this.centre = centre;
        this.scale = scale;
        this.shape = shape;
        this.limit = limit;
        this.isOff = isOff;
    }

    /** Returns this with another mean in kW/kWp, and its quantiles moved along. */
    Outcome withMean(double other) {
        return other == mean ? this : new Outcome(capacityMw, other, centre + other - mean, scale, shape, limit, isOff);
    }

    /** Returns this with a lower mean, since the place may be off. The nearer that is to a toss, the wider the band. */
    Outcome perhapsOff(double other) {
        return new Outcome(
                capacityMw, other, other, Math.sqrt(scale * scale + other * (mean - other)), shape, limit, other == 0);
    }

    double mean() {
        return mean;
    }

    boolean isOff() {
        return isOff;
    }

    double centre() {
        return centre;
    }

    double scale() {
        return scale;
    }

    OutputLimit limit() {
        return limit;
    }

    /** Returns the installed MW. */
    public double capacityMw() {
        return capacityMw;
    }

    /** Returns the expected MW. Where nothing is installed, a gap in the weather is no gap in the power. */
    public double meanMw() {
        return capacityMw == 0 ? 0 : capacityMw * mean;
    }

    /** Returns the quantile in MW at a position that {@link BandShape#positionOf} gave. */
    public double quantileMw(double position) {
        return capacityMw == 0 ? 0 : capacityMw * limit.deliver(centre + scale * BandShape.valueAt(shape, position));
    }
}
