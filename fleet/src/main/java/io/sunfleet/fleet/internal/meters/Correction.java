package io.sunfleet.fleet.internal.meters;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.estimate.CapSchedule;
import io.sunfleet.fleet.internal.estimate.FleetOutput;
import io.sunfleet.fleet.internal.estimate.OutputCorrection;
import io.sunfleet.irradiance.ClearSky;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A {@link Calibration} made ready for one grid. Thread-safe. */
public final class Correction implements OutputCorrection {
    private final Calibration calibration;
    private final TimeGrid grid;
    private final WeatherFeatures features;
    private final double[] scale;
    private final Series clearSky;

    /** Prepares a calibration for a grid. The centre is the place whose night stands for the fleet's. */
    public Correction(Calibration calibration, TimeGrid grid, Location centre) {
        this.calibration = calibration;
        this.grid = grid;
        features = new WeatherFeatures(grid);
        scale = IntStream.range(0, grid.count())
                .mapToDouble(i -> Drift.scaleAt(calibration, grid.middleOf(i)))
                .toArray();
        clearSky = ClearSky.ineichen().ghi(centre, grid);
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

    @Override
    public MountMix mounts() {
        return mixOf(calibration.mounts());
    }

    @Override
    public void apply(Location location, LocalWeather weather, double[] perKwp) {
        features.apply(calibration.response(), location, weather, perKwp);
        Kernels.multiply(perKwp, scale, perKwp.length);
    }

    /** Returns equally likely values in MW of what the meters would show in one interval of an estimate. */
    public DoubleStream outcomesMw(int interval, FleetOutput estimate) {
        double available = estimate.available().value(interval);
        double capacity = estimate.capacity().value(interval);
        // Under curtailment the errors are those of the available output, less what was curtailed and within the cap.
        double curtailed = available - estimate.total().value(interval);
        Series cap = estimate.cap();
        double most = cap == null ? Double.NaN : cap.value(interval) * capacity;
        return withErrors(interval, available, capacity)
                .map(outcome -> CapSchedule.limit(Math.max(0, outcome - curtailed), most));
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
        return ranks.mapToDouble(rank -> Math.max(
                0,
                estimateMw
                        + capacityMw
                                * ((1 - towardsAbove) * below.quantiles().get(rank)
                                        + towardsAbove * above.quantiles().get(rank))));
    }

    @Override
    public void report(Notes notes) {
        notes.carry(calibration.changes());
        if (!grid.step().equals(calibration.fit().step())) {
            notes.add("The band describes errors over steps of "
                    + Text.duration(calibration.fit().step()) + ", not of " + Text.duration(grid.step()) + ".");
        }
    }
}
