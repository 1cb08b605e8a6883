package io.sunfleet.stochastic;

/**
 * Turns wind speed at hub height, in m/s, into the output of a turbine or a farm, per unit of its rating.
 * Implementations are safe to share between threads, and give NaN for NaN. A simulation refuses any other
 * answer that is not from 0 to 1.25.
 */
@FunctionalInterface
public interface TurbineModel {
    /** Writes the output for the first {@code count} speeds. {@code out} may be the array of speeds itself. */
    void power(double[] windSpeed, double[] out, int count);

    /** Returns the output at one speed. */
    default double power(double speed) {
        double[] value = {speed};
        power(value, value, 1);
        return value[0];
    }
}
