package io.sunfleet.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.stochastic.internal.turbine.WakeField;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JensenFarmTest implements TurbineModelContract {
    private static final double[] RANGE = {0, 20};
    /** Its output is speed / 20, and just behind it the wind is halved. */
    private static final PowerCurve LINEAR = PowerCurve.of(RANGE, RANGE).withRotor(100, new double[] {0.75, 0.75});

    private static final PowerCurve GENERIC = PowerCurve.generic5Mw();
    private static final WindRose WEST = WindRose.fixed(270);
    private static final FarmLayout PAIR = FarmLayout.grid(1, 2, 500, 500);

    @Override
    public TurbineModel model() {
        return JensenFarm.of(GENERIC, FarmLayout.grid(3, 4, 640, 900), WindRose.uniform(), JensenFarm.ONSHORE_DECAY);
    }

    @Test
    void twoInLine() {
        // After 500 m the wake has twice the rotor's radius.
        assertLoss(JensenFarm.of(LINEAR, PAIR, WEST, 0.1), 0.5 / 4 / 2);
        assertLoss(JensenFarm.of(LINEAR, PAIR, WindRose.fixed(0), 0.1), 0);
    }

    @Test
    void partialOverlapOfEqualCircles() {
        double lens = 2.0 / 3 - Math.sqrt(3) / (2 * Math.PI);
        assertLoss(JensenFarm.of(LINEAR, offsetPair(50), WEST, 0), 0.5 * lens / 2);
    }

    @Test
    void partialOverlapWithAWiderWake() {
        // At √3 radii the common chord is the rotor's diameter, and spans 60° of the wake.
        double lens = 0.5 + (2 * Math.PI / 3 - Math.sqrt(3)) / Math.PI;
        assertLoss(JensenFarm.of(LINEAR, offsetPair(50 * Math.sqrt(3)), WEST, 0.1), 0.5 / 4 * lens / 2);
        assertLoss(JensenFarm.of(LINEAR, offsetPair(150), WEST, 0.1), 0);
    }

    @Test
    void deficitsAddAsSquaresWithThrustAtTheLocalSpeed() {
        PowerCurve turbine = LINEAR.withRotor(100, new double[] {1, 0});
        FarmLayout line = FarmLayout.of(new double[3], new double[] {0, 1500, 1000});
        // From the north the gaps are 500 and 1,000 m. With Ct = 1 - speed / 20, the deficit is 1 - √(speed / 20).
        double first = 1 - Math.sqrt(0.5);
        double secondSpeed = 10 * (1 - first / 4);
        double second = 1 - Math.sqrt(secondSpeed / 20);
        double thirdSpeed = 10 * (1 - Math.hypot(first / 16, second / 9));
        assertThat(JensenFarm.of(turbine, line, WindRose.fixed(0), 0.1).power(10))
                .isCloseTo((10 + secondSpeed + thirdSpeed) / 60, within(1e-12));
    }

    @Test
    void thrustAboveOneCountsAsOne() {
        assertLoss(JensenFarm.of(LINEAR.withRotor(100, new double[] {1.2, 1.2}), PAIR, WEST, 0.1), 1.0 / 4 / 2);
    }

    @Test
    void sectorsAreCentredOnNorthAndWeighted() {
        double uniformLoss =
                1 - 2 * JensenFarm.of(LINEAR, PAIR, WindRose.uniform(), 0.1).power(10);
        assertThat(uniformLoss).isPositive();
        assertLoss(JensenFarm.of(LINEAR, PAIR, WindRose.of(3, 0, 1, 0), 0.1), 0);
        assertLoss(JensenFarm.of(LINEAR, PAIR, WindRose.of(25, 75, 0, 0), 0.1), 0.75 * 2 * uniformLoss);
        assertThat(WindRose.of(0, 1, 0, 0).directions()).allMatch(each -> Math.abs(each.fromDeg() - 90) < 45);
    }

    @Test
    void oneTurbineKeepsItsOwnCurve() {
        JensenFarm farm = JensenFarm.of(GENERIC, FarmLayout.grid(1, 1, 1, 1), WindRose.of(1, 2, 4), 0.05);
        new SplittableRandom(1)
                .doubles(1000, 0, 30)
                .forEach(speed -> assertThat(farm.power(speed)).isCloseTo(GENERIC.power(speed), within(1e-15)));
    }

    @Test
    void theTableFollowsTheWakesBetweenItsKnots() {
        FarmLayout layout = FarmLayout.grid(3, 4, 640, 640);
        JensenFarm farm = JensenFarm.of(GENERIC, layout, WEST, 0.04);
        WakeField field = WakeField.of(GENERIC, GENERIC.rotor(), layout.positions(), 270, 0.04);
        assertThat(farm.ratedKw()).isEqualTo(60_000);
        new SplittableRandom(1)
                .doubles(5000, 0, 30)
                .forEach(speed -> assertThat(farm.power(speed))
                        .isCloseTo(GENERIC.power(speed) - field.loss(speed), within(0.005)));
    }

    @Property(seed = "1", tries = 15)
    void neverGivesMoreThanFreeTurbines(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FarmLayout layout = FarmLayout.grid(
                random.nextInt(1, 4), random.nextInt(2, 5), random.nextDouble(128, 900), random.nextDouble(128, 900));
        JensenFarm farm =
                JensenFarm.of(GENERIC, layout, WindRose.of(random.doubles(12).toArray()), random.nextDouble(0.1));
        assertThat(farm.power(8)).isLessThan(GENERIC.power(8));
        random.doubles(1000, 0, 30)
                .forEach(speed -> assertThat(farm.power(speed)).isBetween(0.0, GENERIC.power(speed) + 1e-15));
    }

    @Test
    void refusesBadFarms() {
        assertThatThrownBy(() -> JensenFarm.of(PowerCurve.of(RANGE, RANGE), PAIR, WEST, 0.1))
                .hasMessageContaining("withRotor");
        assertThatThrownBy(() -> JensenFarm.of(LINEAR, FarmLayout.grid(2, 2, 5, 7), WEST, 0.1))
                .hasMessageContaining("in metres?");
        assertThatThrownBy(() -> JensenFarm.of(LINEAR, PAIR, WEST, Double.NaN)).hasMessageContaining("decay");
        assertThatThrownBy(() -> FarmLayout.of(RANGE, new double[1])).hasMessageContaining("northM has 1");
        assertThatThrownBy(() -> WindRose.of(0, 0)).hasMessageContaining("sum of the frequencies");
        assertThatThrownBy(() -> WindRose.of(1, -1)).hasMessageContaining("frequencies[1]");
    }

    private static FarmLayout offsetPair(double acrossM) {
        return FarmLayout.of(new double[] {0, 500}, new double[] {0, acrossM});
    }

    /** Checks the share of its output that a farm of linear turbines loses. */
    private static void assertLoss(JensenFarm farm, double share) {
        assertThat(farm.power(10.01)).isCloseTo(10.01 / 20 * (1 - share), within(1e-12));
    }
}
