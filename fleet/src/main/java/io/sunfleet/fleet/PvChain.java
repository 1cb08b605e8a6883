package io.sunfleet.fleet;

import io.sunfleet.core.Preset;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.CheckedParts;
import io.sunfleet.fleet.internal.estimate.FleetAssumptions;
import io.sunfleet.irradiance.Decomposition;
import io.sunfleet.irradiance.Reflection;
import io.sunfleet.irradiance.SunPlacement;
import io.sunfleet.irradiance.Transposition;
import io.sunfleet.pvmodel.Huld;
import io.sunfleet.pvmodel.Inverter;
import io.sunfleet.pvmodel.Losses;
import io.sunfleet.pvmodel.PvModel;
import io.sunfleet.pvmodel.TemperatureModel;
import io.sunfleet.pvmodel.internal.thermal.WindProfile;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The models that lead from weather to the AC power of modules, in order: the sun's position, decomposition,
 * transposition, reflection, module temperature, DC power, losses and the inverter. Immutable.
 */
public final class PvChain {
    private static final double DC_AC_RATIO = 1.2;

    private final ChainParts parts;

    /** What the default preset assumed in the parts that were not replaced, as notes. */
    private final List<String> assumptions;

    private PvChain(ChainParts parts, List<String> assumptions) {
        this.parts = parts;
        this.assumptions = assumptions;
    }

    /** Returns a preset's chain. */
    public static PvChain of(Preset preset) {
        return builder(preset).build();
    }

    /** Returns the smoothing paper's chain: light on the mount times a ratio from 0 to 1, with no further loss. */
    public static PvChain performanceRatio(double ratio) {
        return builder(Preset.PUBLISHED)
                .module(PvModel.performanceRatio(ratio))
                .losses(Losses.none())
                .inverter(Inverter.constant(1))
                .build();
    }

    /** Returns a builder that starts with a preset's parts. */
    public static Builder builder(Preset preset) {
        Builder parts = new Builder();
        if (Checks.given("preset", preset) == Preset.DEFAULT) {
            parts.sunPlacement(SunPlacement.LIT_PART)
                    .useMeasuredComponents(true)
                    .reflection(Reflection.martinRuiz())
                    .windHeights(10, 2);
            // The setters of these would check every answer, which a preset's own models do not need.
            parts.transposition = Transposition.perez();
            parts.inverter = Inverter.pvWatts(0.96, DC_AC_RATIO);
            parts.assumedInverter = "Inverters are taken to clip at a DC/AC ratio of " + Text.number(DC_AC_RATIO) + ".";
            parts.assumedLosses =
                    "System losses are taken to be " + Text.percent(1 - parts.losses.remainingShare()) + ".";
        }
        return parts;
    }

    /** Returns its parts with any loss by sun position, and notes what they assume. */
    ChainParts parts(@Nullable ShadingLoss shading, Notes notes) {
        notes.carry(assumptions);
        if (shading == null) {
            return parts;
        }
        FleetAssumptions.noteShading(parts, notes);
        return parts.shadedBy(shading.table());
    }

    @Override
    public String toString() {
        return "PvChain[" + parts.decomposition() + ", " + parts.transposition() + ", " + parts.reflection() + ", "
                + parts.module() + ", " + parts.losses() + "]";
    }

    /**
     * Replaces parts of a chain. A model that is set here has its answers checked: one that cannot be right, such as
     * negative power, is refused by the part's name. Not thread-safe.
     */
    public static final class Builder {

        private SunPlacement sunPlacement = SunPlacement.MIDDLE;
        private boolean usesMeasuredComponents;
        private Decomposition decomposition = Decomposition.erbs();
        private Transposition transposition = Transposition.hayDavies();
        private double albedo = 0.2;
        private Reflection reflection = Reflection.none();
        private double windFactor = 1;
        private double fallbackAirTemperature = 20;
        private double fallbackWindSpeed = 1;
        private TemperatureModel temperature = TemperatureModel.faiman();
        private PvModel module = Huld.marketMix();
        private Losses losses = Losses.typical();
        private Inverter inverter = Inverter.constant(0.96);

