package io.sunfleet.fleet.internal.meters;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a calibration learnt beyond physics, and its form in {@link Calibration.Learning#tables()}.
 *
 * @param byReach the tables for every {@link WeatherReach}
 * @param effects each table's part of how much they move the fleet's output, as a share of it, in the tables' order
 * @param seen where the tables count
 */
public record LearntTables(Map<WeatherReach, ForReach> byReach, List<Double> effects, SeenConditions seen) {
    private static final String SEEN = "seen";
    private static final String EFFECTS = "effects";
    private static final String WIDENING = "widening";

    /** However the tables add up, they change no output by more than these factors. */
    private static final double LEAST_FACTOR = 0.25;

    private static final double MOST_FACTOR = 2;

    /** Reads the form of {@link #toMap()}, and refuses any other. */
    public static LearntTables of(Map<String, List<Double>> saved) {
        Map<WeatherReach, ForReach> byReach = new EnumMap<>(WeatherReach.class);
        for (WeatherReach reach : WeatherReach.values()) {
            double[] nodes = CorrectionTable.ALL.stream()
                    .flatMap(table -> entry(saved, reach.key(table.key()), table.size()).stream())
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            byReach.put(
                    reach,
                    new ForReach(
                            nodes,
                            Checks.positive(
                                    "a widening of the band",
                                    entry(saved, reach.key(WIDENING), 1).get(0))));
        }
        List<Double> seen = entry(saved, SEEN, 4);
        return new LearntTables(
                byReach,
                entry(saved, EFFECTS, CorrectionTable.ALL.size()),
                new SeenConditions(seen.get(0), seen.get(1), seen.get(2), seen.get(3)));
    }

    private static List<Double> entry(Map<String, List<Double>> saved, String name, int count) {
        List<Double> values = saved.getOrDefault(name, List.of());
        if (values.size() != count) {
            throw new InvalidInputException("the calibration's table '" + name + "' must have "
                    + Text.count(count, "value") + ", but has " + values.size());
        }
        String what = "a value of the table '" + name + "'";
        values.forEach(value -> Checks.finite(what, value));
        return List.copyOf(values);
    }

    /** Returns its numbers by name. */
    public Map<String, List<Double>> toMap() {
        Map<String, List<Double>> saved = new LinkedHashMap<>();
        saved.put(SEEN, List.of(seen.leastSeason(), seen.mostSeason(), seen.coldestC(), seen.warmestC()));
        saved.put(EFFECTS, effects);
        for (WeatherReach reach : WeatherReach.values()) {
            saved.put(reach.key(WIDENING), List.of(at(reach).widening()));
            for (CorrectionTable table : CorrectionTable.ALL) {
                saved.put(
                        reach.key(table.key()),
                        Arrays.stream(at(reach).nodes(), table.first(), table.first() + table.size())
                                .boxed()
                                .toList());
            }
        }
        return saved;
    }

    /** Returns the factor on output that a sum of the tables gives. */
    public static double factorOf(double change) {
        return change < LEAST_FACTOR - 1 ? LEAST_FACTOR : change > MOST_FACTOR - 1 ? MOST_FACTOR : 1 + change;
    }

    /** Multiplies a factor in each of a cell's intervals by that of the tables. */
    void multiply(double[] factors, CellConditions cell) {
        int[] lit = cell.lit();
        double[][] nodes = new double[lit.length][];
        for (int place = 0; place < lit.length; place++) {
            nodes[place] = at(cell.reach(lit[place])).nodes();
        }
        double[] changes = new double[lit.length];
        CorrectionTable.ALL.forEach(table -> table.addTo(changes, cell, nodes));
        for (int place = 0; place < lit.length; place++) {
            int i = lit[place];
            factors[i] *= factorOf(seen.trust(cell.season(i), cell.airC(i)) * changes[place]);
        }
    }

    ForReach at(WeatherReach reach) {
        return requireNonNull(byReach.get(reach));
    }

    double effect(CorrectionTable table) {
        return effects.get(CorrectionTable.ALL.indexOf(table));
    }

    /**
     * The tables for intervals with some reach of weather around them.
     *
     * @param nodes those of all tables, numbered through
     * @param widening the size of their errors, over that with whole weather
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record ForReach(double[] nodes, double widening) {}
}
