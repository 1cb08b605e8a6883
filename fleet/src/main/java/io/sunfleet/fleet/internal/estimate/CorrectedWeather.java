package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.fleet.internal.chain.TighterInverters;
import org.jspecify.annotations.Nullable;

/**
 * A cell's weather on the modelled grid as the chain takes it, and what is then done to the chain's AC power.
 *
 * @param weather the weather, which a correction may have smoothed
 * @param factors the factor on the power in each interval, if there is a correction
 * @param clipping what clips before those factors
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record CorrectedWeather(LocalWeather weather, double @Nullable [] factors, TighterInverters clipping) {
    /** Returns weather whose power stays as the chain gives it. */
    public static CorrectedWeather plain(LocalWeather weather) {
        return new CorrectedWeather(weather, null, TighterInverters.NONE);
    }
}
