package io.sunfleet.fleet.internal.chain;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Series;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Lazy;
import io.sunfleet.irradiance.PlaneOfArray;
import io.sunfleet.irradiance.SkyBlock;
import io.sunfleet.irradiance.SunTrack;
import io.sunfleet.irradiance.internal.light.LightInput;
import io.sunfleet.irradiance.internal.light.SunPositionLoss;
import io.sunfleet.pvmodel.PvBlock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a chain over the lit intervals of one place after another, block by block, on one thread. */
public final class ChainWorker {
    /**
     * Long enough to hide the scalar ends of vector loops, short enough that a block's arrays stay in cache. It is no
     * power of two, which would crowd them into the same cache sets.
     */
    static final int BLOCK = 582;

    private static final int BLOCKS_IN_A_YEAR = 8784 / BLOCK + 1;

    private final ChainParts chain;
    /**
     * The sun's placer remembers its last intervals, and places with the same weather have the same lit ones. So
     * each block of an hourly year has its own placer, which can then skip work.
     */
    private final List<SunTrack.Placer> placers;

    private final Fallbacks.Count fallbacks = new Fallbacks.Count();
    private final Lazy<Double> acRating;
    private final double remainingShare;
    private final double measuredTransmission;
    private final int[] lit;
    /** All gaps; it stands in for a variable that the weather lacks. */
    private final Series unknown;

    private final int[] intervals;
    private final SkyBlock sky;
    private final PlaneOfArray plane;
    private final PvBlock modules;
    private final double[] mixed;
    /** The scaling's factors in the intervals of the block. */
    private final double[] dcShares;

    private final double[] acFactors;

    /** Makes the working space for places on the grid of a sun's track. */
    public ChainWorker(ChainParts chain, SunTrack track) {
        this.chain = chain;
        placers = Stream.generate(track::newPlacer).limit(BLOCKS_IN_A_YEAR).toList();
        acRating = new Lazy<>(chain::acRating);
        remainingShare = chain.losses().remainingShare();
        // A pyranometer does not tell from where its light came, so it is reflected as an even sky's would be.
        measuredTransmission = chain.reflection().skyTransmission(30);
        lit = new int[track.grid().count()];
        unknown = Series.constant(track.grid(), Unit.RATIO, Double.NaN);
        int capacity = Math.min(BLOCK, lit.length);
        intervals = new int[capacity];
        sky = new SkyBlock(capacity);
        plane = new PlaneOfArray(capacity, chain.albedo(), chain.reflection());
        modules = new PvBlock(capacity);
        mixed = new double[capacity];
        dcShares = new double[capacity];
        acFactors = new double[capacity];
    }

    /** Returns the AC power in kW/kWp of modules that are shared among mounts. */
    public double[] output(Location location, LocalWeather weather, Map<Mount, Double> shares, OutputScaling scaling) {
        double[] output = new double[lit.length];
        LightInput light = new LightInput(weather, chain.usesMeasuredComponents());
        if (chain.shading() != null && !light.hasHorizontalLight()) {
            throw new InvalidInputException(
                    "a shading loss cannot be used with PLANE_OF_ARRAY alone, which does not say"
                            + " how much of the light is the beam that shade takes;"
                            + " add GHI to the weather, or leave the loss out");
        }
        fallbacks.clear();
        int litCount = light.findLit(lit);
        int blocks = (litCount + BLOCK - 1) / BLOCK;
        int from = 0;
        for (int block = 0; block < blocks; block++) {
            int count = (litCount - from) / (blocks - block);
            System.arraycopy(lit, from, intervals, 0, count);
            placers.get(block % placers.size()).place(location, intervals, count, chain.sunPlacement(), sky);
            light.load(intervals, chain.decomposition(), sky);
            loadAir(weather, count);
            gather(scaling.dcShares(), dcShares, count);
            gather(scaling.acFactors(), acFactors, count);
            mix(location, shares, light, scaling);
            scatter(mixed, intervals, output, count);
            from += count;
        }
        return output;
    }

    /** Adds to a tally how often the last output needed a fallback. */
    public void addFallbacksTo(Fallbacks tally) {
        tally.add(fallbacks);
    }

    /** Replaces a simulated year's GHI with AC power in kW/kWp. */
    public void convert(SolarYear year, double[] series) {
        Arrays.fill(modules.windSpeed(), chain.air().fallbackWindSpeed());
        for (SolarYear.Part part : year.parts) {
            part.load(series, sky, modules);
            chain.decomposition().split(sky);
            mix(year.location, year.shares, null, OutputScaling.NONE);
            scatter(mixed, part.hours, series, part.hours.length);
        }
    }

