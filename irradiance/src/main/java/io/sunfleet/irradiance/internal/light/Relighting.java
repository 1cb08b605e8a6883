package io.sunfleet.irradiance.internal.light;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.WeatherVariable;
import java.util.List;

/** Gives a place's weather other light, as smoothing, upscaling and the splitting of long steps do. */
public final class Relighting {
    private Relighting() {}

    /** Returns a place's temperature and wind under other light, which replaces all its irradiance. */
    public static LocalWeather withGhi(LocalWeather weather, double[] ghi) {
        LocalWeather relit = LocalWeather.on(weather.grid()).with(WeatherVariable.GHI, ghi);
        for (WeatherVariable variable : List.of(WeatherVariable.AIR_TEMPERATURE, WeatherVariable.WIND_SPEED)) {
            relit = weather.has(variable) ? relit.with(variable, weather.series(variable)) : relit;
        }
        return relit;
    }
}
