package io.sunfleet.fleet.internal.meters;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.estimate.CorrectedWeather;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/** Corrects cells by a calibration's {@link FleetPhysics}, and then by its {@link LearntTables}. */
final class LearntCorrector implements CellCorrector {
    static final String NO_EARLIER_WEATHER = "the calibration had no earlier weather";
    static final String BEGINS_COLD = "The weather begins in the cold";

    /** The band is this much wider in a season that the fit did not see. */
    private static final double UNSEEN_WIDENING = 1.25;

    /** A smaller share of the daylight in unseen seasons is not worth a note. */
    private static final double NOTABLE_SHARE = 0.05;

    /** In air that is colder, earlier snow may still lie. */
    private static final double COLD_C = 3;

    private final FleetPhysics physics;
    private final LearntTables tables;
    private final ConditionsOnGrid conditions;
    private final double[] scales;
    private final AtomicBoolean beginsCold = new AtomicBoolean();

    LearntCorrector(Calibration calibration, Calibration.Learning learning, TimeGrid modelled) {
        physics = FleetPhysics.of(calibration, learning);
        tables = LearntTables.of(learning.tables());
        conditions = new ConditionsOnGrid(modelled);
        scales = physics.scales(
                modelled, calibration.fit().from(), calibration.fit().until());
    }

    @Override
    public CorrectedWeather correct(Location location, LocalWeather weather) {
        CellConditions cell =
                conditions.at(location, weather, physics.response().smoothing(), WeatherReach.WHOLE);
        CorrectedWeather corrected = physics.correct(cell, scales);
        tables.multiply(requireNonNull(corrected.factors()), cell);
        if (cell.airC(0) < COLD_C) {
            beginsCold.set(true);
        }
        return corrected;
    }

    @Override
    public double widening(TimeGrid grid, int interval) {
        return tables.at(reach(grid, interval)).widening() * (1 + (UNSEEN_WIDENING - 1) * unseen(grid, interval));
    }

    /** A long step is modelled in hours, which have each other for neighbours. */
    private static WeatherReach reach(TimeGrid grid, int interval) {
        return grid.stepHours() > LightAround.REACH_HOURS ? WeatherReach.WHOLE : WeatherReach.within(grid, interval);
    }

    private double unseen(TimeGrid grid, int interval) {
        return 1 - tables.seen().trust(ConditionsOnGrid.seasonOf(grid.middleOf(interval)));
    }

    @Override
    public void report(TimeGrid grid, int[] lit, Notes notes) {
        long alone = Arrays.stream(lit)
                .filter(i -> reach(grid, i) == WeatherReach.ALONE)
                .count();
        long last = Arrays.stream(lit)
                .filter(i -> reach(grid, i) != WeatherReach.ALONE)
                .filter(i -> (grid.count() - 1 - i) * grid.stepHours() < LightAround.REACH_HOURS)
                .count();
        if (alone > 0) {
            notes.add("In " + Text.count(alone, "daylight interval")
                    + " " + NO_EARLIER_WEATHER + ", and used what it learnt for an interval"
                    + " alone; a longer run would give other values.");
        }
        if (last > 0) {
            notes.add("In the last " + Text.count(last, "daylight interval")
                    + " the calibration had under three hours of later weather, and allowed for that; a"
                    + " longer run would give other values.");
        }
        if (physics.snowLoss() > 0 && beginsCold.get()) {
            notes.add(BEGINS_COLD + ", but the calibration takes the modules to be free of snow"
                    + " then; begin it a week earlier if snow may lie.");
        }
        double unseen =
                Arrays.stream(lit).mapToDouble(i -> unseen(grid, i)).average().orElse(0);
        if (unseen > NOTABLE_SHARE) {
            notes.add("The calibration did not see the seasons that have " + Text.percent(unseen)
                    + " of this weather's daylight. Its tables fade to nothing there and its band is"
                    + " wider; calibrate on a whole year if you can.");
        }
    }
}
