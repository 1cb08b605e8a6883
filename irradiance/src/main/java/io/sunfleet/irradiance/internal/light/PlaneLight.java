package io.sunfleet.irradiance.internal.light;

import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.irradiance.PlaneOfArray;
import io.sunfleet.irradiance.Reflection;
import io.sunfleet.irradiance.SkyBlock;
import io.sunfleet.irradiance.Transposition;

/**
 * Gives the light on a fixed plane under an isotropic sky by its three sources, since shade treats each differently.
 * It is working space for one thread.
 *
 * <p>Light on a plane is a sum over its sources. So a block of three intervals, each lit by one source alone, takes
 * them apart through the same {@link PlaneOfArray} that every other study uses.
 */
public final class PlaneLight {
    private static final int BEAM = 0;
    private static final int SKY = 1;
    private static final int GROUND = 2;
    private static final int SOURCES = 3;
    /** A fixed plane's azimuth is the same in both hemispheres, so the place does not matter. */
    private static final Location ANYWHERE = Location.ofLatLon(0, 0);

    private final Mount.Fixed plane;
    private final PlaneOfArray gatherer;
    private final SkyBlock block = new SkyBlock(SOURCES);
    private final double[] light = new double[SOURCES];

    /** Prepares for a plane over ground that reflects a share of its light. */
    public PlaneLight(Mount.Fixed plane, double albedo) {
        this.plane = plane;
        gatherer = new PlaneOfArray(SOURCES, albedo, Reflection.none());
    }

    /** Returns the light under a sun, given as a unit vector, and irradiance in W/m². A set sun gives no beam. */
    public Sources under(double east, double north, double up, double ghi, double dni, double dhi) {
        block.east()[BEAM] = east;
        block.north()[BEAM] = north;
        block.up()[BEAM] = up;
        block.dni()[BEAM] = up > 0 ? dni : 0;
        block.dhi()[SKY] = dhi;
        block.ghi()[GROUND] = ghi;
        Transposition.isotropic().distribute(block);
        gatherer.irradiance(block, plane, ANYWHERE, light);
        return new Sources(light[BEAM], light[SKY], light[GROUND]);
    }

    /**
     * Irradiance on the plane in W/m².
     *
     * @param beam straight from the sun
     * @param sky from the whole dome
     * @param ground reflected by the ground
     */
    public record Sources(double beam, double sky, double ground) {
        /** Returns the sum of the three. */
        public double total() {
            return beam + sky + ground;
        }
    }
}
