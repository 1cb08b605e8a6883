package io.sunfleet.fleet.internal.weather;

import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.fleet.HouseholdBlock;
import io.sunfleet.geometry.Region;
import io.sunfleet.geometry.Tessellation;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import io.sunfleet.irradiance.Smoothing;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The area that each irradiance sensor stands for, and its weight in a region's mean. Sensors at one position have one
 * area and share its weight. Immutable.
 */
public final class SensorCatchments {
    /** A census block is 500 m square. */
    private static final double BLOCK_KM2 = 0.25;
    /** The smoothing paper counts a block with fewer households as empty land. */
    private static final double LEAST_HOUSEHOLDS = 30;

    private final List<WeatherPoint> sensors;
    private final double[] areasKm2;
    private final double[] weights;

    private SensorCatchments(List<WeatherPoint> sensors, double[] areasKm2, double[] amounts) {
        this.sensors = sensors;
        this.areasKm2 = areasKm2;
        Map<Location, Long> sharing =
                sensors.stream().collect(Collectors.groupingBy(WeatherPoint::location, Collectors.counting()));
        weights = IntStream.range(0, amounts.length)
                .mapToDouble(
                        i -> amounts[i] / sharing.getOrDefault(sensors.get(i).location(), 1L))
                .toArray();
        Kernels.scale(
                weights,
                1
                        / Checks.positive(
                                "the sum of the sensors' weights",
                                Arrays.stream(weights).sum()),
                weights.length);
    }

    /** Returns the sensors' Voronoi cells in a region, weighted by their areas. */
    public static SensorCatchments inRegion(List<WeatherPoint> sensors, Region region) {
        Map<String, Double> byId = new HashMap<>();
        Tessellation.voronoi(
                        sensors.stream()
                                .map(sensor -> Site.of(sensor.id(), sensor.location(), 0))
                                .toList(),
                        region)
                .cells()
                .forEach(cell -> cell.ids().forEach(id -> byId.put(id, cell.areaKm2())));
        double[] areas = sensors.stream()
                .mapToDouble(sensor -> byId.getOrDefault(sensor.id(), 0.0))
                .toArray();
        return new SensorCatchments(List.copyOf(sensors), areas, areas);
    }

    /** Returns the blocks with at least 30 households that are nearest to each sensor, weighted by all households. */
    public static SensorCatchments ofBlocks(List<WeatherPoint> sensors, Collection<HouseholdBlock> blocks) {
        List<WeatherPoint> all = Checks.distinctIds("sensor", sensors, WeatherPoint::id);
        return new SensorCatchments(
                all,
                byNearest(
                        all,
                        blocks,
                        HouseholdBlock::location,
                        block -> block.households() >= LEAST_HOUSEHOLDS ? BLOCK_KM2 : 0),
                byNearest(all, blocks, HouseholdBlock::location, HouseholdBlock::households));
    }

    /** Returns these areas weighted by the capacity that is nearest to each sensor. */
    public SensorCatchments weightedBy(Collection<Site> sites) {
        return new SensorCatchments(sensors, areasKm2, byNearest(sensors, sites, Site::location, Site::capacityMw));
    }

    private static <T> double[] byNearest(
            List<WeatherPoint> sensors, Collection<T> items, Function<T, Location> place, ToDoubleFunction<T> amount) {
        NearestPoints index =
                NearestPoints.of(sensors.stream().map(WeatherPoint::location).toList());
        Map<Location, Double> sums = new HashMap<>();
        items.forEach(item -> sums.merge(
                sensors.get(index.nearest(place.apply(item), 1)[0]).location(),
                amount.applyAsDouble(item),
                Double::sum));
        return sensors.stream()
                .mapToDouble(sensor -> sums.getOrDefault(sensor.location(), 0.0))
                .toArray();
    }

    /** Returns the sensors, by whose places in this list the other methods know them. */
    public List<WeatherPoint> sensors() {
        return sensors;
    }

    /** Returns a sensor's area in km². */
    public double areaKm2(int sensor) {
        return areasKm2[sensor];
    }

    /** Returns a sensor's weight; those of all add up to 1. */
    public double weight(int sensor) {
        return weights[sensor];
    }

    /** Returns the region's mean GHI, with each sensor smoothed over its area; NaN where any that counts has a gap. */
    public Series meanGhi(Weather weather, Smoothing smoothing) {
        Smoothing.Filter filter = smoothing.on(weather.grid());
        double[] mean = new double[weather.grid().count()];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                Series ghi = weather.at(sensors.get(i).id()).series(WeatherVariable.GHI);
                Kernels.addScaled(
                        filter.apply(ghi, sensors.get(i).location(), areasKm2[i])
                                .toArray(),
                        weights[i],
                        mean,
                        mean.length);
            }
        }
        return Series.of(weather.grid(), Unit.WATTS_PER_SQUARE_METRE, mean);
    }
}
