package io.sunfleet.io.internal.grid;

import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds and undoes sums that run from midnight UTC, as ERA5-Land's do. Its files describe them just as ERA5 describes
 * its hourly sums, so only the values tell. One instance serves one reading, in which the light is read first.
 */
final class RunningSums {
    static final int DAY_HOURS = 24;

    /** Packing can lower a running sum of light by this much. */
    private static final double PACKING_W_M2 = 1;
    /** Packing can lower a running sum of water by this much. */
    private static final double PACKING_MM = 0.01;
    /** Rain that never eases for fewer hours than this may be one shower at the end of a day. */
    private static final int LEAST_HELD_HOURS = 6;
    /** Sums of single hours fall about as often as they rise. */
    private static final int RISES_FOR_EACH_FALL = 50;
    /** The sunlight above the air at its strongest. */
    private static final double BRIGHTEST_W_M2 = 1415;

    private static final double TWILIGHT_W_M2 = 10;
    private static final int LEAST_RISING_HOURS = 4;

    private final Consumer<String> notes;
    private boolean found;

    RunningSums(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Turns each point's hourly sums into those of single hours, if they run from midnight. */
    void undo(CfField field, double[][] points, TimeGrid hours, IntFunction<Location> places) {
        String name = field.data().name();
        if (field.meaning().isOptional()) {
            if (!found && neverEases(points, hours)) {
                throw field.data()
                        .refuse(
                                "grows all day, so it is summed from midnight, as in ERA5-Land",
                                "Read it together with ssrd, which confirms that, or subtract from"
                                        + " each hour the one before it");
            }
        } else if (!found && onlyRises(points, hours)) {
            found = IntStream.range(0, points.length).anyMatch(i -> outshinesTheSun(points[i], hours, places.apply(i)));
            if (!found) {
                notes.accept("The values of " + name + " never fall within a day, but were taken as those of single"
                        + " hours. If they are ERA5-Land's sums from midnight, download whole days.");
            }
        }
        if (found) {
            notes.accept("The values of " + name + " are summed from midnight UTC, as in ERA5-Land, so each hour had"
                    + " the one before it subtracted. An hour that follows a missing one is a gap.");
            for (double[] point : points) {
                difference(point, hours);
            }
        }
    }

    private static void difference(double[] sums, TimeGrid hours) {
        for (int i = sums.length - 1; i >= 0; i--) {
            if (!beginsDay(hours, i) && sums[i] != 0) {
                sums[i] = i == 0 ? Double.NaN : Math.max(0, sums[i] - sums[i - 1]);
            }
        }
    }

    private static boolean beginsDay(TimeGrid hours, int index) {
        return Math.floorMod(hours.startOf(index).getEpochSecond() / 3600, (long) DAY_HOURS) == 0;
    }

    private static boolean onlyRises(double[][] points, TimeGrid hours) {
        long rises = 0;
        long falls = 0;
        for (int i = 1; i < hours.count(); i++) {
            if (!beginsDay(hours, i)) {
                for (double[] point : points) {
                    rises += point[i] > point[i - 1] + PACKING_W_M2 ? 1 : 0;
                    falls += point[i] < point[i - 1] - PACKING_W_M2 ? 1 : 0;
                }
            }
        }
        return rises > RISES_FOR_EACH_FALL * falls;
    }

    /** Returns whether some value is more than its own hour could give, and is held or ends a long rise. */
    private static boolean outshinesTheSun(double[] sums, TimeGrid hours, Location place) {
        int run = 0;
        for (int i = 0; i < sums.length; i++) {
            run = i > 0 && sums[i] >= sums[i - 1] - PACKING_W_M2 ? run + 1 : 0;
            boolean sustained = run >= LEAST_RISING_HOURS || (run > 0 && sums[i] <= sums[i - 1] + PACKING_W_M2);
            if (sums[i] > BRIGHTEST_W_M2 || (sustained && sums[i] > mostLight(place, hours.middleOf(i)))) {
                return true;
            }
        }
        return false;
    }

    /** Bounds an hour's GHI from above. The sun is moved 8 degrees towards noon, to cover this formula's errors. */
    private static double mostLight(Location place, Instant middle) {
        int day = middle.atOffset(ZoneOffset.UTC).getDayOfYear();
        double declination = Math.toRadians(23.44 * Math.sin(2 * Math.PI * (284 + day) / 365));
        double fromNoon = Math.IEEEremainder(middle.getEpochSecond() / 240.0 + place.longitude() - 180, 360);
        double latitude = Math.toRadians(place.latitude());
        double height = Math.sin(latitude) * Math.sin(declination)
                + Math.cos(latitude)
                        * Math.cos(declination)
                        * Math.cos(Math.toRadians(Math.max(0, Math.abs(fromNoon) - 8)));
        return TWILIGHT_W_M2 + BRIGHTEST_W_M2 * Math.max(0, height);
    }

    /** Returns whether hours of rain or snow hold for some hours, and fall only at midnight. */
    private static boolean neverEases(double[][] points, TimeGrid hours) {
        long held = 0;
        for (int i = 1; i < hours.count(); i++) {
            if (!beginsDay(hours, i)) {
                for (double[] point : points) {
                    if (point[i] < point[i - 1] - PACKING_MM) {
                        return false;
                    }
                    held += point[i - 1] > PACKING_MM && !Double.isNaN(point[i]) ? 1 : 0;
                }
            }
        }
        return held >= LEAST_HELD_HOURS;
    }
}
