package io.sunfleet.fleet;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;

/**
 * A block of 500 by 500 m in a census grid.
 *
 * @param location its centre
 * @param households how many households in it could have PV; the paper counts detached houses
 */
public record HouseholdBlock(Location location, double households) {

    /** Checks the count. */
    public HouseholdBlock {
        Checks.given("location", location);
        Checks.nonNegative("the number of households", households);
    }
}
