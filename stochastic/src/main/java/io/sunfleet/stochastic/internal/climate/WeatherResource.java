package io.sunfleet.stochastic.internal.climate;

import java.util.Locale;

/** What a series of the model describes. */
public enum WeatherResource {
    WIND,
    SUN;

    /** Returns its name in messages and in saved models. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
