package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainWorker;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import io.sunfleet.fleet.internal.estimate.CellOutputModel;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.FleetParts;
import io.sunfleet.fleet.internal.estimate.SiteCell;
import io.sunfleet.fleet.internal.screening.MeterContext;
import io.sunfleet.fleet.internal.screening.ScreenedMeter;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.light.LongSteps;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The daylight intervals that a calibration learns from. For each it holds the metered output, and what the fleet
 * would give with all its modules on each candidate mount: plain, and weighted by each of the {@link WeatherFeatures}.
 * Any calibration's total is a combination of these, so the fit never runs the chain again. All are in kW/kWp.
 */
public final class CalibrationData {
    /** How many series each mount has: its plain output, and that weighted by each feature. */
    static final int TERMS = 1 + WeatherFeatures.COUNT;
    /** Below this output the ratio of meter to model is mostly noise. */
    static final double BRIGHT_KW_PER_KWP = 0.05;

    /** Cells are summed in groups that depend on their number alone, so that threads change no bit. */
    private static final int MOST_GROUPS = 8;

    private static final int MOST_OWN_MOUNTS = 6;
    /** Offered beside the fleet's own mounts, so that the fit can flatten, steepen or turn it. */
    private static final List<Mount> FURTHER_MOUNTS = List.of(
            Mount.facingEquator(10),
            Mount.facingEquator(40),
            Mount.facingEquator(60),
            new Mount.FacingEquator(40, -69),
            new Mount.FacingEquator(40, 69));

    final TimeGrid grid;
    final List<Mount> mounts;
    /** Each mount's share before calibration. */
    final double[] priorShares;
    /** Each sample's index in the grid. */
    final int[] intervals;

    final double[] metered;
    /** Indexed by mount times {@link #TERMS} plus term, then by sample. */
    final double[][] modelled;
    /** Samples that screening set aside, or in which the meter is at zero or held by a cap. */
    final boolean[] stuck;
    /** The most that the inverters and any caps let through in each sample. */
    final double[] ceilings;

    private final List<Finding> findings;

    private CalibrationData(
            TimeGrid grid,
            Map<Mount, Double> shares,
            int[] intervals,
            double[] metered,
            double[][] modelled,
            boolean[] stuck,
            double[] ceilings,
            List<Finding> findings) {
        this.grid = grid;
        mounts = List.copyOf(shares.keySet());
        priorShares = shares.values().stream().mapToDouble(Double::doubleValue).toArray();
        this.intervals = intervals;
        this.metered = metered;
        this.modelled = modelled;
        this.stuck = stuck;
        this.ceilings = ceilings;
        this.findings = findings;
    }

    /** Returns what looked wrong with the meter. */
    public List<Finding> findings() {
        return findings;
    }

    /** Runs a fleet through some weather on every candidate mount, and pairs the result with the meter's MW. */
    public static CalibrationData gather(
            Fleet fleet,
            FleetParts parts,
            WeatherSource source,
            TimeGrid weatherGrid,
            Series meter,
            Execution execution) {
        TimeGrid grid = MeterGrid.shared(weatherGrid, meter);
        Map<Mount, Double> shares = candidates(fleet);
        List<Series> totals = Arrays.stream(
                        totals(fleet, parts.chain(), source, weatherGrid, List.copyOf(shares.keySet()), execution))
                .map(total -> Series.of(LongSteps.modelGridOf(weatherGrid), Unit.MEGAWATTS, total)
                        .on(grid))
                .toList();
        Series capacity = totals.get(totals.size() - 1);
        double[] ceilings = parts.ceilings(fleet, grid);
        MeterContext context =
                MeterContext.ofFleet(fleet.sites().toList(), capacity, expected(shares, totals, ceilings));
        ScreenedMeter screened = ScreenedMeter.during(grid, meter, context).requirePower();
        Series output = screened.mended().on(grid);
        Series read = meter.on(grid);
        Series clearSky = ClearSky.ineichen().ghi(fleet.largestCell().location(), grid);
        int[] intervals = IntStream.range(0, grid.count())
                .filter(i ->
                        capacity.value(i) > 0 && !Double.isNaN(totals.get(0).value(i)))
                .filter(i -> !Double.isNaN(output.value(i)) || !Double.isNaN(read.value(i)))
                .filter(i -> clearSky.value(i) > 0 || totals.get(0).value(i) > 0)
                .toArray();
        Function<Series, double[]> perKwp = series -> Arrays.stream(intervals)
                .mapToDouble(i -> series.value(i) / capacity.value(i))
                .toArray();
        double[][] modelled =
                totals.stream().limit(totals.size() - 1L).map(perKwp).toArray(double[][]::new);

        return new CalibrationData(
                grid,
                shares,
                intervals,
                perKwp.apply(output),
                modelled,
                findStuck(output, intervals, modelled[0]),
                Arrays.stream(intervals).mapToDouble(i -> ceilings[i]).toArray(),
                screened.findings());
    }

