package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.fleet.Finding;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A meter after screening.
 *
 * @param findings what looks wrong with it
 * @param mended its readings with the sign and the clock put right, and with NaN in place of faulty ones
 */
public record ScreenedMeter(List<Finding> findings, Series mended) {
    /** Output is judged against at least this share of the capacity, or the noise of a dark month would be faults. */
    private static final double LEAST_LEVEL = 0.05;

    private static final Duration SURROUNDINGS = Duration.ofDays(15);

    /** Runs every check that a meter's context allows. */
    public static ScreenedMeter of(Series meter, MeterContext context) {
        Readings readings = new Readings(meter, context.siteIds());
        ReversedSigns.mend(readings);
        if (!RunningTotals.find(readings, context) && levelOf(readings, context) > 0) {
            StuckReadings.mend(readings, context, levelOf(readings, context));
            double level = levelOf(readings, context);
            new Spikes(readings, context, level).mend();
            mendByTheSun(readings, context.daylight(), level);
            checkCapacity(readings, context);
        }
        return new ScreenedMeter(
                List.copyOf(readings.findings), readings.findings.isEmpty() ? meter : readings.toSeries());
    }

    /** Screens the part of a meter that a grid spans, with some weeks each side to show what is usual. */
    public static ScreenedMeter during(TimeGrid grid, Series meter, MeterContext context) {
        ScreenedMeter wider =
                of(meter.between(grid.start().minus(SURROUNDINGS), grid.end().plus(SURROUNDINGS)), context);
        return new ScreenedMeter(
                wider.findings.stream()
                        .filter(finding -> finding.period().stream()
                                .allMatch(period -> period.start().isBefore(grid.end())
                                        && period.end().isAfter(grid.start())))
                        .toList(),
                wider.mended);
    }

    /** Returns whether a meter is a running total, in a sentence, without the other checks. */
    public static Optional<String> asRunningTotal(Series meter, String siteId) {
        Readings readings = new Readings(meter, List.of(siteId));
        RunningTotals.find(readings, MeterContext.UNKNOWN);
        return readings.findings.stream().map(Finding::note).findFirst();
    }

    /** Returns the size of a meter's output at a bright noon, which spikes do not move. */
    public static double brightLevel(Series meter) {
        return new Readings(meter, List.of()).brightLevel();
    }

    private static double levelOf(Readings readings, MeterContext context) {
        return Math.max(readings.brightLevel(), LEAST_LEVEL * context.meanCapacity());
    }

    private static void mendByTheSun(Readings readings, @Nullable Daylight daylight, double level) {
        MeterDays days = new MeterDays(readings);
        if (daylight != null) {
            Series clearSky = daylight.around(readings.grid);
            if (days.hasCycle()) {
                new ClockShifts(readings, days).mendAgainst(clearSky, daylight.spreadHours(), level);
            }
            NightOutput.mendAgainst(readings, clearSky, level);
        } else if (days.hasCycle()) {
            new ClockShifts(readings, days).mendAlone(level);
            NightOutput.mendAlone(readings, new MeterDays(readings), level);
        }
    }

    private static void checkCapacity(Readings readings, MeterContext context) {
        CapacitySteps.find(readings, context);
        Series capacity = context.capacity();
        if (capacity != null) {
            ExcessOutput.mend(readings, capacity);
        }
    }

    /** Returns this meter, unless it cannot be used as power. */
    public ScreenedMeter requirePower() {
        for (Finding finding : findings) {
            if (finding.kind() == Finding.Kind.RUNNING_TOTAL) {
                throw new InvalidInputException(finding.note());
            }
        }
        return this;
    }
}
