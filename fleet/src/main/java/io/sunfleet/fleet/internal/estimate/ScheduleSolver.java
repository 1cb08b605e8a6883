package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;

/** Finds the share of capacity at which to cap every area, so that a forecast adds up to an acceptable output. */
public record ScheduleSolver(FleetOutput forecast) {
    private static final int MOST_STEPS = 200;

    /** Returns the share for each step of the acceptable output that the forecast spans. */
    public Series shares(Series acceptableMw) {
        if (acceptableMw.unit() != Unit.MEGAWATTS) {
            throw new InvalidInputException("the acceptable output must be in MW, not in " + acceptableMw.unit());
        }
        TimeGrid predicted = forecast.modelled().grid();
        Series acceptable = acceptableMw.between(predicted.start(), predicted.end());
        TimeGrid grid = acceptable.grid();
        return Series.generate(grid, Unit.RATIO, step -> {
            double from = predicted.positionOf(grid.startOf(step));
            double until = predicted.positionOf(grid.endOf(step));
            double wanted = Checks.nonNegative("the acceptable MW from " + grid.startOf(step), acceptable.value(step));
            if (Double.isNaN(under(0, from, until).deliveredMw())) {
                throw new InvalidInputException("the forecast has a gap in the step from " + grid.startOf(step));
            }
            return share(wanted, from, until);
        });
    }

    /** Returns the share of the forecast that each step's cap lets through; 1 in the dark, NaN where there is none. */
    public Series allowedShares(Series caps) {
        TimeGrid predicted = forecast.modelled().grid();
        TimeGrid grid = caps.grid();
        Series availableMw = forecast.modelled().available().on(grid);
        return Series.generate(grid, Unit.RATIO, step -> {
            double available = availableMw.value(step);
            if (!(available > 0)) {
                return available == 0 ? 1 : Double.NaN;
            }
            Delivery allowed = under(
                    caps.value(step), predicted.positionOf(grid.startOf(step)), predicted.positionOf(grid.endOf(step)));
            return Math.min(1, allowed.deliveredMw() / available);
        });
    }

    /** Delivery is concave and piecewise straight in the share, so Newton's method climbs to it from below. */
    private double share(double wantedMw, double from, double until) {
        double capacityMw = forecast.modelled().capacity().value((int) from);
        Delivery uncapped = under(Double.MAX_VALUE, from, until);
        if (uncapped.deliveredMw() <= wantedMw) {
            return capacityMw == 0
                    ? 1
                    : Math.min(1, uncapped.brightest() + (wantedMw - uncapped.deliveredMw()) / capacityMw);
        }
        double share = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Delivery delivery = under(share, from, until);
            if (wantedMw - delivery.deliveredMw() <= 1e-12 * capacityMw || delivery.cappedMw() == 0) {
                break;
            }
            share += (wantedMw - delivery.deliveredMw()) / delivery.cappedMw();
        }
        return Math.min(1, share);
    }

    /** Returns what a share delivers between two positions on the forecast's grid, counted in intervals. */
    private Delivery under(double share, double from, double until) {
        double delivered = 0;
        double capped = 0;
        double brightest = 0;
        for (CellOutput output : forecast.cells()) {
            for (int i = (int) from; i < until; i++) {
                double weight = output.installedMw(i) * (Math.min(until, i + 1.0) - Math.max(from, i)) / (until - from);
                if (weight > 0) {
                    delivered += weight * Math.min(share, output.perKwp()[i]);
                    capped += output.perKwp()[i] > share ? weight : 0;
                    brightest = Math.max(brightest, output.perKwp()[i]);
                }
            }
        }
        return new Delivery(delivered, capped, brightest);
    }

    /** The mean output under a cap, the mean capacity that the cap binds, and the most that any area gives per kWp. */
    private record Delivery(double deliveredMw, double cappedMw, double brightest) {}
}
