package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.Execution;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainWorker;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import io.sunfleet.fleet.internal.estimate.CellOutputModel;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.SiteCell;
import io.sunfleet.fleet.internal.meters.CellConditions;
import io.sunfleet.fleet.internal.meters.ConditionsOnGrid;
import io.sunfleet.fleet.internal.meters.Correction;
import io.sunfleet.fleet.internal.meters.CorrectionTable;
import io.sunfleet.fleet.internal.meters.FleetPhysics;
import io.sunfleet.fleet.internal.meters.WeatherReach;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the {@link SampledCells} as a fit asks, and gives the whole fleet's output in each sample, in kW/kWp. */
final class FleetTrials {
    /** The levels in kW/kWp at which a share of the fleet may clip. */
    static final List<Double> CLIPPING_LEVELS = List.of(0.5, 0.6, 0.7);

    /** A mount's terms are its plain output, less its excess over each level, and that weighted by each condition. */
    static final int TERMS = 1 + CLIPPING_LEVELS.size() + CellConditions.TERMS;

    final Fleet fleet;
    final CandidateMounts candidates;

    private final WeatherSource source;
    private final TimeGrid weatherGrid;
    private final CalibrationData data;
    private final Execution execution;
    private final CellOutputModel model;
    private final ConditionsOnGrid conditions;
    private final List<SampledCells.Weighted> cells;
    private final SampleParts parts;

    /** For each sample, the factor from the sampled cells' MW to the whole fleet's kW/kWp. */
    private final double[] toFleet;

    /** For each sample, the terms of each mount in turn: under the light as given, and then fully smoothed. */
    final double[][] terms;

    /** Runs the cells on every candidate mount. */
    FleetTrials(
            Fleet fleet,
            ChainParts chain,
            WeatherSource source,
            TimeGrid weatherGrid,
            CalibrationData data,
            Execution execution) {
        this.fleet = fleet;
        this.source = source;
        this.weatherGrid = weatherGrid;
        this.data = data;
        this.execution = execution;
        candidates = CandidateMounts.of(fleet);
        model = new CellOutputModel(fleet, chain, null, weatherGrid);
        conditions = new ConditionsOnGrid(model.modelGrid());
        cells = SampledCells.of(fleet);
        parts = new SampleParts(model.modelGrid(), data.grid, data.intervals);
        terms = new double[data.count()][2 * TERMS * candidates.mounts().size()];
        execution.run("calibrating: mounts", 2, () -> this::tryMounts);
        toFleet = IntStream.range(0, data.count()).mapToDouble(this::toFleet).toArray();
        for (int sample = 0; sample < terms.length; sample++) {
            Kernels.scale(terms[sample], toFleet[sample], terms[sample].length);
        }
    }

    /** The sampled cells need only show how the output changes, since the whole fleet's plain output is known. */
    private double toFleet(int sample) {
        double plainMw = 0;
        for (int mount = 0; mount < candidates.mounts().size(); mount++) {
            plainMw += candidates.priorShares()[mount] * terms[sample][2 * TERMS * mount];
        }
        return plainMw > 0 ? data.available[sample] / plainMw : 1 / data.capacityMw[sample];
    }

    private void tryMounts(int smoothing) {
        ChainWorker worker = model.newWorker();
        for (SampledCells.Weighted drawn : cells) {
            execution.checkCancelled("calibrating");
            SiteCell cell = drawn.cell().raisedTo(source);
            CellConditions local = conditionsOf(cell, smoothing, WeatherReach.WHOLE);
            double[][] weights = local.terms();
            for (int mount = 0; mount < candidates.mounts().size(); mount++) {
                CellOutput output = model.output(
                        cell, local.weather(), MountMix.of(candidates.mounts().get(mount)), worker);
                addTerms(output, drawn.weight(), weights, (2 * mount + smoothing) * TERMS);
            }
        }
    }

    private CellConditions conditionsOf(SiteCell cell, double smoothing, WeatherReach most) {
        return conditions.at(
                cell.location(), model.split(cell, source.at(cell.location(), weatherGrid)), smoothing, most);
    }

    private void addTerms(CellOutput output, double weight, double[][] weights, int first) {
        double[] capacities = parts.capacitiesMw(output, weight);
        for (int part = 0; part < parts.count(); part++) {
            double perKwp = output.perKwp()[parts.interval[part]];
            if (capacities[part] > 0 && perKwp > 0) {
                double[] row = terms[parts.sample[part]];
                int column = first;
                row[column++] += capacities[part] * perKwp;
                for (double level : CLIPPING_LEVELS) {
                    row[column++] -= capacities[part] * Kernels.positivePart(perKwp - level);
                }
                for (double[] condition : weights) {
                    row[column++] += capacities[part] * perKwp * condition[parts.interval[part]];
                }
            }
        }
    }

    /** Runs the cells with some physics, on no more weather than a reach, for a fit of some tables. */
    Trial run(FleetPhysics physics, WeatherReach most, List<CorrectionTable> tables) {
        double[] scales = physics.scales(model.modelGrid(), data.from(), data.until());
        MountMix mounts = Correction.mixOf(physics.mounts());
        double[] total = new double[data.count()];
        double[][] byNode = new double[data.count()][CorrectionTable.NODES];
        double[][] rowOfPart =
                Arrays.stream(parts.sample).mapToObj(sample -> byNode[sample]).toArray(double[][]::new);
        DoubleSummaryStatistics airC = new DoubleSummaryStatistics();
        ChainWorker worker = model.newWorker();
        for (SampledCells.Weighted drawn : cells) {
            execution.checkCancelled("calibrating");
            SiteCell cell = drawn.cell().raisedTo(source);
            CellConditions local = conditionsOf(cell, physics.response().smoothing(), most);
            CellOutput output = model.output(cell, physics.correct(local, scales), mounts, worker);
            double[] amounts = parts.capacitiesMw(output, drawn.weight());
            int[] lit = new int[parts.count()];
            for (int part = 0; part < lit.length; part++) {
                int interval = parts.interval[part];
                amounts[part] *= amounts[part] > 0 ? output.perKwp()[interval] * toFleet[parts.sample[part]] : 0;
                total[parts.sample[part]] += amounts[part];
                lit[part] = Arrays.binarySearch(local.lit(), interval);
                if (!Double.isNaN(local.airC(interval))) {
                    airC.accept(local.airC(interval));
                }
            }
            tables.forEach(table -> table.share(local, lit, amounts, rowOfPart));
        }
        return new Trial(total, byNode, airC);
    }

    /**
     * The fleet's output under some physics.
     *
     * @param total the output in each sample
     * @param byNode for each sample, how much of it each node of the tables acts on
     * @param airC the temperatures that were met
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Trial(double[] total, double[][] byNode, DoubleSummaryStatistics airC) {}
}
