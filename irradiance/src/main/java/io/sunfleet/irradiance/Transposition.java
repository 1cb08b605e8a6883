package io.sunfleet.irradiance;

import io.sunfleet.irradiance.internal.sky.HayDavies;
import io.sunfleet.irradiance.internal.sky.Perez;
import java.util.Arrays;

/**
 * Says where in the sky the diffuse light comes from: an even dome, the sun's surroundings and a band at the horizon.
 * None of these depends on a plane, so one pass serves every orientation. Implementations must be thread-safe.
 */
@FunctionalInterface
public interface Transposition {
    /** Fills a block's isotropic, circumsolar and horizon light from its sun, DNI and DHI. */
    void distribute(SkyBlock sky);

    /** Returns the sky of Liu and Jordan, equally bright everywhere. It gives too little to planes facing the sun. */
    static Transposition isotropic() {
        return sky -> {
            System.arraycopy(sky.dhi(), 0, sky.isotropic(), 0, sky.size());
            Arrays.fill(sky.circumsolar(), 0, sky.size(), 0);
            Arrays.fill(sky.horizonBand(), 0, sky.size(), 0);
        };
    }

    /** Returns the sky of Hay and Davies (1980), whose circumsolar share is DNI over extraterrestrial irradiance. */
    static Transposition hayDavies() {
        return new HayDavies();
    }

    /**
     * Returns the sky of Perez and co-authors (1990) with their all-sites coefficients. It jumps between eight
     * classes of clearness. With the sun below the horizon, where it is not defined, the sky is isotropic.
     */
    static Transposition perez() {
        return new Perez();
    }
}
