package io.sunfleet.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Execution;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Site;
import io.sunfleet.samples.NorthernIreland;
import io.sunfleet.stochastic.WeatherModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Statistics against the runs themselves, on the sample stations. */
class PortfolioSimulationTest {
    private static final WeatherModel MODEL = WeatherModel.fit(NorthernIreland.weather(), Preset.PUBLISHED);
    private static final int RUNS = 40;
    private static final Level LULL = Level.below(0.1, 4);
    private static final PortfolioSimulation SIMULATION =
            builder(Fixtures.plants()).build();
    private static final PortfolioResult RESULT =
            SIMULATION.withExecution(Execution.onThreads(1)).simulate();
    private static final List<double[]> YEARS = IntStream.range(0, RUNS)
            .mapToObj(run -> SIMULATION.power(run).toArray())
            .toList();
    private static final Set<String> ALL =
            Fixtures.plants().stream().map(Plant::id).collect(Collectors.toSet());

    private static PortfolioSimulation.Builder builder(List<Plant> plants) {
        return PortfolioSimulation.builder()
                .model(MODEL)
                .plants(plants)
                .runs(RUNS)
                .seed(3)
                .watch(LULL);
    }

    private static void isMeanOverRuns(Statistic statistic, ToDoubleFunction<double[]> ofYear) {
        double[] values = YEARS.stream().mapToDouble(ofYear).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        assertThat(statistic.value()).isCloseTo(mean, withinPercentage(1e-7));
        assertThat(statistic.standardError())
                .isCloseTo(
                        Math.sqrt(Arrays.stream(values)
                                        .map(x -> (x - mean) * (x - mean))
                                        .sum()
                                / (RUNS - 1)
                                / RUNS),
                        withinPercentage(1e-5));
    }

    private static String lulls(double[] year) {
        return Arrays.stream(year).mapToObj(mw -> mw < 39 ? "x" : " ").collect(Collectors.joining());
    }

    private static int longestLull(double[] year) {
        return Arrays.stream(lulls(year).split(" "))
                .mapToInt(String::length)
                .max()
                .orElseThrow();
    }

    @Test
    void momentsAndSpellsAreThoseOfTheRuns() {
        ToDoubleFunction<double[]> mean = year -> Arrays.stream(year).average().orElseThrow();
        isMeanOverRuns(RESULT.meanMw(), mean);
        isMeanOverRuns(
                RESULT.sigmaMw(),
                year -> Math.sqrt(
                        Arrays.stream(year).map(mw -> mw * mw).average().orElseThrow()
                                - Math.pow(mean.applyAsDouble(year), 2)));
        isMeanOverRuns(
                RESULT.rampSigmaMw(),
                year -> Math.sqrt(IntStream.range(1, 8760)
                        .mapToDouble(t -> Math.pow(year[t] - year[t - 1], 2))
                        .average()
                        .orElseThrow()));
        Spells spells = RESULT.spells().get(LULL);
        isMeanOverRuns(
                spells.shareOfHours(), year -> lulls(year).replace(" ", "").length() / 8760.0);
        isMeanOverRuns(
                spells.chanceOfStaying(),
                year -> Pattern.compile("(?=xxxx)")
                                .matcher(lulls(year))
                                .results()
                                .count()
                        / 8757.0);
        isMeanOverRuns(spells.longestHoursInAYear(), PortfolioSimulationTest::longestLull);
        assertThat(spells.longestHours())
                .isEqualTo(longestLull(YEARS.get(spells.runOfLongest())))
                .isEqualTo(YEARS.stream()
                        .mapToInt(PortfolioSimulationTest::longestLull)
                        .max()
                        .orElseThrow());
    }

    @Test
    void quantilesAreThoseOfTheRunsToOneBin() {
        double[] hours = YEARS.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        assertThat(RESULT.output().quantileMw(0.9).value())
                .isCloseTo(hours[hours.length * 9 / 10], within(0.0005 * 390));
        double[] ramps = YEARS.stream()
                .flatMapToDouble(year -> IntStream.range(1, 8760).mapToDouble(t -> year[t] - year[t - 1]))
                .sorted()
                .toArray();
        assertThat(RESULT.ramps().quantileMw(0.01).value()).isCloseTo(ramps[ramps.length / 100], within(0.0005 * 390));
        double[] energies = YEARS.stream()
                .mapToDouble(year -> Arrays.stream(year).sum())
                .sorted()
                .toArray();
        assertThat(RESULT.annualMwhExceeded(0.9).value()).isCloseTo(energies[3], within(1e-5 * 390 * 8760));
    }

    @Test
    void threadsChangeNoBit() {
        assertThat(figures(SIMULATION.withExecution(Execution.onThreads(2)).simulate()))
                .isEqualTo(figures(RESULT));
    }

    private static List<Object> figures(PortfolioResult result) {
        List<Object> figures = new ArrayList<>(List.of(
                result.runs(),
                result.meanMw(),
                result.sigmaMw(),
                result.relativeSigma(),
                result.rampSigmaMw(),
                result.annualMwhExceeded(0.5),
                result.annualMwhExceeded(0.9),
                result.spells(),
                result.steadiestWindShareOfEnergy(),
                result.steadiestWindShareOfCapacity()));
        for (double probability : new double[] {0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999}) {
            figures.add(result.output().quantileMw(probability));
            figures.add(result.ramps().quantileMw(probability));
        }
        return figures;
    }

    @Test
    void aRunsWeatherGivesItsPowerThroughTheFleetEstimator() {
        Plant plant = Fixtures.plants().get(4);
        PortfolioSimulation alone = builder(List.of(plant)).build();
        FleetEstimate estimate = FleetEstimator.builder()
                .preset(Preset.PUBLISHED)
                .grouping(Grouping.none())
                .sites(List.of(
                        Site.of("a", plant.location(), plant.capacityMw()).withMount(Mount.fixed(45, 180))))
                .build()
                .estimate(alone.weather(17));
        assertThat(alone.power(17).toArray()).containsExactly(estimate.total().toArray(), within(1e-9));
    }

    @Test
    void theSteadiestShareBeatsItsNeighboursAtFixedEnergyAndCapacity() {
        Function<OptionalDouble, List<Scenario>> around = best -> DoubleStream.of(-0.03, 0, 0.03)
                .mapToObj(step -> new Scenario("at " + step, ALL, best.orElseThrow() + step))
                .toList();
        List<PortfolioResult> byEnergy = List.copyOf(SIMULATION
                .compareAtEnergy(around.apply(RESULT.steadiestWindShareOfEnergy()), 876_000)
                .values());
        List<PortfolioResult> byCapacity = List.copyOf(SIMULATION
                .compareAtCapacity(around.apply(RESULT.steadiestWindShareOfCapacity()), 1200)
                .values());
        for (List<PortfolioResult> results : List.of(byEnergy, byCapacity)) {
            assertThat(results.get(1).relativeSigma().value())
                    .isLessThan(results.get(0).relativeSigma().value())
                    .isLessThan(results.get(2).relativeSigma().value());
        }
        assertThat(byEnergy)
                .allSatisfy(result -> assertThat(result.meanMw().value()).isCloseTo(100, within(1e-9)));
        assertThat(byCapacity)
                .allSatisfy(result -> assertThat(result.capacityMw()).isCloseTo(1200, within(1e-9)));
        assertThatThrownBy(() -> SIMULATION.compareAtCapacity(List.of(new Scenario("x", Set.of("Lagan"), 0.5)), 1))
                .hasMessageContaining("share of wind");
    }
}
