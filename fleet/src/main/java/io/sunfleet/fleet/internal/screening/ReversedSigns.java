package io.sunfleet.fleet.internal.screening;

import io.sunfleet.fleet.Finding;
import java.util.Arrays;

/** Finds the days on which a meter counts generation as negative, and turns them round. */
final class ReversedSigns {
    /** What inverters draw at night or in an outage is far less than this share of a bright noon. */
    private static final double LEAST_SHARE = 0.05;
    /** A code for a missing value, such as -9999, is always the same. */
    private static final int LEAST_DISTINCT_VALUES = 3;

    private ReversedSigns() {}

    static void mend(Readings readings) {
        if (Arrays.stream(readings.values).noneMatch(value -> value < 0)) {
            return;
        }
        double least = LEAST_SHARE * Math.max(readings.brightLevel(), readings.brightLevel(-1));
        MeterDays days = new MeterDays(readings);
        int first = -1;
        int afterSound = 0;
        for (int day = 0; day <= days.count(); day++) {
            int sign = day == days.count() ? 1 : signOf(readings, days.day(day), least);
            if (sign < 0 && first < 0) {
                first = afterSound;
            } else if (sign > 0) {
                if (first >= 0) {
                    turn(readings, days.between(first, day), least);
                }
                first = -1;
                afterSound = day + 1;
            }
        }
    }

    /** Returns 1 if a day generates, -1 if it does so with the sign reversed, and 0 if it does not tell. */
    private static int signOf(Readings readings, Readings.Stretch day, double least) {
        long above = readings.known(day).filter(value -> value > least).count();
        long below = readings.known(day).filter(value -> value < -least).count();
        return below > 3 * above ? -1 : Long.signum(above);
    }

    private static void turn(Readings readings, Readings.Stretch stretch, double least) {
        long distinct = readings.known(stretch)
                .filter(value -> value < -least)
                .distinct()
                .limit(LEAST_DISTINCT_VALUES)
                .count();
        boolean neverGenerates = stretch.equals(readings.all()) && distinct > 1;
        if (distinct == LEAST_DISTINCT_VALUES || neverGenerates) {
            readings.report(
                    Finding.Kind.REVERSED_SIGN,
                    stretch,
                    -1,
                    "has its sign reversed " + readings.when(stretch) + ": it counts generation as negative.");
            stretch.indices().forEach(i -> readings.values[i] = 0 - readings.values[i]);
        }
    }
}
