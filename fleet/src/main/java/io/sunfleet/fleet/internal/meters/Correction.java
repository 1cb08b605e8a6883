package io.sunfleet.fleet.internal.meters;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.estimate.CorrectedWeather;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.FleetOutput;
import io.sunfleet.fleet.internal.estimate.FleetParts;
import io.sunfleet.fleet.internal.estimate.OutputCorrection;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.light.LongSteps;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A {@link Calibration} made ready for one grid. Thread-safe. */
public final class Correction implements OutputCorrection {

    private final Calibration calibration;
    private final Fleet fleet;
    private final TimeGrid grid;
    private final CellCorrector corrector;
    private final Series clearSky;
    /** The most that the fleet can deliver in each interval of the weather, in kW/kWp. */
    private final double[] ceilings;

    /** Prepares a calibration for a fleet on a grid. The night of its largest cell stands for the fleet's. */
    public Correction(Calibration calibration, Fleet fleet, FleetParts parts, TimeGrid grid) {
        this.calibration = calibration;
        this.fleet = fleet;
        this.grid = grid;
        TimeGrid modelled = LongSteps.modelGridOf(grid);
        corrector = calibration
                .learning()
                .<CellCorrector>map(learning -> new LearntCorrector(calibration, learning, modelled))
                .orElseGet(() -> new FactorCorrector(calibration, modelled));
        ceilings = parts.ceilings(fleet, grid);
        clearSky = ClearSky.ineichen().ghi(fleet.largestCell().location(), grid);
    }

    /** Returns the mix of at least one mount with their weights. */
    public static MountMix mixOf(Map<Mount, Double> weights) {
        MountMix mix = null;
        for (Map.Entry<Mount, Double> mount : weights.entrySet()) {
            mix = mix == null
                    ? MountMix.of(mount.getKey(), mount.getValue())
                    : mix.and(mount.getKey(), mount.getValue());
        }
        return requireNonNull(mix);
    }

    /** Returns whether a note says that a calibration lacked the weather before an estimate's start. */
    public static boolean isAboutTheStart(String note) {
        return note.contains(LearntCorrector.NO_EARLIER_WEATHER) || note.startsWith(LearntCorrector.BEGINS_COLD);
    }

    @Override
    public MountMix mounts() {
        return mixOf(calibration.mounts());
    }

    @Override
    public CorrectedWeather correct(Location location, LocalWeather weather) {
        return corrector.correct(location, weather);
    }

    /** Returns equally likely values in MW of what the meters would show in one interval of an estimate. */
    public DoubleStream outcomesMw(int interval, FleetOutput.Sums estimate) {
        double available = estimate.available().value(interval);
        double capacity = estimate.capacity().value(interval);
        double delivered = estimate.total().value(interval);
        // The errors are those of the available output. A cell that sits on its cap passes none of them on, unless so
        // little is available that the cap no longer binds.
        double passedOn = available > 0 ? estimate.unbound().value(interval) / available : 1;
        double most = ceilings[interval] * capacity;
        return withErrors(interval, available, capacity)
                .map(outcome ->
                        Math.min(Math.min(outcome, most), Math.max(0, delivered + passedOn * (outcome - available))));
    }

    /** Adds to an estimate each quantile of the errors, interpolated between the two levels around it. */
    private DoubleStream withErrors(int interval, double estimateMw, double capacityMw) {
        List<Calibration.ErrorLevel> levels = calibration.errors();
        IntStream ranks = IntStream.range(0, levels.get(0).quantiles().size());
        if (capacityMw == 0 || (estimateMw == 0 && clearSky.value(interval) == 0)) {
            return ranks.mapToDouble(rank -> 0);
        }
        double level = estimateMw / capacityMw;
        int next = 0;
        while (next < levels.size() && levels.get(next).kwPerKwp() < level) {
            next++;
        }
        Calibration.ErrorLevel below = levels.get(Math.max(0, next - 1));
        Calibration.ErrorLevel above = levels.get(Math.min(levels.size() - 1, next));
        double span = above.kwPerKwp() - below.kwPerKwp();
        double towardsAbove = span == 0 ? 0 : (level - below.kwPerKwp()) / span;
        // Errors go on growing past the highest level that was seen, though more slowly than output.
        double beyond = calibration.learning().isPresent() && level > above.kwPerKwp() && above.kwPerKwp() > 0
                ? Math.sqrt(level / above.kwPerKwp())
                : 1;
        double mwPerError = capacityMw * beyond * corrector.widening(grid, interval);
        return ranks.mapToDouble(rank -> Math.max(
                0,
                estimateMw
                        + mwPerError
                                * ((1 - towardsAbove) * below.quantiles().get(rank)
                                        + towardsAbove * above.quantiles().get(rank))));
    }

    @Override
    public void report(Series available, Notes notes) {
        notes.carry(CalibrationChanges.of(calibration, !fleet.statesEveryMount()));
        corrector.report(
                grid,
                IntStream.range(0, grid.count())
                        .filter(i -> clearSky.value(i) > 0 || available.value(i) > 0)
                        .toArray(),
                notes);
        if (!grid.step().equals(calibration.fit().step())) {
            notes.add("The band describes errors over steps of "
                    + Text.duration(calibration.fit().step()) + ", not of " + Text.duration(grid.step()) + ".");
        }
    }
}
