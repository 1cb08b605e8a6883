package io.sunfleet.fleet;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.estimate.CapSchedule;
import io.sunfleet.fleet.internal.estimate.ScheduleSolver;

/**
 * A schedule of the output that is allowed, as a share of installed capacity. It binds each area by itself, so an area
 * under cloud cannot make up for one that is held back. From the start of each step, the cap moves to that step's share
 * no faster than the ramp limit. Outside the schedule nothing is curtailed. Immutable.
 */
public final class Curtailment {
    private static final double PUBLISHED_RAMP_PER_MINUTE = 0.02;

    private final CapSchedule caps;

    private Curtailment(Series schedule, double rampPerMinute) {
        caps = new CapSchedule(schedule, rampPerMinute);
    }

    /** Returns a schedule of shares from 0 to 1, with no gaps, and a ramp limit of 2 % of capacity a minute. */
    public static Curtailment of(Series allowedShare) {
        if (allowedShare.unit() != Unit.RATIO && allowedShare.unit() != Unit.KILOWATTS_PER_KWP) {
            throw new InvalidInputException("a schedule must be a share of capacity, not in " + allowedShare.unit());
        }
        return new Curtailment(allowedShare, PUBLISHED_RAMP_PER_MINUTE);
    }

    /**
     * Returns the schedule under which a forecast would deliver an acceptable output in MW, in each of that series'
     * steps that the forecast spans. Where the forecast is less than is acceptable, the cap lies that much above its
     * best area.
     */
    public static Curtailment toDeliver(Series acceptableMw, FleetEstimate forecast) {
        return of(new ScheduleSolver(forecast.outputWithCells()).shares(acceptableMw));
    }

    /** Does as {@link #toDeliver} with demand less must-run generation, both in MW, as the acceptable output. */
    public static Curtailment toMeetDemand(Series demandMw, Series mustRunMw, FleetEstimate forecast) {
        if (demandMw.unit() != mustRunMw.unit()) {
            throw new InvalidInputException(
                    "demand is in " + demandMw.unit() + " but must-run generation in " + mustRunMw.unit());
        }
        Series mustRun = mustRunMw.on(demandMw.grid());
        return toDeliver(
                Series.generate(
                        demandMw.grid(), demandMw.unit(), i -> Math.max(0, demandMw.value(i) - mustRun.value(i))),
                forecast);
    }

    /** Returns this schedule with another limit, above 0, on the cap's change in a minute, as a share of capacity. */
    public Curtailment withRampLimit(double sharePerMinute) {
        return new Curtailment(schedule(), Checks.positive("the ramp limit per minute", sharePerMinute));
    }

    /** Returns the allowed share in each step, before the ramp limit. */
    public Series schedule() {
        return caps.shares();
    }

    /**
     * Returns the share of a forecast's available output that each step allows, before the ramp limit: the paper's
     * r<sub>pa</sub> of Figure 8, where {@link #schedule} is its r<sub>ca</sub>. Each area is capped by itself. The
     * share is 1 in the dark, and NaN in a step that the forecast does not wholly cover.
     */
    public Series shareOfForecast(FleetEstimate forecast) {
        return new ScheduleSolver(Checks.given("forecast", forecast).outputWithCells()).allowedShares(schedule());
    }

    /** Returns the mean ramp-limited cap in each interval of a grid; NaN in those not wholly inside the schedule. */
    public Series cap(TimeGrid grid) {
        return caps.on(grid);
    }

    /**
     * Caps an estimate's available total as if the fleet were one plant. On an unsmoothed estimate this is the short
     * cut that the paper argues against: it leaves far more fluctuation than a real fleet has.
     */
    public Series applyToTotal(FleetEstimate estimate) {
        return estimate.output().cappedAsOnePlant(caps);
    }

    CapSchedule caps() {
        return caps;
    }

    @Override
    public String toString() {
        return "Curtailment[" + schedule().grid() + ", mean share "
                + Text.rounded(schedule().mean(), 3) + ", ramp " + Text.percent(caps.rampPerMinute()) + " a minute]";
    }
}
