package io.sunfleet.fleet.internal.portfolio;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Works out the capacity that each of a simulation's plants has in a scenario. */
public record ScenarioSizing(List<PlantSpec> plants) {
    /** Refuses scenarios that share a name, or that name a plant which is not here. */
    public void check(List<Scenario> scenarios) {
        for (Scenario scenario : Checks.distinctIds("scenario", scenarios, Scenario::name)) {
            Set<String> unknown = new TreeSet<>(scenario.plantIds());
            plants.forEach(plant -> unknown.remove(plant.id()));
            if (!unknown.isEmpty()) {
                throw new InvalidInputException("scenario " + scenario.name()
                        + " names plants that are not in the simulation: " + Text.some(unknown));
            }
        }
    }

    /** Scales each kind of plant until its capacities times their yields add up to its share of the target. */
    public double[] capacities(Scenario scenario, double target, double[] yields) {
        double[] capacities = new double[plants.size()];
        for (boolean wind : new boolean[] {true, false}) {
            int[] members = IntStream.range(0, plants.size())
                    .filter(i -> plants.get(i).isWind() == wind
                            && scenario.plantIds().contains(plants.get(i).id()))
                    .toArray();
            double wanted = target * (wind ? scenario.windShare() : 1 - scenario.windShare());
            double listed = Arrays.stream(members)
                    .mapToDouble(i -> plants.get(i).capacityMw() * yields[i])
                    .sum();
            if (wanted > 0 && listed == 0) {
                throw new InvalidInputException("scenario " + scenario.name() + " has a share of "
                        + (wind ? "wind" : "solar") + " but no such plant that produces");
            }
            Arrays.stream(members)
                    .forEach(
                            i -> capacities[i] = wanted == 0 ? 0 : plants.get(i).capacityMw() * wanted / listed);
        }
        return capacities;
    }
}
