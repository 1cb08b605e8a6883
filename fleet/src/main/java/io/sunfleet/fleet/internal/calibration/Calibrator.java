package io.sunfleet.fleet.internal.calibration;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.internal.fit.Biweights;
import io.sunfleet.core.internal.fit.RobustRegression;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.FleetParts;
import io.sunfleet.fleet.internal.meters.ConditionsOnGrid;
import io.sunfleet.fleet.internal.meters.CorrectionTable;
import io.sunfleet.fleet.internal.meters.FleetPhysics;
import io.sunfleet.fleet.internal.meters.LearntTables;
import io.sunfleet.fleet.internal.meters.SeenConditions;
import io.sunfleet.fleet.internal.meters.WeatherReach;
import io.sunfleet.fleet.internal.screening.FindingNotes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes a {@link Calibration} from a fleet, its weather and its meter, or says why it cannot. */
public final class Calibrator {
    /** With no temperature in the weather, any is as good as seen. */
    private static final double ANY_AIR_C = 100;

    /** Clipping and trackers are claims about equipment, so each must also gain two standard errors. */
    private static final double LEAST_CHI_SQUARE = 4;

    private final CalibrationData data;
    private final FleetTrials trials;
    private final Execution execution;
    private final FitPeriods periods;
    private final CalibrationModel model;
    private final BitSet curtailed;
    private final int[] uncurtailed;
    private final RobustRegression.Result physical;

    /** Fits the physics: once to find what the fleet is, and again without its curtailed hours and faint traits. */
    private Calibrator(CalibrationData data, FleetTrials trials, double ratio, Execution execution) {
        this.data = data;
        this.trials = trials;
        this.execution = execution;
        periods = new FitPeriods(data);
        CalibrationModel free = new CalibrationModel(data, trials, periods, ratio);
        RobustRegression.Result first = RobustRegression.fit(free, data.metered, data.usable, free.start());
        curtailed = CurtailedHours.find(
                data, first.predictions(), trials.fleet.largestCell().location().solarZone());
        uncurtailed = Arrays.stream(data.usable)
                .filter(sample -> !curtailed.get(sample))
                .toArray();
        CalibrationModel kept = free.without(free.faintIn(first.parameters()));
        RobustRegression.Result best = kept.refit(uncurtailed, first);
        for (IntPredicate trait : List.<IntPredicate>of(free::isClipping, free::isFurtherTracker)) {
            double[] found = best.parameters();
            boolean isFound = IntStream.range(0, found.length).anyMatch(i -> trait.test(i) && found[i] > 0);
            CalibrationModel fewer = kept.without(trait);
            RobustRegression.Result simpler = isFound ? fewer.refit(uncurtailed, best) : best;
            if (kept.gainOf(best, simpler) < LEAST_CHI_SQUARE) {
                kept = fewer;
                best = simpler;
            }
        }
        model = kept;
        physical = best;
    }

    /** Fits a fleet under some weather to its meter in MW. */
    public static Fitted calibrate(
            Fleet fleet, FleetParts parts, WeatherSource source, TimeGrid grid, Series meter, Execution execution) {
        CalibrationData data = CalibrationData.gather(fleet, parts, source, grid, meter, execution);
        return FindingNotes.explaining(data.findings(), () -> {
            double ratio = MeterLikeness.ratioOf(data);
            FleetTrials trials = new FleetTrials(fleet, parts.chain(), source, grid, data, execution);
            return new Fitted(new Calibrator(data, trials, ratio, execution).finish(parts), data.findings());
        });
    }

    private Calibration finish(FleetParts parts) {
        FleetPhysics physics = ifPhysical(() -> model.physics(physical.parameters()));
        FleetTrials.Trial whole = trials.run(physics, WeatherReach.WHOLE, tablesToFit());
        // Curtailment that comes at regular times is part of what the meter will show. So a draft of the tables judges
        // every sample again, and those that it explains come back.
        int[] admitted = Arrays.stream(data.usable)
                .filter(i -> physical.weights()[i] > 0)
                .toArray();
        TableFit draft = new TableFit(data, periods, whole, admitted, physical.sigma());
        Biweights judged = Biweights.of(data.usable, draft.estimates(draft.solve()), data.metered);
        int[] sound =
                Arrays.stream(data.usable).filter(i -> judged.weights()[i] > 0).toArray();
        TableFit fit = new TableFit(data, periods, whole, sound, judged.sigma());
        double[] nodes = fit.solve();
        double[] after = fit.estimates(nodes);
        double[] unseen = outOfSample(fit, whole);
        int[] used =
                Arrays.stream(sound).filter(sample -> !curtailed.get(sample)).toArray();
        double[] before = IntStream.range(0, data.count())
                .mapToDouble(i -> Math.min(data.available[i], data.ceilings[i]))
                .toArray();
        LearntTables tables = new LearntTables(
                forEveryReach(physics, sound, nodes, after), fit.effects(nodes), seen(data.usable, whole));
        return ifPhysical(() -> new Calibration(
                parts.territory().preset(),
                physics.scale(),
                physics.driftPerYear(),
                physics.response(),
                physics.mounts(),
                ErrorLevels.of(data.usable, unseen, data.metered),
                new Calibration.Fit(
                        data.from(),
                        data.until(),
                        data.grid.step(),
                        used.length,
                        data.count() - used.length,
                        data.errors(used, before).rmse(),
                        data.errors(used, after).rmse(),
                        parts.chains().size()),
                Optional.of(new Calibration.Learning(
                        trials.candidates.statedShare(),
                        physics.clipping(),
                        physics.snowLoss(),
                        curtailed.cardinality(),
                        data.errors(used, unseen).rmse(),
                        tables.toMap()))));
    }

