package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.internal.Quantiles;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How each day went at one system, as a share of a clear day: by its meter, and by the weather. NaN is unknown. */
final class SystemDays {
    /** A day counts if its readings cover this share of a clear day's output. */
    private static final double LEAST_COVERAGE = 0.6;

    /** Days above this quantile are about equally clear in any climate. */
    private static final double BRIGHT = 0.8;

    final Sensor sensor;
    final double[] metered;
    final double[] byWeather;

    /** Sums a sensor's intervals, given the day of each. */
    SystemDays(Sensor sensor, int[] dayOf) {
        this.sensor = sensor;
        metered = shares(sensor.power(), sensor.clearPower(), dayOf);
        byWeather = shares(sensor.background(), sensor.clearSky(), dayOf);
    }

    private double[] shares(double[] values, double[] clear, int[] dayOf) {
        double[] sums = new double[dayOf[dayOf.length - 1] + 1];
        double[] covered = new double[sums.length];
        double[] whole = new double[sums.length];
        for (int i = 0; i < dayOf.length; i++) {
            whole[dayOf[i]] += clear[i];
            if (sensor.hasReading(i) && !Double.isNaN(values[i])) {
                sums[dayOf[i]] += values[i];
                covered[dayOf[i]] += clear[i];
            }
        }
        Arrays.setAll(
                sums,
                day -> sums[day] > 0 && covered[day] > LEAST_COVERAGE * whole[day]
                        ? sums[day] / covered[day]
                        : Double.NaN);
        return sums;
    }

    double distanceKm(SystemDays other) {
        return sensor.site().location().distanceKm(other.sensor.site().location());
    }

    /** Returns the days that two series both have. */
    static int[] shared(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .filter(day -> !Double.isNaN(one[day] + other[day]))
                .toArray();
    }

    /** Returns the logarithm of one series' bright days over another's, on the days that they share; else 0. */
    static double brightGap(double[] one, double[] other) {
        int[] days = shared(one, other);
        return days.length == 0 ? 0 : StrictMath.log(bright(one, days) / bright(other, days));
    }

    private static double bright(double[] shares, int[] days) {
        return Quantiles.ofSorted(
                Arrays.stream(days).mapToDouble(day -> shares[day]).sorted().toArray(), BRIGHT);
    }

    /** Returns the correlation of two series' changes from day to day, which have no season; NaN if there are none. */
    static double likeness(double[] one, double[] other) {
        int[] days = shared(one, other);
        double products = 0;
        double ofOne = 0;
        double ofOther = 0;
        for (int i = 1; i < days.length; i++) {
            double change = one[days[i]] - one[days[i - 1]];
            double otherChange = other[days[i]] - other[days[i - 1]];
            products += change * otherChange;
            ofOne += change * change;
            ofOther += otherChange * otherChange;
        }
        return products / Math.sqrt(ofOne * ofOther);
    }
}
