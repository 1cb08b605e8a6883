package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Execution;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Grouping;
import io.sunfleet.fleet.MeteredSystem;
import io.sunfleet.io.Column;
import io.sunfleet.io.Input;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.TableOptions;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.SharedData;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Upscaling on the real meters of ten plants in Hebei: three estimate the total of the other seven. Yields are learnt
 * in alternate weeks, and errors are taken in the others, in the hours in which all ten have a reading.
 */
class HebeiUpscalingTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/upscaling.md");

    private static final int WEEK_HOURS = 168;

    /** The last plant's record begins in March. */
    private static final Instant FROM = Instant.parse("2019-03-03T16:00:00Z");

    private final List<Site> plants = Sites.read(SharedData.file("data/hebei/systems.csv"));
    private final Map<String, Series> power = new HashMap<>(PowerFiles.readSystems(
            Input.of(SharedData.file("data/hebei/power.csv.gz")),
            TableOptions.defaults().withUnit(Column.GENERATION, "MW")));
    private final Weather forecasts = WeatherFiles.read(
            SharedData.file("data/hebei/weather.csv.gz"), WeatherPoints.read(SharedData.file("data/hebei/points.csv")));
    private final TimeGrid grid =
            forecasts.grid().within(FROM, forecasts.grid().end()).orElseThrow();

    @Test
    void threePlantsGiveTheOtherSeven() {
        power.replaceAll((id, series) -> series.on(grid));
        Weather weather = forecasts.resample(grid);
        int[] learnt = hours(0);
        List<Site> known = plants.stream()
                .map(plant -> plant.withAnnualKwhPerKwp(8760
                        * Arrays.stream(learnt)
                                .mapToDouble(i -> perKwp(plant, i))
                                .average()
                                .orElseThrow()))
                .toList();
        Map<String, Method> methods = new LinkedHashMap<>();
        methods.put("the sample scaled by capacity", (sample, rest) -> weighted(sample, rest, 0));
        methods.put("inverse square distance", (sample, rest) -> weighted(sample, rest, 2));
        methods.put(
                "`upscale(systems)`",
                (sample, rest) -> estimator(rest).upscale(metered(sample)).total());
        methods.put(
                "`upscale(systems, weather)`",
                (sample, rest) ->
                        estimator(rest).upscale(metered(sample), weather).total());

        List<Score> plain =
                methods.values().stream().map(method -> score(plants, method)).toList();
        List<Score> withYields =
                methods.values().stream().map(method -> score(known, method)).toList();

        List<String> names = List.copyOf(methods.keySet());
        for (int i = 0; i < names.size(); i++) {
            MANUAL.quotes("| %s | %s | %s |", names.get(i), plain.get(i), withYields.get(i));
        }
        for (int upscaled = 2; upscaled < 4; upscaled++) {
            assertThat(withYields.get(upscaled).daylight.getAverage())
                    .isLessThan(0.060)
                    .isLessThan(withYields.get(1).daylight.getAverage());
            assertThat(plain.get(upscaled).daylight.getAverage())
                    .isLessThan(plain.get(0).daylight.getAverage());
        }
    }

    /** Returns the complete hours of the even or the odd weeks. */
    private int[] hours(int parity) {
        return IntStream.range(0, grid.count())
                .filter(i -> i / WEEK_HOURS % 2 == parity)
                .filter(i -> plants.stream().noneMatch(plant -> Double.isNaN(perKwp(plant, i))))
                .toArray();
    }

    private double perKwp(Site plant, int hour) {
        return meter(plant).value(hour) / plant.capacityMw();
    }

    private Series meter(Site plant) {
        return Objects.requireNonNull(power.get(plant.id()));
    }

    private List<MeteredSystem> metered(List<Site> sample) {
        return sample.stream()
                .map(plant -> new MeteredSystem(plant, meter(plant)))
                .toList();
    }

    private static FleetEstimator estimator(List<Site> sites) {
        return FleetEstimator.builder()
                .sites(sites)
                .grouping(Grouping.none())
                .execution(Execution.onThreads(1))
                .build();
    }

    /** The baselines: output over capacity and any yield, weighted by capacity or by an inverse power of distance. */
    private Series weighted(List<Site> sample, List<Site> rest, int exponent) {
        double[] total = new double[grid.count()];
        for (Site site : rest) {
            ToDoubleFunction<Site> weight = plant ->
                    exponent == 0 ? size(plant) : Math.pow(plant.location().distanceKm(site.location()), -exponent);
            double weights = sample.stream().mapToDouble(weight).sum();
            sample.forEach(plant ->
                    meter(plant).addTo(total, weight.applyAsDouble(plant) / weights * size(site) / size(plant)));
        }
        return Series.of(grid, Unit.MEGAWATTS, total);
    }

    private static double size(Site plant) {
        return plant.capacityMw() * plant.annualKwhPerKwp().orElse(1);
    }

    private Score score(List<Site> all, Method method) {
        int[] scored = hours(1);
        int[] lit = Arrays.stream(scored)
                .filter(i -> plants.stream().anyMatch(plant -> perKwp(plant, i) > 0))
                .toArray();
        Score score = new Score(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
        IntStream.range(0, 1 << all.size())
                .filter(choice -> Integer.bitCount(choice) == 3)
                .parallel()
                .mapToObj(choice -> {
                    List<Site> sample = BitSet.valueOf(new long[] {choice}).stream()
                            .mapToObj(all::get)
                            .toList();
                    List<Site> rest = all.stream()
                            .filter(plant -> !sample.contains(plant))
                            .toList();
                    Series estimate = method.total(sample, rest);
                    return new double[] {rmse(estimate, rest, scored), rmse(estimate, rest, lit)};
                })
                .forEachOrdered(errors -> {
                    score.always.accept(errors[0]);
                    score.daylight.accept(errors[1]);
                });
        return score;
    }

    private double rmse(Series estimate, List<Site> rest, int[] hours) {
        double capacityMw = rest.stream().mapToDouble(Site::capacityMw).sum();
        return Math.sqrt(Arrays.stream(hours)
                        .mapToDouble(i -> estimate.value(i)
                                - rest.stream()
                                        .mapToDouble(plant -> meter(plant).value(i))
                                        .sum())
                        .map(error -> error * error)
                        .average()
                        .orElseThrow())
                / capacityMw;
    }

    private interface Method {
        Series total(List<Site> sample, List<Site> rest);
    }

    /** The errors of all choices of three. */
    private record Score(DoubleSummaryStatistics always, DoubleSummaryStatistics daylight) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.3f (%.3f) | %.3f (%.3f)",
                    daylight.getAverage(),
                    daylight.getMax(),
                    always.getAverage(),
                    always.getMax());
        }
    }
}
