package io.sunfleet.geometry.internal.placement;

/**
 * The covariance that the design days show, shrunk towards a smooth curve of distance. The days know of coasts and
 * hills but are few; the curve is steady but blind to them.
 */
public final class LearnedCovariance implements PixelCovariance {
    /** The curve counts for as much as this many days. */
    private static final double DAYS_OF_CURVE = 400;

    private final SampleCovariance sampled;
    private final MaternCurve curve;
    private final double sampledShare;

    private LearnedCovariance(SampleCovariance sampled, MaternCurve curve) {
        this.sampled = sampled;
        this.curve = curve;
        this.sampledShare = sampled.days() / (sampled.days() + DAYS_OF_CURVE);
    }

    /** Learns the covariance of some pixels from their daily values. */
    public static LearnedCovariance fit(Pixels pixels) {
        SampleCovariance sampled = SampleCovariance.of(pixels);
        return new LearnedCovariance(sampled, MaternCurve.fit(pixels, sampled));
    }

    @Override
    public double between(int one, int other) {
        return sampledShare * sampled.between(one, other) + (1 - sampledShare) * curve.between(one, other);
    }
}
