package io.sunfleet.stochastic;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.internal.turbine.Rotor;
import io.sunfleet.stochastic.internal.turbine.SpeedTable;
import io.sunfleet.stochastic.internal.turbine.WakeField;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A farm of equal turbines with Jensen wakes, averaged over a wind rose. It maps the undisturbed wind speed to output
 * per unit of the whole farm's rating.
 *
 * <p>At a distance x behind a rotor of radius R, the wind in a circle of radius R + kx is slower by the share
 * (1 − √(1 − Ct)) · (R / (R + kx))² of the undisturbed speed, with Ct taken at that rotor's own speed and at most 1.
 * Each deficit is multiplied by the share of the next rotor that it covers, and deficits add as a sum of squares.
 *
 * <p>The farm's curve is computed once, at the turbine's own speeds and every 1/32 m/s, and is linear between them, so
 * a value costs the same for any number of turbines. Output does not vary with the direction of the moment, and
 * terrain and blockage are not modelled.
 */
public final class JensenFarm implements TurbineModel {
    /** The customary wake decay constant on land. */
    public static final double ONSHORE_DECAY = 0.075;

    /** The customary wake decay constant at sea. */
    public static final double OFFSHORE_DECAY = 0.04;

    private static final double SPEED_STEP = 1.0 / 32;

    private final SpeedTable perUnit;
    private final int turbines;
    private final double ratedKw;

    private JensenFarm(SpeedTable perUnit, int turbines, double ratedKw) {
        this.perUnit = perUnit;
        this.turbines = turbines;
        this.ratedKw = ratedKw;
    }

    /**
     * Computes a farm's curve.
     *
     * @param turbine a curve {@linkplain PowerCurve#withRotor with rotor data}
     * @param layout turbines at least one rotor diameter apart
     * @param rose where the wind comes from
     * @param decay k, the metres of radius that a wake gains in a metre, from 0 to 1
     */
    public static JensenFarm of(PowerCurve turbine, FarmLayout layout, WindRose rose, double decay) {
        Rotor rotor = Checks.given("turbine", turbine).rotor();
        Checks.given("layout", layout).requireRoomFor(rotor.diameterM());
        Checks.inRange("decay", decay, 0, 1);
        double[] speeds = refine(turbine.knots());
        // Summing losses, not outputs, keeps an unwaked turbine's curve exact however the shares round.
        double[] loss = new double[speeds.length];
        for (WindRose.Direction direction : Checks.given("rose", rose).directions()) {
            WakeField field = WakeField.of(turbine, rotor, layout.positions(), direction.fromDeg(), decay);
            for (int i = 0; i < speeds.length; i++) {
                loss[i] += direction.share() * field.loss(speeds[i]);
            }
        }
        double[] power = new double[speeds.length];
        Arrays.setAll(power, i -> Math.max(0, turbine.power(speeds[i]) - loss[i]));
        return new JensenFarm(SpeedTable.of(speeds, power), layout.size(), layout.size() * turbine.ratedKw());
    }

    /** Returns the sum of the turbines' ratings, in kW. */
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

    /** Past cut-out the front turbines stop and cast no wake, so the farm runs over the same range as one turbine. */
    private static double[] refine(double[] knots) {
        double first = Math.ceil(knots[0] / SPEED_STEP) * SPEED_STEP;
        double cutOut = knots[knots.length - 1];
        DoubleStream grid = DoubleStream.iterate(first, speed -> speed < cutOut, speed -> speed + SPEED_STEP);
        return DoubleStream.concat(Arrays.stream(knots), grid)
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public String toString() {
        return "JensenFarm[" + Text.count(turbines, "turbine") + ", " + Text.power(ratedKw / 1000) + "]";
    }
}
