package io.sunfleet.stochastic;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.internal.turbine.GenericTurbine;
import io.sunfleet.stochastic.internal.turbine.Rotor;
import io.sunfleet.stochastic.internal.turbine.SpeedTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's tabulated power curve: linear between its points, and exactly 0 below the first speed and past the last,
 * which is the cut-out. Air density, turbulence and the delay in restarting after a storm are not modelled.
 */
public final class PowerCurve implements TurbineModel {
    private static final double MAX_THRUST_COEFFICIENT = 2;

    private final double[] speeds;
    private final double ratedKw;
    private final SpeedTable perUnit;
    private final @Nullable Rotor rotor;

    private PowerCurve(double[] speeds, double ratedKw, SpeedTable perUnit, @Nullable Rotor rotor) {
        this.speeds = speeds;
        this.ratedKw = ratedKw;
        this.perUnit = perUnit;
        this.rotor = rotor;
    }

    /**
     * Returns the curve through the given points.
     *
     * @param speeds at least two increasing speeds at hub height, from 0 to 100 m/s
     * @param powerKw the power at each speed, 0 or more; the highest is the rating
     */
    public static PowerCurve of(double[] speeds, double[] powerKw) {
        double[] knots = Checks.given("speeds", speeds).clone();
        Checks.atLeast("the number of speeds", knots.length, 2);
        requireOnePerSpeed("powerKw", powerKw, knots);
        double highest = 0;
        for (int i = 0; i < knots.length; i++) {
            Checks.inRange("speeds[" + i + "]", knots[i], 0, SpeedTable.MAX_SPEED);
            if (i > 0 && knots[i] <= knots[i - 1]) {
                throw new InvalidInputException(
                        "speeds must increase, but " + Text.number(knots[i]) + " follows " + Text.number(knots[i - 1]));
            }
            highest = Math.max(highest, Checks.nonNegative("powerKw[" + i + "]", powerKw[i]));
        }
        double ratedKw = Checks.positive("the highest power", highest);
        double[] perUnit = Arrays.stream(powerKw).map(power -> power / ratedKw).toArray();
        return new PowerCurve(knots, ratedKw, SpeedTable.of(knots, perUnit), null);
    }

    /**
     * Returns a 5 MW turbine that is no maker's product: a 128 m rotor in air of 1.225 kg/m³ that runs from 3 to
     * 25 m/s. Its electrical power coefficient is 0.45 and its thrust coefficient 0.8 up to the rated 11.2 m/s. Above
     * that, thrust falls as that of an actuator disc which holds its power.
     */
    public static PowerCurve generic5Mw() {
        double[] speeds = GenericTurbine.speeds();
        double[] powerKw = Arrays.stream(speeds).map(GenericTurbine::powerKw).toArray();
        double[] thrust =
                Arrays.stream(speeds).map(GenericTurbine::thrustCoefficient).toArray();
        return of(speeds, powerKw).withRotor(GenericTurbine.DIAMETER_M, thrust);
    }

    /**
     * Returns this curve with the rotor data that {@link JensenFarm} needs.
     *
     * @param diameterM the rotor's diameter in metres
     * @param thrustCoefficients one for each of the curve's speeds, from 0 to 2
     */
    public PowerCurve withRotor(double diameterM, double[] thrustCoefficients) {
        Checks.positive("diameterM", diameterM);
        requireOnePerSpeed("thrustCoefficients", thrustCoefficients, speeds);
        for (int i = 0; i < speeds.length; i++) {
            Checks.inRange("thrustCoefficients[" + i + "]", thrustCoefficients[i], 0, MAX_THRUST_COEFFICIENT);
        }
        return new PowerCurve(
                speeds, ratedKw, perUnit, new Rotor(diameterM, SpeedTable.of(speeds, thrustCoefficients)));
    }

    /** Returns the highest power on the curve, in kW. */
    public double ratedKw() {
        return ratedKw;
    }

    @Override
    public void power(double[] windSpeed, double[] out, int count) {
        perUnit.at(windSpeed, out, count);
    }

    @Override
    public double power(double speed) {
        return perUnit.at(speed);
    }

    double[] speeds() {
        return speeds.clone();
    }

    Rotor rotor() {
        if (rotor == null) {
            throw new InvalidInputException(
                    "wakes need the turbine's rotor diameter and thrust curve: add them with PowerCurve.withRotor");
        }
        return rotor;
    }

    private static void requireOnePerSpeed(String name, double[] values, double[] speeds) {
        if (Checks.given(name, values).length != speeds.length) {
            throw new InvalidInputException(
                    name + " has " + Text.count(values.length, "value") + " for " + speeds.length + " speeds");
        }
    }

    @Override
    public String toString() {
        return "PowerCurve[" + Text.power(ratedKw / 1000) + ", " + Text.number(speeds[0]) + " to "
                + Text.number(speeds[speeds.length - 1]) + " m/s]";
    }
}
