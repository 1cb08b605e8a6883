package io.sunfleet.fleet;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.weather.SensorCatchments;
import io.sunfleet.geometry.Region;
import io.sunfleet.irradiance.Smoothing;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The area that each irradiance sensor stands for, and its weight in a region's mean: the smoothing paper's equations
 * 6, 9 and 10. Sensors at one position have one area and share its weight. Immutable.
 */
public final class SensorAreas {
    private final SensorCatchments catchments;

    private SensorAreas(SensorCatchments catchments) {
        this.catchments = catchments;
    }

    /** Returns the sensors' Voronoi cells in a region, weighted by their areas. */
    public static SensorAreas of(List<WeatherPoint> sensors, Region region) {
        return new SensorAreas(SensorCatchments.inRegion(sensors, region));
    }

    /** Returns the blocks with at least 30 households that are nearest to each sensor, weighted by all households. */
    public static SensorAreas of(List<WeatherPoint> sensors, Collection<HouseholdBlock> blocks) {
        return new SensorAreas(SensorCatchments.ofBlocks(sensors, blocks));
    }

    /** Returns these areas weighted by the capacity that is nearest to each sensor. */
    public SensorAreas weightedBy(Collection<Site> sites) {
        return new SensorAreas(catchments.weightedBy(sites));
    }

    /** Returns a sensor's area in km². */
    public double areaKm2(String sensorId) {
        return catchments.areaKm2(indexOf(sensorId));
    }

    /** Returns a sensor's weight; those of all add up to 1. */
    public double weight(String sensorId) {
        return catchments.weight(indexOf(sensorId));
    }

    private int indexOf(String id) {
        List<WeatherPoint> sensors = catchments.sensors();
        return IntStream.range(0, sensors.size())
                .filter(i -> sensors.get(i).id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("no sensor has the id '" + id + "'"));
    }

    /** Returns a site at each sensor with its weight's share of a capacity in MW, as the paper's fleet has. */
    public List<Site> sites(double capacityMw) {
        List<WeatherPoint> sensors = catchments.sensors();
        return IntStream.range(0, sensors.size())
                .mapToObj(
                        i -> Site.of(sensors.get(i).id(), sensors.get(i).location(), catchments.weight(i) * capacityMw))
                .toList();
    }

    /** Returns the region's mean GHI, with each sensor smoothed over its area; NaN where any that counts has a gap. */
    public Series meanGhi(Weather weather, Smoothing smoothing) {
        return catchments.meanGhi(weather, smoothing);
    }

    @Override
    public String toString() {
        int count = catchments.sensors().size();
        double areaKm2 =
                IntStream.range(0, count).mapToDouble(catchments::areaKm2).sum();
        return "SensorAreas[" + Text.count(count, "sensor") + ", " + Text.significant(areaKm2) + " km2]";
    }
}
