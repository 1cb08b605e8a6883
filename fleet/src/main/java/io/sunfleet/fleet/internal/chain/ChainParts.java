package io.sunfleet.fleet.internal.chain;

import io.sunfleet.irradiance.Decomposition;
import io.sunfleet.irradiance.Reflection;
import io.sunfleet.irradiance.SunPlacement;
import io.sunfleet.irradiance.Transposition;
import io.sunfleet.irradiance.internal.light.SunPositionLoss;
import io.sunfleet.pvmodel.Inverter;
import io.sunfleet.pvmodel.Losses;
import io.sunfleet.pvmodel.PvBlock;
import io.sunfleet.pvmodel.PvModel;
import io.sunfleet.pvmodel.TemperatureModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The models that lead from weather to AC power, in the order in which they run.
 *
 * @param sunPlacement the moment of each interval at which the sun is taken
 * @param usesMeasuredComponents whether DNI, DHI and plane-of-array irradiance replace the models where they are known
 * @param decomposition splits GHI into beam and diffuse light
 * @param transposition spreads the diffuse light over the sky
 * @param shading dims the sky by the sun's position, if a shading study gave a loss
 * @param albedo the share of light that the ground reflects
 * @param reflection the loss at the modules' glass
 * @param air how the weather's air reaches the modules
 * @param temperature gives the modules' temperature
 * @param module gives DC power
 * @param losses what is lost before the inverter
 * @param inverter gives AC power
 */
public record ChainParts(
        SunPlacement sunPlacement,
        boolean usesMeasuredComponents,
        Decomposition decomposition,
        Transposition transposition,
        @Nullable SunPositionLoss shading,
        double albedo,
        Reflection reflection,
        Air air,
        TemperatureModel temperature,
        PvModel module,
        Losses losses,
        Inverter inverter) {
    private static final double MOST_DC_KW_PER_KWP = 2;
    private static final int SWEEP_STEPS = 200;

    /** Returns these parts with a loss by sun position in place of the flat shading loss of their stack. */
    public ChainParts shadedBy(SunPositionLoss loss) {
        return new ChainParts(
                sunPlacement,
                usesMeasuredComponents,
                decomposition,
                transposition,
                loss,
                albedo,
                reflection,
                air,
                temperature,
                module,
                losses.withPercent(Losses.Kind.SHADING, 0),
                inverter);
    }

    /** Returns the most AC power in kW/kWp that the inverter gives for any DC power that modules could. */
    public double acRating() {
        PvBlock sweep = new PvBlock(SWEEP_STEPS + 1);
        Arrays.setAll(sweep.power(), step -> MOST_DC_KW_PER_KWP * step / SWEEP_STEPS);
        Arrays.setAll(sweep.irradiance(), step -> 1000 * sweep.power()[step]);
        Arrays.fill(sweep.airTemperature(), air.fallbackTemperatureC());
        Arrays.fill(sweep.moduleTemperature(), air.fallbackTemperatureC());
        inverter.convert(sweep);
        return Arrays.stream(sweep.power()).max().orElseThrow();
    }

    /**
     * How the weather's air reaches the modules.
     *
     * @param windFactor the wind at the modules over that of the weather
     * @param fallbackTemperatureC what stands in for missing air temperature
     * @param fallbackWindSpeed what stands in for missing wind, in m/s at the modules
     */
    public record Air(double windFactor, double fallbackTemperatureC, double fallbackWindSpeed) {}
}
