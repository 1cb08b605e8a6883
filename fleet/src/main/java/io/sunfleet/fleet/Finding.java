package io.sunfleet.fleet;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import java.util.List;
import java.util.Optional;

/**
 * Something that looks wrong with a meter or with a list of sites, as {@link Screening} finds it.
 *
 * @param kind what it is
 * @param period the meter's intervals that it concerns, by the meter's own stamps; nothing if it is about sites
 * @param siteIds the sites that it concerns; none if it is about the meter of a whole fleet, or of no known site
 * @param size how large it is, in the measure that its kind states
 * @param note the same in sentences
 */
public record Finding(Kind kind, Optional<TimeGrid> period, List<String> siteIds, double size, String note) {
    /** Checks that all is given, and copies the ids. */
    public Finding {
        Checks.given("kind", kind);
        Checks.given("period", period);
        siteIds = List.copyOf(Checks.given("siteIds", siteIds));
        Checks.notBlank("note", note);
    }

    @Override
    public String toString() {
        return "Finding[" + kind + ": " + note + "]";
    }

    /** What can be found. Later versions may add kinds. */
    public enum Kind {
        /** The stamps are late or early, as in summer time. The size is in hours, and positive if they are late. */
        CLOCK_SHIFT,
        /** The meter repeats one reading, which is the size. */
        STUCK,
        /** A few readings lie far outside all those around them. The size is the furthest of them. */
        SPIKE,
        /** There is output in the dark. The size is the greatest reading. */
        OUTPUT_AT_NIGHT,
        /** Some readings are more than the capacity can give. The size is the greatest, over the capacity. */
        ABOVE_CAPACITY,
        /** So many readings are above the capacity that it, or their unit, is wrong. The size is as for a few. */
        CAPACITY_TOO_LOW,
        /** Output changes for good, and no known capacity does. The size is the level after over that before. */
        CAPACITY_STEP,
        /** Generation is negative. The size is -1. */
        REVERSED_SIGN,
        /** The readings are those of a counter of energy, not power. The size is the sum of its rises. */
        RUNNING_TOTAL,
        /** Sites would fit with latitude and longitude swapped. The size is how far off the nearest is, in km. */
        SWAPPED_COORDINATES,
        /** Sites lie far from where they should, as after a lost minus. The size is as for swapped ones. */
        STRAY_COORDINATES,
        /** Most of the capacity with a stated slope faces the pole. The size is its share, from 0.5 to 1. */
        AZIMUTH_FROM_SOUTH,
        /** A lesser part of the capacity with a stated slope faces the pole. The size is its share. */
        FACES_THE_POLE
    }
}
