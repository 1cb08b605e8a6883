package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Location;
import io.sunfleet.core.Site;

/**
 * A site of the fleet, or a system of the sample.
 *
 * @param site what stands there
 * @param location where its weather and sun are taken
 * @param rating the kW/kWp at which its inverters clip
 * @param firstOfCell the number of the first place of its cell, whose places follow each other
 * @param endOfCell one more than the number of the last
 */
record Place(Site site, Location location, double rating, int firstOfCell, int endOfCell) {}
