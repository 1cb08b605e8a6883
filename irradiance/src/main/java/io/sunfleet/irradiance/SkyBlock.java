package io.sunfleet.irradiance;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.irradiance.internal.sun.HorizonFrame;
import io.sunfleet.irradiance.internal.sun.SunVector;

/**
 * The sun and the sky over one place in a block of intervals, as arrays that models read and fill in turn. Only the
 * first {@link #size()} entries count, irradiance is in W/m², and the accessors return the arrays themselves. A block
 * is working space for one thread.
 */
public final class SkyBlock {
    private final double[] east;
    private final double[] north;
    private final double[] up;
    private final double[] litShare;
    private final double[] extraterrestrial;
    private final double[] ghi;
    private final double[] dni;
    private final double[] dhi;
    private final double[] isotropic;
    private final double[] circumsolar;
    private final double[] horizonBand;
    private int size;

    /** Creates a block of a size that it can never exceed. */
    public SkyBlock(int capacity) {
        size = Checks.atLeast("capacity", capacity, 1);
        east = new double[capacity];
        north = new double[capacity];
        up = new double[capacity];
        litShare = new double[capacity];
        extraterrestrial = new double[capacity];
        ghi = new double[capacity];
        dni = new double[capacity];
        dhi = new double[capacity];
        isotropic = new double[capacity];
        circumsolar = new double[capacity];
        horizonBand = new double[capacity];
    }

    /** Returns how many intervals it holds. */
    public int size() {
        return size;
    }

    /** Sets how many intervals it holds, up to its capacity. */
    public void resize(int count) {
        size = (int) Checks.inRange("the size of the block", count, 0, up.length);
    }

    /** Returns the sun's position in one interval. */
    public SunPosition sun(int index) {
        double zenith = StrictMath.atan2(StrictMath.hypot(east[index], north[index]), up[index]);
        double azimuth = Math.toDegrees(StrictMath.atan2(east[index], north[index]));
        return new SunPosition(Math.toDegrees(zenith), azimuth < 0 ? azimuth + 360 : azimuth);
    }

    /** Sets the sun in one interval from a known position, for data that has no time stamps. */
    public void setSun(int index, SunPosition sun, double extraterrestrialIrradiance) {
        SunVector towards = SunVector.of(sun.zenithDeg(), sun.azimuthDeg());
        east[index] = towards.east();
        north[index] = towards.north();
        up[index] = towards.up();
        litShare[index] = sun.elevationDeg() > HorizonFrame.SUNRISE_ELEVATION_DEG ? 1 : 0;
        extraterrestrial[index] = Checks.positive("extraterrestrial irradiance", extraterrestrialIrradiance);
    }

    /** Returns the eastward part of the unit vector towards the sun. */
    public double[] east() {
        return east;
    }

    /** Returns the northward part of the unit vector towards the sun. */
    public double[] north() {
        return north;
    }

    /** Returns the upward part of the unit vector towards the sun: the cosine of its zenith angle. */
    public double[] up() {
        return up;
    }

    /**
     * Returns the share of each interval that lies between sunrise and sunset. With the sun at the middle, any that may
     * be partly lit has 1.
     */
    public double[] litShare() {
        return litShare;
    }

    /** Returns the irradiance above the atmosphere, on a plane that faces the sun. */
    public double[] extraterrestrial() {
        return extraterrestrial;
    }

    /** Returns the global horizontal irradiance: never negative, and NaN where it is missing. */
    public double[] ghi() {
        return ghi;
    }

    /** Returns the direct normal irradiance, which a {@link Decomposition} fills. */
    public double[] dni() {
        return dni;
    }

    /** Returns the diffuse horizontal irradiance, which a {@link Decomposition} fills. */
    public double[] dhi() {
        return dhi;
    }

    /** Returns the light of the even dome on a horizontal plane, which a {@link Transposition} fills. */
    public double[] isotropic() {
        return isotropic;
    }

    /** Returns the light from around the sun on a plane that faces it, which a {@link Transposition} fills. */
    public double[] circumsolar() {
        return circumsolar;
    }

    /** Returns the horizon's extra light, or lack of it, on a vertical plane, which a {@link Transposition} fills. */
    public double[] horizonBand() {
        return horizonBand;
    }
}
