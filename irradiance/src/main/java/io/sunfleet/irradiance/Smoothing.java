package io.sunfleet.irradiance;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.internal.smoothing.DayFilter;
import java.util.function.DoubleFunction;

/**
 * Turns one sensor's GHI into the average over an area, by a low-pass filter on each local day. It takes any length,
 * any step and gaps, which stay gaps. Immutable.
 *
 * <p>The day's profile stays, however large the area: the night is left as it is, so is a cloudless day, and each day
 * keeps its energy. The gain acts on the fluctuation about that profile, in W/m² as published and by default as a
 * clear-sky index. No value is negative.
 */
public final class Smoothing {
    private final Preset preset;
    private final DoubleFunction<Gain> gainOfArea;
    private final String assumption;

    private Smoothing(Preset preset, DoubleFunction<Gain> gainOfArea, String assumption) {
        this.preset = preset;
        this.gainOfArea = gainOfArea;
        this.assumption = assumption;
    }

    /**
     * Returns a preset's smoothing with the published gain, {@link Gain#ofArea(double)}, as nothing has been fitted.
     */
    public static Smoothing of(Preset preset) {
        return new Smoothing(
                Checks.given("preset", preset),
                Gain::ofArea,
                "the published gain, which assumes independent points 5 km apart and"
                        + " a coherent cycle of 32 min for each");
    }

    /** Returns this smoothing with another gain for each area in km², such as one whose Tx was fitted. */
    public Smoothing withGain(DoubleFunction<Gain> ofAreaKm2) {
        return new Smoothing(preset, Checks.given("gain", ofAreaKm2), "the gain that was given");
    }

    /** Returns the mean GHI over an area in km² around a sensor. */
    public Series apply(Series ghi, Location location, double areaKm2) {
        return on(ghi.grid()).apply(ghi, location, areaKm2);
    }

    /** Returns a thread-safe filter for many sensors on one grid, with the work that they share already done. */
    public Filter on(TimeGrid grid) {
        DayFilter days = DayFilter.of(preset, grid);
        return (ghi, location, areaKm2) -> {
            if (!ghi.grid().equals(grid)) {
                throw new InvalidInputException("the filter is for " + grid + ", not " + ghi.grid());
            }
            Gain gain = gainOfArea.apply(Checks.nonNegative("the area in km2", areaKm2));
            if (gain == null) {
                throw new InvalidInputException("the smoothing's gain function gave null for an area of "
                        + Text.significant(areaKm2) + " km2, but must give a Gain");
            }
            return days.apply(
                    ghi,
                    location,
                    (series, scale) -> gain.points() == 1 ? series : days.scaleFrequencies(series, gain::at, 0));
        };
    }

    @Override
    public String toString() {
        return "fluctuations of " + (preset == Preset.PUBLISHED ? "GHI" : "the clear-sky index") + " filtered with "
                + assumption;
    }

    /** A smoothing made ready for one grid. */
    @FunctionalInterface
    public interface Filter {
        /** Returns the mean GHI over an area in km² around a sensor. */
        Series apply(Series ghi, Location location, double areaKm2);
    }
}
