package io.sunfleet.fleet.internal.chain;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.Decomposition;
import io.sunfleet.irradiance.SkyBlock;
import io.sunfleet.irradiance.Transposition;
import io.sunfleet.pvmodel.Inverter;
import io.sunfleet.pvmodel.PvBlock;
import io.sunfleet.pvmodel.PvModel;
import io.sunfleet.pvmodel.TemperatureModel;
import java.util.Arrays;
import java.util.function.IntSupplier;

/**
 * Wraps the models that a user puts into a study, so that an answer which cannot be right is refused by the model's
 * name. The bounds are wide: they catch a wrong unit or sign, not a poor model. A gap that goes in stays a gap,
 * whatever the model makes of it. A preset's own models are not wrapped, and so lose no speed.
 */
public final class CheckedParts {
    /** Models may leave a little where there should be nothing, as pyranometers do. */
    private static final double SLACK_W_M2 = 50;

    private static final double SLACK_KELVIN = 50;
    /** Five times the warming of modules in still air. */
    private static final double MOST_KELVIN_PER_W_M2 = 0.2;

    private static final double SLACK_KW_PER_KWP = 0.01;
    /** Three times what modules give under their rating's conditions. */
    private static final double MOST_KW_PER_KWP_PER_W_M2 = 0.003;

    private CheckedParts() {}

    /** Returns a decomposition whose parts must not add up to far more than the GHI. */
    public static Decomposition decomposition(Decomposition model) {
        return new CheckedDecomposition(model);
    }

    /** Returns a transposition whose light must be finite. */
    public static Transposition transposition(Transposition model) {
        return new CheckedTransposition(model);
    }

    /** Returns a temperature model whose modules must be near the air's temperature, for their light. */
    public static TemperatureModel temperature(TemperatureModel model) {
        return block -> {
            int size = block.size();
            // A model that writes nothing must not pass with the last block's answers.
            Arrays.fill(block.moduleTemperature(), 0, size, Double.NaN);
            Part part = Part.run("temperature model", block::size, () -> model.heat(block));
            for (int i = 0; i < size; i++) {
                double air = block.airTemperature()[i];
                double most = air + SLACK_KELVIN + MOST_KELVIN_PER_W_M2 * block.irradiance()[i];
                part.require(block.moduleTemperature(), i, air - SLACK_KELVIN, most, "deg C");
            }
        };
    }

    /** Returns a model of DC power that must not be negative, nor far above its light. */
    public static PvModel module(PvModel model) {
        return new CheckedModule(model);
    }

    /** Returns an inverter whose output must not be negative, nor far above its input. */
    public static Inverter inverter(Inverter model) {
        return block -> {
            double[] direct = Arrays.copyOf(block.power(), block.size());
            Part part = Part.run("inverter", block::size, () -> model.convert(block));
            for (int i = 0; i < direct.length; i++) {
                part.require(block.power(), i, 0, 2 * direct[i] + SLACK_KW_PER_KWP, "kW/kWp");
            }
        };
    }

    private record CheckedDecomposition(Decomposition model) implements Decomposition {
        @Override
        public void split(SkyBlock sky) {
            int size = sky.size();
            Part part = Part.run("decomposition", sky::size, () -> model.split(sky));
            for (int i = 0; i < size; i++) {
                double most = 2 * sky.ghi()[i] + SLACK_W_M2;
                part.require(sky.dhi(), i, -SLACK_W_M2, most, "W/m2 of DHI");
                part.require(sky.dni(), i, -SLACK_W_M2, most / Math.max(1e-3, sky.up()[i]), "W/m2 of DNI");
            }
        }

        @Override
        public String toString() {
            return model.toString();
        }
    }

    private record CheckedTransposition(Transposition model) implements Transposition {
        @Override
        public void distribute(SkyBlock sky) {
            int size = sky.size();
            Part part = Part.run("transposition", sky::size, () -> model.distribute(sky));
            for (int i = 0; i < size; i++) {
                // Near the horizon, light from around the sun is a large multiple of what falls on the ground.
                double most = 1e4 * (Math.abs(sky.dhi()[i]) + SLACK_W_M2);
                part.require(sky.isotropic(), i, -most, most, "W/m2 from the dome");
                part.require(sky.circumsolar(), i, -most, most, "W/m2 from around the sun");
                part.require(sky.horizonBand(), i, -most, most, "W/m2 from the horizon");
            }
        }

        @Override
        public String toString() {
            return model.toString();
        }
    }

    private record CheckedModule(PvModel model) implements PvModel {
        @Override
        public void generate(PvBlock block) {
            int size = block.size();
            Part part = Part.run("module model", block::size, () -> model.generate(block));
            for (int i = 0; i < size; i++) {
                double most = MOST_KW_PER_KWP_PER_W_M2 * block.irradiance()[i] + SLACK_KW_PER_KWP;
                part.require(block.power(), i, 0, most, "kW/kWp");
            }
        }

        @Override
        public String toString() {
            return model.toString();
        }
    }

    /** A model that has just filled a block. */
    private record Part(String name) {
        /** Runs a model, which must leave the size of its block alone. */
        static Part run(String name, IntSupplier blockSize, Runnable model) {
            int before = blockSize.getAsInt();
            try {
                model.run();
            } catch (InvalidInputException e) {
                throw new SunfleetException("the " + name + " failed: " + e.getMessage(), e);
            }
            if (blockSize.getAsInt() != before) {
                throw new InvalidInputException("the " + name + " resized its block from " + before + " to "
                        + blockSize.getAsInt() + " intervals, but must fill all that it is given");
            }
            return new Part(name);
        }

        /** An upper bound of NaN means that the model was given a gap. */
        void require(double[] values, int i, double least, double most, String unit) {
            if (Double.isNaN(most)) {
                values[i] = Double.NaN;
            } else if (!(values[i] >= least && values[i] <= most)) {
                throw new InvalidInputException("the " + name + " gave " + Text.number(values[i]) + " " + unit
                        + " where it must give from " + Text.rounded(least, 3) + " to " + Text.rounded(most, 3)
                        + "; check its unit and sign");
            }
        }
    }
}
