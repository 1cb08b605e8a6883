package io.sunfleet.fleet.internal.shading;

import io.sunfleet.irradiance.internal.light.PlaneLight;
import io.sunfleet.pvmodel.PvBlock;
import io.sunfleet.pvmodel.TemperatureModel;
import io.sunfleet.pvmodel.internal.shading.Exposure;
import io.sunfleet.pvmodel.internal.shading.ShadedArray;

/** Takes a {@link ConditionRow} to the light on an array's plane, and on to its power. Working space for one thread. */
final class RowSolver {
    /** Guards against a mean of suns that cancel each other. */
    private static final double SHORTEST_SUN = 1e-12;

    private final PlaneLight plane;
    private final TemperatureModel temperature;
    private final PvBlock block = new PvBlock(1);
    private final ShadedArray array;

    RowSolver(ShadingModel model) {
        plane = new PlaneLight(model.shaded().scene().plane(), model.albedo());
        temperature = model.temperature();
        array = new ShadedArray(model.shaded());
    }

    ShadedArray array() {
        return array;
    }

    double powerW(double[] row) {
        return array.powerW(exposure(row));
    }

    double unshadedPowerW(double[] row) {
        return array.unshadedPowerW(exposure(row));
    }

    Exposure exposure(double[] row) {
        double east = row[ConditionRow.EAST];
        double north = row[ConditionRow.NORTH];
        double up = row[ConditionRow.UP];
        // A mean of unit vectors is shorter than 1.
        double length = Math.max(SHORTEST_SUN, Math.sqrt(east * east + north * north + up * up));
        PlaneLight.Sources light = plane.under(
                east / length,
                north / length,
                up / length,
                row[ConditionRow.GHI],
                row[ConditionRow.DNI],
                row[ConditionRow.DHI]);
        return new Exposure(
                east / length,
                north / length,
                up / length,
                light.beam(),
                light.sky(),
                light.ground(),
                cellTemperatureC(light.total(), row[ConditionRow.AIR_TEMPERATURE], row[ConditionRow.WIND_SPEED]));
    }

    private double cellTemperatureC(double irradiance, double airC, double windSpeed) {
        block.irradiance()[0] = irradiance;
        block.airTemperature()[0] = airC;
        block.windSpeed()[0] = windSpeed;
        temperature.heat(block);
        return block.moduleTemperature()[0];
    }
}
