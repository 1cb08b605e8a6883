package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * A metered system as an irradiance sensor. All arrays are by interval.
 *
 * @param site the system
 * @param clearSky the GHI of a clear sky there
 * @param background the weather's GHI there; NaN if there is none
 * @param implied the GHI that explains its output; NaN in a gap, and wherever it has been set aside
 * @param power its metered MW
 * @param clearPower its MW under the clear sky
 * @param blind the intervals in which its output says little about the sky
 * @param outages in how many intervals it gave nothing under a high sun
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Sensor(
        Site site,
        double[] clearSky,
        double[] background,
        double[] implied,
        double[] power,
        double[] clearPower,
        BitSet blind,
        long outages) {
    /** Reads a meter, given what models the system's output under any GHI. */
    static Sensor of(
            Site site, Series meter, LocalWeather local, Series clearSky, Function<double[], CellOutput> outputUnder) {
        Series background = local.has(WeatherVariable.GHI)
                ? local.series(WeatherVariable.GHI)
                : Series.constant(clearSky.grid(), clearSky.unit(), Double.NaN);
        ImpliedIrradiance inversion = ImpliedIrradiance.of(meter, clearSky, background, outputUnder);
        return new Sensor(
                site,
                clearSky.toArray(),
                background.toArray(),
                inversion.solve(),
                inversion.power().toArray(),
                outputUnder.apply(clearSky.toArray()).power(clearSky.grid()).toArray(),
                inversion.blindIntervals(),
                inversion.outages());
    }

    boolean hasReading(int interval) {
        return !Double.isNaN(implied[interval]);
    }

    /** Blanks the intervals in which a system faces away from the sun, unless no other system has a reading then. */
    static void setAsideBlind(List<Sensor> sensors, int intervals) {
        for (int i = 0; i < intervals; i++) {
            int interval = i;
            if (sensors.stream().anyMatch(sensor -> !sensor.blind.get(interval) && sensor.hasReading(interval))) {
                sensors.stream()
                        .filter(sensor -> sensor.blind.get(interval))
                        .forEach(sensor -> sensor.implied[interval] = Double.NaN);
            }
        }
    }
}
