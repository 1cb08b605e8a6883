package io.sunfleet.pvmodel;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.pvmodel.internal.diode.RootBracket;

/**
 * The single-diode model of a cell, a module or an evenly lit array, at one irradiance and temperature:
 *
 * <pre>I = IL - I0 (exp((V + I Rs) / a) - 1) - (V + I Rs) / Rsh</pre>
 *
 * <p>It is solved to rounding error in the junction's voltage, so no extreme of light or resistance overflows.
 *
 * @param photocurrentA {@code IL}, zero or more
 * @param saturationCurrentA {@code I0}, above zero
 * @param seriesResistanceOhm {@code Rs}, zero or more
 * @param shuntResistanceOhm {@code Rsh}, above zero and possibly infinite
 * @param modifiedIdealityV {@code a}: the ideality factor times the cells in series times {@code kT/q}
 */
public record SingleDiode(
        double photocurrentA,
        double saturationCurrentA,
        double seriesResistanceOhm,
        double shuntResistanceOhm,
        double modifiedIdealityV) {
    /** Newton's method squares its error, so a relative step this small is the last that matters. */
    private static final double LAST_STEP = 1e-9;

    /** Refuses parameters outside their ranges. */
    public SingleDiode {
        Checks.nonNegative("the photocurrent in A", photocurrentA);
        Checks.positive("the saturation current in A", saturationCurrentA);
        Checks.nonNegative("the series resistance in ohms", seriesResistanceOhm);
        if (shuntResistanceOhm != Double.POSITIVE_INFINITY) {
            Checks.positive("a shunt resistance in ohms that is not infinite", shuntResistanceOhm);
        }
        Checks.positive("the modified ideality factor in V", modifiedIdealityV);
    }

    /** Returns the current at any finite voltage; it is negative above the open-circuit voltage. */
    public double currentA(double voltageV) {
        Checks.finite("the voltage", voltageV);
        if (seriesResistanceOhm == 0) {
            return currentAtJunction(voltageV / modifiedIdealityV);
        }
        return currentAtJunction(junction(
                photocurrentA + voltageV / seriesResistanceOhm, leak() + modifiedIdealityV / seriesResistanceOhm));
    }

    /** Returns the voltage at any finite current; minus infinity if an infinite shunt cannot pass that current. */
    public double voltageV(double currentA) {
        Checks.finite("the current", currentA);
        return modifiedIdealityV * junction(photocurrentA - currentA, leak()) - currentA * seriesResistanceOhm;
    }

    /** Returns the current at zero voltage. */
    public double shortCircuitCurrentA() {
        return currentA(0);
    }

    /** Returns the voltage at zero current. */
    public double openCircuitVoltageV() {
        return voltageV(0);
    }

    /** Returns the maximum power point, which is at zero voltage and current in the dark. */
    public OperatingPoint maximumPower() {
        double leak = leak();
        double resistance = 2 * seriesResistanceOhm / modifiedIdealityV;
        double ceiling = junctionCeiling(photocurrentA, leak);
        RootBracket bracket = new RootBracket(0, ceiling);
        double x = Math.max(ceiling / 2, ceiling - Math.log(1 + ceiling));
        while (true) {
            double diode = saturationCurrentA * expm1(x);
            double current = photocurrentA - diode - leak * x;
            double bend = diode + saturationCurrentA;
            double conductance = bend + leak;
            double gain = current * (1 + resistance * conductance) - conductance * x;
            double fall = conductance * (2 + resistance * conductance) + bend * Math.max(0, x - resistance * current);
            double step = gain / fall;
            double next = bracket.next(x, step);
            if (next == x || Math.abs(step) <= LAST_STEP * x) {
                current -= conductance * step;
                return new OperatingPoint(modifiedIdealityV * (x + step) - current * seriesResistanceOhm, current);
            }
            x = next;
        }
    }

    /** The shunt's current when the junction is at one modified ideality factor, the unit of {@code x}. */
    private double leak() {
        return modifiedIdealityV / shuntResistanceOhm;
    }

    private double currentAtJunction(double x) {
        return photocurrentA - saturationCurrentA * expm1(x) - leak() * x;
    }

    /** Solves {@code I0 (exp(x) - 1) + leak x = drive}. It is convex, so Newton's method descends without fail. */
    private double junction(double drive, double leak) {
        if (leak == 0) {
            return Math.log1p(Math.max(-1, drive / saturationCurrentA));
        }
        double x = junctionCeiling(drive, leak);
        double step;
        do {
            double diode = saturationCurrentA * expm1(x);
            step = (diode + leak * x - drive) / (diode + saturationCurrentA + leak);
            x -= step;
        } while (step > LAST_STEP * Math.abs(x));
        return x;
    }

    private double junctionCeiling(double drive, double leak) {
        double ratio = drive / saturationCurrentA;
        double byTangent = drive / (saturationCurrentA + leak);
        if (drive < 0) {
            return Math.min(byTangent, (drive + saturationCurrentA) / leak);
        }
        return ratio < 1 ? byTangent : Math.min(byTangent, Math.log(1 + ratio));
    }

    /** {@link Math#expm1} is several times slower than {@link Math#exp}, and needed only near zero. */
    private static double expm1(double x) {
        return Math.abs(x) < 0.5 ? Math.expm1(x) : Math.exp(x) - 1;
    }
}
