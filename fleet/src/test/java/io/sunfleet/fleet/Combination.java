package io.sunfleet.fleet;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.irradiance.Smoothing;
import io.sunfleet.pvmodel.Inverter;
import io.sunfleet.pvmodel.Losses;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A fleet, its weather and every option of its estimator, all drawn from one seed. */
final class Combination {
    private static final int DAYS = 3;
    private static final List<ShadingLoss> WALLS =
            List.of(Fixtures.behindAWall(180, false), Fixtures.behindAWall(0, true));
    private static final List<Mount> MOUNTS = List.of(
            Mount.facingEquator(0),
            Mount.facingEquator(35),
            new Mount.FacingEquator(25, 80),
            new Mount.FacingEquator(60, -45),
            Mount.tracker(),
            Mount.facingEquator(25).inRows(0.5),
            Mount.facingEquator(30).inRows(0.4).bifacial(0.7),
            Mount.tracker().withAxisTilt(5).bifacial(0.8));

    final Preset preset;
    final Duration step;
    final double dcAcRatio;
    final @Nullable ShadingLoss shading;
    final @Nullable Smoothing smoothing;
    final @Nullable Curtailment curtailment;
    final @Nullable Calibration calibration;

    private final SplittableRandom random;
    private final Location centre;
    private final Instant start;
    private final Grouping grouping;
    private final @Nullable MountMix mounts;
    private final @Nullable CapacityHistory history;
    private final List<Site> sites = new ArrayList<>();
    private final List<WeatherPoint> points = new ArrayList<>();
    private final long cloudSeed;

