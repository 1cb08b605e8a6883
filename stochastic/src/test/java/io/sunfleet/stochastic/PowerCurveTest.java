package io.sunfleet.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.stochastic.internal.turbine.SpeedTable;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PowerCurveTest implements TurbineModelContract {
    @Override
    public TurbineModel model() {
        return PowerCurve.generic5Mw();
    }

    @Property(seed = "1", tries = 100)
    void isExactAtAnyKnotsAndLinearBetweenThem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] speeds = new double[20];
        // Steps from 4 m/s down to 4e-6 m/s put several knots into one bucket.
        Arrays.setAll(speeds, i -> (i == 0 ? 0 : speeds[i - 1]) + 4 * Math.pow(10, -random.nextDouble(6)));
        double[] powerKw = random.doubles(speeds.length, 0, 3000).toArray();
        double ratedKw = Arrays.stream(powerKw).max().orElseThrow();
        PowerCurve curve = PowerCurve.of(speeds, powerKw);

        assertThat(curve.ratedKw()).isEqualTo(ratedKw);
        assertThat(curve.power(Math.nextDown(speeds[0]))).isZero();
        assertThat(curve.power(Math.nextUp(speeds[19]))).isZero();
        for (int i = 0; i < speeds.length; i++) {
            assertThat(curve.power(speeds[i])).isEqualTo(powerKw[i] / ratedKw);
        }
        for (int i = 1; i < speeds.length; i++) {
            double share = random.nextDouble();
            assertThat(curve.power(speeds[i - 1] + share * (speeds[i] - speeds[i - 1])))
                    .isCloseTo(((1 - share) * powerKw[i - 1] + share * powerKw[i]) / ratedKw, within(1e-8));
        }
    }

    @Test
    void theGenericTurbineFollowsItsStatedPhysics() {
        PowerCurve curve = PowerCurve.generic5Mw();
        assertThat(curve.ratedKw()).isEqualTo(5000);
        assertThat(5e6 * curve.power(8)).isCloseTo(0.5 * 1.225 * Math.PI * 64 * 64 * 0.45 * 512, within(1e-6));
        assertThat(curve.power(11.2)).isLessThan(1);
        assertThat(curve.power(11.22)).isEqualTo(1);
        assertThat(curve).hasToString("PowerCurve[5 MW, 3 to 25 m/s]");
    }

    @Test
    void theGenericThrustIsThatOfADiscThatGivesTheSamePower() {
        PowerCurve curve = PowerCurve.generic5Mw();
        SpeedTable thrust = curve.rotor().thrustCoefficient();
        assertThat(thrust.at(8)).isEqualTo(0.8);
        double efficiency = curve.power(8) / discPower(0.8, 8);
        for (double speed : new double[] {11.25, 12, 18, 25}) {
            assertThat(efficiency * discPower(thrust.at(speed), speed)).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void takesAMakersStepsAndStandbyPower() {
        double[] speeds = {1, 4, 4, 12, 25, 25, 30};
        PowerCurve curve = PowerCurve.of(speeds, new double[] {-0.4, 0, 100, 2000, 2000, 0, 0})
                .withRotor(80, new double[] {0, 0, 0.8, 0.4, 0.05, 0, 0});
        assertThat(Arrays.stream(new double[] {1, 3.999, 4, 8, 25, 25.001}).map(curve::power))
                .containsExactly(0.0, 0.0, 0.05, 0.525, 1.0, 0.0);
        assertThat(curve.windSpeeds()).containsExactly(speeds);
        assertThat(curve.powerKw()).containsExactly(0, 0, 100, 2000, 2000, 0, 0);
        assertThat(JensenFarm.of(curve, FarmLayout.grid(1, 1, 500, 500), WindRose.uniform(), 0.075)
                        .power(8))
                .isCloseTo(0.525, within(1e-9));
        assertThatThrownBy(() -> PowerCurve.of(new double[] {3, 9, 9, 9}, new double[] {0, 1, 2, 3}))
                .hasMessageContaining("9 follows 9");
    }

    @Test
    void aNameplateMayDifferFromTheHighestPower() {
        PowerCurve curve = PowerCurve.of(new double[] {3, 13}, new double[] {0, 110});
        assertThat(curve.withRatedKw(100).power(13)).isEqualTo(1.1);
        assertThat(curve.withRatedKw(220).power(13)).isEqualTo(0.5);
        assertThatThrownBy(() -> curve.withRatedKw(80)).hasMessageContaining("highest power");
    }

    @Test
    void keepsItsOwnCopy() {
        double[] speeds = {3, 13};
        double[] powerKw = {0, 100};
        PowerCurve curve = PowerCurve.of(speeds, powerKw);
        speeds[1] = 4;
        powerKw[0] = 50;
        assertThat(curve.power(8)).isEqualTo(0.5);
        assertThat(curve).hasToString("PowerCurve[100 kW, 3 to 13 m/s]");
    }

    @Test
    void refusesBadTables() {
        double[] two = {3, 25};
        assertThatThrownBy(() -> PowerCurve.of(new double[] {3, 3}, two)).hasMessageContaining("3 follows 3");
        assertThatThrownBy(() -> PowerCurve.of(new double[] {3, Double.NaN}, two))
                .hasMessageContaining("speeds[1]");
        assertThatThrownBy(() -> PowerCurve.of(two, new double[] {1})).hasMessageContaining("1 value for 2 speeds");
        assertThatThrownBy(() -> PowerCurve.of(two, new double[] {-1, 1})).hasMessageContaining("powerKw[0]");
        assertThatThrownBy(() -> PowerCurve.of(two, new double[2])).hasMessageContaining("highest power");
        assertThatThrownBy(() -> PowerCurve.of(two, two).withRotor(90, new double[] {80, 5}))
                .hasMessageContaining("thrustCoefficients[0]");
    }

    private static double discPower(double thrustCoefficient, double speed) {
        return thrustCoefficient * (1 + Math.sqrt(1 - thrustCoefficient)) / 2 * Math.pow(speed, 3);
    }
}
