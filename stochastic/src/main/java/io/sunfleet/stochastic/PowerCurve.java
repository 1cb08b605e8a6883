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

    /** Measured curves show a turbine drawing up to 3 % of its highest power while it stands. */
    private static final double MOST_STANDBY = 0.1;

    private static final double MOST_PER_UNIT = 1.25;

    /** The width in m/s over which a step is taken. */
    private static final double STEP_WIDTH = 1e-9;

    private final double[] speeds;
    private final double[] powerKw;
    private final double ratedKw;
    private final double[] knots;
    private final SpeedTable perUnit;
    private final @Nullable Rotor rotor;

    private PowerCurve(double[] speeds, double[] powerKw, double ratedKw, @Nullable Rotor rotor) {
        this.speeds = speeds;
        this.powerKw = powerKw;
        this.ratedKw = ratedKw;
        this.rotor = rotor;
        knots = knots(speeds, powerKw);
        perUnit = SpeedTable.of(
                knots, Arrays.stream(powerKw).map(power -> power / ratedKw).toArray());
    }

    /**
     * Returns the curve through the given points.
     *
     * @param speeds at least two increasing speeds at hub height, from 0 to 100 m/s. One that comes twice, as a maker's
     *     cut-out does, is a step, and has the higher of its two powers
     * @param powerKw the power at each speed; the highest is the rating. Standby consumption, down to minus a tenth of
     *     that, counts as 0
     */
    public static PowerCurve of(double[] speeds, double[] powerKw) {
        Checks.atLeast("the number of speeds", Checks.given("speeds", speeds).length, 2);
        requireOnePerSpeed("powerKw", powerKw, speeds);
        double highest = 0;
        for (int i = 0; i < speeds.length; i++) {
            Checks.inRange("speeds[" + i + "]", speeds[i], 0, SpeedTable.MAX_SPEED);
            highest = Math.max(highest, Checks.finite("powerKw[" + i + "]", powerKw[i]));
        }
        Checks.positive("the highest power", highest);
        for (int i = 0; i < speeds.length; i++) {
            Checks.inRange("powerKw[" + i + "]", powerKw[i], -MOST_STANDBY * highest, highest);
        }
        double[] produced =
                Arrays.stream(powerKw).map(power -> Math.max(0, power)).toArray();
        return new PowerCurve(speeds.clone(), produced, highest, null);
    }

    /** Moves the lower end of each step aside, so that the speeds increase. */
    private static double[] knots(double[] speeds, double[] powerKw) {
        double[] knots = speeds.clone();
        boolean anyRange = speeds[0] < speeds[speeds.length - 1];
        for (int i = 1; i < speeds.length && anyRange; i++) {
            if (speeds[i] != speeds[i - 1] || (i > 1 && speeds[i] == speeds[i - 2])) {
                continue;
            }
            if (powerKw[i] > powerKw[i - 1] && speeds[i] > 0) {
                knots[i - 1] -= STEP_WIDTH;
            } else {
                knots[i] += STEP_WIDTH;
            }
        }
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] <= knots[i - 1]) {
                throw new InvalidInputException("speeds must increase, but " + Text.number(speeds[i]) + " follows "
                        + Text.number(speeds[i - 1]));
            }
        }
        return knots;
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
        return new PowerCurve(speeds, powerKw, ratedKw, new Rotor(diameterM, SpeedTable.of(knots, thrustCoefficients)));
    }

    /**
     * Returns this curve with a rating other than its highest power, for a turbine that overshoots its nameplate or a
     * smoothed curve that never reaches it. The highest power may be at most 1.25 times the rating.
     */
    public PowerCurve withRatedKw(double nameplateKw) {
        double highest = Arrays.stream(powerKw).max().orElseThrow();
        Checks.inRange(
                "the highest power in kW", highest, 0, MOST_PER_UNIT * Checks.positive("nameplateKw", nameplateKw));
        return new PowerCurve(speeds, powerKw, nameplateKw, rotor);
    }

    /** Returns the power in kW that an output of 1 stands for: the highest on the curve, unless another was set. */
    public double ratedKw() {
        return ratedKw;
    }

    /** Returns the speeds of its points in m/s. */
    public double[] windSpeeds() {
        return speeds.clone();
    }

    /** Returns the power in kW at each of those speeds. */
    public double[] powerKw() {
        return powerKw.clone();
    }

    @Override
    public void power(double[] windSpeed, double[] out, int count) {
        perUnit.at(windSpeed, out, count);
    }

    @Override
    public double power(double speed) {
        return perUnit.at(speed);
    }

    double[] knots() {
        return knots.clone();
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
