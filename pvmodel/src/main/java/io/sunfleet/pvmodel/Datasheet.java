package io.sunfleet.pvmodel;

import io.sunfleet.core.internal.Checks;

/**
 * A module's electrical figures at 1000 W/m² and 25 °C, as its maker prints them.
 *
 * @param shortCircuitCurrentA Isc
 * @param openCircuitVoltageV Voc
 * @param maximumPowerCurrentA Imp, between half of Isc and Isc
 * @param maximumPowerVoltageV Vmp, between half of Voc and Voc
 * @param currentPercentPerK the temperature coefficient of Isc, such as 0.044
 * @param voltagePercentPerK the temperature coefficient of Voc, such as -0.272
 */
public record Datasheet(
        double shortCircuitCurrentA,
        double openCircuitVoltageV,
        double maximumPowerCurrentA,
        double maximumPowerVoltageV,
        double currentPercentPerK,
        double voltagePercentPerK) {
    /** Refuses figures that no module has. */
    public Datasheet {
        Checks.positive("Isc in A", shortCircuitCurrentA);
        Checks.positive("Voc in V", openCircuitVoltageV);
        Checks.inRange("Imp in A", maximumPowerCurrentA, shortCircuitCurrentA / 2, shortCircuitCurrentA);
        Checks.inRange("Vmp in V", maximumPowerVoltageV, openCircuitVoltageV / 2, openCircuitVoltageV);
        Checks.inRange("the temperature coefficient of Isc in %/K", currentPercentPerK, -0.5, 0.5);
        Checks.inRange("the temperature coefficient of Voc in %/K", voltagePercentPerK, -1, -0.05);
    }
}
