package io.sunfleet.fleet.internal.portfolio;

import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.fleet.Level;
import io.sunfleet.stochastic.internal.tally.PortfolioTally;
import io.sunfleet.stochastic.internal.tally.SpellTally;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Passes many runs of some plants into tallies. */
public record MonteCarlo(PlantRuns source, int runs, Execution execution) {
    /** A run's batch follows from its number alone, and batches merge in order, so threads change no bit. */
    private static final int MOST_BATCHES = 32;
    /** Runs go in waves, so that cancellation is heard soon however many there are. */
    private static final int RUNS_PER_TASK = 32;

    /** Returns an outcome for each set of the plants' capacities, all from the same runs. */
    public List<PortfolioOutcome> outcomes(List<double[]> capacities, List<Level> levels) {
        List<SpellTally.Threshold> thresholds = levels.stream()
                .map(level -> new SpellTally.Threshold(level.isBelow(), level.shareOfCapacity(), level.hours()))
                .toList();
        List<List<PortfolioTally>> tallies = capacities.stream()
                .map(set -> Stream.generate(() -> new PortfolioTally(thresholds))
                        .limit(batches())
                        .toList())
                .toList();
        int hours = source.grid().count();
        forEachRun("simulating", () -> {
            double[] wind = new double[hours];
            double[] solar = new double[hours];
            return (perUnit, run) -> {
                for (int set = 0; set < capacities.size(); set++) {
                    sumByKind(perUnit, capacities.get(set), wind, solar);
                    tallies.get(set).get(run % batches()).add(run, wind, solar);
                }
            };
        });
        return IntStream.range(0, capacities.size())
                .mapToObj(set -> new PortfolioOutcome(
                        merged(tallies.get(set), thresholds),
                        tallies.get(set),
                        capacityOf(true, capacities.get(set)),
                        capacityOf(false, capacities.get(set)),
                        hours))
                .toList();
    }

    /** Returns each plant's capacity factor over all runs. */
    public double[] capacityFactors() {
        double[][] sums = new double[batches()][source.plants.size()];
        forEachRun("finding capacity factors", () -> (perUnit, run) -> {
            for (int plant = 0; plant < perUnit.length; plant++) {
                sums[run % batches()][plant] += Arrays.stream(perUnit[plant]).sum() / perUnit[plant].length;
            }
        });
        return IntStream.range(0, sums[0].length)
                .mapToDouble(plant ->
                        Arrays.stream(sums).mapToDouble(batch -> batch[plant]).sum() / runs)
                .toArray();
    }

    private static PortfolioTally merged(List<PortfolioTally> batches, List<SpellTally.Threshold> thresholds) {
        PortfolioTally all = new PortfolioTally(thresholds);
        batches.forEach(all::merge);
        return all;
    }

    private int batches() {
        return Math.min(MOST_BATCHES, runs);
    }

    private void forEachRun(String stage, Supplier<ObjIntConsumer<double[][]>> newVisitor) {
        for (long first = 0; first < runs; first += (long) MOST_BATCHES * RUNS_PER_TASK) {
            long start = first;
            long end = Math.min(runs, first + (long) MOST_BATCHES * RUNS_PER_TASK);
            execution.run(stage + ", to run " + end + " of " + runs, batches(), () -> {
                PlantRuns.Worker worker = source.newWorker();
                ObjIntConsumer<double[][]> visitor = newVisitor.get();
                return batch -> {
                    for (long run = start + batch; run < end; run += batches()) {
                        visitor.accept(worker.perUnit((int) run), (int) run);
                    }
                };
            });
        }
    }

    private void sumByKind(double[][] perUnit, double[] capacities, double[] wind, double[] solar) {
        Arrays.fill(wind, 0);
        Arrays.fill(solar, 0);
        double total = Arrays.stream(capacities).sum();
        for (int plant = 0; plant < capacities.length; plant++) {
            if (capacities[plant] > 0) {
                Kernels.addScaled(
                        perUnit[plant],
                        capacities[plant] / total,
                        source.plants.get(plant).isWind() ? wind : solar,
                        wind.length);
            }
        }
    }

    private double capacityOf(boolean wind, double[] capacities) {
        return IntStream.range(0, capacities.length)
                .filter(plant -> source.plants.get(plant).isWind() == wind)
                .mapToDouble(plant -> capacities[plant])
                .sum();
    }
}
