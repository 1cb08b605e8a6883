package io.sunfleet.fleet;

import io.sunfleet.core.Execution;
import io.sunfleet.pvmodel.Scene;
import io.sunfleet.pvmodel.TemperatureModel;
import io.sunfleet.pvmodel.internal.cell.CellValues;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * All that fixes the power of a shaded array, but the conditions.
 *
 * @param scene the array and its surroundings
 * @param level how finely the light is followed
 * @param albedo the share of light that the ground reflects
 * @param temperature the model of the cells' temperature
 * @param skyView the share of sky light that each cell gets; it is only read
 */
record ShadingModel(Scene scene, ShadingLevel level, double albedo, TemperatureModel temperature, CellValues skyView) {
    private static final int PER_TASK = 64;

    /** Returns the share of sky light that the whole array loses. */
    double skyLoss() {
        return IntStream.range(0, skyView.modules())
                .mapToDouble(module -> 1 - skyView.mean(module))
                .average()
                .orElseThrow();
    }

    static int tasksFor(int count) {
        return (count + PER_TASK - 1) / PER_TASK;
    }

    static int taskOf(int item) {
        return item / PER_TASK;
    }

    /** Visits numbered items in tasks of consecutive ones, each thread with an array of its own. */
    void forEach(String stage, int count, Execution execution, ObjIntConsumer<ShadedArray> visit) {
        execution.run(stage, tasksFor(count), () -> {
            ShadedArray array = new ShadedArray(this);
            return task -> {
                for (int item = task * PER_TASK; item < Math.min(count, (task + 1) * PER_TASK); item++) {
                    visit.accept(array, item);
                }
            };
        });
    }
}
