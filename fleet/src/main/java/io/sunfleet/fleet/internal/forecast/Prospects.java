package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.fleet.internal.estimate.CapOnGrid;
import io.sunfleet.fleet.internal.estimate.CapSchedule;
import io.sunfleet.fleet.internal.series.Refinement;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Puts an outlook onto a grid, place by place. An interval gets the same bits on any such grid. Not thread-safe. */
final class Prospects {
    /** For intervals as long as the weather's that are out of step with them. */
    private static final Duration LONGEST_PART = Duration.ofMinutes(15);

    private final ForecastFleet fleet;
    private final Outlook outlook;
    private final TimeGrid grid;

    /** The outlook's intervals around the grid, and the parts that they are cut into. */
    private final TimeGrid whole;

    private final TimeGrid parts;
    private final ClearDays clearDays;
    private final double[] growth;
    private final double[] zeros;

    /** Null if nothing is curtailed on the grid. */
    private final @Nullable Caps caps;

    Prospects(ForecastFleet fleet, Outlook outlook, TimeGrid grid) {
        this.fleet = fleet;
        this.outlook = outlook;
        this.grid = grid;
        Duration step = outlook.grid().step();
        // The course of the weather takes an hour each way, and cutting that into parts takes two intervals more.
        Duration margin = step.multipliedBy(2).plusHours(1);
        whole = Splices.covering(
                outlook.grid(), grid.start().minus(margin), grid.end().plus(margin));
        parts = Splices.isMadeOf(grid, whole)
                ? whole
                : whole.splitInto(grid.step().compareTo(step) < 0 ? grid.step() : LONGEST_PART);
        clearDays = new ClearDays(fleet, parts);
        growth = fleet.growthOn(grid);
        zeros = new double[grid.count()];
        CapSchedule schedule = fleet.parts().curtailment();
        caps = schedule == null
                        || !schedule.shares().grid().end().isAfter(grid.start())
                        || !schedule.shares().grid().start().isBefore(grid.end())
                ? null
                : new Caps(schedule);
    }

    /** Returns that of the total, or of a place with a meter. */
    Prospect metered(int place) {
        double[] clear = clearDays.modelled(place);
        List<Prospect.Layer> layers = new ArrayList<>();
        for (int age = 0; age < outlook.powers().get(place).byAge().size(); age++) {
            double[] power = inParts(outlook.powers().get(place), age, clear);
            double[] before = Refinement.skyApart(power, clear, -partsInAnHour());
            double[] after = Refinement.skyApart(power, clear, partsInAnHour());
            layers.add(new Prospect.Layer(
                    onGrid(power),
                    spreadOf(place, age, clear),
                    Splices.valuesOn(parts, part -> after[part] - before[part], grid),
                    Splices.valuesOn(parts, part -> after[part] + before[part], grid)));
        }
        return of(place, clear, layers);
    }

    private int partsInAnHour() {
        return (int) Math.round(1 / parts.stepHours());
    }

    /** Returns that of a site with no meter, which needs only the latest weather and not its course. */
    Prospect unmetered(int site) {
        double[] clear = clearDays.level(site);
        double[] power = onGrid(inParts(outlook.powers().get(site), 0, clear));
        return of(site, clear, List.of(new Prospect.Layer(power, spreadOf(site, 0, clear), zeros, zeros)));
    }

    private double[] spreadOf(int place, int age, double[] clear) {
        return outlook.spreads().isEmpty()
                ? zeros
                : onGrid(inParts(outlook.spreads().get(place), age, clear));
    }

    private Prospect of(int place, double[] clearParts, List<Prospect.Layer> layers) {
        Vintages vintages = outlook.powers().get(place);
        double[] power = layers.get(0).power();
        if (place < fleet.total()) {
            OutputLimit rating = OutputLimit.ofRating(fleet.place(place).rating(), fleet.statesRating(place));
            IntFunction<OutputLimit> limits = caps == null ? i -> rating : caps.ofSite(place, power, rating);
            return new Prospect(grid, vintages, layers, onGrid(clearParts), capacityOf(place), limits);
        }
        double[] capacity = new double[grid.count()];
        double[] rating = new double[grid.count()];
        for (int site = 0; site < fleet.sites(); site++) {
            double[] installed = capacityOf(site);
            Kernels.addScaled(installed, 1, capacity, capacity.length);
            Kernels.addScaled(installed, fleet.place(site).rating(), rating, rating.length);
        }
        Arrays.setAll(rating, i -> capacity[i] > 0 ? rating[i] / capacity[i] : 0);
        boolean isStated = fleet.statesRating(place);
        IntFunction<OutputLimit> ratings = i -> OutputLimit.ofRating(rating[i], isStated);
        IntFunction<OutputLimit> limits = caps == null ? ratings : caps.ofTotal(power, capacity, ratings);
        return new Prospect(grid, vintages, layers, onGrid(clearParts), capacity, limits);
    }

