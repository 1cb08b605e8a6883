package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.internal.Kernels;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Cuts a meter into days at its own midnight, which needs neither its place nor a clock that is right. */
final class MeterDays {
    /** The daily harmonic of PV output has about 0.8 of its sum; that of wind or of load has under 0.2. */
    private static final double LEAST_CYCLE = 0.35;

    private final Readings readings;
    private final double perDay;
    /** The position, in intervals, at which the first day begins: at or before the start. */
    private final double firstMidnight;

    private final boolean hasCycle;

    MeterDays(Readings readings) {
        this.readings = readings;
        perDay = 24 / readings.grid.stepHours();
        Harmonic whole = harmonic(readings.all());
        hasCycle = readings.showsDays() && readings.values.length >= perDay && whole.strength > LEAST_CYCLE;
        double midnight = hasCycle ? (whole.peak + 1.5 * perDay) % perDay : 0;
        firstMidnight = midnight < 0.5 ? midnight : midnight - perDay;
    }

    /** The 24-hour harmonic: the position of one of its peaks, and its size over the sum of the output. */
    private record Harmonic(double peak, double strength) {}

    private Harmonic harmonic(Readings.Stretch stretch) {
        double cosine = 0;
        double sine = 0;
        double sum = 0;
        int stride = Math.max(1, readings.steps(0.25));
        for (int i = stretch.from(); i < stretch.until(); i += stride) {
            double value = Math.abs(readings.orZero(i));
            if (value > 0) {
                double angle = 2 * Math.PI * ((i + 0.5) % perDay) / perDay;
                cosine += value * Kernels.cos(angle);
                sine += value * Kernels.sin(angle);
                sum += value;
            }
        }
        return new Harmonic(
                StrictMath.atan2(sine, cosine) / (2 * Math.PI) * perDay,
                Math.sqrt(sine * sine + cosine * cosine) / sum);
    }

    /** Returns whether the output rises and falls with the day, as that of PV does outside the polar summer. */
    boolean hasCycle() {
        return hasCycle;
    }

    int count() {
        return (int) Math.ceil((readings.values.length - 0.5 - firstMidnight) / perDay);
    }

    /** Returns the intervals from the start of one day to the start of a later one. */
    Readings.Stretch between(int first, int next) {
        return new Readings.Stretch(startOf(first), startOf(next));
    }

    Readings.Stretch day(int day) {
        return between(day, day + 1);
    }

    private int startOf(int day) {
        return (int) Math.max(0, Math.min(readings.values.length, Math.round(firstMidnight + day * perDay)));
    }

    /** Returns the position, in intervals, of the middle of a day. */
    double middleOf(int day) {
        return firstMidnight + (day + 0.5) * perDay;
    }

    /** Returns the position around which a day's own output lies, which a jump of the clock moves from its middle. */
    double peakOf(int day) {
        return middleOf(day) + Math.IEEEremainder(harmonic(day(day)).peak - middleOf(day), perDay);
    }

    /** Returns the middle of a day. Its date in UTC is the local one, at any longitude. */
    Instant noonOf(int day) {
        return readings.grid
                .start()
                .plusSeconds(Math.round(middleOf(day) * readings.grid.step().toSeconds()));
    }

    LocalDate dateOf(int day) {
        return LocalDate.ofInstant(noonOf(day), ZoneOffset.UTC);
    }
}
