package io.sunfleet.irradiance.internal.light;

/**
 * The light around sunrise and sunset that a clear-sky model lacks. Real sensors see some light while the model has
 * next to none, so a clear-sky index of plain GHI over the model would grow without bound there.
 */
public final class Twilight {
    /** What is added to a clear sky's GHI before anything is divided by it. */
    public static final double W_M2 = 10;

    private Twilight() {}
}
