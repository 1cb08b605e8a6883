package io.sunfleet.irradiance.internal.light;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.ClearSky;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets models that need one position of the sun per interval run on weather whose step is over an hour. Each long step
 * is split into parts of at most an hour, and its light is spread over them as under a clear sky. Thread-safe.
 */
public final class LongSteps {

    private final TimeGrid grid;
    private final TimeGrid modelGrid;
    private final @Nullable Function<Location, Series> clearSky;

    /** Prepares for weather on a grid. With a step of an hour or less, nothing is split. */
    public LongSteps(TimeGrid grid) {
        this.grid = grid;
        modelGrid = modelGridOf(grid);
        clearSky = modelGrid.equals(grid) ? null : ClearSky.ineichen().ghiOn(modelGrid);
    }

    /** Returns the grid on which the models run for weather on another. */
    public static TimeGrid modelGridOf(TimeGrid grid) {
        return grid.splitInto(Duration.ofHours(1));
    }

    /** Returns the grid of the parts, on which the models run. */
    public TimeGrid modelGrid() {
        return modelGrid;
    }

    /** Returns a place's weather in parts. Of its irradiance only GHI is kept, unless nothing is split. */
    public LocalWeather toModelGrid(Location location, LocalWeather weather) {
        if (clearSky == null) {
            return weather;
        }
        if (!weather.has(WeatherVariable.GHI)) {
            throw new InvalidInputException("weather with a step of " + Text.duration(grid.step())
                    + " needs GHI, by which it is spread" + " into hours, but has " + weather.variables()
                    + "; add GHI, or use a step of 1 h or less");
        }
        Series fine = clearSky.apply(location);
        Series coarse = fine.on(grid);
        Series ghi = weather.series(WeatherVariable.GHI);
        int parts = modelGrid.count() / grid.count();
        double[] spread = new double[modelGrid.count()];
        for (int i = 0; i < spread.length; i++) {
            // Where the clear sky has no light at all, as on a day of polar twilight, what there is lies evenly.
            double shape = coarse.value(i / parts) > 0 ? fine.value(i) / coarse.value(i / parts) : 1;
            spread[i] = WeatherVariable.GHI.limit(Math.max(0, ghi.value(i / parts)) * shape);
        }
        return Relighting.withGhi(weather.resample(modelGrid), spread);
    }

    /** Notes that steps were split, if they were. */
    public void report(Notes notes) {
        if (clearSky != null) {
            notes.add("Each step of " + Text.duration(grid.step()) + " was modelled in parts of "
                    + Text.duration(modelGrid.step()) + " from its GHI alone, spread as under a clear sky.");
        }
    }
}
