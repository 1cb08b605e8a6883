package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.fleet.WeatherInterpolation;
import io.sunfleet.pvmodel.Ageing;

/** The parts of an estimator that differ between presets, other than its chain. */
public record FleetPreset(MountMix mounts, Ageing ageing, WeatherInterpolation interpolation) {
    /** The mean age of a fleet that was built up evenly over a decade. */
    private static final int UNKNOWN_AGE_MONTHS = 60;

    static final int MEAN_TILT_DEG = 25;
    static final int TILT_SIGMA_DEG = 15;
    static final int AZIMUTH_SIGMA_DEG = 40;

    /** Returns a preset's parts. */
    public static FleetPreset of(Preset preset) {
        return switch (preset) {
            case PUBLISHED ->
                new FleetPreset(
                        MountMix.of(Mount.fixed(31.8, 178.93)), Ageing.warranty(), WeatherInterpolation.nearestPoint());
            case DEFAULT ->
                new FleetPreset(
                        spread(MEAN_TILT_DEG, TILT_SIGMA_DEG, AZIMUTH_SIGMA_DEG),
                        Ageing.warranty().withUnknownAgeMonths(UNKNOWN_AGE_MONTHS),
                        WeatherInterpolation.inverseDistance());
        };
    }

    /**
     * Returns six mounts that stand for normally distributed tilts and azimuths: the nodes and weights of Gauss-Hermite
     * quadrature, with two tilts and three azimuths.
     */
    private static MountMix spread(double meanTiltDeg, double tiltSigmaDeg, double azimuthSigmaDeg) {
        double turn = Math.rint(Math.sqrt(3) * azimuthSigmaDeg);
        double flat = meanTiltDeg - tiltSigmaDeg;
        double steep = meanTiltDeg + tiltSigmaDeg;
        return MountMix.of(new Mount.FacingEquator(flat, -turn), 1)
                .and(Mount.facingEquator(flat), 4)
                .and(new Mount.FacingEquator(flat, turn), 1)
                .and(new Mount.FacingEquator(steep, -turn), 1)
                .and(Mount.facingEquator(steep), 4)
                .and(new Mount.FacingEquator(steep, turn), 1);
    }
}
