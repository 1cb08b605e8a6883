package io.sunfleet.io.internal.grid;

import io.sunfleet.core.TimeGrid;
import java.time.Instant;
import java.util.Optional;

/**
 * The area and period of a grid that are to be loaded, edges included. {@code GridWindow} wraps one.
 *
 * @param south the least latitude in degrees
 * @param north the greatest
 * @param west the longitude in degrees from which the area runs east
 * @param east where it ends, which is less than {@code west} if it crosses the 180th meridian
 * @param from the start of the period
 * @param until its end
 */
public record GridBounds(double south, double north, double west, double east, Instant from, Instant until) {
    /** Every place and time. */
    public static final GridBounds ALL = new GridBounds(-90, 90, -180, 180, Instant.MIN, Instant.MAX);

    boolean hasLatitude(double latitude) {
        return latitude >= south && latitude <= north;
    }

    boolean hasLongitude(double longitude) {
        double usual = longitude == 180 ? -180 : longitude;
        return west <= east ? usual >= west && usual <= east : usual >= west || usual <= east;
    }

    /** Returns the intervals of a grid that lie wholly within the period, if there are any. */
    Optional<TimeGrid> clip(TimeGrid grid) {
        return from.isBefore(grid.end()) && until.isAfter(grid.start()) ? grid.within(from, until) : Optional.empty();
    }
}
