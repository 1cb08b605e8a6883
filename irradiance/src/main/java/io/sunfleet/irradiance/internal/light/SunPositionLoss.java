package io.sunfleet.irradiance.internal.light;

import io.sunfleet.irradiance.SkyBlock;
import io.sunfleet.irradiance.SunPosition;
import java.util.Arrays;

/** The share of the beam that is lost in each bin of the sun's azimuth and elevation, and of the sky. Immutable. */
public final class SunPositionLoss {
    /** The width of a bin in degrees, in azimuth and in elevation. */
    public static final int BIN_DEG = 5;

    private static final int AZIMUTHS = 360 / BIN_DEG;
    /** How many bins cover the sky. They run clockwise from north, ring by ring from the horizon up. */
    public static final int BINS = AZIMUTHS * (90 / BIN_DEG);

    private final double[] beamLoss;
    private final double skyLoss;

    /** Takes the share of the beam that each bin loses, and the share of sky light that is blocked. */
    public SunPositionLoss(double[] beamLoss, double skyLoss) {
        this.beamLoss = beamLoss.clone();
        this.skyLoss = skyLoss;
    }

    /** Returns the bin that holds the sun; one on the horizon, if it has set. */
    public static int binOf(SunPosition sun) {
        return binOf(sun.azimuthDeg(), sun.elevationDeg());
    }

    private static int binOf(double azimuthDeg, double elevationDeg) {
        int ring = (int) Math.max(0, Math.min(89, elevationDeg)) / BIN_DEG;
        return ring * AZIMUTHS + (int) (azimuthDeg + 360) % 360 / BIN_DEG;
    }

    /** Returns the sun at the middle of a bin. */
    public static SunPosition centreOf(int bin) {
        int ring = bin / AZIMUTHS;
        return new SunPosition(90 - (ring + 0.5) * BIN_DEG, (bin % AZIMUTHS + 0.5) * BIN_DEG);
    }

    /** Returns the share of the beam that is lost with the sun at a position. */
    public double beamLoss(SunPosition sun) {
        return beamLoss[binOf(sun)];
    }

    /** Returns the share of sky light that is blocked. */
    public double skyLoss() {
        return skyLoss;
    }

    /** Returns in how many bins some of the beam is lost. */
    public long shadedBins() {
        return Arrays.stream(beamLoss).filter(loss -> loss > 0).count();
    }

    /** Dims a transposed sky. Light from around the sun casts the same shadows as the beam. */
    public void apply(SkyBlock sky) {
        for (int i = 0; i < sky.size(); i++) {
            double azimuth = Math.toDegrees(Math.atan2(sky.east()[i], sky.north()[i]));
            double kept = 1 - beamLoss[binOf(azimuth, Math.toDegrees(Math.asin(Math.min(1, sky.up()[i]))))];
            sky.dni()[i] *= kept;
            sky.circumsolar()[i] *= kept;
        }
        for (int i = 0; skyLoss > 0 && i < sky.size(); i++) {
            // Perez's dome and horizon band can be negative. Blocking must not add light, so it takes no more of a dark
            // band than the half of the dome that even an upright plane sees makes up for.
            double dome = Math.max(0, sky.isotropic()[i]);
            sky.isotropic()[i] -= skyLoss * dome;
            sky.horizonBand()[i] -= skyLoss * Math.max(sky.horizonBand()[i], -dome / 2);
        }
    }
}