    /** Returns the mounts to weigh, with their shares before calibration. */
    private static Map<Mount, Double> candidates(Fleet fleet) {
        if (fleet.statesEveryMount()) {
            // No choice of mounts changes such a fleet's output, so its own largest stand for them.
            Map<Mount, Double> capacities = new LinkedHashMap<>();
            fleet.sites()
                    .filter(site -> site.capacityMw() > 0)
                    .forEach(site -> site.mounts()
                            .orElseThrow()
                            .shares()
                            .forEach(
                                    (mount, share) -> capacities.merge(mount, share * site.capacityMw(), Double::sum)));
            Map<Mount, Double> largest = new LinkedHashMap<>();
            capacities.entrySet().stream()
                    .sorted(Map.Entry.<Mount, Double>comparingByValue().reversed())
                    .limit(MOST_OWN_MOUNTS)
                    .forEach(mount -> largest.put(mount.getKey(), mount.getValue()));
            return Correction.mixOf(largest).shares();
        }
        Map<Mount, Double> shares = new LinkedHashMap<>(fleet.mounts().shares());
        FURTHER_MOUNTS.forEach(mount -> shares.putIfAbsent(mount, 0.0));
        return shares;
    }

    /** Returns the fleet's MW before calibration. */
    private static Series expected(Map<Mount, Double> shares, List<Series> totals, double[] ceilings) {
        double[] sum = new double[totals.get(0).size()];
        int column = 0;
        for (double share : shares.values()) {
            totals.get(column).addTo(sum, share);
            column += TERMS;
        }
        Series capacity = totals.get(totals.size() - 1);
        return Series.generate(capacity.grid(), Unit.MEGAWATTS, i -> Math.min(sum[i], ceilings[i] * capacity.value(i)));
    }

    /** In good light, a working meter neither reads zero nor repeats itself exactly. */
    private static boolean[] findStuck(Series meter, int[] intervals, double[] expectedKwPerKwp) {
        boolean[] stuck = new boolean[intervals.length];
        for (int sample = 0; sample < stuck.length; sample++) {
            int i = intervals[sample];
            boolean repeats = (i > 0 && meter.value(i - 1) == meter.value(i))
                    || (i + 1 < meter.size() && meter.value(i + 1) == meter.value(i));
            stuck[sample] = Double.isNaN(meter.value(i))
                    || (expectedKwPerKwp[sample] > BRIGHT_KW_PER_KWP && (repeats || meter.value(i) <= 0));
        }
        return stuck;
    }

    /** Returns the fleet's MW on the modelled grid for each mount and term, and last its capacity. */
    private static double[][] totals(
            Fleet fleet,
            ChainParts chain,
            WeatherSource source,
            TimeGrid grid,
            List<Mount> mounts,
            Execution execution) {
        CellOutputModel model = new CellOutputModel(fleet, chain, null, grid);
        WeatherFeatures features = new WeatherFeatures(model.modelGrid());
        List<SiteCell> cells = fleet.cells();
        int groups = Math.min(MOST_GROUPS, cells.size());
        double[][][] sums =
                new double[groups][mounts.size() * TERMS + 1][model.modelGrid().count()];
        execution.run("calibrating", groups, () -> {
            ChainWorker worker = model.newWorker();
            return group -> {
                for (int i = group; i < cells.size(); i += groups) {
                    SiteCell cell = cells.get(i).raisedTo(source);
                    LocalWeather weather = model.split(cell, source.at(cell.location(), grid));
                    add(
                            mounts,
                            mount -> model.output(cell, weather, MountMix.of(mount), worker),
                            features.of(cell.location(), weather),
                            sums[group]);
                }
            };
        });
        for (int group = 1; group < groups; group++) {
            for (int column = 0; column < sums[0].length; column++) {
                Kernels.addScaled(sums[group][column], 1, sums[0][column], sums[0][column].length);
            }
        }
        return sums[0];
    }

    private static void add(
            List<Mount> mounts, Function<Mount, CellOutput> outputOn, double[][] features, double[][] sums) {
        for (int mount = 0; mount < mounts.size(); mount++) {
            CellOutput output = outputOn.apply(mounts.get(mount));
            double[] power = new double[sums[0].length];
            output.addPowerTo(power);
            Kernels.addScaled(power, 1, sums[mount * TERMS], power.length);
            for (int feature = 0; feature < features.length; feature++) {
                Kernels.addProducts(power, features[feature], sums[mount * TERMS + 1 + feature], power.length);
            }
            if (mount == 0) {
                output.addCapacityTo(sums[sums.length - 1]);
            }
        }
    }
}
