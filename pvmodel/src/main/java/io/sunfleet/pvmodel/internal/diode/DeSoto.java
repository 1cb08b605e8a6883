package io.sunfleet.pvmodel.internal.diode;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.pvmodel.SingleDiode;
import io.sunfleet.pvmodel.SolarModule;

/**
 * The translation of De Soto, Klein and Beckman (2006) from 1000 W/m² and 25 °C, with silicon's band gap.
 *
 * @param rated the parameters at 1000 W/m² and 25 °C
 * @param photocurrentAPerK the rise of the photocurrent with temperature
 */
public record DeSoto(SingleDiode rated, double photocurrentAPerK) {
    static final double RATED_IRRADIANCE_WM2 = 1000;
    static final double RATED_TEMPERATURE_C = 25;

    private static final double RATED_TEMPERATURE_K = 298.15;
    private static final double BOLTZMANN_EV_PER_K = 8.617333262145179e-5;
    private static final double BAND_GAP_EV = 1.121;
    private static final double BAND_GAP_PER_K = -0.0002677;

    /** Returns a cell temperature, and refuses one outside -100 to 200 °C. */
    public static double checkTemperature(double cellTemperatureC) {
        return Checks.inRange("the cell temperature in °C", cellTemperatureC, -100, 200);
    }

    /** Returns the parameters at an irradiance and a cell temperature, under a law for the shunt resistance. */
    public SingleDiode at(double irradianceWm2, double temperatureC, SolarModule.Shunt shunt) {
        double suns = Math.abs(irradianceWm2) / RATED_IRRADIANCE_WM2; // -0.0 would give a shunt of minus infinity
        double warming = temperatureC - RATED_TEMPERATURE_C;
        double ratio = 1 + warming / RATED_TEMPERATURE_K;
        double gapRatio = (1 + BAND_GAP_PER_K * warming) / ratio;
        double excitation = Math.exp(BAND_GAP_EV / (BOLTZMANN_EV_PER_K * RATED_TEMPERATURE_K) * (1 - gapRatio));
        return new SingleDiode(
                suns * (rated.photocurrentA() + photocurrentAPerK * warming),
                rated.saturationCurrentA() * ratio * ratio * ratio * excitation,
                rated.seriesResistanceOhm(),
                rated.shuntResistanceOhm() / (shunt == SolarModule.Shunt.CONSTANT ? 1 : suns),
                rated.modifiedIdealityV() * ratio);
    }
}
