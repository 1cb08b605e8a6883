package io.sunfleet.io;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.grid.GridBounds;
import java.time.Instant;

/** The part of a weather grid to load: an area, a period or both. Immutable. */
public final class GridWindow {
    private static final GridWindow ALL = new GridWindow(GridBounds.ALL);

    private final GridBounds bounds;

    private GridWindow(GridBounds bounds) {
        this.bounds = bounds;
    }

    /** Returns the window that holds every place and time. */
    public static GridWindow all() {
        return ALL;
    }

    /** Keeps the points between two corners, edges included. The area runs east, across 180 degrees if need be. */
    public GridWindow withArea(Location southWest, Location northEast) {
        Checks.inRange(
                "the southern latitude",
                Checks.given("southWest", southWest).latitude(),
                -90,
                Checks.given("northEast", northEast).latitude());
        return new GridWindow(new GridBounds(
                southWest.latitude(),
                northEast.latitude(),
                southWest.longitude(),
                northEast.longitude(),
                bounds.from(),
                bounds.until()));
    }

    /** Keeps the intervals that lie wholly between two instants. */
    public GridWindow withPeriod(Instant from, Instant until) {
        if (!Checks.given("from", from).isBefore(Checks.given("until", until))) {
            throw new InvalidInputException("the period must end after " + from + ", but ends at " + until);
        }
        return new GridWindow(
                new GridBounds(bounds.south(), bounds.north(), bounds.west(), bounds.east(), from, until));
    }

    GridBounds bounds() {
        return bounds;
    }

    @Override
    public String toString() {
        return "GridWindow[" + Text.number(bounds.south()) + " to " + Text.number(bounds.north()) + " N, "
                + Text.number(bounds.west()) + " to " + Text.number(bounds.east()) + " E"
                + (bounds.from().equals(Instant.MIN) ? "" : ", " + bounds.from() + " to " + bounds.until()) + "]";
    }
}