    Combination(long seed) {
        random = new SplittableRandom(seed);
        preset = oneOf(List.of(Preset.values()));
        step = Duration.ofMinutes(oneOf(List.of(15, 60, 60, 180, 360, 1440)));
        centre = Location.ofLatLon(
                oneOf(List.of(-55, -34, -1, 20, 40, 55, 69)), oneOf(List.of(-120.0, -4.0, 0.0, 77.0, 179.7)));
        start = Instant.parse("2023-01-01T00:00:00Z").plus(Duration.ofDays(random.nextInt(362)));
        grouping = oneOf(List.of(
                Grouping.voronoi(),
                Grouping.spatialMedian(),
                Grouping.radius(20),
                Grouping.kMeans(2, seed),
                Grouping.none(),
                Grouping.at(site -> centre)));
        mounts = sometimes(() -> MountMix.of(oneOf(MOUNTS), 1).and(oneOf(MOUNTS), 2));
        history = sometimes(this::history);
        boolean sitesHaveHistories = history == null && random.nextBoolean();
        for (int i = 0; i < 5; i++) {
            Location place = i == 1 && random.nextBoolean() ? sites.get(0).location() : nearby();
            Site site = sitesHaveHistories && random.nextBoolean()
                    ? Site.of("s" + i, place, history())
                    : Site.of("s" + i, place, i == 4 ? 0 : random.nextDouble(1, 20));
            site = random.nextInt(4) == 0 ? site.withLossPercent(8) : site;
            site = random.nextInt(4) == 0 ? site.withTemperatureCoefficient(-0.45) : site;
            site = random.nextInt(4) == 0 ? site.withAcCapacityMw(0.5 * site.capacityMw()) : site;
            sites.add(random.nextInt(3) == 0 ? site.withMount(oneOf(MOUNTS)) : site);
        }
        IntStream.range(0, 4).forEach(i -> points.add(new WeatherPoint("p" + i, nearby())));
        cloudSeed = random.nextLong();
        dcAcRatio = oneOf(List.of(1.0, 1.2, 2.0));
        shading = sometimes(() -> oneOf(WALLS));
        smoothing = sometimes(() -> Smoothing.of(oneOf(List.of(Preset.values()))));
        curtailment = sometimes(this::curtailment);
        calibration = sometimes(this::calibration);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> @Nullable T sometimes(Supplier<T> option) {
        return random.nextInt(5) < 2 ? option.get() : null;
    }

    private Location nearby() {
        return Location.ofLatLon(
                centre.latitude() + random.nextDouble(-0.6, 0.6),
                Math.IEEEremainder(centre.longitude() + random.nextDouble(-0.6, 0.6), 360));
    }

    /** Capacity that also changes in the middle of the weather, on a whole hour. */
    private CapacityHistory history() {
        Instant during = start.plus(Duration.ofHours(random.nextInt(24 * DAYS)));
        Instant before = start.minus(Duration.ofDays(random.nextInt(1, 4000)));
        Map<Instant, Double> entries = Map.of(before, oneOf(List.of(0.0, 8.0)), during, random.nextDouble(2, 30));
        return random.nextBoolean() ? CapacityHistory.ofLevels(entries) : CapacityHistory.ofCommissioning(entries);
    }

    /** A schedule whose steps need not line up with the weather's, nor span it. */
    private Curtailment curtailment() {
        Duration length = Duration.ofMinutes(oneOf(List.of(20, 60, 1440)));
        TimeGrid grid = new TimeGrid(start.plusSeconds(oneOf(List.of(0, 0, 40_000))), length, (int)
                Duration.ofDays(DAYS).dividedBy(length));
        return Curtailment.of(Series.generate(grid, Unit.RATIO, i -> oneOf(List.of(0.0, 0.2, 0.4, 1.0))));
    }

    /** Returns a builder with every option set but the shading and the caps, and with no flat loss for shade. */
    FleetEstimator.Builder builder() {
        PvChain.Builder chain = PvChain.builder(preset).losses(Losses.typical().withPercent(Losses.Kind.SHADING, 0));
        FleetEstimator.Builder builder = FleetEstimator.builder()
                .preset(preset)
                .sites(sites)
                .grouping(grouping)
                .chain(chain.inverter(Inverter.pvWatts(0.96, dcAcRatio)).build())
                .execution(Execution.onThreads(1));
        Optional.ofNullable(mounts).ifPresent(builder::mounts);
        Optional.ofNullable(history).ifPresent(builder::capacity);
        Optional.ofNullable(smoothing).ifPresent(builder::smoothing);
        return builder;
    }

    List<Site> levelSites() {
        return sites.stream()
                .map(site -> site.withMount(Mount.facingEquator(0)))
                .toList();
    }

    FleetEstimator.Builder shaded(FleetEstimator.Builder builder) {
        return shading == null ? builder : builder.shading(shading);
    }

    FleetEstimator.Builder capped(FleetEstimator.Builder builder) {
        return curtailment == null ? builder : builder.curtailment(curtailment);
    }

    FleetEstimator build(FleetEstimator.Builder builder) {
        return calibration == null ? builder.build() : builder.build().withCalibration(calibration);
    }

    FleetEstimator estimator() {
        return build(shaded(capped(builder())));
    }

    /** Returns weather at its own step whose clear-sky index jumps about, up to some brightness. */
    Weather cloudy(double brightness) {
        SplittableRandom clouds = new SplittableRandom(cloudSeed);
        return weather(step, () -> brightness * clouds.nextDouble(0.2, 1));
    }

    /** Returns weather whose clear-sky index never changes. */
    Weather steady(Duration length, double index) {
        return weather(length, () -> index);
    }

    /** The last point is a station with air and wind only. */
    private Weather weather(Duration length, DoubleSupplier index) {
        TimeGrid grid = TimeGrid.between(start, start.plus(Duration.ofDays(DAYS)), length);
        Weather.Builder weather = Weather.builder();
        for (WeatherPoint point : points) {
            double[] ghi = Fixtures.clearGhi(point.location(), grid);
            boolean hasLight = !point.equals(points.get(points.size() - 1));
            Arrays.setAll(ghi, i -> ghi[i] * index.getAsDouble());
            LocalWeather all = Fixtures.mild(grid, ghi);
            weather.add(
                    point,
                    hasLight
                            ? all
                            : LocalWeather.on(grid)
                                    .with(
                                            WeatherVariable.AIR_TEMPERATURE,
                                            all.series(WeatherVariable.AIR_TEMPERATURE)));
        }
        return weather.build();
    }

    private Calibration calibration() {
        Calibration plain = Fixtures.calibration(
                preset,
                random.nextDouble(0.7, 1.5),
                new Calibration.Response(
                        random.nextDouble(-0.3, 0.3),
                        random.nextDouble(-0.3, 0.3),
                        random.nextDouble(-0.05, 0.05),
                        oneOf(List.of(0.0, 0.0, 0.7))));
        return random.nextBoolean() ? plain : Fixtures.withLearning(plain);
    }

    @Override
    public String toString() {
        return Arrays.asList(
                        preset,
                        step,
                        centre,
                        start,
                        grouping,
                        mounts,
                        history,
                        dcAcRatio,
                        shading,
                        smoothing,
                        curtailment,
                        calibration)
                .toString();
    }
}
