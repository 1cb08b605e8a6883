package io.sunfleet.spark.internal.task;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Execution;
import io.sunfleet.core.Location;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Site;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Grouping;
import io.sunfleet.fleet.PvChain;
import io.sunfleet.pvmodel.Ageing;
import io.sunfleet.spark.Factory;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of an estimator that every task needs, in a form that can travel. Null stands for the preset's. */
public record EstimatorRecipe(
        Preset preset,
        @Nullable CapacityHistory history,
        @Nullable Calibration calibration,
        @Nullable Factory<MountMix> mounts,
        @Nullable Factory<Ageing> ageing,
        @Nullable Factory<PvChain> chain)
        implements Serializable {

    /** Returns an estimator that models some cells, each at its own place, on the calling thread. */
    public FleetEstimator estimatorOf(List<CellBatch.Cell> cells) {
        Map<Site, Location> places = new LinkedHashMap<>();
        cells.forEach(cell -> cell.sites().forEach(site -> places.put(site.toSite(), cell.place())));
        FleetEstimator.Builder builder = FleetEstimator.builder()
                .preset(preset)
                .sites(places.keySet())
                .grouping(Grouping.at(site -> requireNonNull(places.get(site))))
                .execution(Execution.onThreads(1));
        if (history != null && cells.stream().anyMatch(cell -> cell.capacityMw() > 0)) {
            builder.capacity(history);
        }
        Optional.ofNullable(mounts).map(Factory::make).ifPresent(builder::mounts);
        Optional.ofNullable(ageing).map(Factory::make).ifPresent(builder::ageing);
        Optional.ofNullable(chain).map(Factory::make).ifPresent(builder::chain);
        return calibration == null ? builder.build() : builder.build().withCalibration(calibration);
    }
}
