package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Execution;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.FleetOutput;
import io.sunfleet.fleet.internal.estimate.FleetParts;
import io.sunfleet.fleet.internal.estimate.FleetRun;
import io.sunfleet.fleet.internal.meters.MeterGrid;
import io.sunfleet.fleet.internal.screening.MeterContext;
import io.sunfleet.fleet.internal.screening.ScreenedMeter;
import io.sunfleet.irradiance.ClearSky;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The daylight intervals that a calibration learns from, here called samples. All outputs are in kW/kWp. */
final class CalibrationData {
    /** Below this output the ratio of meter to model is mostly noise. */
    static final double BRIGHT_KW_PER_KWP = 0.05;

    /** Errors last for hours, so more samples than this would add time and memory but no knowledge. */
    private static final int MOST_SAMPLES = 20_000;

    final TimeGrid grid;

    /** Each sample's index in the grid. */
    final int[] intervals;

    final double[] metered;

    /** What the fleet gives before calibration, and before any cap. */
    final double[] available;

    /** The most that the inverters and any caps let through in each sample. */
    final double[] ceilings;

    final double[] capacityMw;

    /**
     * The samples that are left when screening has had its say, and in which the meter is neither stuck nor at zero.
     */
    final int[] usable;

    private final List<Finding> findings;

    /** Runs a fleet through some weather, and pairs the result with the meter's MW. */
    static CalibrationData gather(
            Fleet fleet,
            FleetParts parts,
            WeatherSource source,
            TimeGrid weatherGrid,
            Series meter,
            Execution execution) {
        TimeGrid grid = MeterGrid.shared(weatherGrid, meter);
        return new CalibrationData(
                fleet,
                parts,
                new FleetRun(fleet, parts, null, weatherGrid)
                        .sums(source, execution)
                        .on(grid),
                meter);
    }

    private CalibrationData(Fleet fleet, FleetParts parts, FleetOutput.Sums plain, Series meter) {
        grid = plain.grid();
        Series capacity = plain.capacity();
        MeterContext context = MeterContext.ofFleet(fleet.sites().toList(), capacity, plain.total());
        ScreenedMeter screened = ScreenedMeter.during(grid, meter, context).requirePower();
        findings = screened.findings();
        Series output = screened.mended().on(grid);
        Series read = meter.on(grid);
        Series clearSky = ClearSky.ineichen().ghi(fleet.largestCell().location(), grid);
        intervals = thinned(IntStream.range(0, grid.count())
                .filter(i ->
                        capacity.value(i) > 0 && !Double.isNaN(plain.available().value(i)))
                .filter(i -> !Double.isNaN(output.value(i)) || !Double.isNaN(read.value(i)))
                .filter(i -> clearSky.value(i) > 0 || plain.available().value(i) > 0)
                .toArray());
        double[] most = parts.ceilings(fleet, grid);
        metered = inSamples(i -> output.value(i) / capacity.value(i));
        available = inSamples(i -> plain.available().value(i) / capacity.value(i));
        ceilings = inSamples(i -> most[i]);
        capacityMw = inSamples(capacity::value);
        usable = IntStream.range(0, intervals.length)
                .filter(sample -> !isStuck(output, intervals[sample], available[sample]))
                .toArray();
    }

    private static int[] thinned(int[] all) {
        int kept = Math.min(all.length, MOST_SAMPLES);
        return IntStream.range(0, kept)
                .map(i -> all[(int) ((long) i * all.length / kept)])
                .toArray();
    }

    private double[] inSamples(IntToDoubleFunction ofInterval) {
        return Arrays.stream(intervals).mapToDouble(ofInterval).toArray();
    }

    /** In good light, a working meter neither reads zero nor repeats itself exactly. */
    private static boolean isStuck(Series meter, int i, double expectedKwPerKwp) {
        boolean repeats = (i > 0 && meter.value(i - 1) == meter.value(i))
                || (i + 1 < meter.size() && meter.value(i + 1) == meter.value(i));
        return Double.isNaN(meter.value(i))
                || (expectedKwPerKwp > BRIGHT_KW_PER_KWP && (repeats || meter.value(i) <= 0));
    }

    /** Returns what looked wrong with the meter. */
    List<Finding> findings() {
        return findings;
    }

    int count() {
        return intervals.length;
    }

    Instant middleOf(int sample) {
        return grid.middleOf(intervals[sample]);
    }

    /** Returns the start of the first usable sample. */
    Instant from() {
        return grid.startOf(intervals[usable[0]]);
    }

    /** Returns the end of the last usable sample. */
    Instant until() {
        return grid.endOf(intervals[usable[usable.length - 1]]);
    }

    /** Returns how many samples in a row share one error, if errors last for some hours. */
    double samplesPerError(double hours) {
        return Math.max(
                1, hours / grid.stepHours() * (count() < MOST_SAMPLES ? 1 : Math.min(1, 2.0 * count() / grid.count())));
    }

    /** Returns the errors of some predictions over some samples. */
    ErrorMetrics errors(int[] samples, double[] predicted) {
        return ErrorMetrics.of(
                Arrays.stream(samples).mapToDouble(i -> predicted[i]).toArray(),
                Arrays.stream(samples).mapToDouble(i -> metered[i]).toArray(),
                Arrays.stream(samples).mapToDouble(i -> 1).toArray());
    }
}
