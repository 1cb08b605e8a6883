package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.Execution;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainWorker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One pass of a fleet through one period's weather. */
public final class FleetRun {
    /** Cells go into partial sums that depend on their number alone, so that threads change no bit of the total. */
    private static final int MOST_SUMS = 32;
    /** A large fleet goes in waves, so that cancellation is heard soon. */
    private static final int CELLS_PER_TASK = 256;

    private final Fleet fleet;
    private final ChainParts chain;
    private final TimeGrid grid;
    private final CellOutputModel model;
    private final MountMix mounts;
    private final @Nullable OutputCorrection correction;
    private final @Nullable CapOnGrid cap;

    /** Prepares a pass over a grid, with any correction that was made ready for it. */
    public FleetRun(Fleet fleet, FleetParts parts, @Nullable OutputCorrection correction, TimeGrid grid) {
        this.fleet = fleet;
        this.grid = grid;
        chain = parts.chain();
        model = new CellOutputModel(fleet, parts.chain(), correction, grid);
        this.correction = correction;
        mounts = correction == null ? fleet.mounts() : correction.mounts();
        CapSchedule curtailment = parts.curtailment();
        cap = curtailment == null ? null : new CapOnGrid(curtailment, model.modelGrid());
    }

    /** Returns the fleet's sums and every cell's series. */
    public FleetOutput run(WeatherSource given, Execution execution, Notes notes) {
        WeatherSource source = FleetScreening.weather(given, grid, fleet, chain, notes);
        List<SiteCell> cells = fleet.cells();
        CellOutput[] outputs = new CellOutput[cells.size()];
        Sum all = sum(cells.size(), CELLS_PER_TASK, execution, (worker, sum, i) -> {
            outputs[i] = estimate(cells.get(i).raisedTo(given), source, worker);
            sum.add(outputs[i]);
        });
        return result(all, Arrays.asList(outputs), notes);
    }

    /** Returns the fleet's sums on the modelled grid alone, with no screening of the weather. */
    public FleetOutput.Sums sums(WeatherSource source, Execution execution) {
        List<SiteCell> cells = fleet.cells();
        return sumsOf(sum(
                cells.size(),
                CELLS_PER_TASK,
                execution,
                (worker, sum, i) -> sum.add(estimate(cells.get(i).raisedTo(source), source, worker))));
    }

    /**
     * Hands the total of each named group of cells to a sink, and keeps only the fleet's. Groups are asked for by a
     * cell's place in the fleet's list.
     */
    public FleetOutput stream(
            WeatherSource given,
            IntFunction<String> groupOf,
            BiConsumer<String, Series> sink,
            Execution execution,
            Notes notes) {
        WeatherSource source = FleetScreening.weather(given, grid, fleet, chain, notes);
        Map<String, List<SiteCell>> byName = new LinkedHashMap<>();
        for (int i = 0; i < fleet.cells().size(); i++) {
            byName.computeIfAbsent(
                            Checks.given("the name of a cell's group", groupOf.apply(i)), any -> new ArrayList<>())
                    .add(fleet.cells().get(i));
        }
        List<Map.Entry<String, List<SiteCell>>> groups = List.copyOf(byName.entrySet());
        int groupsPerTask = (int) Math.max(
                1, (long) CELLS_PER_TASK * groups.size() / fleet.cells().size());
        Object oneAtATime = new Object();
        Sum all = sum(groups.size(), groupsPerTask, execution, (worker, sum, i) -> {
            Sum own = new Sum();
            for (SiteCell cell : groups.get(i).getValue()) {
                execution.checkCancelled("estimating cells");
                own.add(estimate(cell.raisedTo(given), source, worker));
            }
            sum.add(own);
            synchronized (oneAtATime) {
                sink.accept(groups.get(i).getKey(), megawatts(own.delivered).on(grid));
            }
        });
        return result(all, List.of(), notes);
    }

    /**
     * Visits items in parallel. An item goes to the partial sum that its number fixes, and those are added in order.
     */
    private Sum sum(int items, int itemsPerTask, Execution execution, Visitor visitor) {
        Sum[] sums = new Sum[Math.min(MOST_SUMS, items)];
        int wave = sums.length * itemsPerTask;
        for (int first = 0; first < items; first += wave) {
            int from = first;
            int to = Math.min(items, first + wave);
            execution.run(
                    items > wave ? "estimating cells, to " + to + " of " + items : "estimating cells",
                    sums.length,
                    () -> {
                        ChainWorker worker = model.newWorker();
                        return part -> {
                            sums[part] = from == 0 ? new Sum() : sums[part];
                            for (int item = from + part; item < to; item += sums.length) {
                                visitor.visit(worker, sums[part], item);
                            }
                        };
                    });
        }
        Arrays.stream(sums).skip(1).forEach(sums[0]::add);
        return sums[0];
    }

    private CellOutput estimate(SiteCell cell, WeatherSource source, ChainWorker worker) {
        return model.output(cell, model.split(cell, source.at(cell.location(), grid)), mounts, worker);
    }

    private FleetOutput.Sums sumsOf(Sum all) {
        Series total = megawatts(all.delivered);
        return new FleetOutput.Sums(
                total,
                cap == null ? total : megawatts(all.available),
                cap == null ? total : megawatts(all.unbound),
                megawatts(all.capacity));
    }

    private FleetOutput result(Sum all, List<CellOutput> cells, Notes notes) {
        FleetOutput.Sums modelled = sumsOf(all);
        FleetOutput.Sums reported = modelled.on(grid);
        model.report(notes);
        if (correction != null) {
            correction.report(reported.available(), notes);
            FleetAssumptions.noteCalibratedMounts(fleet, notes);
        }
        if (cap != null && cap.coverage() < 1) {
            notes.add("The curtailment schedule covers " + Text.percent(cap.coverage())
                    + " of the weather; the rest is not curtailed.");
        }
        long gaps = Math.round((1 - reported.total().coverage()) * grid.count());
        if (gaps > 0) {
            notes.add("Irradiance is missing for some capacity in " + Text.count(gaps, "daylight interval")
                    + ", which have no total and are left out of energies.");
        }
        return new FleetOutput(reported, modelled, cap, cells);
    }

    private Series megawatts(double[] values) {
        return Series.of(model.modelGrid(), Unit.MEGAWATTS, values);
    }

    private interface Visitor {
        void visit(ChainWorker worker, Sum sum, int item);
    }

    /** The power and capacity of some cells, in MW. */
    private final class Sum {
        final double[] delivered = new double[model.modelGrid().count()];
        final double[] capacity = new double[delivered.length];
        /** Kept only under curtailment. */
        final double[] available = new double[cap == null ? 0 : delivered.length];

        final double[] unbound = new double[available.length];

        void add(CellOutput cell) {
            CellOutput capped = cell.under(cap);
            capped.addPowerTo(delivered);
            for (int i = 0; i < unbound.length; i++) {
                unbound[i] += capped.perKwp()[i] < cell.perKwp()[i] ? 0 : cell.powerMw(i);
            }
            cell.addCapacityTo(capacity);
            cell.addPowerTo(available);
        }

        void add(Sum other) {
            Kernels.addScaled(other.delivered, 1, delivered, delivered.length);
            Kernels.addScaled(other.capacity, 1, capacity, capacity.length);
            Kernels.addScaled(other.available, 1, available, available.length);
            Kernels.addScaled(other.unbound, 1, unbound, unbound.length);
        }
    }
}