    /** The weather does not know the day of the week, so without curtailment that table would learn only noise. */
    private List<CorrectionTable> tablesToFit() {
        return CorrectionTable.ALL.stream()
                .filter(table -> table != CorrectionTable.WEEKEND_BY_SUN || !curtailed.isEmpty())
                .toList();
    }

    private static <T> T ifPhysical(Supplier<T> result) {
        try {
            return result.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException("cannot calibrate, as the best fit is not physical: " + e.getMessage());
        }
    }

    /** Returns each usable sample's estimate from physics and tables that were both fitted without its fold. */
    private double[] outOfSample(TableFit fit, FleetTrials.Trial whole) {
        double[] byAll = model.estimates(physical.parameters());
        double[] unseen = new double[data.count()];
        execution.run("calibrating: errors out of sample", FitPeriods.FOLDS, () -> held -> {
            int[] rest = periods.outside(held, uncurtailed);
            double[] byRest = model.estimates(model.refit(rest, physical).parameters());
            // The model only approximates the chain, so it gives just the change that leaving the fold out makes.
            Arrays.setAll(byRest, i -> Math.max(0, whole.total()[i] + byRest[i] - byAll[i]));
            double[] nodes = fit.solve(held, byRest);
            SeenConditions seen = seen(rest, whole);
            Arrays.stream(data.usable)
                    .filter(sample -> periods.fold[sample] == held)
                    .forEach(i -> unseen[i] =
                            fit.estimate(i, byRest[i], nodes, seen.trust(ConditionsOnGrid.seasonOf(data.middleOf(i)))));
        });
        return unseen;
    }

    private SeenConditions seen(int[] samples, FleetTrials.Trial trial) {
        DoubleSummaryStatistics seasons = Arrays.stream(samples)
                .mapToDouble(sample -> ConditionsOnGrid.seasonOf(data.middleOf(sample)))
                .summaryStatistics();
        boolean hasAir = trial.airC().getCount() > 0;
        return new SeenConditions(
                seasons.getMin(),
                seasons.getMax(),
                hasAir ? trial.airC().getMin() : -ANY_AIR_C,
                hasAir ? trial.airC().getMax() : ANY_AIR_C);
    }

    /** Adds to the tables for whole weather those for intervals with less around them, and their wider errors. */
    private Map<WeatherReach, LearntTables.ForReach> forEveryReach(
            FleetPhysics physics, int[] sound, double[] nodes, double[] after) {
        double least = data.errors(sound, after).mae();
        double sigma = Biweights.of(sound, after, data.metered).sigma();
        List<WeatherReach> lesser = List.of(WeatherReach.ALONE, WeatherReach.LATEST);
        LearntTables.ForReach[] fitted = new LearntTables.ForReach[lesser.size()];
        execution.run("calibrating: live feeds", lesser.size(), () -> i -> {
            TableFit fit = new TableFit(data, periods, trials.run(physics, lesser.get(i), tablesToFit()), sound, sigma);
            double[] own = fit.solve();
            fitted[i] = new LearntTables.ForReach(
                    own,
                    least > 0
                            ? Math.max(1, data.errors(sound, fit.estimates(own)).mae() / least)
                            : 1);
        });
        return Map.of(
                lesser.get(0),
                fitted[0],
                lesser.get(1),
                fitted[1],
                WeatherReach.WHOLE,
                new LearntTables.ForReach(nodes, 1));
    }

    /**
     * A finished fit.
     *
     * @param calibration what the meter taught
     * @param findings what looked wrong with the meter
     */
    public record Fitted(Calibration calibration, List<Finding> findings) {}
}