        private @Nullable String assumedLosses;
        private @Nullable String assumedInverter;

        private Builder() {}

        /** Sets the moment of each interval at which the sun is taken. */
        public Builder sunPlacement(SunPlacement placement) {
            sunPlacement = Checks.given("placement", placement);
            return this;
        }

        /** Sets whether DNI, DHI and plane-of-array irradiance replace the models wherever the weather has them. */
        public Builder useMeasuredComponents(boolean use) {
            usesMeasuredComponents = use;
            return this;
        }

        /** Sets how GHI is split into beam and diffuse light; Erbs in both presets. */
        public Builder decomposition(Decomposition model) {
            decomposition = CheckedParts.decomposition(Checks.given("model", model));
            return this;
        }

        /** Sets how diffuse light is spread over the sky; Perez by default, Hay-Davies as published. */
        public Builder transposition(Transposition model) {
            transposition = CheckedParts.transposition(Checks.given("model", model));
            return this;
        }

        /** Sets the share of light that the ground reflects, from 0 to 1; 0.2 in both presets. */
        public Builder albedo(double share) {
            albedo = Checks.inRange("albedo", share, 0, 1);
            return this;
        }

        /** Sets the loss at the modules' glass; Martin-Ruiz by default, none as published. */
        public Builder reflection(Reflection model) {
            reflection = Checks.given("model", model);
            return this;
        }

        /**
         * Brings wind from the height of the weather's to that of the modules, each from 0.5 to 200 m, by the log law
         * with a roughness length of 0.25 m; from 10 to 2 m by default, unchanged as published.
         */
        public Builder windHeights(double weatherMetres, double moduleMetres) {
            Checks.inRange("the modules' height in m", moduleMetres, 0.5, 200);
            Checks.inRange("the wind's height in m", weatherMetres, 0.5, 200);
            windFactor = WindProfile.ratio(weatherMetres, moduleMetres);
            return this;
        }

        /** Sets what stands in for missing air temperature and for missing wind at the modules; 20 °C and 1 m/s. */
        public Builder fallbackWeather(double airTemperatureC, double windSpeedMetresPerSecond) {
            fallbackAirTemperature = Checks.inRange("the air temperature in deg C", airTemperatureC, -95, 70);
            fallbackWindSpeed = Checks.inRange("the wind speed in m/s", windSpeedMetresPerSecond, 0, 120);
            return this;
        }

        /** Sets the model of module temperature; Faiman in both presets. */
        public Builder temperature(TemperatureModel model) {
            temperature = CheckedParts.temperature(Checks.given("model", model));
            return this;
        }

        /** Sets the model of DC power; {@link Huld#marketMix()} in both presets. */
        public Builder module(PvModel model) {
            module = CheckedParts.module(Checks.given("model", model));
            return this;
        }

        /** Sets the losses before the inverter; {@link Losses#typical()} in both presets. */
        public Builder losses(Losses stack) {
            losses = Checks.given("stack", stack);
            assumedLosses = null;
            return this;
        }

        /** Sets the inverter; by default a part-load curve at a DC/AC ratio of 1.2, as published a constant 0.96. */
        public Builder inverter(Inverter model) {
            inverter = CheckedParts.inverter(Checks.given("model", model));
            assumedInverter = null;
            return this;
        }

        /** Returns the chain. */
        public PvChain build() {
            return new PvChain(
                    new ChainParts(
                            sunPlacement,
                            usesMeasuredComponents,
                            decomposition,
                            transposition,
                            null,
                            albedo,
                            reflection,
                            new ChainParts.Air(windFactor, fallbackAirTemperature, fallbackWindSpeed),
                            temperature,
                            module,
                            losses,
                            inverter),
                    Stream.of(assumedLosses, assumedInverter)
                            .flatMap(Stream::ofNullable)
                            .toList());
        }
    }
}
