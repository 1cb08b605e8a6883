package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.fleet.Finding;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds output in the dark. */
final class NightOutput {
    /** A share of a bright noon. National totals show a few per cent at night, from storage or from solar heat. */
    private static final double LEAST_SHARE = 0.05;
    /** Night begins this long after sunset, which allows for twilight and for a shift too small to be named. */
    private static final double MARGIN_HOURS = 1;
    /** A time of day at which most days give less than this share of a bright noon is dark. */
    private static final double DARK_SHARE = 0.005;
    /** A meter's own night is sought this many hours each side of its midnight. */
    private static final double NIGHT_HOURS = 4;

    private NightOutput() {}

    static void mendAgainst(Readings readings, Series clearSky, double level) {
        double first = clearSky.grid().positionOf(readings.grid.start());
        double scale = readings.grid.stepHours() / clearSky.grid().stepHours();
        double margin = MARGIN_HOURS / clearSky.grid().stepHours();
        mend(
                readings,
                LEAST_SHARE * level,
                i -> IntStream.range(
                                (int) (first + i * scale - margin), (int) Math.ceil(first + (i + 1) * scale + margin))
                        .allMatch(sample -> clearSky.value(sample) == 0));
    }

    /** With no place, it is night around the meter's midnight, unless that may be the midnight sun. */
    static void mendAlone(Readings readings, MeterDays days, double level) {
        BitSet night = new BitSet();
        int reach = readings.steps(NIGHT_HOURS);
        for (int day = 0; day <= days.count(); day++) {
            int midnight = (int) Math.round(days.middleOf(day)) - readings.steps(12);
            night.set(Math.max(0, midnight - reach), Math.max(0, midnight + reach));
        }
        boolean hasOffset = hasOffset(readings, days, level);
        double rounding = readings.resolution();
        // Rounding can make the midnight sun look like darkness.
        double least = Math.max(LEAST_SHARE * level, rounding < 0.2 * level ? 2 * rounding : 0);
        mend(readings, least, i -> night.get(i) && (hasOffset || isUsuallyDark(readings, i, level)));
    }

    private static boolean isUsuallyDark(Readings readings, int index, double level) {
        double[] nearby = readings.onNearbyDays(index);
        // A logger that writes nothing in the dark leaves no other night to compare with.
        return nearby.length < 2
                ? readings.values.length > readings.steps(7 * 24)
                : Quantiles.ofSorted(nearby, 0.5) < DARK_SHARE * level;
    }

    /** Returns whether most nights are lit but level. Under the midnight sun, output is lowest at midnight. */
    private static boolean hasOffset(Readings readings, MeterDays days, double level) {
        int reach = readings.steps(3);
        long steady = IntStream.range(1, days.count())
                .map(day -> days.day(day).from())
                .mapToObj(midnight -> readings.known(new Readings.Stretch(midnight - reach, midnight + reach))
                        .summaryStatistics())
                .filter(night ->
                        night.getCount() > 1 && night.getMin() > Math.max(LEAST_SHARE * level, 0.95 * night.getMax()))
                .count();
        return 2 * steady > days.count();
    }

    private static void mend(Readings readings, double least, IntPredicate isNight) {
        for (Readings.Stretch lit : readings.stretches(i -> readings.values[i] > least && isNight.test(i))) {
            double most = readings.known(lit).max().orElseThrow();
            readings.setAside(
                    Finding.Kind.OUTPUT_AT_NIGHT,
                    lit,
                    most,
                    "gives up to " + readings.amount(most) + " at night, " + readings.when(lit) + ".");
        }
    }
}
