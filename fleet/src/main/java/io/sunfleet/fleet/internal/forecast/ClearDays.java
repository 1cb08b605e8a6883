package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Lazy;
import io.sunfleet.fleet.internal.estimate.CellOutputModel;
import io.sunfleet.fleet.internal.estimate.SiteCell;
import io.sunfleet.irradiance.ClearSky;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What places give in kW/kWp under a clear sky, on a grid with steps of an hour or less. It is 0 only at night. */
final class ClearDays {
    private static final double AIR_CELSIUS = 15;
    private static final double WIND_M_S = 2;
    private static final double KW_PER_KWP_PER_W_M2 = 0.001;

    private final ForecastFleet fleet;
    private final TimeGrid grid;
    private final Function<Location, Series> clearSky;
    private final Lazy<CellOutputModel> model;

    ClearDays(ForecastFleet fleet, TimeGrid grid) {
        this.fleet = fleet;
        this.grid = grid;
        clearSky = ClearSky.ineichen().ghiOn(grid);
        model = new Lazy<>(
                () -> new CellOutputModel(fleet.fleet(), fleet.parts().chain(), null, grid));
    }

    /** Returns that of level modules with no losses, which is cheap and does for a site that has no meter. */
    double[] level(int number) {
        double[] output = clearSky.apply(fleet.place(number).location()).toArray();
        Kernels.scale(output, KW_PER_KWP_PER_W_M2, output.length);
        return output;
    }

    /** Returns that of a place's own mounts and inverters. */
    double[] modelled(int number) {
        if (number < fleet.total()) {
            return ofSite(fleet.place(number));
        }
        int[] standIns = fleet.standIns();
        Map<Integer, double[]> known = new HashMap<>();
        double[] mean = new double[grid.count()];
        for (int site : standIns) {
            Kernels.addScaled(known.computeIfAbsent(site, this::modelled), 1.0 / standIns.length, mean, mean.length);
        }
        // The sites that see the first and the last light may be too small to stand in for any share.
        for (int site : new int[] {0, fleet.sites() - 1}) {
            double[] edge = level(site);
            Arrays.setAll(mean, i -> Math.max(mean[i], 0.01 * edge[i]));
        }
        return mean;
    }

    private double[] ofSite(Place place) {
        Series ghi = clearSky.apply(place.location());
        LocalWeather weather = LocalWeather.on(grid)
                .with(WeatherVariable.GHI, ghi)
                .with(WeatherVariable.AIR_TEMPERATURE, Series.constant(grid, Unit.CELSIUS, AIR_CELSIUS))
                .with(WeatherVariable.WIND_SPEED, Series.constant(grid, Unit.METRES_PER_SECOND, WIND_M_S));
        SiteCell cell = new SiteCell(1, null, List.of(place.site()), place.location(), 0, Optional::empty);
        double[] output = model.get()
                .output(cell, weather, fleet.mounts(), model.get().newWorker())
                .powerPerKwp(grid)
                .toArray();
        // Modules in the shade, or behind an inverter that has not woken, still have daylight.
        Arrays.setAll(output, i -> Math.max(output[i], 0.2 * KW_PER_KWP_PER_W_M2 * ghi.value(i)));
        return output;
    }
}
