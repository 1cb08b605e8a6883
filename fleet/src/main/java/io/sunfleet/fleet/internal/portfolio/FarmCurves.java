package io.sunfleet.fleet.internal.portfolio;

import io.sunfleet.core.Preset;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.JensenFarm;
import io.sunfleet.stochastic.PowerCurve;
import io.sunfleet.stochastic.TurbineModel;
import io.sunfleet.stochastic.internal.turbine.SquareFarm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses each wind farm's power curve: its own, or else that of the preset. Not thread-safe. */
final class FarmCurves {
    /** The size of the paper's largest farm. */
    private static final int MOST_PUBLISHED_TURBINES = 14;

    private final Preset preset;
    private final TurbineModel generic = PowerCurve.generic5Mw();
    private final Map<SquareFarm, TurbineModel> withWakes = new HashMap<>();
    private final List<String> assumed = new ArrayList<>();

    FarmCurves(Preset preset) {
        this.preset = preset;
    }

    TurbineModel of(PlantSpec plant) {
        TurbineModel own = plant.turbine();
        if (own != null) {
            return own;
        }
        assumed.add(plant.id());
        if (preset != Preset.PUBLISHED) {
            return generic;
        }
        int turbines = Math.min(MOST_PUBLISHED_TURBINES, SquareFarm.turbinesFor(plant.capacityMw()));
        return withWakes.computeIfAbsent(
                new SquareFarm(turbines, SquareFarm.USUAL_SPACING, JensenFarm.ONSHORE_DECAY), SquareFarm::curve);
    }

    /** Notes what was assumed for the farms so far. */
    void note(Notes notes) {
        if (assumed.isEmpty()) {
            return;
        }
        String wakes = preset == Preset.PUBLISHED
                ? "onshore wakes, on square grids of up to " + MOST_PUBLISHED_TURBINES + " turbines, "
                        + Text.number(SquareFarm.USUAL_SPACING)
                        + " rotor diameters apart, with wind from all directions alike"
                : "no wakes or other losses";
        notes.add("These wind farms take generic 5 MW turbines and " + wakes + ": " + Text.some(assumed) + ".");
    }
}