    /** Both variables are read in one loop, so that their waits for main memory overlap. */
    private void loadAir(LocalWeather weather, int count) {
        modules.resize(count);
        Series air = weather.has(WeatherVariable.AIR_TEMPERATURE)
                ? weather.series(WeatherVariable.AIR_TEMPERATURE)
                : unknown;
        Series wind = weather.has(WeatherVariable.WIND_SPEED) ? weather.series(WeatherVariable.WIND_SPEED) : unknown;
        double[] temperatures = modules.airTemperature();
        double[] speeds = modules.windSpeed();
        double windFactor = chain.air().windFactor();
        for (int i = 0; i < count; i++) {
            temperatures[i] = air.value(intervals[i]);
            speeds[i] = windFactor * wind.value(intervals[i]);
        }
        fallbacks.lit += countLit();
        fallbacks.withoutAir +=
                air.coverage() < 1 ? fillGaps(temperatures, chain.air().fallbackTemperatureC()) : 0;
        fallbacks.withoutWind +=
                wind.coverage() < 1 ? fillGaps(speeds, chain.air().fallbackWindSpeed()) : 0;
    }

    private int countLit() {
        int count = 0;
        for (int i = 0; i < sky.size(); i++) {
            count += isLit(i) ? 1 : 0;
        }
        return count;
    }

    /** A block also holds night intervals, if their irradiance is missing or a sensor's offset. */
    private boolean isLit(int i) {
        return sky.litShare()[i] > 0 && sky.ghi()[i] != 0;
    }

    /** Puts a fallback into the gaps of a block, and returns how many of them were lit. */
    private int fillGaps(double[] values, double fallback) {
        int missing = 0;
        for (int i = 0; i < modules.size(); i++) {
            if (Double.isNaN(values[i])) {
                values[i] = fallback;
                missing += isLit(i) ? 1 : 0;
            }
        }
        return missing;
    }

    /**
     * Takes a block whose light is split through the rest of the chain, and leaves the mounts' mean in {@code mixed}.
     */
    private void mix(Location location, Map<Mount, Double> shares, @Nullable LightInput light, OutputScaling scaling) {
        int count = sky.size();
        chain.transposition().distribute(sky);
        Map<Mount, double[]> unshaded = Map.of();
        SunPositionLoss shading = chain.shading();
        if (shading != null) {
            unshaded = light != null && light.hasPlaneOfArray() ? lightOnEach(shares.keySet(), location) : unshaded;
            shading.apply(sky);
        }
        Arrays.fill(mixed, 0, count, 0);
        for (Map.Entry<Mount, Double> share : shares.entrySet()) {
            plane.irradiance(sky, share.getKey(), location, modules.irradiance());
            if (light != null) {
                light.usePlaneOfArray(
                        intervals, count, measuredTransmission, unshaded.get(share.getKey()), modules.irradiance());
            }
            chain.temperature().heat(modules);
            chain.module().generate(modules);
            invert(scaling, count);
            Kernels.addScaled(modules.power(), share.getValue(), mixed, count);
        }
    }

    private Map<Mount, double[]> lightOnEach(Set<Mount> mounts, Location location) {
        Map<Mount, double[]> light = new HashMap<>();
        for (Mount mount : mounts) {
            plane.irradiance(sky, mount, location, light.computeIfAbsent(mount, any -> new double[sky.size()]));
        }
        return light;
    }

    /** Modules lose power before their inverter clips it, so old ones still reach its rating in strong light. */
    private void invert(OutputScaling scaling, int count) {
        double[] power = modules.power();
        Kernels.scale(power, remainingShare * scaling.dcShare(), count);
        if (scaling.dcShares() != null) {
            Kernels.multiply(power, dcShares, count);
        }
        chain.inverter().convert(modules);
        if (scaling.acFactors() != null) {
            multiplyUpTo(acRating.get(), power, acFactors, count);
        }
    }

    private static void multiplyUpTo(double most, double[] values, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.min(most, values[i] * factors[i]);
        }
    }

    private void gather(double @Nullable [] values, double[] block, int count) {
        for (int i = 0; values != null && i < count; i++) {
            block[i] = values[intervals[i]];
        }
    }

    private static void scatter(double[] values, int[] intervals, double[] output, int count) {
        for (int i = 0; i < count; i++) {
            output[intervals[i]] = values[i];
        }
    }
}