    private double[] capacityOf(int place) {
        return fleet.capacityOf(place, grid, growth);
    }

    private double[] inParts(Vintages vintages, int age, double[] clearParts) {
        Series series = vintages.byAge().get(Math.min(age, vintages.byAge().size() - 1));
        return Refinement.of(Splices.valuesOn(series, whole), clearParts);
    }

    private double[] onGrid(double[] inParts) {
        return Splices.valuesOn(parts, part -> inParts[part], grid);
    }

    /** A schedule on the grid. As in an estimate, it binds each cell as a whole. */
    private final class Caps {
        private final CapOnGrid cap;
        private final Series meanCap;
        private final Map<Integer, CappedCell> byFirstPlace = new HashMap<>();

        Caps(CapSchedule schedule) {
            cap = new CapOnGrid(schedule, grid);
            meanCap = schedule.on(grid);
        }

        IntFunction<OutputLimit> ofSite(int place, double[] available, OutputLimit rating) {
            Place site = fleet.place(place);
            if (site.endOfCell() - site.firstOfCell() == 1) {
                return i -> limit(i, available[i], cap.limit(i, available[i]), 0, rating);
            }
            double[] left =
                    byFirstPlace.computeIfAbsent(site.firstOfCell(), this::cell).shareLeft();
            return i -> limit(i, available[i], left[i] * available[i], 0, rating);
        }

        IntFunction<OutputLimit> ofTotal(double[] available, double[] capacity, IntFunction<OutputLimit> ratings) {
            double[] allMw = new double[grid.count()];
            double[] freeMw = new double[allMw.length];
            double[] cappedMw = new double[allMw.length];
            for (int site = 0; site < fleet.sites(); site = fleet.place(site).endOfCell()) {
                CappedCell cell = cell(site);
                for (int i = 0; i < allMw.length; i++) {
                    double[] sum = cell.shareLeft()[i] < 1 ? cappedMw : freeMw;
                    sum[i] += cell.availableMw()[i] * cell.shareLeft()[i];
                    allMw[i] += cell.availableMw()[i];
                }
            }
            return i -> {
                double free = freeMw[i] / allMw[i];
                double delivered = free < 1 ? cappedMw[i] / capacity[i] + free * available[i] : available[i];
                return limit(i, available[i], delivered, free, ratings.apply(i));
            };
        }

        private OutputLimit limit(int interval, double available, double delivered, double free, OutputLimit plain) {
            // A site on a better mount than its cell's others may lie above the cap that they share.
            double most = Math.max(meanCap.value(interval), delivered);
            return new OutputLimit(
                    available,
                    delivered,
                    delivered < available ? free : 1,
                    Double.isNaN(most) ? plain.cap() : most,
                    plain.rating(),
                    plain.isStated());
        }

        private CappedCell cell(int first) {
            double[] clear = clearDays.level(first);
            double[] availableMw = new double[grid.count()];
            double[] capacity = new double[availableMw.length];
            for (int site = first; site < fleet.place(first).endOfCell(); site++) {
                double[] installed = capacityOf(site);
                double[] power = onGrid(inParts(outlook.powers().get(site), 0, clear));
                Arrays.setAll(availableMw, i -> availableMw[i] + (installed[i] > 0 ? installed[i] * power[i] : 0));
                Kernels.addScaled(installed, 1, capacity, capacity.length);
            }
            double[] left = new double[availableMw.length];
            Arrays.setAll(left, i -> {
                double perKwp = availableMw[i] / capacity[i];
                return perKwp > 0 ? cap.limit(i, perKwp) / perKwp : 1;
            });
            return new CappedCell(availableMw, left);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record CappedCell(double[] availableMw, double[] shareLeft) {}
}
