package io.sunfleet.fleet;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.screening.ScreenedMeter;

/**
 * A PV system whose output is measured.
 *
 * @param site its place, its capacity and, if known, its mount and history
 * @param power its AC output in MW, with NaN in gaps
 */
public record MeteredSystem(Site site, Series power) {
    private static final double MOST_KW_PER_KWP = 2;

    /** Refuses a system with no capacity, and output in another unit or often far above its capacity. */
    public MeteredSystem {
        Checks.positive("the capacity in MW of metered system " + site.id(), site.capacityMw());
        if (power.unit() != Unit.MEGAWATTS) {
            throw new InvalidInputException("the output of " + site.id() + " must be in MW, not in " + power.unit());
        }
        double peak = power.peak().map(Series.Peak::value).orElse(0.0);
        double most = MOST_KW_PER_KWP * site.capacityMw();
        // A few spikes are no reason to refuse a meter, since upscaling sets them aside.
        if (peak > most && ScreenedMeter.brightLevel(power) > most) {
            throw new InvalidInputException(ScreenedMeter.asRunningTotal(power, site.id())
                    .orElse(site.id() + " gives up to " + Text.number(peak) + " MW from a capacity of "
                            + Text.number(site.capacityMw()) + " MW; its output may be in kW or W"));
        }
    }
}
