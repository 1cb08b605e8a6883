package io.sunfleet.fleet.internal.learning;

/**
 * What one meter's past says of a later interval, in kW/kWp and before any limit.
 *
 * @param mean the expected output
 * @param ratio the lasting factor between the meter and the weather's output, which the mean includes
 * @param scale the size of the error
 * @param blindScale what that would be with the same weather and no recent reading
 * @param shape the quantiles of the error over its size, at the probabilities of {@link BandShape}
 * @param peak the most that the meter has shown on two days of late
 * @param knownUntil the end of the last reading that it rests on; minus infinity if there is none
 * @param status how the meter stands
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Prediction(
        double mean,
        double ratio,
        double scale,
        double blindScale,
        double[] shape,
        double peak,
        double knownUntil,
        MeterStatus status) {
    /** Returns whether any reading went into it. */
    public boolean isMetered() {
        return knownUntil > Double.NEGATIVE_INFINITY;
    }

    /** Returns this with another mean and ratio. */
    public Prediction at(double otherMean, double otherRatio) {
        return new Prediction(otherMean, otherRatio, scale, blindScale, shape, peak, knownUntil, status);
    }
}
