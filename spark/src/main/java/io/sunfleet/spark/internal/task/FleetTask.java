package io.sunfleet.spark.internal.task;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.CellEstimate;
import io.sunfleet.irradiance.internal.light.LongSteps;
import io.sunfleet.pvmodel.Ageing;
import io.sunfleet.spark.internal.shipping.LazyIterators;
import io.sunfleet.spark.internal.table.WeatherLayout;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Collectors;
import scala.Tuple2;

/**
 * Estimates a batch of cells on an executor.
 *
 * @param recipe how to model them
 * @param layout what the weather's arrays hold
 * @param listedMw the capacity that the whole fleet lists
 */
public record FleetTask(EstimatorRecipe recipe, WeatherLayout layout, double listedMw) implements Serializable {
    /** Returns each cell's number and power in MW. */
    public Iterator<Tuple2<Integer, Series>> run(CellBatch batch, Iterable<Tuple2<String, double[][]>> arrays) {
        Map<String, LocalWeather> byId = new HashMap<>();
        arrays.forEach(point -> byId.put(point._1(), layout.toWeather(point._1(), point._2())));
        Weather.Builder builder = Weather.builder();
        batch.points().forEach(point -> builder.add(point, requireNonNull(byId.get(point.id()))));
        Weather weather = builder.build();
        double[] growth = growth();
        return LazyIterators.flatMap(batch.layers().iterator(), cells -> {
            Map<Location, CellEstimate> byPlace = recipe.estimatorOf(cells).estimate(weather).cells().stream()
                    .collect(Collectors.toMap(estimate -> estimate.cell().location(), estimate -> estimate));
            return cells.stream()
                    .map(cell -> new Tuple2<>(cell.number(), power(requireNonNull(byPlace.get(cell.place())), growth)))
                    .iterator();
        });
    }

    /** A batch's estimator shares the whole history among its own cells, so only its output per kWp holds. */
    private Series power(CellEstimate estimate, double[] growth) {
        Series perKwp = estimate.powerPerKwp();
        double capacityMw = estimate.cell().capacityMw();
        return Series.generate(layout.grid(), Unit.MEGAWATTS, i -> {
            double installedMw = capacityMw * growth[i];
            return installedMw == 0 ? 0 : installedMw * perKwp.value(i);
        });
    }

    /** Returns the whole fleet's installed over its listed capacity in each interval. */
    private double[] growth() {
        CapacityHistory history = recipe.history();
        Series installed = history == null
                ? null
                : Ageing.none()
                        .effectiveMw(history, LongSteps.modelGridOf(layout.grid()))
                        .on(layout.grid());
        double[] growth = new double[layout.grid().count()];
        Arrays.setAll(growth, i -> installed == null ? 1 : installed.value(i) / listedMw);
        return growth;
    }
}
